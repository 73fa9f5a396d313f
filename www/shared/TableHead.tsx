import type { ComponentChildren, JSX } from "preact";

interface Props {
  names: ComponentChildren[];
  /** The places of the columns of numbers, from 0. */
  numbers: number[];
}

export function TableHead({ names, numbers }: Props): JSX.Element {
  return (
    <thead>
      <tr>
        {names.map((name, at) => (
          <th key={at} class={numbers.includes(at) ? "number" : ""}>
            {name}
          </th>
        ))}
      </tr>
    </thead>
  );
}
