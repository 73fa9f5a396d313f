// Repeating a measurement, and printing it.

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The run with the median time: of up to seven, or as many as start within five seconds. */
export async function typical(measure) {
  const [runs, start] = [[], performance.now()];
  while (runs.length < 7 && performance.now() - start < 5000) runs.push(await measure());
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
}

/** A time for a wrong answer is worthless. */
export function agreedCount(runs) {
  const counts = new Set(runs.map(({ count }) => count));
  if (counts.size > 1) throw new Error(`The counts differ: ${[...counts].join(", ")}`);
  return runs[0].count;
}

const rounded = (value) => Number(value.toPrecision(3));

export const duration = (seconds) =>
  seconds < 1 ? `${rounded(1000 * seconds)} ms` : `${rounded(seconds)} s`;
export const megabytes = (bytes) => (bytes ? `${rounded(bytes / 1e6)} MB` : "not measured");
export const times = (ratio) => `${rounded(ratio)}×`;

export function printTable(title, heads, rows) {
  const lines = [heads, heads.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`);
  console.log(`${title}\n\n${lines.join("\n")}\n`);
}
