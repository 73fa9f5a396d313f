// The terms of a sequence, as far as this browser knows them.

import { computed, signal } from "@preact/signals";
import type { RoundReport } from "../engine/engine.ts";
import type { Choice } from "../engine/page.ts";
import type { Estimate, Plan } from "../engine/plain.ts";
import { estimateOf, planOf } from "./estimates.ts";
import { choicesOf, indices, SEQUENCES, type SequenceKind } from "./problems.ts";
import { type Result, resultOf, results } from "./results.ts";
import { runner } from "./runner.ts";

/** Short, as a count that the reader starts waits for one. */
const QUICK_ROUND_MS = 50;

/** The terms that Count works out unasked. They are not stored, nor listed among the results. */
const quickResults = signal<Result[]>([]);
export const allResults = computed(() => [...quickResults.value, ...results.value]);

/** A term has its result once it is counted. Until then, a far one has a plan and an estimate. */
export interface Term {
  choice: Choice;
  result?: Result;
  plan?: Plan;
  estimate?: Estimate;
}

export function resultsOf({ kind, text }: Choice, among = allResults.value): Result[] {
  return among.filter((each) => each.kind === kind && each.text === text);
}

/** A component that calls this is drawn again when a term changes, and not for each count's progress. */
export function termsOf(kind: SequenceKind, threads: number): Term[] {
  const { offset, lastShown } = SEQUENCES[kind];
  return choicesOf(kind, indices(offset, lastShown)).map((choice) => {
    // The table's times are those of the fastest way.
    const all = resultsOf(choice);
    const result = all.findLast(({ searched }) => !searched) ?? all.at(-1);
    const plan = result ? undefined : planOf(choice, threads);
    const estimate = estimateOf(plan);
    return { choice, result, plan, estimate: estimate?.reliable ? estimate : undefined };
  });
}

/** Uses the engine that the reader's counts will use, and so warms it up for them. */
export async function countQuickly(
  choices: Choice[],
  threads: number,
  until: AbortSignal,
): Promise<void> {
  const left = choices.filter((choice) => resultsOf(choice, quickResults.value).length === 0);
  if (left.length === 0) return;
  const engine = runner.engineFor(threads);
  await engine.warmUp();
  for (const choice of left) {
    const task = { choice, method: "auto" };
    let [seconds, round] = [0, undefined as RoundReport | undefined];
    while (!round?.outcome) {
      until.throwIfAborted();
      round = await engine.advance(task, QUICK_ROUND_MS);
      seconds += round.seconds;
    }
    const result = resultOf(choice, round.outcome, round.work, seconds);
    quickResults.value = [...quickResults.value, result];
  }
}
