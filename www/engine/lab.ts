// The Lab's long work. Each piece has a worker of its own, which ends when its signal aborts,
// even in the middle of a rule that would take hours.

import { inWorker } from "./open.ts";
import type { MapPicture, MapView } from "./page.ts";
import type { TrialReport, Working } from "./plain.ts";

/** Short, since the first round's findings are what the reader is waiting for. */
const ROUND_MS = 40;

export interface Proposal {
  rule: string;
  /** The paper's rules that are on. */
  rules: string;
  challenge?: string;
  /** A set to work the rule out in. */
  example: number[];
}

export interface Findings extends TrialReport {
  proposal: Proposal;
  example: Working;
  /** That of the worker, once the trial is over. */
  memoryBytes?: number;
}

export async function tryRule(
  proposal: Proposal,
  until: AbortSignal,
  onRound: (findings: Findings) => void,
): Promise<Findings> {
  const { rule, rules, challenge } = proposal;
  const call = inWorker((api) => api.trial(rule, rules, challenge), until);
  const example = await call((_, api) => api.workRule(rule, Uint32Array.from(proposal.example)));
  while (true) {
    const findings = { ...(await call((trial) => trial.advance(ROUND_MS))), proposal, example };
    if (findings.share === 1)
      return { ...findings, memoryBytes: await call((_, api) => api.memoryBytes()) };
    onRound(findings);
  }
}

export interface MapTask {
  /** Without one, the map is of the paper's rules alone. */
  rule?: string;
  rules: string;
  n: number;
}

/** A map that stays in its worker. */
export function mapRule({ rule, rules, n }: MapTask, until: AbortSignal) {
  const call = inWorker((api) => api.map(rule, rules, n), until);
  return {
    advance: (view: MapView) => call((map) => map.advance(view, ROUND_MS)),
    picture: (view: MapView) => call<MapPicture | undefined>((map) => map.picture(view)),
    memoryBytes: () => call((_, api) => api.memoryBytes()),
  };
}
