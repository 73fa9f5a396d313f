// The core's methods, in words.

import { PRESETS, type Preset } from "../shared/rules.tsx";

export const FAST_METHODS = {
  auto: "Fastest",
  "sign-sum": "Sign sum",
  memo: "Search with a memory",
};

export const METHODS: Record<string, string> = { ...FAST_METHODS, ...PRESETS };

export function methodTitle(method: string): string {
  return (Object.hasOwn(METHODS, method) && METHODS[method]) || method;
}

interface MethodSummary {
  text: string;
  /** The part of the lesson that explains it, and what that part is about. */
  section: string;
  topic: string;
}

const SUMMARIES: Record<Preset | "sign-sum" | "memo", MethodSummary> = {
  "sign-sum": {
    text: "The sign sum adds up terms that cancel to the count, and visits no partition.",
    section: "beyond",
    topic: "How it counts without looking",
  },
  memo: {
    text: "This search remembers the count of each set of numbers left, to use it again.",
    section: "beyond",
    topic: "How to count without visiting each partition",
  },
  naive: {
    text: "The naive search tries every triple of the smallest number left.",
    section: "naive",
    topic: "How the search works",
  },
  basic: {
    text: "This search turns back when the low numbers outweigh the high ones.",
    section: "theorem-1",
    topic: "Why Theorem 1 holds",
  },
  theorem2: {
    text: "This search also compares a few of the numbers left, to cut or narrow a branch sooner.",
    section: "theorem-2",
    topic: "Why Theorem 2 holds",
  },
  theorem3: {
    text: "This is the paper's best search, with all three theorems.",
    section: "theorem-3",
    topic: "Why Theorem 3 holds",
  },
};

const OTHER_RULES: MethodSummary = {
  text: "This is the paper's search, with the rules that the link names.",
  section: "savings",
  topic: "What each rule saves",
};

/** For the method of a plan, which is never `auto`. */
export function summaryOf(method: string): MethodSummary {
  return Object.hasOwn(SUMMARIES, method) ? SUMMARIES[method as Preset] : OTHER_RULES;
}
