const GROUPED = new Intl.NumberFormat("en");
const NO_BREAK = "\u00a0";
/** A formula with more characters may not fit a phone's line. */
const LONGEST_UNBROKEN = 33;
export const LIST = new Intl.ListFormat("en-GB");

/** A count with its digits in threes. Text stays exact at any size. */
export function grouped(count: string | number | bigint): string {
  return GROUPED.format(BigInt(count));
}

export function plural(count: string | number | bigint, noun: string): string {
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

/** A formula or a name that stays on one line. */
export function unbroken(phrase: string): string {
  return phrase.length > LONGEST_UNBROKEN ? phrase : phrase.replaceAll(" ", NO_BREAK);
}

/** For a sentence of the core, which comes whole: no line breaks beside a + or an =. */
export function withUnbrokenSums(sentence: string): string {
  return sentence.replaceAll(" + ", unbroken(" + ")).replaceAll(" = ", unbroken(" = "));
}

export function sum(counts: number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** An estimate in words, such as "1.7 billion". Its last digit is off by one or two at most. */
export function roughly(value: number, error: number): string {
  const magnitude = Math.floor(Math.log10(Math.max(value, 1)));
  const deserved = magnitude + 1 - Math.ceil(Math.log10(Math.max(error / 2, 1)));
  const digits = Math.min(Math.max(deserved, 1), 3);
  const rounded = Number(value.toPrecision(digits));
  if (rounded >= 1e15) return `${roughly(rounded / 1e12, error / 1e12)} trillion`;
  if (rounded < 1e6) return GROUPED.format(Math.round(rounded));
  const shown = { minimumSignificantDigits: digits, maximumSignificantDigits: digits };
  return rounded.toLocaleString("en", { ...shown, notation: "compact", compactDisplay: "long" });
}
