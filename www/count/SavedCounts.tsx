// The counts that were left unfinished, in this tab or another.

import type { JSX } from "preact";
import { plainWasm } from "../engine/plain.ts";
import { percent } from "../shared/format.ts";
import { checkpoints, discardCheckpoint } from "./checkpoints.ts";
import { type Counting, choiceOf, nameOf } from "./problems.ts";

export function SavedCounts({ onCount }: Counting): JSX.Element | null {
  const saved = checkpoints.value;
  const method = plainWasm.checkpointMethod();
  if (saved.size === 0) return null;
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
              <button type="button" onClick={() => onCount(choiceOf(key), method)}>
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
