// The counts that were left unfinished, in this tab or another.

import type { JSX } from "preact";
import { paramsOf, replaceUrl } from "../address/address.ts";
import { attempt } from "../engine/attempt.ts";
import { plainWasm } from "../engine/plain.ts";
import { percent } from "../shared/format.ts";
import { checkpoints, discardCheckpoint } from "./checkpoints.ts";
import { prepare } from "./prepare.ts";
import { choiceOf, nameOf } from "./problems.ts";
import { runner } from "./runner.ts";

export function SavedCounts({ threads }: { threads: number }): JSX.Element | null {
  const saved = checkpoints.value;
  if (saved.size === 0) return null;

  function resume(key: string): void {
    const choice = choiceOf(key);
    const method = plainWasm.checkpointMethod();
    replaceUrl({ ...paramsOf(choice), method });
    // If it cannot go on, the form now says why.
    const job = attempt(() => prepare(choice, method, threads, saved)).value;
    if (job && !job.refusal) runner.start(job);
  }

  return (
    <section class="panel saved" aria-label="Unfinished counts">
      <h2>Unfinished</h2>
      {[...saved].map(([key, line]) => {
        const share = plainWasm.checkpointProgress(line);
        return (
          <div key={key} class="row">
            <p class="status">
              {nameOf(choiceOf(key))}:{" "}
              {share === undefined ? "unreadable" : `${percent(share)} saved`}
            </p>
            {share !== undefined && (
              <button type="button" onClick={() => resume(key)}>
                Resume
              </button>
            )}
            <button
              type="button"
              onClick={() => confirm("Discard this progress?") && discardCheckpoint(key)}
            >
              Discard
            </button>
          </div>
        );
      })}
    </section>
  );
}
