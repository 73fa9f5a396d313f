// Problems by the keys that the core gives them, such as `n:13`, `packings:43` or `set:1,2,3`.

import type { Choice } from "../engine/page.ts";

export type SequenceKind = "n" | "packings";

export interface SequenceProps {
  kind: SequenceKind;
  threads: number;
}

export interface Counting {
  onCount(choice: Choice, method?: string): void;
}

interface Sequence {
  /** What its terms count, and the letter of their index. */
  name: string;
  letter: string;
  /** Its number in the OEIS, and the index of its first term there. */
  id: string;
  offset: number;
  /** The terms up to this one take a second or two together, and are counted unasked. */
  lastQuick: number;
  lastShown: number;
}

export const SEQUENCES: Record<SequenceKind, Sequence> = {
  n: { name: "Partitions", letter: "n", id: "A108235", offset: 0, lastQuick: 13, lastShown: 21 },
  packings: {
    name: "Largest packings",
    letter: "N",
    id: "A002849",
    offset: 1,
    lastQuick: 36,
    lastShown: 54,
  },
};

/** Stands for the method in a result that needed no count. */
export const BY_ARGUMENT = "argument";

export function indices(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, at) => first + at);
}

export function choicesOf(kind: SequenceKind, indices: number[]): Choice[] {
  return indices.map((index) => ({ kind, text: String(index) }));
}

export function choiceOf(key: string): Choice {
  const [kind, text = ""] = key.split(":");
  return { kind: kind === "n" || kind === "packings" ? kind : "set", text };
}

export function nameOf({ kind, text }: Choice): string {
  if (kind === "set") return `{${text}}`;
  const { name, id, letter } = SEQUENCES[kind];
  return kind === "n" ? `${letter} = ${text}` : `${name}, ${id}, ${letter} = ${text}`;
}
