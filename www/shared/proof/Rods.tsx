// Numbers as rods, laid end to end towards a wall that stands at the largest number.

import type { JSX } from "preact";
import type { NumberSet } from "../../engine/page.ts";
import { weigh } from "./facts.ts";
import "./pictures.css";

export interface Rod {
  label?: string;
  /** The wall is at 1. */
  length: number;
  kind: string;
}

export interface Row {
  rods: Rod[];
  /** Whether it passes the wall, if only by too little to see. */
  isOver?: boolean;
}

/** These numbers end to end. */
export function rowOf(set: NumberSet, indices: number[], largest: number, kinds: string[]): Row {
  const { lengths, weights, lean } = weigh(set, indices, [largest]);
  const rods = lengths[0].map((length, at) => ({
    label: set.labels[indices[at] as number],
    length: length / weights[1],
    kind: kinds[at] ?? "low",
  }));
  return { rods, isOver: lean > 0 };
}

export function lengthOf({ rods }: Row): number {
  return rods.reduce((total, { length }) => total + length, 0);
}

export interface Group {
  caption?: string;
  /** `undefined` stands for rows that are left out. */
  rows: (Row | undefined)[];
}

interface Props {
  groups: Group[];
  /** The number at the wall, if the captions do not give it. */
  wall?: string;
  /** The least length to leave room for, so that the wall stays put while the rods change. */
  span?: number;
  class?: string;
}

export function Rods({ groups, wall, span = 1, ...props }: Props): JSX.Element {
  const lengths = groups.flatMap(({ rows }) => rows.map((row) => (row ? lengthOf(row) : 0)));
  return (
    <div
      class={`rods stacked ${props.class ?? ""}`}
      style={{ "--span": Math.max(span, ...lengths) }}
    >
      {wall && <div class="wall-name">largest: {wall}</div>}
      {groups.map(({ caption, rows }, at) => (
        <div key={at} class="rod-group">
          {caption && <p>{caption}</p>}
          <div class="rod-rows">
            {rows.map((row, at) => (row ? <Line key={at} {...row} /> : <i key={at}>⋮</i>))}
          </div>
        </div>
      ))}
    </div>
  );
}

function Line(row: Row): JSX.Element {
  const name = row.rods.flatMap(({ label }) => label ?? []).join(", ");
  return (
    <div
      class={row.isOver ? "rod-row over" : "rod-row"}
      style={{ "--length": lengthOf(row) }}
      role="img"
      aria-label={`Rods: ${name}${row.isOver ? ", past the largest number" : ""}`}
    >
      {row.rods.map(({ label = "", length, kind }, at) => (
        <b key={at} class={kind} style={{ "--length": length, "--letters": label.length || 1 }}>
          <span>{label}</span>
        </b>
      ))}
    </div>
  );
}
