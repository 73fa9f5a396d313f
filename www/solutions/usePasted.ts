// What the checker is given. It outlasts a reload. It may name pupils, so it goes with the tab.

import { attempt } from "../engine/attempt.ts";
import type { Each } from "../engine/plain.ts";
import { versioned } from "../shared/stored.ts";
import { useKept } from "../shared/useKept.ts";

interface Pasted {
  text: string;
  /** The reader's say in how the text divides into answers. */
  each?: Each;
  column?: string;
}

const KEY = "sumtriples:checker";
const FORMAT = versioned<Pasted>(1, "pasted", ({ text }) => typeof text === "string");
const stored = attempt(() => FORMAT.read(sessionStorage.getItem(KEY) ?? "")).value;

export function usePasted(): [Pasted, (next: Pasted) => void] {
  const [pasted, setPasted] = useKept("solutions:checker", stored ?? { text: "" });
  return [
    pasted,
    (next) => {
      setPasted(next);
      attempt(() => sessionStorage.setItem(KEY, FORMAT.write(next)));
    },
  ];
}
