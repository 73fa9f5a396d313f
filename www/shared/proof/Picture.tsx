// Each proof as a picture in one set's own numbers, with the one sentence that goes with it.

import type { JSX } from "preact";
import type { Rule } from "../../engine/page.ts";
import { plural } from "../format.ts";
import { ruleClass } from "../rules.tsx";
import { Crowding } from "./Crowding.tsx";
import { type Facts, factsOf, type Subject, shortened } from "./facts.ts";
import { Rods, rowOf } from "./Rods.tsx";
import { Scale } from "./Scale.tsx";

const MOST_ROWS = 4;

/** The drawings, and the sentence. */
type Draw = (subject: Subject, facts: Facts) => [JSX.Element[], string];

export function Picture(props: Subject & { isBare?: boolean }): JSX.Element {
  const [drawings, sentence] = PICTURES[props.rule](props, factsOf(props));
  return (
    <div class={`picture ${ruleClass(props.rule)}`}>
      <div class="drawings row">{drawings}</div>
      {!props.isBare && <p class="moral">{sentence}</p>}
    </div>
  );
}

const ROLES = ["the summands", "no room to add: the sums"];
const UNEVEN = "the scale does not balance: no\u00a0partition.";

const PICTURES: Record<Rule, Draw> = {
  "1": (subject, { cuts }) => [
    [extremes(subject)],
    cuts
      ? "Summands must weigh the same as their sums, but even the lightest summands outweigh the heaviest sums: no\u00a0partition."
      : "Summands must weigh the same as their sums, and here the lightest summands do not outweigh the heaviest sums.",
  ],
  "2.1": (subject) =>
    subject.effect
      ? [
          [scale(subject, ["low as summands:", "high as sums:"]), swapped(subject)],
          "Low and high balance, as summands and sums must, and any swap makes the summands too heavy, so every triple is low\u00a0+\u00a0low\u00a0=\u00a0high.",
        ]
      : [[extremes(subject)], "Low and high do not balance."],
  "2.2": (subject, { cuts, m, reach, lastLow, largest }) => [
    [
      staircase(subject, 2 * m - 1, [
        `at most ${2 * m - 1} of the ${2 * m} summands`,
        "so one of these too",
      ]),
    ],
    cuts
      ? `Some summand is ${lastLow} or more, but even with the smallest partner, ${reach} overshoots ${largest}: no\u00a0partition.`
      : `Some summand is ${lastLow} or more, and ${reach} fits within ${largest}.`,
  ],
  "2.3": (subject, { cuts, m, reach, reachLean, smallest, lastLow, largest }) => {
    if (reachLean !== 0) {
      return [[staircase(subject, 2 * m - 1)], `${reach} is not exactly ${largest}.`];
    }
    const end = cuts
      ? `but ${UNEVEN}`
      : `and ${lastLow} has room for no partner but\u00a0${smallest}.`;
    return [
      [staircase(subject, 2 * m - 1, ROLES, 2 * m), scale(subject)],
      `${reach} only just fits, so the summands are the low numbers, ${end}`,
    ];
  },
  "2.4": (subject, { cuts, m, reach, reachLean, largest }) => {
    if (reachLean <= 0) {
      return [[staircase(subject, 2 * m)], `${reach} fits within ${largest}.`];
    }
    const end = cuts ? `but ${UNEVEN}` : "and the scale balances: there is nothing to cut.";
    return [
      [staircase(subject, 2 * m, ROLES), scale(subject)],
      `Even ${reach} overshoots ${largest}, so the summands are the low numbers, ${end}`,
    ];
  },
  "3": (subject, facts) => {
    const { cuts, isCrowded, firstHigh, largest } = facts;
    const rods = <Crowding key="rods" {...subject} facts={facts} />;
    if (!isCrowded) {
      const end = subject.counterexample
        ? "and they have a partition although low and high do not balance."
        : "and the proof says nothing about them.";
      return [
        [rods, scale(subject, ["low:", "high:"])],
        `No search of 1 to 3n leaves these six, ${end}`,
      ];
    }
    const end = cuts ? "but it does not: no\u00a0partition." : "and it does.";
    return [
      [rods, scale(subject)],
      `${subject.set.n ? "In the search of 1 to 3n," : "Here"} the sums can only be ${firstHigh} and ${largest}, so the scale must balance, ${end}`,
    ];
  },
};

function tilesOf({ verdict }: Subject, marked: number[] = []): (index: number) => string {
  return (index) =>
    `${verdict.high.includes(index) ? "high" : "low"} ${marked.includes(index) ? "compared" : ""}`;
}

/** Low against high. */
function scale(subject: Subject, names?: [string, string]): JSX.Element {
  const { set, verdict } = subject;
  const sides: [number[], number[]] = [verdict.low, verdict.high];
  return <Scale key="scale" {...{ set, sides, names }} kindOf={tilesOf(subject)} />;
}

function extremes(subject: Subject): JSX.Element {
  const m = subject.verdict.high.length;
  return scale(subject, [`${2 * m} summands: at least`, `${plural(m, "sum")}: at most`]);
}

/** The swap that changes least: the last low number for the first high one. */
function swapped(subject: Subject): JSX.Element {
  const { low, high } = subject.verdict;
  const [lastLow, firstHigh] = [low.at(-1), high[0]] as [number, number];
  return (
    <Scale
      key="swapped"
      set={subject.set}
      sides={[low.with(-1, firstHigh), high.with(0, lastLow)]}
      kindOf={tilesOf(subject, [lastLow, firstHigh])}
      names={["after a swap:", "after a swap:"]}
    />
  );
}

/**
 * A row for each number left, in two groups. From the place `tested` on, each has the smallest
 * number added to it.
 */
function staircase(
  subject: Subject,
  tested: number,
  captions?: string[],
  split = tested,
): JSX.Element {
  const { set, verdict } = subject;
  const left = [...verdict.low, ...verdict.high];
  const [smallest, largest] = [left[0], left.at(-1)] as [number, number];
  const rowFor = (index: number) => {
    const indices = left.indexOf(index) < tested ? [index] : [index, smallest];
    return rowOf(set, indices, largest, [tilesOf(subject)(index), "added"]);
  };
  const groups = [left.slice(0, split), left.slice(split)].map((members, at) => ({
    caption: captions?.[at],
    rows: shortened(members, members.length > MOST_ROWS ? 3 : MOST_ROWS).map((index) =>
      index === undefined ? undefined : rowFor(index),
    ),
  }));
  const wall = set.labels[largest];
  return <Rods key="rods" {...{ groups, wall }} class={captions && "bracketed"} />;
}
