// All that is known about a count before it starts.

import { attempt } from "../engine/attempt.ts";
import { CORES, type CountTask } from "../engine/engine.ts";
import { type Choice, pageWasm } from "../engine/page.ts";
import { type Outcome, type Plan, plainWasm } from "../engine/plain.ts";

export interface PreparedCount {
  task: CountTask;
  plan: Plan;
  threads: number;
  /** The share that the saved progress has done. */
  resumedFrom: number;
  /** Why the saved progress cannot be used. */
  refusal?: string;
  /** The answer, where it needs no work. */
  outcome?: Outcome;
}

/** Throws if the problem cannot be read, or the method cannot count it. */
export function prepare(
  choice: Choice,
  method: string,
  threads: number,
  checkpoints: Map<string, string>,
): PreparedCount {
  const count = new plainWasm.Count(choice, method);
  try {
    const plan = count.plan(threads, CORES);
    const fresh = { task: { choice, method }, plan, threads, resumedFrom: 0 };
    if (plan.reason) return { ...fresh, outcome: count.advance(0).outcome };
    const checkpoint = plan.hasCheckpoints ? checkpoints.get(plan.problem) : undefined;
    if (checkpoint === undefined) return fresh;
    const { value: resumedFrom, error } = attempt(() => count.resume(checkpoint));
    if (resumedFrom === undefined) {
      const refusal = `The saved progress of this count ${error}. It is left as it is, and until you discard it no new progress is saved.`;
      return { ...fresh, refusal };
    }
    return {
      task: { choice, method, checkpoint },
      plan: count.plan(threads, CORES),
      threads,
      resumedFrom,
    };
  } finally {
    count.free();
  }
}

export function subjectOf({ plan }: PreparedCount): string {
  return `${plan.problem} ${plan.method}`;
}

/** The choice in its plainest spelling. */
export function tidy(choice: Choice): Choice {
  const text = choice.kind === "set" ? pageWasm.readSet(choice).text : `${BigInt(choice.text)}`;
  return { kind: choice.kind, text };
}
