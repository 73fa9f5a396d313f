// Partitions of up to a million triples, without holding up the page.

import { pageWasm, type Triple } from "../engine/page.ts";

/** An array, or something that makes its triples only when they are asked for. */
export interface Triples {
  length: number;
  slice(start: number, end: number): Triple[];
}

/** The core is quick at any size. Making an array of each triple is not, so that waits. */
export function construct(n: number): Triples {
  const indices = pageWasm.construct(n);
  return {
    length: n,
    slice: (start, end) =>
      Array.from({ length: Math.min(end, n) - start }, (_, at) => {
        const first = 3 * (start + at);
        return [indices[first], indices[first + 1], indices[first + 2]] as Triple;
      }),
  };
}

/** Such as "1+5=6 2+8=10". */
export function toLine(triples: Triple[], label: (index: number) => string): string {
  return triples.map(([x, y, z]) => `${label(x)}+${label(y)}=${label(z)}`).join(" ");
}
