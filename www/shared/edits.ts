/**
 * Whether a change to a field takes away one character at most, as a keystroke does. The new text
 * may then be kept in place of the old. After any other change both are kept.
 */
export function isKeystroke(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before[head] === after[head]) head += 1;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail += 1;
  return before.length - head - tail <= 1;
}
