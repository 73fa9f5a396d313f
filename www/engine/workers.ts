// Where the workers' code comes from. The single file takes workers.inline.ts in place of this.

export function spawnPlain(): Worker {
  return new Worker(new URL("./plain.worker.ts", import.meta.url), { type: "module" });
}

export function spawnThreaded(): Worker {
  return new Worker(new URL("./threaded.worker.ts", import.meta.url), { type: "module" });
}
