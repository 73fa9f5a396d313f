// The first stage: the puzzle by hand, and what it is that we count.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Triple } from "../../engine/page.ts";
import { FreeButtons, FreeRemark } from "../../shared/board/FreeBoard.tsx";
import { hueOf } from "../../shared/board/geometry.ts";
import { useMomentAt } from "../../shared/board/moments.ts";
import { useFreeBoard } from "../../shared/board/useFreeBoard.ts";
import { Stage, type StageProps } from "./Stage.tsx";

/** Where the search finds its first partition. */
export const FIRST_PARTITION = "5.8.9.7";

export function Puzzle({ set, isAdvanced, onNext }: StageProps): JSX.Element {
  const play = useFreeBoard(set, "tour:puzzle");
  const [isShown, setShown] = useState(isAdvanced);
  const shown = useMomentAt(set, "naive", FIRST_PARTITION).step.placed;
  const isSolved = isShown || play.standing.fate === "solution";
  const board = isShown ? { labels: set.labels, placed: shown } : play.board;
  return (
    <Stage
      title="Can you use every number?"
      board={board}
      figure={<Slots labels={set.labels} placed={board.placed ?? []} held={board.picked?.[0]} />}
      remark={
        isSolved ? (
          <strong>
            That is one <dfn>partition</dfn>. How many are there?
          </strong>
        ) : (
          <FreeRemark play={play} />
        )
      }
      tools={!isShown && <FreeButtons play={play} />}
      onBack={isShown ? () => setShown(false) : undefined}
      next={
        isSolved
          ? { label: "Ask the computer", run: onNext }
          : { label: "Show a solution", run: () => setShown(true), isMuted: true }
      }
    >
      Split 1 to 12 into four <dfn>triples</dfn> such as <span class="nowrap">2 + 8 = 10</span>.
    </Stage>
  );
}

interface SlotsProps {
  labels: string[];
  placed: Triple[];
  held?: number;
}

/** A blank sum for each triple that is needed. The board says the same to a screen reader. */
function Slots({ labels, placed, held }: SlotsProps): JSX.Element {
  const slots = Array.from({ length: labels.length / 3 }, (_, at) => {
    const members = placed[at] ?? (at === placed.length && held !== undefined ? [held] : []);
    const [x, y, z] = members.map((index) => labels[index]);
    return (
      <li key={at} class={placed[at] && "solved"} style={hueOf(at)}>
        <b>{x}</b>+<b>{y}</b>=<b>{z}</b>
      </li>
    );
  });
  return (
    <ol class="tour-slots" aria-hidden="true">
      {slots}
    </ol>
  );
}
