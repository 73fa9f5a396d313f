// The finished counts of this browser. docs/formats.md describes how they are stored.

import type { Choice } from "../engine/page.ts";
import type { Outcome } from "../engine/plain.ts";
import { Stored, versioned } from "../shared/stored.ts";
import { BY_ARGUMENT } from "./problems.ts";

export interface Result extends Choice {
  count: string;
  method: string;
  threads: number;
  /** Of the last sitting only, if the count was resumed. */
  seconds: number;
  resumed: boolean;
  calls?: string;
  /** The sets that the paper's search reached and did not cut. */
  searched?: string;
  published?: string;
  /** The time that it took, over the time that the core had planned. */
  pace?: { family: string; factor: number };
  date: string;
}

export const results = new Stored<Result[]>(
  "results",
  [],
  versioned(1, "results", (all) => all.every(isResult)),
);

function isResult({ text, count, method, seconds, calls = "0", searched = "0" }: Result): boolean {
  const isText = [text, count, method, calls, searched].every((field) => typeof field === "string");
  const areWhole = [count, calls, searched].every((field) => /^\d+$/.test(field));
  return isText && areWhole && Number.isFinite(seconds);
}

/** `work` is what each thread has done. */
export function resultOf(
  choice: Choice,
  outcome: Outcome,
  work: number[],
  seconds: number,
): Result {
  return {
    ...choice,
    count: outcome.count,
    published: outcome.published?.count,
    method: outcome.reason ? BY_ARGUMENT : outcome.method,
    calls: outcome.calls,
    threads: Math.max(1, work.length),
    seconds: Number(seconds.toFixed(4)),
    resumed: false,
    date: new Date().toISOString(),
  };
}

export function toCsvRows(results: Result[]): string[][] {
  const fields = [
    ...["kind", "text", "count", "published", "method", "calls"],
    ...["threads", "seconds", "resumed", "date", "searched"],
  ] as (keyof Result)[];
  const rows = results.map((result) => fields.map((field) => String(result[field] ?? "")));
  return [["problem", "input", ...fields.slice(2)], ...rows];
}
