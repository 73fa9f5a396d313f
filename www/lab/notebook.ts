// What the browser keeps of the reader's work in the Lab. docs/formats.md describes it.

import type { Findings } from "../engine/lab.ts";
import { Stored, versioned } from "../shared/stored.ts";

/** How many rules are kept for each choice of the paper's. */
const MOST_KEPT = 10;

export interface ScoredRule {
  rule: string;
  /** The paper's rules that were on. A score means something only beside those. */
  rules: string;
  verdict: "unrefuted" | "search-only";
  score: number;
}

interface Notebook {
  /** The rule that last met each challenge, by its id. */
  met: Record<string, string>;
  /** Best first. */
  best: ScoredRule[];
}

function isValid({ met, best }: Notebook): boolean {
  const texts = [...Object.values(met), ...best.flatMap(({ rule, rules }) => [rule, rules])];
  return (
    texts.every((text) => typeof text === "string") &&
    best.every(({ score }) => typeof score === "number" && score >= 0 && score <= 1)
  );
}

export const notebook = new Stored<Notebook>(
  "lab",
  { met: {}, best: [] },
  versioned(1, "notebook", isValid),
);

/** The name of free play among the challenges' ids. */
export const FREE_PLAY = "free";

type Draft = Pick<ScoredRule, "rule" | "rules">;

/** What the reader last wrote in each challenge, and in free play. */
export const drafts = new Stored<Record<string, Draft>>(
  "lab-drafts",
  {},
  versioned(1, "drafts", (all) =>
    Object.values(all).every(
      ({ rule, rules }) => typeof rule === "string" && typeof rules === "string",
    ),
  ),
);

export function keepDraft(place: string, draft: Draft): void {
  drafts.update((all) => ({ ...all, [place]: draft }));
}

/** The reader's own rules for a challenge or for free play: the draft, and then the answer. */
export function ownRules(place: string): string[] {
  const rules = [drafts.value[place]?.rule, notebook.value.met[place]];
  return rules.filter((rule): rule is string => Boolean(rule?.trim()));
}

/** Notes a finished trial, with its score at this n. */
export function record({ proposal, verdict, savings, isMet }: Findings, n: number): void {
  const { rule, rules, challenge } = proposal;
  const score = savings.find((each) => each.n === n)?.score;
  if (!score || !verdict || verdict === "refuted") return;
  notebook.update(({ met, best }) => ({
    met: isMet && challenge ? { ...met, [challenge]: rule } : met,
    best: ranked(best, { rule, rules, verdict, score }),
  }));
}

export function forget({ rule, rules }: ScoredRule): void {
  notebook.update(({ met, best }) => ({
    met,
    best: best.filter((entry) => entry.rule !== rule || entry.rules !== rules),
  }));
}

/** Of two rules that do equally well, the shorter stays. */
function ranked(best: ScoredRule[], entry: ScoredRule): ScoredRule[] {
  const rivals = [...best.filter(({ rules }) => rules === entry.rules), entry]
    .sort((a, b) => b.score - a.score || a.rule.length - b.rule.length)
    .filter((each, at, all) => all.findIndex((other) => isLevel(each, other)) === at);
  return [...best.filter(({ rules }) => rules !== entry.rules), ...rivals.slice(0, MOST_KEPT)];
}

function isLevel(a: ScoredRule, b: ScoredRule): boolean {
  return a.score === b.score && a.verdict === b.verdict;
}
