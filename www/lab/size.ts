// The n whose search the Lab shows. Every rule is tried on them all.

import { useEffect } from "preact/hooks";
import { readWhole } from "../address/link.ts";
import { useKept } from "../shared/useKept.ts";

/** Those up to 9 with partitions, and with a search worth drawing. */
export const SIZES = [4, 5, 8, 9];

/** The link's n. A link without one keeps the last, and one that is not on offer is a fault. */
export function useShownSize(text: string | undefined): { n: number; fault?: string } {
  const [kept, keep] = useKept("lab:n", 9);
  const asked = text === undefined ? kept : (readWhole(text, 0, 9) ?? 9);
  const n = SIZES.find((size) => size >= asked) ?? kept;
  useEffect(() => keep(n), [n]);
  const isExact = text === undefined || Number(text) === n;
  return { n, fault: isExact ? undefined : `The Lab shows n = 4, 5, 8 or 9, so this is ${n}.` };
}
