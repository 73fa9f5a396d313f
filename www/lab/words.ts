// What a trial found, in words.

import type { Findings } from "../engine/lab.ts";
import type { Savings } from "../engine/plain.ts";
import type { Work } from "../shared/useWork.ts";
import { contents } from "./challenges.tsx";

const VERDICTS = {
  refuted: "Refuted.",
  "search-only": "Unrefuted in the search of 1,\u00a0…,\u00a03n, but false for other sets.",
  unrefuted: "Unrefuted.",
};

export function upTo(n: number): string {
  return n === 1 ? "1, 2, 3" : `1,\u00a0…,\u00a0${3 * n}`;
}

/** The counts at the n where rules are ranked and challenges judged. */
export function judged(findings?: Findings): Savings | undefined {
  return findings?.savings.find(({ n }) => n === contents().judgedN);
}

export function headlineOf({ findings, work }: { findings?: Findings; work: Work<void> }): string {
  if (findings?.verdict) return VERDICTS[findings.verdict];
  return work.state === "running" ? "On trial…" : "No verdict yet";
}

/** What the verdict means for the challenge, or for the search. */
export function outcomeOf(findings: Findings, isLinked: boolean): string {
  const { verdict, isMet, proposal } = findings;
  if (!verdict) return "";
  if (verdict === "refuted") return "It would lose a partition.";
  if (isMet) {
    const met = isLinked ? "This rule would meet the challenge" : "Challenge met";
    return verdict === "search-only" ? `${met}, for that search only.` : `${met}.`;
  }
  if (!judged(findings)?.score) return "It saves nothing.";
  return proposal.challenge ? "It does not save enough yet." : "It saves work.";
}
