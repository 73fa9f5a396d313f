// The b-file of one sequence, and what it still lacks.

import type { JSX } from "preact";
import { download } from "../shared/download.ts";
import { spans, toBFile } from "./bfile.ts";
import { choicesOf, SEQUENCES, type SequenceProps } from "./problems.ts";
import { runner } from "./runner.ts";
import { allResults } from "./terms.ts";

export function BFileExport({ kind, threads }: SequenceProps): JSX.Element {
  const { name, text, missing } = toBFile(allResults.value, kind);
  const { id, letter } = SEQUENCES[kind];
  return (
    <div class="row">
      <button type="button" onClick={() => download(name, text)}>
        Export b-file of {id}
      </button>
      {missing.length > 0 && (
        <>
          <button
            type="button"
            disabled={runner.isBusy}
            onClick={() => runner.startAll(choicesOf(kind, missing), threads)}
          >
            Count the missing terms
          </button>
          <span class="hint">
            Missing: {letter} = {spans(missing)}. The OEIS takes no gaps, so later terms are saved
            only as comments.
          </span>
        </>
      )}
    </div>
  );
}
