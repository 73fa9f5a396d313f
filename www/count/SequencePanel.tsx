// A sequence as this machine has counted it, and the terms beyond.

import type { JSX } from "preact";
import { Notice } from "../shared/Notice.tsx";
import { useWork } from "../shared/useWork.ts";
import { BFileExport } from "./BFileExport.tsx";
import { planAndEstimate } from "./estimates.ts";
import { type Counting, choicesOf, indices, SEQUENCES, type SequenceProps } from "./problems.ts";
import { runner } from "./runner.ts";
import { SequencePlot } from "./SequencePlot.tsx";
import { SequenceTable } from "./SequenceTable.tsx";
import { countQuickly } from "./terms.ts";

export function SequencePanel({ kind, threads, onCount }: SequenceProps & Counting): JSX.Element {
  const { name, letter, id, offset, lastQuick, lastShown } = SEQUENCES[kind];
  async function fill(until: AbortSignal): Promise<void> {
    await countQuickly(choicesOf(kind, indices(offset, lastQuick)), threads, until);
    await planAndEstimate(choicesOf(kind, indices(lastQuick + 1, lastShown)), threads, until);
  }
  const { error } = useWork(runner.isBusy ? undefined : fill, [kind, threads]);
  return (
    <section class="panel sequence" aria-label="The sequence">
      <h2>
        {name} of 1, …, {kind === "n" && 3}
        <var>{letter}</var>
      </h2>
      <SequenceTable {...{ kind, threads, onCount }} />
      <div class="beside">
        <SequencePlot kind={kind} threads={threads} />
        <p class="hint">
          Each term is counted here, and then compared with entry {id} of the On-Line Encyclopedia
          of Integer Sequences (OEIS). Figures in <i>italics</i> are estimates, ± one standard
          error.
        </p>
        <Notice>{error && `The table could not be filled: ${error}.`}</Notice>
        <BFileExport kind={kind} threads={threads} />
      </div>
    </section>
  );
}
