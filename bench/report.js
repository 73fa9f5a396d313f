// Repeating a measurement, and printing it.

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * For each measure, its run with the median time. They take turns, so that a busy spell of the
 * machine slows them alike, for nine rounds or as many as start within half a minute.
 */
export async function typical(...measures) {
  const [rounds, start] = [[], performance.now()];
  while (rounds.length < 9 && performance.now() - start < 30_000) {
    const round = [];
    for (const measure of measures) round.push(await measure());
    rounds.push(round);
  }
  return measures.map((_, index) => {
    const runs = rounds.map((round) => round[index]);
    return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1];
  });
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
