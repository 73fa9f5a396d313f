// Bridges to the two builds that count, loaded and ready. Each ends when its signal aborts.

import type { Remote } from "comlink";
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

/**
 * Makes one of the core's objects in a worker of its own, and gives the way to call it. The first
 * call starts the worker, and so does the first call after a failure.
 */
export function inWorker<T>(make: (api: Remote<PlainApi>) => Promise<T>, until: AbortSignal) {
  let opening: Promise<[Bridge<PlainApi>, T]> | undefined;
  const forget = (): void => {
    opening = undefined;
  };
  return async <R>(task: (object: T, api: Remote<PlainApi>) => Promise<R>): Promise<R> => {
    until.throwIfAborted();
    if (!opening) {
      opening = openPlain(until).then(async (bridge) => [bridge, await bridge.call(make)]);
      opening.then(([bridge]) => bridge.whenClosed(forget), forget);
    }
    const [bridge, object] = await opening;
    return bridge.call((api) => task(object, api));
  };
}
