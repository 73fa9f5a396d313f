// A sequence's results as the OEIS takes them: a term on each line, with no gap from the first on.

import { BY_ARGUMENT, indices, SEQUENCES, type SequenceKind } from "./problems.ts";
import type { Result } from "./results.ts";

interface BFile {
  name: string;
  text: string;
  /** The terms that have not been counted, below the last one that has. */
  missing: number[];
}

/** No later term can be counted. If one is stored, the terms before it are not called missing. */
const LARGEST_INDEX = 64;

export function toBFile(results: Result[], kind: SequenceKind): BFile {
  const { id: sequence, offset } = SEQUENCES[kind];
  const own = results.filter((result) => result.kind === kind && /^\d+$/.test(result.text));
  const counts = new Map(own.map(({ text, count }) => [text, count]));
  // Nor are those before a 0 that parity gave, which it does at any size.
  const worked = own.filter(({ method }) => method !== BY_ARGUMENT).map(({ text }) => Number(text));
  const last = Math.max(-1, ...worked.filter((index) => index <= LARGEST_INDEX));
  const missing = indices(offset, last).filter((index) => !counts.has(String(index)));

  let gap = offset;
  while (counts.has(String(gap))) gap += 1;
  const terms = [...counts].sort(([a], [b]) => Number(a) - Number(b));
  const consecutive = terms.filter(([index]) => Number(index) >= offset && Number(index) < gap);
  const later = terms.filter(([index]) => Number(index) > gap);
  const absent = missing.length > 0 ? spans(missing) : gap;
  const lines = [
    `# ${sequence}: terms computed with sumtriples`,
    ...consecutive.map((term) => term.join(" ")),
    ...(later.length > 0 ? [`# Not counted: ${absent}. These terms come after a gap:`] : []),
    ...later.map((term) => `# ${term.join(" ")}`),
  ];
  return { name: `b${sequence.slice(1)}.txt`, text: `${lines.join("\n")}\n`, missing };
}

/** Rising numbers, written as "0-3, 5, 9-12". */
export function spans(numbers: number[]): string {
  const firsts = numbers.filter((each) => !numbers.includes(each - 1));
  const lasts = numbers.filter((each) => !numbers.includes(each + 1));
  return firsts
    .map((first, at) => (first === lasts[at] ? first : `${first}-${lasts[at]}`))
    .join(", ");
}
