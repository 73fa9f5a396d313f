// What the Solutions view is about. Its n goes far past the largest set.

import { attempt } from "../engine/attempt.ts";
import { type Choice, type NumberSet, pageWasm } from "../engine/page.ts";

export interface Subject {
  choice: Choice;
  /** For {1, …, 3n}. */
  n?: number;
  /** Where it is small enough to search. */
  set?: NumberSet;
  /** Why it has no partition. */
  obstacle?: string;
  size: number;
  label(index: number): string;
}

export function readSubject(choice: Choice): Subject {
  if (choice.kind === "set") {
    const set = pageWasm.readSet(choice);
    const { n, obstacle, labels } = set;
    return { choice, n, set, obstacle, size: labels.length, label: (index) => labels[index] ?? "" };
  }
  const { n, obstacle } = pageWasm.readLargeSize(choice.text);
  const set = attempt(() => pageWasm.readSet(choice)).value;
  return { choice, n, set, obstacle, size: 3 * (n ?? 0), label: (index) => String(index + 1) };
}
