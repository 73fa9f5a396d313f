// The reader tries to balance sums against summands after 1 + 2 = 3, and finds that nothing will.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useMomentAt } from "../../shared/board/moments.ts";
import { weigh } from "../../shared/proof/facts.ts";
import { Scale } from "../../shared/proof/Scale.tsx";
import { Stage, type StageProps } from "./Stage.tsx";

/** The position after 1 + 2 = 3. */
export const FIRST_BRANCH = "2";

export function Weigh({ set, ...stage }: StageProps): JSX.Element {
  const { placed, verdict } = useMomentAt(set, "naive", FIRST_BRANCH).step;
  const [sums, setSums] = useState<number[]>([]);
  const summands = [...verdict.low, ...verdict.high].filter((index) => !sums.includes(index));
  const wanted = verdict.high.length;
  const isBest = verdict.high.every((index) => sums.includes(index));
  // One pick too many takes the place of the smallest, which is the one to give up.
  function onPick(index: number): void {
    const others = sums.filter((each) => each !== index).sort((a, b) => a - b);
    setSums(sums.includes(index) ? others : [...others.slice(1 - wanted), index]);
  }

  const [summandTotal, sumTotal] = weigh(set, summands, sums).totals;
  const remark = isBest
    ? `Even the three largest make only ${sumTotal}, against ${summandTotal}.`
    : sums.length === wanted
      ? `The sums make ${sumTotal}, the summands ${summandTotal}. Try larger sums.`
      : "Press three numbers to be the sums.";
  const kindOf = (index: number): string => (sums.includes(index) ? "picked" : "low");
  const bestTry = { label: "Show the best try", run: () => setSums(verdict.high), isMuted: true };
  return (
    <Stage
      {...stage}
      title="Why 1&nbsp;+&nbsp;2&nbsp;=&nbsp;3 is hopeless"
      board={{ labels: set.labels, placed, picked: sums, onPick }}
      figure={<Scale set={set} sides={[summands, sums]} kindOf={kindOf} />}
      remark={<strong>{remark}</strong>}
      next={isBest ? undefined : bestTry}
    >
      In each triple, two <dfn>summands</dfn> balance their sum. So all summands must balance all
      sums.
    </Stage>
  );
}
