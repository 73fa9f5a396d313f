// The workers of the single file, whose code is inside the page.

import PlainWorker from "./plain.worker.ts?worker&inline";

export function spawnPlain(): Worker {
  return new PlainWorker();
}

export function spawnThreaded(): Worker {
  throw new Error("The single file has no threaded build.");
}
