// The reader tries to make a large number a summand, and runs out of room below the largest.

import { useState } from "preact/hooks";
import type { NumberSet } from "../../engine/page.ts";
import { useMomentAt } from "../board/moments.ts";
import { addedUp } from "./facts.ts";
import { Rods, rowOf } from "./Rods.tsx";

/** 1 + 8 = 9 and 2 + 5 = 7 leave 3, 4, 6, 10, 11 and 12, which Theorem 1 lets through. */
const NO_ROOM = "8.5";
/** The longest try is 12 + 6. */
const SPAN = 18 / 12;

/** The set is 1, …, 12. */
export function useRoom(set: NumberSet) {
  const { placed, verdict } = useMomentAt(set, "naive", NO_ROOM).step;
  const [smallest = 0, lastLow = 0] = [verdict.low[0], verdict.low.at(-1)];
  const [{ large, small }, choose] = useState<{ large?: number; small?: number }>({});
  const picked = [large, small].filter((index) => index !== undefined);
  const largest = set.labels.at(-1);
  // These two come nearest to fitting.
  const isSettled = large === lastLow && small === smallest;
  const row = rowOf(set, picked, set.labels.length - 1, ["added", "added"]);

  const tried = addedUp(set, picked);
  const [lead, rest] = isSettled
    ? [`Even ${tried} is more than ${largest}:`, "no room."]
    : picked.length === 2
      ? [`${tried} is too large.`, "Try smaller ones."]
      : large === undefined
        ? ["Press one, and a partner."]
        : ["Now press a small number."];
  return {
    board: {
      labels: set.labels,
      placed,
      isGrey: true,
      picked,
      onPick: (index: number) =>
        choose(index < lastLow ? { large, small: index } : { large: index, small }),
    },
    figure: (
      <Rods groups={[{ rows: [row] }]} wall={largest} span={SPAN} class="room shade-theorem2" />
    ),
    remark: (
      <>
        <strong>{lead}</strong> {rest}
      </>
    ),
    isSettled,
    settle: () => choose({ large: lastLow, small: smallest }),
  };
}
