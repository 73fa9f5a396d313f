// The puzzle by hand, for any set: pick two tiles in any order, take back, or ask for a hint.

import type { JSX } from "preact";
import type { NumberSet } from "../../engine/page.ts";
import { Board } from "./Board.tsx";
import { type FreePlay, useFreeBoard } from "./useFreeBoard.ts";
import "./free.css";

interface Props {
  /** As `pageWasm.readSearchable` gives it. */
  set: NumberSet;
  /** The key under which the triples wait while another view is shown. */
  name: string;
}

export function FreeBoard({ set, name }: Props): JSX.Element {
  const play = useFreeBoard(set, name);
  return (
    <div class="free-board">
      <Board {...play.board} />
      <p role="status">
        <FreeRemark play={play} />
      </p>
      <div class="row">
        <FreeButtons play={play} />
      </div>
    </div>
  );
}

export function FreeRemark({ play }: { play: FreePlay }): JSX.Element {
  return (
    <>
      <strong class={`free-title ${play.standing.fate}`}>{play.title}</strong> {play.sentence}
    </>
  );
}

/** They are never `disabled`, as a button that has the focus would lose it. */
export function FreeButtons({ play }: { play: FreePlay }): JSX.Element {
  const idle = { class: "free-button", "aria-disabled": play.isUntouched };
  return (
    <>
      <button type="button" {...idle} onClick={play.takeBack}>
        Take one back
      </button>
      <button type="button" {...idle} onClick={play.startAgain}>
        Start again
      </button>
      <button type="button" class="free-button" onClick={play.askForHint}>
        Hint
      </button>
    </>
  );
}
