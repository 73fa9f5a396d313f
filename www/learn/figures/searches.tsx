// The figures of the first two sections: the puzzle by hand, parity, and the naive search.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { core } from "../../engine/core.ts";
import { counter } from "../../engine/counter.ts";
import { Board } from "../../shared/board/Board.tsx";
import { equation, grouped, plural } from "../../shared/format.ts";
import { SearchTree } from "../../shared/tree/SearchTree.tsx";
import { ExploreLink } from "../parts.tsx";
import { Slider } from "./Slider.tsx";
import { useNaiveSearch } from "./useNaiveSearch.ts";

export function ByHand(): JSX.Element {
  const { labels, moment, move } = useNaiveSearch(4);
  const { placed, verdict, position, title, sentence } = moment.step;
  const choices = moment.tree.rows[placed.length] ?? [];
  const undo = (): void => move((explorer) => explorer.goTo(position.replace(/\.?\d+$/, "")));
  return (
    <figure aria-label="Solve it by hand">
      <Board labels={labels} placed={placed} />
      <p role="status">
        <strong>{verdict.fate === "deadEnd" ? `${title}.` : title}</strong>
        {verdict.fate === "open" ? ":" : ` ${sentence}`}
      </p>
      <div class="row">
        {choices.map((branch, at) => (
          <button
            key={at}
            type="button"
            onClick={() => move((explorer) => explorer.goTo(branch.position))}
          >
            {equation(labels, branch.triple)}
          </button>
        ))}
        <button
          type="button"
          class="quiet screen-only"
          disabled={placed.length === 0}
          onClick={undo}
        >
          Take one back
        </button>
      </div>
      <ExploreLink params={{ n: "4", rules: "naive", at: position || undefined }} />
    </figure>
  );
}

export function Parity(): JSX.Element {
  const [n, setN] = useState(2);
  const { labels, total, obstacle } = core.readSet({ kind: "n", text: String(n) });
  return (
    <figure aria-label="The total of the numbers">
      <Slider name="n" value={n} least={1} most={21} onValue={setN} />
      <p role="status">
        The numbers from 1 to {labels.length} add up to <strong>{total}</strong>.{" "}
        {obstacle
          ? "That is odd, so there is no partition."
          : "That is even, so it is worth searching."}
      </p>
    </figure>
  );
}

export function NaiveTree(): JSX.Element {
  const { labels, moment, move } = useNaiveSearch(4, "2.5");
  const { action, sentence, position } = moment.step;
  return (
    <figure aria-label="The naive search">
      <div class="small-tree">
        <SearchTree
          labels={labels}
          moment={moment}
          onGoTo={(at) => move((explorer) => explorer.goTo(at))}
        />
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
    </figure>
  );
}

export function Growth(): JSX.Element {
  const rows = useMemo(
    () =>
      [1, 4, 5, 8].map((n) => {
        const count = new counter.Count({ kind: "n", text: String(n) }, "naive");
        const { outcome } = count.advance(Number.POSITIVE_INFINITY);
        count.free();
        return { n, calls: outcome?.calls ?? "0", partitions: outcome?.count ?? "0" };
      }),
    [],
  );
  const longest = Math.log(Number(rows.at(-1)?.calls));
  return (
    <figure aria-label="The growth of the naive search">
      <div class="growth">
        {rows.map(({ n, calls, partitions }) => (
          <div key={n}>
            <span>n = {n}</span>
            <span class="bar" style={`width: ${(100 * Math.log(Number(calls))) / longest}%`} />
            <span>
              <strong>{grouped(calls)}</strong> calls for {plural(partitions, "partition")}
            </span>
          </div>
        ))}
      </div>
      <figcaption>The bars are on a log scale: equal lengths stand for equal factors.</figcaption>
    </figure>
  );
}
