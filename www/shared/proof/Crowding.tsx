// The heart of Theorem 3: why the first high number of the last six cannot be a summand.

import type { JSX } from "preact";
import type { NumberSet, Triple } from "../../engine/page.ts";
import { equation, unbroken } from "../format.ts";
import type { Facts, Subject } from "./facts.ts";
import { type Group, lengthOf, type Rod, Rods, rowOf } from "./Rods.tsx";

/** More numbers than this are too narrow to be labelled. */
const MOST_LABELLED = 27;
/** An unknown rod is long enough for its letter. */
const SHORTEST_UNKNOWN = 0.05;

export function Crowding(props: Subject & { facts: Facts }): JSX.Element {
  const { set, verdict, facts } = props;
  const { isCrowded, threeSmallest, largest } = facts;
  const sixth = verdict.high[1] as number;
  const three = {
    caption: isCrowded
      ? `Any three make at least ${threeSmallest}, and no number is larger.`
      : `The three smallest, ${threeSmallest}, fall short of ${largest}.`,
    rows: [rowOf(set, verdict.low.slice(0, 3), sixth, [])],
  };
  const groups = set.n && set.n > 2 ? usedUp(set, set.n, sixth) : [three];
  const last = props.counterexample && !isCrowded ? found(props) : supposed(props, facts);
  return <Rods groups={[...groups, last]} />;
}

/** All the numbers of the search, as a ruler, and the least three that it can have left. */
function usedUp(set: NumberSet, n: number, largest: number): Group[] {
  const least = [n - 2, n - 1, n];
  const rods = set.labels.map((label, index) => ({
    label: 3 * n > MOST_LABELLED ? undefined : label,
    length: 1 / (largest + 1),
    kind: index < n - 2 ? "gone" : least.includes(index) ? "added" : "other",
  }));
  const gone = ["1 is", "1 and 2 are"][n - 3] ?? `1 to ${n - 2} are`;
  return [
    { caption: `n − 2 triples each took the smallest number, so ${gone} gone.`, rows: [{ rods }] },
    {
      caption: `So any three make at least ${unbroken(`(n − 1) + n + (n + 1) = 3n = ${3 * n}`)}.`,
      rows: [rowOf(set, least, largest, ["added", "added", "added"])],
    },
  ];
}

/** What a partition would look like if that number were a summand, with x + y at its longest. */
function supposed({ set, verdict }: Subject, facts: Facts): Group {
  const { lastLow, firstHigh, largest, isCrowded } = facts;
  const [fourth, fifth, sixth] = [verdict.low[3], ...verdict.high] as Triple;
  const length = Math.min(lengthOf(rowOf(set, [fifth], sixth, [])), 1 - SHORTEST_UNKNOWN);
  const lowSum = length * lengthOf(rowOf(set, [fourth], fifth, []));
  const unknown = (label: string, length: number): Rod => ({ label, length, kind: "unknown" });
  const partner = unknown("w", 1 - length);
  const [supposition, two, three] = [`w + ${firstHigh} = ${largest}`, "x + y", "w + x + y"].map(
    unbroken,
  );
  const end = isCrowded ? "Impossible." : "Here it may.";
  return {
    caption: `If ${supposition}, the other sum ${two} is at most ${lastLow}, so ${three} falls short. ${end}`,
    rows: [
      { rods: [partner, { label: firstHigh, length, kind: "high" }] },
      { rods: [partner, unknown("x", 0.45 * lowSum), unknown("y", 0.55 * lowSum)] },
    ],
  };
}

/** The summands of a partition in which it is one. */
function found({ set, verdict, counterexample = [] }: Subject): Group {
  const [fifth, sixth] = verdict.high as [number, number];
  const triples = counterexample.toSorted((a, b) => b[2] - a[2]);
  const sums = triples.map((triple) => unbroken(equation(set.labels, triple))).join(" and ");
  return {
    caption: `Here ${set.labels[fifth]} is a summand: ${sums}.`,
    rows: triples.map(([x, y]) => rowOf(set, [x, y], sixth, ["low", y === fifth ? "high" : "low"])),
  };
}
