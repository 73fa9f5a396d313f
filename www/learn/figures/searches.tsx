// The figures of the first two sections: the puzzle by hand, parity, and the naive search.

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { core, type Explorer } from "../../engine/core.ts";
import { FreeBoard } from "../../shared/board/FreeBoard.tsx";
import { SearchTree } from "../../shared/tree/SearchTree.tsx";
import { useKept } from "../../shared/useKept.ts";
import { ExploreLink } from "../parts.tsx";
import { Figure, Options, Slider, sizeOptions } from "./controls.tsx";

export function ByHand({ sizes, start }: { sizes: number[]; start: number }): JSX.Element {
  const [n, setN] = useKept("learn:puzzle", start);
  const set = useMemo(() => core.readSearchable({ kind: "n", text: String(n) }), [n]);
  return (
    <Figure name="Solve it by hand" class="by-hand">
      <FreeBoard key={n} set={set} name={`learn:puzzle:${n}`} />
      <Options options={sizeOptions(sizes)} value={n} onValue={setN} />
    </Figure>
  );
}

export function Parity(): JSX.Element {
  const [n, setN] = useKept("learn:parity", 2);
  const { labels, total, obstacle } = core.readSet({ kind: "n", text: String(n) });
  return (
    <Figure name="The total of the numbers">
      <Slider name="n" value={n} least={1} most={21} onValue={setN} />
      <p role="status">
        The numbers from 1 to {labels.length} add up to <strong>{total}</strong>.{" "}
        {obstacle
          ? "That is odd, so there is no partition."
          : "That is even, so it is worth searching."}
      </p>
    </Figure>
  );
}

export function NaiveTree(): JSX.Element {
  const [position, setPosition] = useKept("learn:naive", "2.5");
  const { labels, text } = useMemo(() => core.readSet({ kind: "n", text: "4" }), []);
  const explorer = useMemo(() => new core.Explorer(text, "naive"), [text]);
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
      <div class="row screen-only">
        <button type="button" onClick={() => move((explorer) => explorer.back())}>
          Back
        </button>
        <button
          type="button"
          class="primary"
          onClick={() => move((explorer) => explorer.forward())}
        >
          Step
        </button>
        <ExploreLink params={{ n: "4", rules: "naive", at: position || undefined }} />
      </div>
    </Figure>
  );
}
