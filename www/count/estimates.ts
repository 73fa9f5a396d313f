// What can be said of a count that has not been made: its plan, and an estimate of its size.

import { signal } from "@preact/signals";
import { Engine } from "../engine/engine.ts";
import type { Choice } from "../engine/page.ts";
import type { Estimate, Plan } from "../engine/plain.ts";
import { forbidReload } from "../offline/register.ts";
import type { WorkFunction } from "../shared/useWork.ts";
import type { PreparedCount } from "./prepare.ts";

const QUICK_ESTIMATE_MS = 100;
/** A slow machine needs several before the error can be trusted. */
const MOST_QUICK_ESTIMATES = 20;
export const ESTIMATE_SECONDS = 10;

const plans = signal(new Map<string, Plan>());
/** By the core's key of the problem. They are never stored, and never among the results. */
const estimates = signal(new Map<string, Estimate>());

export function planOf(choice: Choice, threads: number): Plan | undefined {
  return plans.value.get(keyOf(choice, threads));
}

export function estimateOf(plan: Plan | undefined): Estimate | undefined {
  return plan && estimates.value.get(plan.problem);
}

/** Plans these counts and roughly estimates their sizes, in a worker that a count can end at once. */
export async function planAndEstimate(
  choices: Choice[],
  threads: number,
  until: AbortSignal,
): Promise<void> {
  until.throwIfAborted();
  const engine = new Engine(1, until);
  for (const choice of choices.filter((each) => !planOf(each, threads))) {
    const plan = await engine.plan({ choice, method: "auto" }, threads);
    plans.value = new Map(plans.value).set(keyOf(choice, threads), plan);
  }
  for (const choice of choices) {
    const plan = planOf(choice, threads);
    if (!plan || plan.reason) continue;
    for (let round = 0; round < MOST_QUICK_ESTIMATES && !estimateOf(plan)?.reliable; round += 1) {
      keep(plan, await engine.estimate(choice, QUICK_ESTIMATE_MS));
    }
  }
}

/** Estimates one count on all threads, better with each round. */
export function estimate({ task, plan, threads }: PreparedCount): WorkFunction<void> {
  return async (until, report) => {
    forbidReload();
    const engine = new Engine(threads, until);
    const start = performance.now();
    for (let share = 0; share < 1; share = (performance.now() - start) / 1000 / ESTIMATE_SECONDS) {
      report({ label: "Estimating", share });
      keep(plan, await engine.estimate(task.choice));
    }
  };
}

function keep(plan: Plan, next: Estimate): void {
  if (next.dives < (estimateOf(plan)?.dives ?? 0)) return;
  estimates.value = new Map(estimates.value).set(plan.problem, next);
}

function keyOf({ kind, text }: Choice, threads: number): string {
  return `${kind}:${text}:${threads}`;
}
