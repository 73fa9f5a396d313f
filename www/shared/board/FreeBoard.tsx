// The puzzle by hand, for any set: pick two tiles in any order, take back, or ask for a hint.

import type { JSX } from "preact";
import type { NumberSet } from "../../engine/page.ts";
import { Board } from "./Board.tsx";
import { type FreePlay, useFreeBoard } from "./useFreeBoard.ts";

interface Props {
  /** As `pageWasm.readSearchable` gives it. */
  set: NumberSet;
  /** The key under which the triples wait while another view is shown. */
  name: string;
}

export function FreeBoard({ set, name }: Props): JSX.Element {
  const play = useFreeBoard(set, name);
  return (
    <div class="free-board stacked">
      <Board {...play.board} />
      <p role="status">
        <FreeRemark play={play} />
      </p>
      <div class="row screen-only">
        <FreeButtons play={play} />
      </div>
    </div>
  );
}

export function FreeRemark({ play }: { play: FreePlay }): JSX.Element {
  return (
    <>
      <strong class={play.standing.fate === "solution" ? "good" : undefined}>{play.title}</strong>{" "}
      {play.sentence}
    </>
  );
}

/** They are never `disabled`, as a button that has the focus would lose it. */
export function FreeButtons({ play }: { play: FreePlay }): JSX.Element {
  return (
    <>
      <button type="button" aria-disabled={play.isUntouched} onClick={play.takeBack}>
        Take one back
      </button>
      <button type="button" aria-disabled={play.isUntouched} onClick={play.startAgain}>
        Start again
      </button>
      <button type="button" onClick={play.askForHint}>
        Hint
      </button>
    </>
  );
}
