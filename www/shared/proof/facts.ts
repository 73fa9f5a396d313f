// What a picture knows about one set. Numbers are text, as the reader typed them.

import {
  type Effect,
  type NumberSet,
  pageWasm,
  type Rule,
  type Triple,
  type Verdict,
  type Weighing,
} from "../../engine/page.ts";
import { unbroken } from "../format.ts";

/** A rule, and the numbers left of a set that it was asked about. */
export interface Subject {
  set: NumberSet;
  verdict: Verdict;
  rule: Rule;
  effect?: Effect;
  /** Of the numbers left, if it shows that Theorem 3 would be wrong to cut them. */
  counterexample?: Triple[];
}

export function weigh({ text }: NumberSet, left: number[], right: number[]): Weighing {
  return pageWasm.weigh(text, Uint32Array.from(left), Uint32Array.from(right));
}

/** A list of more than `most` keeps only its ends, with `undefined` for the rest. */
export function shortened<T>(all: T[], most: number): (T | undefined)[] {
  if (all.length <= most) return all;
  const last = Math.floor((most - 1) / 2);
  return [...all.slice(0, most - 1 - last), undefined, ...all.slice(-last)];
}

/** Such as "4 + 5 + 6 = 15". */
export function addedUp(set: NumberSet, indices: number[]): string {
  const terms = indices.map((index) => set.labels[index]).join(" + ");
  return unbroken(`${terms} = ${weigh(set, indices, []).totals[0]}`);
}

export type Facts = ReturnType<typeof factsOf>;

export function factsOf({ set, verdict: { low, high }, rule, effect }: Subject) {
  // Theorem 2 adds the smallest number to this one.
  const tested = rule === "2.4" ? high.slice(0, 1) : low.slice(-1);
  const [smallest, lastLow, firstHigh, largest] = [low[0], low.at(-1), high[0], high.at(-1)].map(
    (index) => set.labels[index as number],
  );
  return {
    cuts: effect === "cut",
    m: high.length,
    smallest,
    lastLow,
    firstHigh,
    largest,
    /** Theorem 2's sum, and 1, 0 or −1 as it is more than the largest number, equal or less. */
    reach: addedUp(set, [low[0] as number, ...tested]),
    reachLean: weigh(set, [low[0] as number, ...tested], high.slice(-1)).lean,
    threeSmallest: addedUp(set, low.slice(0, 3)),
    isCrowded: weigh(set, low.slice(0, 3), high.slice(-1)).lean >= 0,
  };
}
