// One worker, from its start to its end. No call through a bridge can hang.

import { type Remote, wrap } from "comlink";
import { counterModule } from "./counter.ts";
import type { PlainApi } from "./plain.worker.ts";
import type { ThreadedApi } from "./threaded.worker.ts";
import { spawnPlain, spawnThreaded } from "./workers.ts";

/** A pool whose workers fail to load says nothing, so only its silence shows it. */
const POOL_SECONDS = 8;
const LOAD_SECONDS = 60;

export class Bridge<Api> {
  readonly #api: Remote<Api>;
  readonly #life = new AbortController();

  constructor(worker: Worker) {
    this.#api = wrap<Api>(worker);
    worker.addEventListener("error", (event) => {
      this.close(new Error(event.message || "a worker could not be loaded"));
    });
    this.whenClosed(() => worker.terminate());
  }

  /** Any failure closes the bridge, since a trap leaves the worker's memory in doubt. */
  call<T>(task: (api: Remote<Api>) => Promise<T>, patienceSeconds = Infinity): Promise<T> {
    const { signal } = this.#life;
    // Ticks, not a deadline: a machine that wakes from sleep has lost no time.
    let ticks = 0;
    const watchdog = setInterval(() => {
      ticks += 1;
      if (ticks >= patienceSeconds) this.close(new Error("a worker did not answer"));
    }, 1000);
    const waiting = new AbortController();
    return new Promise<T>((resolve, reject) => {
      signal.throwIfAborted();
      signal.addEventListener("abort", () => reject(signal.reason), { signal: waiting.signal });
      task(this.#api).then(resolve, (error) => this.close(error));
    }).finally(() => {
      clearInterval(watchdog);
      waiting.abort();
    });
  }

  close(reason: unknown = new Error("the work was stopped")): void {
    this.#life.abort(reason);
  }

  whenClosed(action: () => void): void {
    this.#life.signal.addEventListener("abort", action);
  }
}

export async function openPlain(): Promise<Bridge<PlainApi>> {
  const bridge = new Bridge<PlainApi>(spawnPlain());
  await bridge.call((api) => api.load(counterModule), LOAD_SECONDS);
  return bridge;
}

export async function openThreaded(threads: number): Promise<Bridge<ThreadedApi>> {
  const bridge = new Bridge<ThreadedApi>(spawnThreaded());
  const faults = new BroadcastChannel(`sumtriples-faults-${crypto.randomUUID()}`);
  faults.onmessage = ({ data }) => bridge.close(data);
  bridge.whenClosed(() => faults.close());
  await bridge.call((api) => api.load(), LOAD_SECONDS);
  await bridge.call((api) => api.startPool(threads, faults.name), POOL_SECONDS);
  return bridge;
}
