// The terms of a sequence, as far as this browser knows them.

import type { Choice } from "../engine/page.ts";
import type { Estimate, Plan } from "../engine/plain.ts";
import { estimateOf, planOf } from "./estimates.ts";
import { indices, SEQUENCES, type SequenceKind, termOf } from "./problems.ts";
import { type Result, results } from "./results.ts";

/** A term has its result once it is counted. Until then, a far one has a plan and an estimate. */
export interface Term {
  choice: Choice;
  result?: Result;
  plan?: Plan;
  estimate?: Estimate;
}

/** A component that calls this is drawn again when a term changes, and not for each count's progress. */
export function termsOf(kind: SequenceKind, threads: number): Term[] {
  const { offset, lastShown } = SEQUENCES[kind];
  return indices(offset, lastShown).map((index) => {
    const choice = termOf(kind, index);
    const result = results.value.findLast(
      (each) => each.kind === kind && each.text === choice.text,
    );
    const plan = result ? undefined : planOf(choice, threads);
    const estimate = estimateOf(plan);
    return { choice, result, plan, estimate: estimate?.reliable ? estimate : undefined };
  });
}
