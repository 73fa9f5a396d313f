// Searching by hand and by machine: the puzzle, a number with no room, and the calls.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { pageWasm } from "../../engine/page.ts";
import { Board } from "../../shared/board/Board.tsx";
import { FreeBoard } from "../../shared/board/FreeBoard.tsx";
import { CallsFigure } from "../../shared/calls/CallsFigure.tsx";
import { useRoom } from "../../shared/proof/useRoom.tsx";
import { useKept } from "../../shared/useKept.ts";
import { isPrinting } from "../memory.ts";
import { ExploreLink } from "../parts.tsx";
import { Figure, Options, sizeOptions } from "./controls.tsx";

export function ByHand({ sizes, start }: { sizes: number[]; start: number }): JSX.Element {
  const [n, setN] = useKept("learn:puzzle", start);
  const set = useMemo(() => pageWasm.readSearchable({ kind: "n", text: String(n) }), [n]);
  return (
    <Figure name="Solve it by hand" class="by-hand">
      <FreeBoard key={n} set={set} name={isPrinting.value ? "learn:blank" : `learn:puzzle:${n}`} />
      <Options options={sizeOptions(sizes)} value={n} onValue={setN} />
    </Figure>
  );
}

export function NoRoom(): JSX.Element {
  const set = useMemo(() => pageWasm.readSet({ kind: "n", text: "4" }), []);
  const { board, figure, remark } = useRoom(set);
  return (
    <Figure name="Place a large number">
      <Board {...board} isPlain />
      {figure}
      <p role="status" class="screen-only">
        {remark}
      </p>
    </Figure>
  );
}

/** The calls at one position of a search for n = 4, beside its code. */
export function Calls({ rules, at }: { rules: string; at: string }): JSX.Element {
  return (
    <Figure name="The calls">
      <CallsFigure n={4} rules={rules} at={at} hasCode>
        {(at) => <ExploreLink params={{ n: "4", rules, at: at || undefined, show: "calls" }} />}
      </CallsFigure>
    </Figure>
  );
}
