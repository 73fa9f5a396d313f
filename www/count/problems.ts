// Problems by the keys that the core gives them, such as `n:13`, `packings:43` or `set:1,2,3`.

import type { Choice, ChoiceKind } from "../engine/core.ts";

export const SEQUENCES: Partial<Record<ChoiceKind, string>> = { n: "A108235", packings: "A002849" };

export function choiceOf(key: string): Choice {
  const [kind, text = ""] = key.split(":");
  return { kind: kind === "n" || kind === "packings" ? kind : "set", text };
}

export function nameOf({ kind, text }: Choice): string {
  return kind === "set" ? `{${text}}` : kind === "n" ? `n = ${text}` : `A002849, N = ${text}`;
}
