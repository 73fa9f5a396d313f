// Searching by hand and by machine: the puzzle, a number with no room, and the naive search.

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type Explorer, pageWasm } from "../../engine/page.ts";
import { Board } from "../../shared/board/Board.tsx";
import { FreeBoard } from "../../shared/board/FreeBoard.tsx";
import { useRoom } from "../../shared/proof/useRoom.tsx";
import { SearchTree } from "../../shared/tree/SearchTree.tsx";
import { useKept } from "../../shared/useKept.ts";
import { ExploreLink } from "../parts.tsx";
import { Figure, Options, Steps, sizeOptions } from "./controls.tsx";

export function ByHand({ sizes, start }: { sizes: number[]; start: number }): JSX.Element {
  const [n, setN] = useKept("learn:puzzle", start);
  const set = useMemo(() => pageWasm.readSearchable({ kind: "n", text: String(n) }), [n]);
  return (
    <Figure name="Solve it by hand" class="by-hand">
      <FreeBoard key={n} set={set} name={`learn:puzzle:${n}`} />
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

export function NaiveTree(): JSX.Element {
  const [position, setPosition] = useKept("learn:naive", "2.5");
  const { labels, text } = useMemo(() => pageWasm.readSet({ kind: "n", text: "4" }), []);
  const explorer = useMemo(() => new pageWasm.Explorer(text, "naive"), [text]);
  useEffect(() => () => explorer.free(), [explorer]);
  const moment = useMemo(() => {
    explorer.goTo(position);
    return { step: explorer.report().step, tree: explorer.tree() };
  }, [explorer, position]);
  function move(action: (explorer: Explorer) => unknown): void {
    action(explorer);
    setPosition(explorer.report().step.position);
  }
  const { action, sentence } = moment.step;
  return (
    <Figure name="The naive search">
      <div class="small-tree">
        <SearchTree labels={labels} moment={moment} onGoTo={setPosition} />
      </div>
      <p role="status" class="steady">
        <strong>{action}.</strong> {sentence}
      </p>
      <Steps onBack={() => move((it) => it.back())} onStep={() => move((it) => it.forward())}>
        <ExploreLink params={{ n: "4", rules: "naive", at: position || undefined }} />
      </Steps>
    </Figure>
  );
}
