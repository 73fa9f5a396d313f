// The heart of Theorem 3: why the first high number of the last six cannot be a summand.

import type { JSX } from "preact";
import { equation, plural } from "../format.ts";
import { addedUp, type Facts, type Subject } from "./facts.ts";
import { type Group, lengthOf, type Rod, Rods, rowOf } from "./Rods.tsx";

/** More numbers than this are too narrow to be labelled. */
const MOST_LABELLED = 27;
/** An unknown rod is long enough for its letter. */
const SHORTEST_UNKNOWN = 0.05;

export function Crowding(props: Subject & { facts: Facts }): JSX.Element {
  const { set, verdict, facts } = props;
  const { isCrowded, threeSmallest, largest } = facts;
  const three = rowOf(set, verdict.low.slice(0, 3), verdict.high[1] as number, []);
  const { n } = set;
  const filled = !isCrowded
    ? `The three smallest, ${threeSmallest}, fall short of ${largest}.`
    : n
      ? `So any three make at least ${addedUp(set, [n - 2, n - 1, n])}, and reach the largest.`
      : `Any three make at least ${threeSmallest}, and reach the largest.`;
  const groups = [
    ...(n && n > 2 ? [usedUp(props, n)] : []),
    { caption: filled, rows: [three] },
    props.counterexample && !isCrowded ? found(props) : supposed(props, facts),
  ];
  return <Rods groups={groups} />;
}

/** All the numbers of the search, as a ruler for the rods. */
function usedUp({ set: { labels }, verdict: { low, high } }: Subject, n: number): Group {
  const kindOf = (index: number): string =>
    index < n - 2 ? "gone" : low.includes(index) ? "low" : high.includes(index) ? "high" : "used";
  const rods = labels.map((label, index) => ({
    label: labels.length > MOST_LABELLED ? undefined : label,
    length: 1 / Number(labels[high[1] as number]),
    kind: kindOf(index),
  }));
  const gone = ["1 is", "1 and 2 are"][n - 3] ?? `1 to ${n - 2} are`;
  return {
    caption: `${plural(n - 2, "triple")} took the smallest numbers: ${gone} gone.`,
    rows: [{ rods }],
  };
}

/** What a partition would look like if that number were a summand. The unknowns are not to scale. */
function supposed({ set, verdict }: Subject, { firstHigh, largest, isCrowded }: Facts): Group {
  const [fifth, sixth] = verdict.high as [number, number];
  const length = Math.min(lengthOf(rowOf(set, [fifth], sixth, [])), 1 - SHORTEST_UNKNOWN);
  const unknown = (label: string, length: number): Rod => ({ label, length, kind: "unknown" });
  const partner = unknown("w", 1 - length);
  return {
    caption: isCrowded
      ? `If w + ${firstHigh} = ${largest}, the other sum x + y is below ${firstHigh}, so w + x + y falls short. Impossible.`
      : `That does not rule out w + ${firstHigh} = ${largest}, with the other sum x + y below ${firstHigh}.`,
    rows: [
      { rods: [partner, { label: firstHigh, length, kind: "high" }] },
      { rods: [partner, unknown("x", 0.35 * length), unknown("y", 0.45 * length)] },
    ],
  };
}

/** The summands of a partition in which it is one. */
function found({ set, verdict, counterexample = [] }: Subject): Group {
  const [fifth, sixth] = verdict.high as [number, number];
  const triples = counterexample.toSorted((a, b) => b[2] - a[2]);
  const sums = triples.map((triple) => equation(set.labels, triple)).join(" and ");
  return {
    caption: `Here ${set.labels[fifth]} is a summand: ${sums}.`,
    rows: triples.map(([x, y]) => rowOf(set, [x, y], sixth, ["low", y === fifth ? "high" : "low"])),
  };
}
