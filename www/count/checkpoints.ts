// The progress of fast counts in the browser's storage: one line of text for each problem.
//
// A line is whole in itself and is replaced in one step, so two tabs cannot mix theirs.

import { computed } from "@preact/signals";
import { plainWasm } from "../engine/plain.ts";
import { storage } from "../shared/storage.ts";

const PREFIX = "checkpoint:";

/** The saved line of each problem. */
export const checkpoints = computed(() => {
  const lines = [...storage.texts.value].filter(([key]) => key.startsWith(PREFIX));
  return new Map(lines.map(([key, line]) => [key.slice(PREFIX.length), line]));
});

/** Returns why the line could not be saved, if it could not. */
export function saveCheckpoint(problem: string, line: string): string | undefined {
  const saved = storage.read(PREFIX + problem);
  const savedShare = saved === undefined ? -1 : plainWasm.checkpointProgress(saved);
  // What cannot be read is left as it is, and so is the work of a tab that has got further.
  if (savedShare === undefined || savedShare >= (plainWasm.checkpointProgress(line) ?? -1)) return;
  const fault = storage.write(PREFIX + problem, line);
  return (
    fault && `The browser's storage is ${fault}, so progress is not being saved. The count goes on.`
  );
}

export function discardCheckpoint(problem: string): void {
  storage.remove(PREFIX + problem);
}
