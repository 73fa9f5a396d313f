// The Lab's long work. Each piece has a worker of its own, which ends when its signal aborts,
// even in the middle of a rule that would take hours.

import type { TrialReport, Working } from "./generated/plain/core.js";
import { openPlain } from "./open.ts";
import type { MapPicture, MapView } from "./page.ts";

export type {
  ChallengeRow,
  Counterexample,
  LabContents,
  RuleReading,
  Savings,
  Working,
} from "./generated/plain/core.js";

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
  const bridge = await openPlain(until);
  const example = await bridge.call((api) => {
    return api.workRule(rule, Uint32Array.from(proposal.example));
  });
  await bridge.call((api) => api.openTrial(rule, rules, challenge));
  while (true) {
    const report = await bridge.call((api) => api.advanceTrial(ROUND_MS));
    const findings = { ...report, proposal, example };
    if (report.share === 1) {
      return { ...findings, memoryBytes: await bridge.call((api) => api.memoryBytes()) };
    }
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
export interface RemoteMap {
  advance(view: MapView, milliseconds: number): Promise<boolean>;
  picture(view: MapView): Promise<MapPicture | undefined>;
  memoryBytes(): Promise<number>;
}

export function mapRule({ rule, rules, n }: MapTask, until: AbortSignal): RemoteMap {
  const opened = openPlain(until).then(async (bridge) => {
    await bridge.call((api) => api.openMap(rule, rules, n));
    return bridge;
  });
  // Whoever asks the map for anything hears of a failure.
  opened.catch(() => {});
  return {
    memoryBytes: async () => (await opened).call((api) => api.memoryBytes()),
    advance: async (view) => (await opened).call((api) => api.advanceMap(view, ROUND_MS)),
    picture: async (view) =>
      (await opened).call<MapPicture | undefined>((api) => api.picture(view)),
  };
}
