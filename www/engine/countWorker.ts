// Inside a worker: one count at a time, a round for each call. Both builds of the core serve.

import type { Choice } from "./page.ts";
import type { Count, Estimate, Estimator, Plan, plainWasm, Round } from "./plain.ts";

export interface CountTask {
  choice: Choice;
  method: string;
  checkpoint?: string;
}

export interface RoundReport extends Round {
  /** The time that the round took. */
  seconds: number;
  memoryBytes: number;
}

export type CountWorker = ReturnType<typeof countWorker>;

type Build = Pick<typeof plainWasm, "Count" | "Estimator">;

export function countWorker(build: Build, memory: () => WebAssembly.Memory) {
  let job: Count | undefined;
  let dives: { choice: Choice; estimator: Estimator } | undefined;

  function open({ choice, method, checkpoint }: CountTask): void {
    job?.free();
    job = undefined;
    job = new build.Count(choice, method);
    if (checkpoint) job.resume(checkpoint);
  }

  function advance(milliseconds: number): RoundReport {
    if (!job) throw new Error("No count is open.");
    const start = performance.now();
    const round = job.advance(milliseconds);
    const seconds = (performance.now() - start) / 1000;
    return { ...round, seconds, memoryBytes: memory().buffer.byteLength };
  }

  function plan({ choice, method }: CountTask, threads: number, cores: number): Plan {
    const planned = new build.Count(choice, method);
    const result = planned.plan(threads, cores);
    planned.free();
    return result;
  }

  function estimate(choice: Choice, milliseconds: number): Estimate {
    if (dives?.choice.kind !== choice.kind || dives.choice.text !== choice.text) {
      dives?.estimator.free();
      const [seed = 0] = crypto.getRandomValues(new Uint32Array(1));
      dives = { choice, estimator: new build.Estimator(choice, seed) };
    }
    return dives.estimator.advance(milliseconds);
  }

  /** The mean time of a task that is too quick to time once. */
  function timeRepeated(task: CountTask, milliseconds: number): number {
    const start = performance.now();
    let runs = 0;
    do {
      open(task);
      while (!advance(milliseconds).outcome);
      runs += 1;
    } while (performance.now() - start < milliseconds);
    return (performance.now() - start) / 1000 / runs;
  }

  return { open, advance, plan, estimate, timeRepeated };
}
