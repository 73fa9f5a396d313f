// A sequence as this machine has counted it, and the terms beyond.

import type { JSX } from "preact";
import type { Choice } from "../engine/page.ts";
import { Icon } from "../shared/Icon.tsx";
import { Notice } from "../shared/Notice.tsx";
import { useWork } from "../shared/useWork.ts";
import { BFileExport } from "./BFileExport.tsx";
import { planAndEstimate } from "./estimates.ts";
import { indices, SEQUENCES, type SequenceKind, termOf } from "./problems.ts";
import { results } from "./results.ts";
import { runner } from "./runner.ts";
import { SequencePlot } from "./SequencePlot.tsx";
import { SequenceTable } from "./SequenceTable.tsx";

interface Props {
  kind: SequenceKind;
  threads: number;
  onCount(choice: Choice, method?: string): void;
}

export function SequencePanel({ kind, threads, onCount }: Props): JSX.Element {
  const { name, letter, id, offset, lastQuick, lastShown } = SEQUENCES[kind];
  const choices = (first: number, last: number): Choice[] =>
    indices(first, last).map((index) => termOf(kind, index));
  const { isBusy, isFilling } = runner;
  const far = choices(lastQuick + 1, lastShown);
  const estimates = useWork(isBusy ? undefined : planAndEstimate(far, threads), [kind, threads]);

  const hasResults = results.value.some((result) => result.kind === kind);

  return (
    <section class="panel sequence" aria-label="The sequence">
      <header class="row">
        <h2>
          {name} of 1, …, {kind === "n" && 3}
          <var>{letter}</var>
        </h2>
        <button
          type="button"
          class="fill"
          disabled={isBusy && !isFilling}
          onClick={() =>
            isFilling
              ? runner.run?.change("cancelled")
              : runner.fill(choices(offset, lastQuick), threads)
          }
        >
          {isFilling ? "Stop filling" : `Fill the table to ${letter} = ${lastQuick}`}
        </button>
        {kind === "n" && (
          <button
            type="button"
            class="watch-search"
            disabled={isBusy}
            onClick={() => onCount(termOf(kind, lastQuick), "theorem3")}
          >
            <Icon name="play" /> Watch the paper's search at n = {lastQuick}
          </button>
        )}
      </header>
      <SequenceTable {...{ kind, threads, onCount }} />
      <div class="beside">
        <SequencePlot kind={kind} threads={threads} />
        <p class="hint">
          Each term is counted here, and only then compared with the published one: entry {id} of
          the On-Line Encyclopedia of Integer Sequences (OEIS).{" "}
          {kind === "n" && "Numbers with an odd total have no partition. "}
          Figures in <i>italics</i> are estimates: a size comes from random samples of the search,
          with its standard error.
        </p>
        {estimates.error && (
          <Notice>The later terms could not be estimated: {estimates.error}.</Notice>
        )}
        {hasResults && <BFileExport kind={kind} threads={threads} />}
      </div>
    </section>
  );
}
