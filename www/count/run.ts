// One count, from its start to its end: its rounds, its saved progress and its result.

import { type ReadonlySignal, type Signal, signal } from "@preact/signals";
import { messageOf } from "../engine/attempt.ts";
import type { Engine } from "../engine/engine.ts";
import type { Outcome, SearchStatus } from "../engine/plain.ts";
import { discardCheckpoint, saveCheckpoint } from "./checkpoints.ts";
import { forecast, learnFromCancelled, paceOf } from "./pace.ts";
import { type PreparedCount, tidy } from "./prepare.ts";
import { nameOf } from "./problems.ts";
import { type Result, resultOf, results } from "./results.ts";

const SAVE_INTERVAL_SECONDS = 1;
/** A count that should end within this time gets it as one round, since each break idles the threads. */
const BRIEF_MS = 750;
/** A search is drawn every second round. Each round would cost two cores over 3% of their speed. */
const WATCH_SECONDS = 0.35;
/** For a reader who has asked for less motion, a search is shown only this often. */
const CALM_SECONDS = 3;
/** A worker that has grown past this is not kept for the next count. */
const KEPT_MEMORY_BYTES = 64 << 20;

interface RunStatus {
  /** It goes between the first two, and ends in one of the others. */
  state: "running" | "paused" | "done" | "cancelled" | "failed";
  progress: number;
  /** Time at work, without pauses. */
  seconds: number;
  /** What each thread has done. */
  work: number[];
  memoryBytes?: number;
  /** Where the paper's search stands, if that is the method. */
  search?: SearchStatus;
  outcome?: Outcome;
  /** Why it failed, or why its progress is not saved. */
  fault?: string;
}

export class Run {
  readonly job: PreparedCount;
  readonly status: ReadonlySignal<RunStatus>;
  /** Settles when the count has ended in any way, and never rejects. */
  readonly ended: Promise<void>;
  readonly #status: Signal<RunStatus>;
  #wake = (): void => {};

  /** Starts the count. */
  constructor(job: PreparedCount, engine: Engine) {
    this.job = job;
    this.#status = signal({ state: "running", progress: job.resumedFrom, seconds: 0, work: [] });
    this.status = this.#status;
    this.ended = this.#work(engine).catch((error) => {
      const fault = `The count stopped, because the engine failed: ${messageOf(error)}. Counting again starts a fresh engine.`;
      if (this.isActive) this.#update({ state: "failed", fault });
    });
  }

  get name(): string {
    return nameOf(tidy(this.job.task.choice));
  }

  get isActive(): boolean {
    return this.#state === "running" || this.#state === "paused";
  }

  /** The round under way still ends, and what it has done is saved. */
  change(state: "running" | "paused" | "cancelled"): void {
    if (this.isActive) this.#update({ state });
    this.#wake();
  }

  get #state(): RunStatus["state"] {
    return this.#status.value.state;
  }

  async #work(engine: Engine): Promise<void> {
    if (this.job.outcome) return this.#finish(this.job.outcome);
    // A copy, so that the engine starts anew even if it has counted this job before.
    const task = { ...this.job.task };
    let [seconds, savedAt, seenAt, workerSeconds] = [0, 0, -Infinity, 0];
    const isBrief = 1000 * forecast(this.job).seconds < BRIEF_MS;
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    let pace: Result["pace"];
    while (await this.#mayGoOn()) {
      const start = performance.now();
      const milliseconds = isBrief && seconds === 0 ? BRIEF_MS : undefined;
      const report = await engine.advance(task, milliseconds);
      const { progress, work, memoryBytes, checkpoint, outcome, search } = report;
      seconds += (performance.now() - start) / 1000;
      workerSeconds += report.seconds;
      // The plan was for all the threads, so a fall back to one says nothing of the pace.
      pace = engine.fallbackReason.value ? undefined : paceOf(this.job, progress, workerSeconds);
      const show = (): void => this.#update({ progress, seconds, work, memoryBytes, search });
      if (outcome || this.#state !== "running" || !search) show();
      else if (seconds - seenAt >= (isCalm ? CALM_SECONDS : WATCH_SECONDS)) {
        seenAt = seconds;
        // Not at once, for the threads would stand idle until the map had been drawn.
        setTimeout(() => this.isActive && show());
      }
      const isDue = seconds - savedAt > SAVE_INTERVAL_SECONDS || this.#state === "paused";
      if (outcome && this.isActive) this.#finish(outcome, pace);
      if (checkpoint && !outcome && isDue) {
        this.#update({ fault: saveCheckpoint(this.job.plan.problem, checkpoint) });
        savedAt = seconds;
      }
    }
    if (this.#state === "cancelled") learnFromCancelled(this.job, pace);
    if ((this.#status.value.memoryBytes ?? 0) > KEPT_MEMORY_BYTES) engine.release();
  }

  /** Waits out a pause. */
  async #mayGoOn(): Promise<boolean> {
    while (this.#state === "paused") {
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    return this.isActive;
  }

  #finish(outcome: Outcome, pace?: Result["pace"]): void {
    const { task, plan, refusal, resumedFrom } = this.job;
    const { seconds, work, search } = this.#status.value;
    this.#update({ state: "done", progress: 1, outcome, fault: undefined });
    if (plan.hasCheckpoints && !refusal) discardCheckpoint(plan.problem);
    const result = {
      ...resultOf(tidy(task.choice), outcome, work, seconds),
      searched: outcome.reason ? undefined : search?.searched,
      resumed: resumedFrom > 0,
      pace,
    };
    results.update((before) => [...before, result]);
  }

  #update(changes: Partial<RunStatus>): void {
    this.#status.value = { ...this.#status.value, ...changes };
  }
}
