// The reader tries to make a large number a summand, and runs out of room below the largest.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type NumberSet, pageWasm, type Step } from "../../engine/page.ts";
import type { BoardProps } from "./Board.tsx";
import { useMomentAt } from "./moments.ts";
import "./room.css";

/** 1 + 8 = 9 and 2 + 5 = 7 leave 3, 4, 6, 10, 11 and 12, which Theorem 1 lets through. */
export const NO_ROOM = "8.5";

/** The length of a rod of 1, and where the rods begin. */
const UNIT = 24;
const LEFT = 10;
const LONGEST = 18;

export interface RoomPuzzle {
  board: BoardProps;
  figure: JSX.Element;
  remark: JSX.Element;
  /** Whether the reader has tried the two numbers that come nearest to fitting. */
  isSettled: boolean;
  settle(): void;
}

/** The set is 1, …, 12. */
export function useRoom(set: NumberSet): RoomPuzzle {
  const { placed, verdict } = useMomentAt(set, "naive", NO_ROOM).step;
  const [smallest = 0, lastLow = 0] = [verdict.low[0], verdict.low.at(-1)];
  const [{ large, small }, choose] = useState<{ large?: number; small?: number }>({});
  const picked = [large, small].filter((index) => index !== undefined);
  const sum = useMemo(() => totalOf(set, placed, picked), [large, small]);
  const largest = set.labels.at(-1) as string;
  const isSettled = large === lastLow && small === smallest;

  const tried = `${picked.map((index) => set.labels[index]).join(" + ")} = ${sum}`;
  const [lead, rest] = isSettled
    ? [`Even ${tried} is more than ${largest}.`, "There is no room, so no partition can follow."]
    : picked.length === 2
      ? [`${tried}, and the largest number is ${largest}.`, "Try smaller ones."]
      : large === undefined
        ? ["Press 10, 11 or 12 to be a summand.", `Can its sum fit within ${largest}?`]
        : ["Now press a small number to add to it.", `Can the sum fit within ${largest}?`];
  return {
    board: {
      labels: set.labels,
      placed,
      isGrey: true,
      picked,
      onPick: (index) =>
        choose(index < lastLow ? { large, small: index } : { large: index, small }),
    },
    figure: <Rods rods={picked.map((index) => Number(set.labels[index]))} room={Number(largest)} />,
    remark: (
      <>
        <strong>{lead}</strong> {rest}
      </>
    ),
    isSettled,
    settle: () => choose({ large: lastLow, small: smallest }),
  };
}

function totalOf({ text }: NumberSet, placed: Step["placed"], indices: number[]): string {
  const picks = Uint32Array.from(placed.flatMap((triple) => triple.slice(0, 2)));
  return pageWasm.freeWeighing(text, picks, Uint32Array.from(indices)).totals[1];
}

/** The shape of a rod, and of the part of one that sticks out. */
function bar(length: number): { y: number; height: number; rx: number; style: string } {
  return { y: 34, height: 38, rx: 5, style: `width: ${Math.max(length * UNIT - 2, 0)}px` };
}

/** Rods laid end to end in a box as long as the largest number. */
export function Rods({
  rods: [first = 0, second = 0],
  room,
}: {
  rods: number[];
  room: number;
}): JSX.Element {
  const wall = LEFT + room * UNIT;
  const excess = Math.max(first + second - room, 0);
  const rod = (length: number, start: number): JSX.Element => (
    <g class="rod" style={`translate: ${LEFT + start * UNIT}px; opacity: ${+(length > 0)}`}>
      <rect {...bar(length)} />
      <text x={(Math.min(length, Math.max(room - start, 0) || length) * UNIT) / 2} y={60}>
        {length || ""}
      </text>
    </g>
  );
  return (
    <svg
      class="room shade-theorem2"
      viewBox={`0 0 ${2 * LEFT + LONGEST * UNIT} 112`}
      role="img"
      aria-label={`A box of length ${room}, with rods of total length ${first + second} in it`}
    >
      {rod(first, 0)}
      {rod(second, first)}
      <rect class="excess" x={wall} {...bar(excess)} />
      <path class="walls" d={`M${LEFT - 2} 26V76H${wall}V26`} />
      <text x={(LEFT + wall) / 2} y={104}>
        room up to the largest number, {room}
      </text>
      <text class="verdict" x={wall + 8} y={25}>
        {excess > 0 && `too long by ${excess}`}
      </text>
    </svg>
  );
}
