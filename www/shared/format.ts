const GROUPED = new Intl.NumberFormat("en");

/** A count with its digits in threes. Text stays exact at any size. */
export function grouped(count: string | number): string {
  return GROUPED.format(BigInt(count));
}

export function plural(count: string | number, noun: string): string {
  return `${grouped(count)} ${noun}${String(count) === "1" ? "" : "s"}`;
}

/** A measured time, to two or three digits. */
export function duration(seconds: number): string {
  const digits = (value: number): number => Number(value.toPrecision(value < 10 ? 2 : 3));
  if (seconds < 1e-3) return `${digits(seconds * 1e6)} µs`;
  if (seconds < 1) return `${digits(seconds * 1e3)} ms`;
  if (seconds < 120) return `${digits(seconds)} s`;
  if (seconds < 7200) return `${digits(seconds / 60)} min`;
  return `${digits(seconds / 3600)} h`;
}

/** Rounded down, so that only a finished count shows 100%. */
export function percent(share: number): string {
  return `${(Math.floor(share * 1000) / 10).toFixed(1)}%`;
}

export function equation(labels: string[], triple: number[], space = " "): string {
  const [x, y, z] = triple.map((index) => labels[index]);
  return [x, "+", y, "=", z].join(space);
}
