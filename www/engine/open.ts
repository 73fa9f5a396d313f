// Bridges to the two builds that count, loaded and ready. Each ends when its signal aborts.

import { Bridge } from "./bridge.ts";
import { plainModule } from "./plain.ts";
import type { PlainApi } from "./plain.worker.ts";
import type { ThreadedApi } from "./threaded.worker.ts";
import { spawnPlain, spawnThreaded } from "./workers.ts";

/** A pool whose workers fail to load says nothing, so only its silence shows it. */
const POOL_SECONDS = 8;

export async function openPlain(until: AbortSignal): Promise<Bridge<PlainApi>> {
  const bridge = new Bridge<PlainApi>(spawnPlain(), until);
  await bridge.call(async (api) => api.load(await plainModule()));
  return bridge;
}

export async function openThreaded(
  threads: number,
  until: AbortSignal,
): Promise<Bridge<ThreadedApi>> {
  const bridge = new Bridge<ThreadedApi>(spawnThreaded(), until);
  const faults = new BroadcastChannel(`sumtriples-faults-${crypto.randomUUID()}`);
  faults.onmessage = ({ data }) => bridge.close(data);
  bridge.whenClosed(() => faults.close());
  await bridge.call((api) => api.load());
  await bridge.call((api) => api.startPool(threads, faults.name), POOL_SECONDS);
  return bridge;
}
