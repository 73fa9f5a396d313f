// What the browser keeps of the reader's work in the Lab. docs/formats.md describes it.

import { Stored, versioned } from "../shared/stored.ts";

export interface Draft {
  rule: string;
  /** The paper's rules that were on. */
  rules: string;
  /** The next keystroke may replace it. */
  isBeingTyped?: boolean;
}

/** For each challenge and for free play, latest first. */
export type Drafts = Record<string, Draft[]>;

export interface ScoredRule extends Draft {
  verdict: "unrefuted" | "search-only";
  score: number;
}

export interface Notebook {
  /** The rule that met each challenge, by its id. */
  met: Record<string, string>;
  best: ScoredRule[];
}

const isText = (text: unknown): boolean => typeof text === "string";
const isDraft = ({ rule, rules }: Draft): boolean => isText(rule) && isText(rules);
const isScored = (each: ScoredRule): boolean => isDraft(each) && each.score >= 0 && each.score <= 1;

export const notebook = new Stored<Notebook>(
  "lab",
  { met: {}, best: [] },
  versioned(
    1,
    "notebook",
    ({ met, best }) => Object.values(met).every(isText) && best.every(isScored),
  ),
);

export const drafts = new Stored<Drafts>(
  "lab-drafts",
  {},
  versioned(2, "drafts", (all) => Object.values(all).every((list) => list.every(isDraft)), {
    1: ({ drafts }: { drafts: Record<string, Draft> }) =>
      Object.fromEntries(Object.entries(drafts).map(([id, draft]) => [id, [draft]])),
  }),
);
