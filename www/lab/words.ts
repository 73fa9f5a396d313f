// What a trial found, in words.

import type { Findings, Savings } from "../engine/lab.ts";
import { contents } from "./challenges.tsx";

export const VERDICTS = {
  refuted: "Refuted",
  "search-only": "Unrefuted in the search, but false for other sets",
  unrefuted: "Unrefuted",
};

export function upTo(n: number): string {
  return n === 1 ? "1, 2, 3" : `1,\u00a0…,\u00a0${3 * n}`;
}

/** The counts at the n where rules are ranked and challenges judged. */
export function judged(findings?: Findings): Savings | undefined {
  return findings?.savings.find(({ n }) => n === contents().judgedN);
}

export function metWords(isLinked: boolean): string {
  return isLinked ? "This rule would meet the challenge." : "Challenge met.";
}

/** The verdict in one line. */
export function summaryOf(findings: Findings, isLinked: boolean): string {
  const { verdict, isMet, proposal } = findings;
  if (!verdict) return "On trial…";
  if (verdict === "refuted") return "Refuted: it would lose a partition.";
  const outcome = isMet
    ? metWords(isLinked)
    : !judged(findings)?.score
      ? "It saves nothing."
      : proposal.challenge
        ? "It does not save enough yet."
        : "It saves work.";
  return `${VERDICTS[verdict]}. ${outcome}`;
}
