// The frame of a figure, and the controls that several figures have.

import type { ComponentChildren, JSX } from "preact";
import type { Parent } from "../parts.tsx";

interface FigureProps extends Parent {
  name: string;
  class?: string;
  isBusy?: boolean;
  caption?: ComponentChildren;
}

export function Figure(props: FigureProps): JSX.Element {
  return (
    <figure
      class={`panel plate ${props.class ?? ""}`}
      aria-label={props.name}
      aria-busy={props.isBusy}
    >
      {props.children}
      {props.caption && <figcaption class="hint">{props.caption}</figcaption>}
    </figure>
  );
}

interface OptionsProps<T> extends Parent {
  /** Values by their names. */
  options: [string, T][];
  value: T;
  onValue(value: T): void;
}

/** A row of buttons, of which one is pressed. Its children stand before them. */
export function Options<T>({ options, value, onValue, children }: OptionsProps<T>): JSX.Element {
  return (
    <div class="row screen-only">
      {children}
      {options.map(([name, each]) => (
        <button
          key={name}
          type="button"
          aria-pressed={each === value}
          onClick={() => onValue(each)}
        >
          {name}
        </button>
      ))}
    </div>
  );
}

export function sizeOptions(sizes: number[], name = "n"): [string, number][] {
  return sizes.map((n) => [`${name} = ${n}`, n]);
}
