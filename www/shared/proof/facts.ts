// What a proof can say about one set. Numbers are text, as the reader typed them.

import { type Answer, pageWasm, type Verdict } from "../../engine/page.ts";
import { plural } from "../format.ts";

/** A longer list shows only its ends. */
const MOST_LISTED = 8;
const LONGEST_UNBROKEN = 26;

/** In a proof's text, each of these is `props.` and its name. */
export interface Facts {
  /** False for a set that the rule is never asked about. */
  isAsked: boolean;
  /** What the rule does here. */
  applies: boolean;
  cuts: boolean;
  /** m and 2m, and "2 triples" and "2 sums". */
  m: number;
  summands: number;
  triples: string;
  sums: string;
  /** Such as "4, 5, 6, 7". */
  low: string;
  high: string;
  /** Such as "4 + 5 + 6 + 7 = 22". */
  lowSum: string;
  highSum: string;
  s1: string;
  s2: string;
  /** b₁, b₂ₘ, b₂ₘ₊₁ and b₃ₘ. */
  smallest?: string;
  lastLow?: string;
  firstHigh?: string;
  largest?: string;
  /** The comparison that the rule starts from, and whether a sum in it is past the largest number. */
  opening?: string;
  overshoots: boolean;
  /** For six numbers: "3 + 4 + 5 = 12", and whether that reaches the largest number. */
  threeSmallest?: string;
  isCrowded: boolean;
}

export function factsOf(labels: string[], verdict: Verdict, answer: Answer): Facts {
  const labelsOf = (indices: number[]): string[] => indices.map((index) => labels[index] ?? "");
  const [low, high] = [labelsOf(verdict.low), labelsOf(verdict.high)];
  const [s1, s2] = verdict.sums;
  const m = high.length;
  const opening = answer.evidence[0];
  const crowding = pageWasm.lastSixBound([...low, ...high].join(";"));
  return {
    isAsked: answer.isAsked,
    applies: answer.effect !== undefined,
    cuts: answer.effect === "cut",
    m,
    summands: low.length,
    triples: plural(m, "triple"),
    sums: plural(m, "sum"),
    low: shortened(low).join(", "),
    high: shortened(high).join(", "),
    lowSum: addedUp(low, s1),
    highSum: addedUp(high, s2),
    s1,
    s2,
    smallest: low[0],
    lastLow: low.at(-1),
    firstHigh: high[0],
    largest: high.at(-1),
    opening: opening?.text.replaceAll(" ", "\u00a0"),
    overshoots: opening?.overshoot !== undefined,
    threeSmallest: crowding && addedUp(low.slice(0, 3), crowding.threeSmallest),
    isCrowded: crowding?.isCrowded ?? false,
  };
}

function shortened(terms: string[]): string[] {
  return terms.length > MOST_LISTED ? [...terms.slice(0, 2), "…", ...terms.slice(-1)] : terms;
}

/** A short sum stays on one line, and a long one may break after a plus sign. */
function addedUp(terms: string[], total: string): string {
  if (terms.length === 1) return total;
  const sum = `${shortened(terms).join(" + ")} = ${total}`.replaceAll(" ", "\u00a0");
  return sum.length > LONGEST_UNBROKEN ? sum.replaceAll("+\u00a0", "+ ") : sum;
}
