import type { JSX } from "preact";

interface Props {
  name: string;
  value: number;
  least: number;
  most: number;
  onValue(value: number): void;
}

export function Slider({ name, value, least, most, onValue }: Props): JSX.Element {
  return (
    <label class="slider">
      <span>
        {name} = <strong>{value}</strong>
      </span>
      <input
        type="range"
        aria-label={name}
        min={least}
        max={most}
        value={value}
        onInput={(event) => onValue(event.currentTarget.valueAsNumber)}
      />
    </label>
  );
}
