// Forecasts of time: the core's plan, corrected by how this machine's last count went.

import { signal } from "@preact/signals";
import type { PreparedCount } from "./prepare.ts";
import { type Result, results } from "./results.ts";

/** A shorter count is mostly overhead, and says little about a long one. */
const LEAST_SECONDS = 0.15;
/** A count that is this much late has met a sleeping machine or a frozen tab. */
const MOST_FACTOR = 30;

type PlannedCount = Pick<PreparedCount, "plan" | "threads">;
type PaceRecord = Pick<Result, "method" | "threads" | "pace" | "date">;

/** A count that was cancelled leaves no result, so its pace lasts only until the page closes. */
const cancelled = signal<PaceRecord[]>([]);

/** `isLearnt` if it goes by the last count that was most like this one, not by a typical machine. */
export function forecast({ plan, threads }: PlannedCount): { seconds: number; isLearnt: boolean } {
  const related = [...results.value, ...cancelled.value]
    .filter(({ pace }) => pace?.family === plan.family && pace.factor > 0)
    .sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
  const alike = related.filter(({ method }) => method === plan.method);
  const last = alike.findLast((each) => each.threads === threads) ?? alike.at(-1) ?? related.at(-1);
  return { seconds: plan.seconds * (last?.pace?.factor ?? 1), isLearnt: last !== undefined };
}

/** The pace of a count that got to `progress` in that time, if it says anything. */
export function paceOf(job: PreparedCount, progress: number, seconds: number): Result["pace"] {
  const { plan, resumedFrom } = job;
  const factor = seconds / ((plan.seconds * (progress - resumedFrom)) / (1 - resumedFrom));
  if (seconds < LEAST_SECONDS || !(factor < MOST_FACTOR)) return undefined;
  return { family: plan.family, factor: Number(factor.toPrecision(3)) };
}

export function learnFromCancelled({ plan, threads }: PlannedCount, pace: Result["pace"]): void {
  const paced = { method: plan.method, threads, pace, date: new Date().toISOString() };
  cancelled.value = [...cancelled.value, paced];
}
