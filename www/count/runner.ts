// Owns the engine and the latest count. It lives outside the view, so a count goes on while the
// user looks elsewhere.

import { batch, computed, signal } from "@preact/signals";
import { Engine } from "../engine/engine.ts";
import type { Choice } from "../engine/page.ts";
import { forbidReload } from "../offline/register.ts";
import { checkpoints } from "./checkpoints.ts";
import { type PreparedCount, prepare } from "./prepare.ts";
import { Run } from "./run.ts";

class Runner {
  readonly #engine = signal<Engine | undefined>(undefined);
  readonly #run = signal<Run | undefined>(undefined);
  /** Whether the latest count has another behind it, and whether it only fills a row of the table. */
  readonly #role = signal({ hasNext: false, isFill: false });
  readonly #isBusy = computed(() => {
    const run = this.#run.value;
    const isBetween = this.#role.value.hasNext && run?.status.value.state === "done";
    return isBetween || (run?.isActive ?? false);
  });
  readonly #isQuiet = computed(
    () => this.#role.value.isFill && this.#run.value?.status.value.state !== "failed",
  );

  get run(): Run | undefined {
    return this.#run.value;
  }

  get isBusy(): boolean {
    return this.#isBusy.value;
  }

  get isFilling(): boolean {
    return this.isBusy && this.#role.value.isFill;
  }

  /** Whether the table tells all there is to tell of the latest count. */
  get isQuiet(): boolean {
    return this.#isQuiet.value;
  }

  /** Why one thread has taken over from the pool. */
  get fallbackReason(): string | undefined {
    return this.#engine.value?.fallbackReason.value;
  }

  /** Readies the threads ahead of a count. If that fails, the count tries again and says so. */
  warmUp(threads: number): void {
    if (this.isBusy) return;
    this.#engineFor(threads)
      .warmUp()
      .catch(() => {});
  }

  /** Starts a count, in place of any that is under way. */
  start(job: PreparedCount, role = { hasNext: false, isFill: false }): Run {
    forbidReload();
    return batch(() => {
      this.run?.change("cancelled");
      this.#role.value = role;
      this.#run.value = new Run(job, this.#engineFor(job.threads));
      return this.#run.value;
    });
  }

  /** Counts one after another by the fastest method, until one is cancelled or fails. */
  async startAll(choices: Choice[], threads: number, isFill = false): Promise<void> {
    for (const choice of choices) {
      const job = prepare(choice, "auto", threads, checkpoints.value);
      const run = this.start(job, { hasNext: choice !== choices.at(-1), isFill });
      await run.ended;
      if (run.status.value.state !== "done") return;
    }
  }

  fill(choices: Choice[], threads: number): Promise<void> {
    return this.startAll(choices, threads, true);
  }

  /** Ends the engine, so that the next count gives the pool another chance. */
  reset(): void {
    this.run?.change("cancelled");
    this.#engine.value?.close();
    this.#engine.value = undefined;
  }

  #engineFor(threads: number): Engine {
    if (this.#engine.value?.threads !== threads) this.reset();
    this.#engine.value ??= new Engine(threads);
    return this.#engine.value;
  }
}

export const runner = new Runner();
