// The reader tries to balance sums against summands after 1 + 2 = 3, and finds that nothing will.
// The same scale later shows a set that does balance.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { pageWasm, type Triple, type Weighing } from "../../engine/page.ts";
import { useMomentAt } from "../../shared/board/moments.ts";
import { equation } from "../../shared/format.ts";
import { listed } from "../../shared/map/words.ts";
import { Stage, type StageProps } from "./Stage.tsx";

/** The position after 1 + 2 = 3, and the indices of those two summands. */
export const FIRST_BRANCH = { position: "2", picks: Uint32Array.of(0, 1) };

/** The side of a weight, and how far from the pivot each pile stands. */
const WEIGHT = 36;
const ARM = 135;
/** In degrees. The least difference must be plain to see. */
const TILT = { least: 3.5, most: 7.5 };

export function Weigh({ set, onBack, onNext }: StageProps): JSX.Element {
  const { placed, verdict } = useMomentAt(set, "naive", FIRST_BRANCH.position).step;
  const [sums, setSums] = useState<number[]>([]);
  const weighing = useMemo(
    () => pageWasm.freeWeighing(set.text, FIRST_BRANCH.picks, Uint32Array.from(sums)),
    [set, sums],
  );
  const wanted = verdict.high.length;
  const isBest = verdict.high.every((index) => sums.includes(index));
  // One pick too many takes the place of the smallest, which is the one to give up.
  function onPick(index: number): void {
    const others = sums.filter((each) => each !== index).sort((a, b) => a - b);
    setSums(sums.includes(index) ? others : [...others.slice(1 - wanted), index]);
  }

  const [summandTotal, sumTotal] = weighing.totals;
  const [lead, rest] = isBest
    ? [
        `Even the three largest make only ${sumTotal}, against ${summandTotal}.`,
        "No choice can balance, so no partition has 1 + 2 = 3.",
      ]
    : sums.length === wanted
      ? [`The sums make ${sumTotal}, the summands ${summandTotal}.`, "Try larger sums."]
      : sums.length === 0
        ? ["Press three numbers to be the sums.", "Can you balance the scale?"]
        : [`Press ${sums.length === 1 ? "two" : "one"} more.`, "Can you balance the scale?"];
  return (
    <Stage
      title="Why 1 + 2 = 3 is hopeless"
      board={{ labels: set.labels, placed, picked: sums, onPick }}
      figure={<Scale labels={set.labels} weighing={weighing} sumsAre="picked" />}
      remark={
        <>
          <strong>{lead}</strong> {rest}
        </>
      }
      onBack={onBack}
      next={
        isBest
          ? { label: "Next", run: onNext }
          : { label: "Show the best try", run: () => setSums(verdict.high), isMuted: true }
      }
    >
      In each triple, two <dfn>summands</dfn> add up to one <dfn>sum</dfn>. So the nine numbers left
      must split into six summands and three sums, and both groups must have{" "}
      <strong>the same total</strong>.
    </Stage>
  );
}

/** 1 + 5 = 6 leaves low and high level. */
const LEVEL = { position: "5", picks: Uint32Array.of(0, 4) };

export function Level({ set, onBack, onNext }: StageProps): JSX.Element {
  const { step, credited } = useMomentAt(set, "theorem2", LEVEL.position);
  const { placed, verdict } = step;
  const weighing = pageWasm.freeWeighing(set.text, LEVEL.picks, Uint32Array.from(verdict.high));
  const list = (triples: Triple[]): string =>
    triples.map((triple) => listed([equation(set.labels, triple)])).join(" and ");
  return (
    <Stage
      title="Theorem 2 also narrows the choice"
      board={{ labels: set.labels, placed, verdict, answer: credited }}
      figure={<Scale labels={set.labels} weighing={weighing} sumsAre="high" />}
      remark={
        <>
          <strong>For the number 2, that leaves {list(verdict.tried)}.</strong> We can skip{" "}
          {list(verdict.spared)}.
        </>
      }
      onBack={onBack}
      next={{ label: "Next", run: onNext }}
    >
      If low and high have equal totals, they <dfn>balance</dfn>. Swapping a low number for a high
      one would tip the scale, so only triples low + low = high are worth trying.
    </Stage>
  );
}

interface ScaleProps {
  labels: string[];
  weighing: Weighing;
  /** The sums look as their tiles do on the board. */
  sumsAre: "picked" | "high";
}

function Scale({ labels, weighing, sumsAre }: ScaleProps): JSX.Element {
  const { sides, totals, weights } = weighing;
  const lean = (weights[1] - weights[0]) / (weights[0] + weights[1]);
  const tilt = Math.sign(lean) * TILT.least + lean * (TILT.most - TILT.least);
  const piled = sides.flatMap((members, side) => {
    const perRow = Math.max(3, Math.ceil(members.length / 2));
    return members.map((index, at) => {
      const row = Math.floor(at / perRow);
      const inRow = Math.min(perRow, members.length - row * perRow);
      const x = (2 * side - 1) * ARM + ((at % perRow) - (inRow - 1) / 2) * WEIGHT;
      return { index, side, x, y: -(row + 0.5) * WEIGHT - 3 };
    });
  });
  return (
    <svg
      class="tour-scale"
      viewBox="-250 -92 500 152"
      role="img"
      aria-label={`A scale, with summands of total ${totals[0]} and sums of total ${totals[1]}`}
    >
      <path class="pivot" d="M0 2l20 44h-40z" />
      <g style={`transform: rotate(${tilt}deg)`}>
        <path class="beam" d="M-235 0H235" />
        {/* In a fixed order, since a weight that moved in the document would not glide. */}
        {piled
          .sort((a, b) => a.index - b.index)
          .map(({ index, side, x, y }) => (
            <g
              key={index}
              class={`tile ${side ? sumsAre : "low"}`}
              style={`transform: translate(${x}px, ${y}px)`}
            >
              <rect x={-17} y={-17} width={34} height={34} rx={6} />
              <text y={7}>{labels[index]}</text>
            </g>
          ))}
      </g>
      {["summands", "sums"].map((name, side) => (
        <text key={name} x={(2 * side - 1) * ARM} y={53}>
          {name}: <tspan font-weight={750}>{totals[side]}</tspan>
        </text>
      ))}
    </svg>
  );
}
