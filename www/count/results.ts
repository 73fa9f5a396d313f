// The finished counts of this browser. docs/formats.md describes how they are stored.

import type { Choice } from "../engine/page.ts";
import { Stored, versioned } from "../shared/stored.ts";

export interface Result extends Choice {
  count: string;
  method: string;
  threads: number;
  /** Of the last sitting only, if the count was resumed. */
  seconds: number;
  resumed: boolean;
  calls?: string;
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

function isResult({ text, count, method, seconds, calls = "0" }: Result): boolean {
  const isText = [text, count, method, calls].every((field) => typeof field === "string");
  return isText && /^\d+$/.test(count) && /^\d+$/.test(calls) && Number.isFinite(seconds);
}

export function toCsvRows(results: Result[]): string[][] {
  const fields = [
    ...["kind", "text", "count", "published", "method", "calls"],
    ...["threads", "seconds", "resumed", "date"],
  ] as (keyof Result)[];
  const rows = results.map((result) => fields.map((field) => String(result[field] ?? "")));
  return [["problem", "input", ...fields.slice(2)], ...rows];
}
