// Counting off the page's thread, with threads where they are to be had.

import { type ReadonlySignal, signal } from "@preact/signals";
import { messageOf } from "./attempt.ts";
import type { Bridge } from "./bridge.ts";
import type { CountTask, CountWorker, RoundReport } from "./countWorker.ts";
import { openPlain, openThreaded } from "./open.ts";
import type { Choice } from "./page.ts";
import type { Estimate, Plan } from "./plain.ts";

export type { CountTask, RoundReport };

/** Work stops between rounds, so this is also how long a pause or a cancel takes. */
const ROUND_MS = 200;
/** A count that uses every part of the kernel. Its rounds are short, as a real count waits for one. */
const REHEARSAL: CountTask = { choice: { kind: "n", text: "16" }, method: "sign-sum" };
const REHEARSAL_MS = 20;
const REHEARSAL_ROUNDS = 8;

export const CORES: number = navigator.hardwareConcurrency || 1;

export const hasThreads: boolean =
  globalThis.crossOriginIsolated === true &&
  "SharedArrayBuffer" in globalThis &&
  import.meta.env.MODE !== "single-file";

/**
 * Owns a worker and the queue of calls to it. It starts the worker when one is needed, and again
 * after a failure. If the pool fails, at its start or in a round, one thread takes over for good.
 */
export class Engine {
  /** As asked for. A pool cannot change its size, so another number needs another engine. */
  readonly threads: number;
  readonly #fallbackReason = signal<string | undefined>(undefined);
  /** Why one thread has taken over from the pool. */
  readonly fallbackReason: ReadonlySignal<string | undefined> = this.#fallbackReason;
  readonly #life = new AbortController();
  #bridge: Bridge<CountWorker> | undefined;
  /** All use of the worker waits its turn here, so one count's round cannot cross another's. */
  #queue: Promise<unknown> = Promise.resolve();
  /** The task in hand, the worker that has it open, and where another would go on from. */
  #open: { task: CountTask; bridge: Bridge<CountWorker>; checkpoint?: string } | undefined;
  #hasWorked = false;

  /** It closes when `until` aborts. */
  constructor(threads: number, until?: AbortSignal) {
    this.threads = threads;
    until?.addEventListener("abort", () => this.close());
  }

  /** One round of a task. The same object goes on from its last round, and another starts anew. */
  advance(task: CountTask, milliseconds = ROUND_MS): Promise<RoundReport> {
    this.#hasWorked = true;
    return this.#enqueue((bridge) => this.#round(bridge, task, milliseconds));
  }

  /** The plan of a count on that many threads. Making it can take too long for the page's thread. */
  plan(task: CountTask, threads: number): Promise<Plan> {
    return this.#enqueue((bridge) => bridge.call((api) => api.plan(task, threads, CORES)));
  }

  /** One round of random dives. It adds to the last one, if that was for the same problem. */
  estimate(choice: Choice, milliseconds = ROUND_MS): Promise<Estimate> {
    return this.#enqueue((bridge) => bridge.call((api) => api.estimate(choice, milliseconds)));
  }

  /** The mean time of a task that is too quick to time once. */
  timeRepeated(task: CountTask, milliseconds: number): Promise<number> {
    return this.#enqueue((bridge) => {
      this.#open = undefined;
      return bridge.call((api) => api.timeRepeated(task, milliseconds));
    });
  }

  /** Starts the worker and runs the kernel briefly, since a browser optimises only what has run. */
  async warmUp(): Promise<void> {
    await this.#enqueue(async () => {});
    for (let round = 0; round < REHEARSAL_ROUNDS && !this.#hasWorked; round += 1) {
      // A copy starts anew, so that the opening is rehearsed too.
      await this.#enqueue((bridge) => this.#round(bridge, { ...REHEARSAL }, REHEARSAL_MS));
    }
  }

  /** Gives the worker's memory back, which wasm never does by itself. Later work starts another. */
  release(): void {
    this.#queue = this.#queue.then(() => this.#bridge?.close());
  }

  /** Ends the worker at once. Every call, waiting or to come, is rejected. */
  close(): void {
    this.#life.abort();
  }

  async #round(
    bridge: Bridge<CountWorker>,
    task: CountTask,
    milliseconds: number,
  ): Promise<RoundReport> {
    const before = this.#open?.task === task ? this.#open : undefined;
    const checkpoint = before?.checkpoint ?? task.checkpoint;
    // Sent together, so that the work starts while the page is still drawing.
    const [, report] = await Promise.all([
      before?.bridge === bridge || bridge.call((api) => api.open({ ...task, checkpoint })),
      bridge.call((api) => api.advance(milliseconds)),
    ]);
    this.#open = { task, bridge, checkpoint: report.checkpoint };
    return report;
  }

  #enqueue<T>(work: (bridge: Bridge<CountWorker>) => Promise<T>): Promise<T> {
    const result = this.#queue.then(() => this.#withFallback(work));
    this.#queue = result.catch(() => {});
    return result;
  }

  async #withFallback<T>(work: (bridge: Bridge<CountWorker>) => Promise<T>): Promise<T> {
    if (!hasThreads || this.threads === 1 || this.#fallbackReason.value) {
      return work(await this.#connect(openPlain));
    }
    let cause = "the threads did not start";
    try {
      const pool = await this.#connect((until) => openThreaded(this.threads, until));
      cause = "the threads failed";
      return await work(pool);
    } catch (error) {
      const result = await work(await this.#connect(openPlain));
      // Had one thread failed too, the fault would not have been the pool's.
      this.#fallbackReason.value = `${cause} (${messageOf(error)})`;
      return result;
    }
  }

  async #connect(
    open: (until: AbortSignal) => Promise<Bridge<CountWorker>>,
  ): Promise<Bridge<CountWorker>> {
    this.#life.signal.throwIfAborted();
    if (!this.#bridge || this.#bridge.isClosed) this.#bridge = await open(this.#life.signal);
    return this.#bridge;
  }
}
