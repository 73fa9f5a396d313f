// The core's methods, in words.

import { attempt } from "../engine/attempt.ts";
import { pageWasm, type RuleSet } from "../engine/page.ts";
import { capitalised, nameRules } from "../shared/map/words.ts";

/** All but the paper's search, whose name is that of its rules. */
export const FAST_METHODS = new Map([
  ["auto", "Fastest"],
  ["sign-sum", "Sign sum"],
  ["memo", "Search with a memory"],
]);

export function rulesOf(method: string): RuleSet | undefined {
  return FAST_METHODS.has(method) ? undefined : attempt(() => pageWasm.readRules(method)).value;
}

export function methodTitle(method: string): string {
  const rules = rulesOf(method);
  return rules ? capitalised(nameRules(rules.members)) : (FAST_METHODS.get(method) ?? method);
}

const LESSONS: Record<string, [section: string, topic: string]> = {
  "sign-sum": ["beyond", "How the sign sum counts"],
  memo: ["beyond", "How to count without visiting each partition"],
  naive: ["naive", "How the search works"],
  basic: ["theorem-1", "Why Theorem 1 holds"],
  theorem2: ["theorem-2", "Why Theorem 2 holds"],
  theorem3: ["theorem-3", "Why Theorem 3 holds"],
};

/** For the method of a plan, which is never `auto`. */
export function lessonOf(method: string): [section: string, topic: string] {
  return LESSONS[method] ?? ["savings", "What each rule saves"];
}
