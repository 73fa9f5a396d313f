// Repeating a measurement, and printing it.

/** @typedef {{ seconds: number, count?: string, bytes?: number, stall?: number, workerSeconds?: number, allSeconds?: number }} Run */
/** @typedef {() => Run | Promise<Run>} Measure */
/** @typedef {() => Measure | Promise<Measure>} Ready */

/** @type {(runs: Run[]) => Run} */
export function median(runs) {
  const middle = runs.toSorted((a, b) => a.seconds - b.seconds)[runs.length >> 1];
  if (!middle) throw new Error("Nothing was measured.");
  return middle;
}

/** @type {(pairs: [Run, Run][]) => Run[]} */
export function medians(pairs) {
  return [median(pairs.map(([run]) => run)), median(pairs.map(([, run]) => run))];
}

/**
 * For each measure, its run with the median time. They take turns, so that a busy spell of the
 * machine slows them alike, for nine rounds or as many as start within half a minute.
 * @template {Measure[]} Measures
 * @param {Measures} measures
 * @returns {Promise<{ [Index in keyof Measures]: Run }>}
 */
export async function typical(...measures) {
  const series = measures.map((measure) => ({ measure, runs: /** @type {Run[]} */ ([]) }));
  const start = performance.now();
  for (let round = 0; round < 9 && performance.now() - start < 30_000; round += 1) {
    for (const { measure, runs } of series) runs.push(await measure());
  }
  return /** @type {{ [Index in keyof Measures]: Run }} */ (series.map(({ runs }) => median(runs)));
}

/**
 * Two measures that are too close for `typical`. They take turns for about this long, each going
 * first in every other pair. Both of a pair are readied first, so that they run back to back.
 * @type {(first: Ready, second: Ready, seconds: number) => Promise<[Run, Run][]>}
 */
export async function paired(first, second, seconds) {
  /** @type {(readyA: Ready, readyB: Ready) => Promise<[Run, Run]>} */
  const inOrder = async (readyA, readyB) => {
    const [a, b] = await Promise.all([readyA(), readyB()]);
    return [await a(), await b()];
  };
  /** @type {[Run, Run][]} */
  const pairs = [];
  const start = performance.now();
  while (pairs.length < 6 || performance.now() - start < 1000 * seconds) {
    pairs.push(await inOrder(first, second));
    const [b, a] = await inOrder(second, first);
    pairs.push([a, b]);
  }
  agreedCount(pairs.flat());
  return pairs;
}

/**
 * For a second measure that is too slow for `paired`. Each of its runs stands between two of the
 * first, and is paired with both.
 * @type {(first: Measure, second: Measure, runs: number) => Promise<[Run, Run][]>}
 */
export async function alternating(first, second, runs) {
  /** @type {[Run, Run][]} */
  const pairs = [];
  for (let before = await first(); pairs.length < 2 * runs; ) {
    const [slow, after] = [await second(), await first()];
    pairs.push([before, slow], [after, slow]);
    before = after;
  }
  agreedCount(pairs.flat());
  return pairs;
}

/**
 * The median of the pairs' ratios, with its 95% interval. Pairs that share runs are not
 * independent, so they get their whole range.
 * @type {(pairs: [Run, Run][]) => string}
 */
export function ratio(pairs) {
  const ratios = pairs.map(([a, b]) => a.seconds / b.seconds).toSorted((a, b) => a - b);
  const areIndependent = new Set(pairs.flat()).size === 2 * pairs.length;
  // How many pairs fall below the true median is like the heads among as many tosses of a coin.
  const unlikely = Math.floor((ratios.length - 1) / 2 - 0.98 * Math.sqrt(ratios.length));
  const outside = areIndependent ? unlikely : 0;
  const at = (/** @type {number} */ rank) => ratios.at(rank) ?? Number.NaN;
  const centre = (at(ratios.length >> 1) + at((ratios.length - 1) >> 1)) / 2;
  const [low, middle, high] = [at(outside), centre, at(-1 - outside)].map((it) => it.toFixed(3));
  return `${middle} (${low}–${high}, ${areIndependent ? "95%" : "range"} of ${pairs.length} pairs)`;
}

/**
 * A time for a wrong answer is worthless.
 * @type {(runs: Run[]) => string}
 */
export function agreedCount(runs) {
  const counts = [...new Set(runs.map(({ count }) => count))];
  if (counts.length > 1) throw new Error(`The counts differ: ${counts.join(", ")}`);
  return counts.join();
}

/** @type {(value: number) => number} */
const rounded = (value) => Number(value.toPrecision(3));

/** @type {(seconds: number) => string} */
export const duration = (seconds) =>
  seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
/** @type {(bytes?: number) => string} */
export const megabytes = (bytes) => (bytes ? `${rounded(bytes / 1e6)} MB` : "not measured");
/** @type {(ratio: number) => string} */
export const times = (ratio) => `${rounded(ratio)}×`;

/** @type {(title: string, heads: string[], rows: (string | number)[][]) => void} */
export function printTable(title, heads, rows) {
  const lines = [heads, heads.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`${title}\n\n${lines.join("\n")}\n`);
}
