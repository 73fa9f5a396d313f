import type { JSX } from "preact";

export type Option = [value: string | number, name: string];

interface Props {
  label: string;
  options: Option[];
  /** Without one, the option whose value is empty is chosen. */
  value?: string;
  onChoose(value: string): void;
}

export function Select({ label, options, value = "", onChoose }: Props): JSX.Element {
  return (
    <label class="row">
      {label}
      <select value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
        {options.map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}
