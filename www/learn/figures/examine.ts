import { type Choice, type NumberSet, pageWasm } from "../../engine/page.ts";
import { type Examination, plainWasm } from "../../engine/plain.ts";
import { equation, plural } from "../../shared/format.ts";

export interface Examined extends Examination {
  set: NumberSet;
}

/** A small set, with what these rules say about it and what a full search finds. */
export function examine(text: string, rules: string): Examined {
  return { set: pageWasm.readSet({ kind: "set", text }), ...plainWasm.examine(text, rules) };
}

/** What the Count view would find, for a problem that takes no time. */
export function countAtOnce(kind: Choice["kind"], text: string, method: string): string {
  const job = new plainWasm.Count({ kind, text }, method);
  const { outcome } = job.advance(Number.POSITIVE_INFINITY);
  job.free();
  return outcome?.count ?? "0";
}

/** Such as "1 partition: 1 + 2 = 3". */
export function partitionsOf({ set, analysis: { partitions, example } }: Examined): string {
  if (!example) return "no partition";
  const triples = example[0].map((triple) => equation(set.labels, triple, "\u00a0")).join(", ");
  return `${plural(partitions, "partition")}${partitions > 1 ? ", such as" : ":"} ${triples}`;
}
