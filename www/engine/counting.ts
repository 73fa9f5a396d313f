// Inside a worker: one count at a time, a round for each call. Both builds of the core serve.

import type { Choice } from "./core.ts";
import type { Count, Round } from "./counter.ts";

export interface Task {
  choice: Choice;
  method: string;
  checkpoint?: string;
}

export interface Report extends Round {
  /** The time that the round took. */
  seconds: number;
  memoryBytes: number;
}

export interface Counting {
  open(task: Task): void;
  advance(milliseconds: number): Report;
  /** The mean time of a task that is too quick to time once. */
  timeRepeated(task: Task, milliseconds: number): number;
}

export function counting(Job: typeof Count, memory: () => WebAssembly.Memory): Counting {
  let job: Count | undefined;

  function open({ choice, method, checkpoint }: Task): void {
    job?.free();
    job = undefined;
    job = new Job(choice, method);
    if (checkpoint) job.resume(checkpoint);
  }

  function advance(milliseconds: number): Report {
    if (!job) throw new Error("No count is open.");
    const start = performance.now();
    const round = job.advance(milliseconds);
    const seconds = (performance.now() - start) / 1000;
    return { ...round, seconds, memoryBytes: memory().buffer.byteLength };
  }

  function timeRepeated(task: Task, milliseconds: number): number {
    const start = performance.now();
    let runs = 0;
    do {
      open(task);
      while (!advance(milliseconds).outcome);
      runs += 1;
    } while (performance.now() - start < milliseconds);
    return (performance.now() - start) / 1000 / runs;
  }

  return { open, advance, timeRepeated };
}
