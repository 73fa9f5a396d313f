// Owns the engine and the latest count. It lives outside the view, so a count goes on while the
// user looks elsewhere.

import { batch, computed, signal } from "@preact/signals";
import { attempt } from "../engine/attempt.ts";
import { Engine } from "../engine/engine.ts";
import type { Choice } from "../engine/page.ts";
import { forbidReload } from "../offline/register.ts";
import { checkpoints } from "./checkpoints.ts";
import { type PreparedCount, prepare } from "./prepare.ts";
import { Run } from "./run.ts";

const LOST_KEY = "sumtriples:lost-search";

class Runner {
  /** The name of a count that this tab's last page took with it. */
  readonly lost = attempt(() => sessionStorage.getItem(LOST_KEY)).value;
  readonly #engine = signal<Engine | undefined>(undefined);
  readonly #run = signal<Run | undefined>(undefined);
  readonly #isBusy = computed(() => this.#run.value?.isActive ?? false);

  constructor() {
    addEventListener("pagehide", () => {
      const { run } = this;
      const name = run?.isActive && !run.job.plan.hasCheckpoints ? run.name : "";
      attempt(() => sessionStorage.setItem(LOST_KEY, name));
    });
  }

  get run(): Run | undefined {
    return this.#run.value;
  }

  get isBusy(): boolean {
    return this.#isBusy.value;
  }

  /** Why one thread has taken over from the pool. */
  get fallbackReason(): string | undefined {
    return this.#engine.value?.fallbackReason.value;
  }

  /** Starts a count, in place of any that is under way. */
  start(job: PreparedCount): Run {
    forbidReload();
    return batch(() => {
      this.run?.change("cancelled");
      this.#run.value = new Run(job, this.engineFor(job.threads));
      return this.#run.value;
    });
  }

  /** Counts one after another by the fastest method, until one is cancelled or fails. */
  async startAll(choices: Choice[], threads: number): Promise<void> {
    for (const choice of choices) {
      const run = this.start(prepare(choice, "auto", threads, checkpoints.value));
      await run.ended;
      if (run.status.value.state !== "done") return;
    }
  }

  /** Ends the engine, so that the next count gives the pool another chance. */
  reset(): void {
    this.run?.change("cancelled");
    this.#engine.value?.close();
    this.#engine.value = undefined;
  }

  /** Another number of threads ends the count that is under way. */
  engineFor(threads: number): Engine {
    if (this.#engine.value?.threads !== threads) this.reset();
    this.#engine.value ??= new Engine(threads);
    return this.#engine.value;
  }
}

export const runner = new Runner();
