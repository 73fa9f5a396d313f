// The first two stages: the puzzle by hand, and what it is that we count.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Triple } from "../../engine/page.ts";
import { FreeButtons, FreeRemark } from "../../shared/board/FreeBoard.tsx";
import { hueOf } from "../../shared/board/geometry.ts";
import { useExplorer } from "../../shared/board/moments.ts";
import { useFreeBoard } from "../../shared/board/useFreeBoard.ts";
import { Stage, type StageProps } from "./Stage.tsx";

/** Hints speak of the theorems, so they wait until the reader has met them. */
export const areHintsEarned = signal(false);

const KEPT_AS = "tour:puzzle";

export function Puzzle({ set, onNext }: StageProps): JSX.Element {
  const play = useFreeBoard(set, KEPT_AS);
  const { placed, fate } = play.standing;
  const isSolved = fate === "solution";
  return (
    <Stage
      title="Can you use every number?"
      board={play.board}
      figure={<Slots labels={set.labels} placed={placed} held={play.board.picked?.[0]} />}
      remark={
        isSolved ? (
          <strong class="good">Solved! Every number is used exactly once.</strong>
        ) : (
          <>
            <FreeRemark play={play} />{" "}
            {play.isUntouched &&
              "A pressed number turns yellow, and a triple gets arcs and its own colour."}
          </>
        )
      }
      tools={<FreeButtons play={play} hasHint={areHintsEarned.value} />}
      next={{
        label: isSolved ? "Next" : "Show a solution",
        run: onNext,
        isMuted: placed.length === 0,
      }}
    >
      In a <dfn>triple</dfn>, two numbers add up to a third, as in{" "}
      <span class="nowrap">2 + 8 = 10</span>. Split the numbers from 1 to 12 into four triples,
      using each number exactly once.
    </Stage>
  );
}

export function Aim({ set, onBack, onNext }: StageProps): JSX.Element {
  const { standing } = useFreeBoard(set, KEPT_AS);
  const explorer = useExplorer(set, "naive");
  const first = useMemo(() => {
    explorer.run("solution", 1000);
    return explorer.report().step.placed;
  }, [explorer]);
  const isOwn = standing.fate === "solution";
  const placed = isOwn ? standing.placed : first;
  return (
    <Stage
      title="How many ways are there?"
      board={{ labels: set.labels, placed }}
      figure={<Slots labels={set.labels} placed={placed} />}
      remark={
        <>
          <strong>{isOwn ? "You found one partition." : "This is one partition."}</strong> The same
          triples in another order do not count again. Are there others?
        </>
      }
      onBack={onBack}
      next={{ label: "Ask the computer", run: onNext }}
    >
      A solution like this one is called a <dfn>partition</dfn>. Finding one is a puzzle. The real
      problem, and the subject of this site, is to <strong>count all the partitions</strong>, for
      any number <var>n</var> of triples. Here <var>n</var> is 4.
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
