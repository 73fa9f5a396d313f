// The open calls at a step, with the numbers that their finished calls returned.

import { signal } from "@preact/signals";
import { CallCounter, type Returned } from "../../engine/callCounter.ts";
import type { Branch, Call, Explorer, StepFacts } from "../../engine/page.ts";

export type { Returned };

/** One partner in a call's loop. */
export interface Turn extends Branch {
  /** Only once it is done. */
  returned?: Returned;
}

export interface OpenCall extends Call {
  /** The position that enters it. */
  position: string;
  /** The position down to its current partner. The call changes only when this does. */
  progress: string;
  branches: Turn[];
  /** What it would return if it ended now. */
  total: Returned;
}

/** The values of the last set. They are the same under any rules, so a switch keeps them. */
let counted = { set: "", values: new Map<string, Returned>() };

export class CallStack {
  /** From the first call down. One that a step leaves as it was stays the same object. */
  readonly calls = signal<OpenCall[]>([]);
  readonly #counter: CallCounter;
  readonly #values: Map<string, Returned>;

  constructor(set: string) {
    if (counted.set !== set) counted = { set, values: new Map() };
    this.#values = counted.values;
    this.#counter = new CallCounter(set, (position, value) => {
      this.#values.set(position, value);
      const waitsFor = (call: OpenCall): boolean =>
        call.branches.some((turn) => turn.position === position && turn.returned === "counting");
      this.calls.value = this.calls.peek().map((it) => (waitsFor(it) ? this.#valued(it) : it));
    });
  }

  /** Follows the explorer to its present step. */
  follow(explorer: Explorer, step: StepFacts): void {
    const parts = step.position.split(".");
    const before = this.calls.peek();
    this.calls.value = Array.from({ length: step.placed.length + 1 }, (_, depth) => {
      const progress = parts.slice(0, depth + 1).join(".");
      if (before[depth]?.progress === progress) return before[depth];
      const position = parts.slice(0, depth).join(".");
      return this.#valued({ ...explorer.call(depth), position, progress });
    });
  }

  /** Has the missing values counted, nearest first. */
  countMissing(): void {
    const calls = this.calls.value;
    const turns = calls.flatMap((call) => call.branches).reverse();
    const missing = turns.filter(({ returned }) => returned === "counting");
    // A step over needs the value of the present call, and after that those of the next triples.
    const present = calls
      .slice(1)
      .slice(-1)
      .filter(({ isAtHand }) => !isAtHand);
    const firstTriples = calls[0]?.isAtHand ? [] : (calls[0]?.branches ?? []);
    const next = firstTriples.filter(({ state }) => state === "ahead").slice(0, 2);
    const positions = [...present, ...missing, ...next].map(({ position }) => position);
    this.#counter.want(positions.filter((position) => !this.#values.has(position)));
  }

  /** A failure may pass, so the next stack tries again. */
  close(): void {
    this.#counter.close();
    for (const [position, value] of this.#values) {
      if (value === "failed") this.#values.delete(position);
    }
  }

  #valued(call: Omit<OpenCall, "total">): OpenCall {
    const branches = call.branches.map((branch): Turn => {
      if (branch.state !== "done") return branch;
      const { solutions, position } = branch;
      const atHand = solutions === undefined ? undefined : BigInt(solutions);
      return { ...branch, returned: atHand ?? this.#values.get(position) ?? "counting" };
    });
    const total = totalOf(branches.map(({ returned = 0n }) => returned));
    return { ...call, branches, total: call.mark.fate === "solution" ? 1n : total };
  }
}

/** A sum is known only if all of its terms are. */
export function totalOf(values: Returned[]): Returned {
  const gap = (["too large", "failed", "counting"] as const).find((it) => values.includes(it));
  return gap ?? (values as bigint[]).reduce((sum, value) => sum + value, 0n);
}
