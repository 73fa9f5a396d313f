// From the text in the field to its verdict: read at once, and tried when the typing pauses.

import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { type Findings, type Proposal, tryRule } from "../engine/lab.ts";
import { plainWasm, type RuleReading } from "../engine/plain.ts";
import { useWork, type Work, type WorkFunction } from "../shared/useWork.ts";
import type { Desk } from "./desk.ts";
import { judged } from "./words.ts";

const PAUSE_MS = 350;

export interface Trial {
  /** There is none for a blank field. */
  reading?: RuleReading;
  isTyping: boolean;
  /** Ends the pause early. */
  tryNow(): void;
  work: Work<void>;
  /** Those of this rule so far, or else those of the last rule that was tried to the end. */
  findings?: Findings;
  isCurrent: boolean;
  /** The rule is someone else's, so it is tried but not recorded. */
  isLinked: boolean;
}

export function useTrial({ rule, rules, challenge, example }: Proposal, desk: Desk): Trial {
  const proposal = useMemo(() => ({ rule, rules, challenge, example }), [rule, rules, challenge]);
  const reading = useMemo(() => (rule.trim() ? plainWasm.readRule(rule) : undefined), [rule]);

  const [settled, setSettled] = useState(rule);
  const isTyping = settled !== rule;
  useEffect(() => {
    const timer = setTimeout(() => setSettled(rule), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [rule]);

  const [latest, setLatest] = useState<Findings>();
  const [finished, setFinished] = useState<Findings>();
  const task: WorkFunction<void> = async (signal, report) => {
    const findings = await tryRule(proposal, signal, (soFar) => {
      setLatest(soFar);
      const label = soFar.verdict ? "Looking for a smaller counterexample" : "Trying your rule";
      report({ label, share: soFar.share });
    });
    setLatest(findings);
    setFinished(findings);
  };
  const work = useWork(reading?.kind === "rule" && !isTyping ? task : undefined, [proposal]);

  const { whose } = desk;
  useLayoutEffect(() => {
    if (finished?.proposal !== proposal) return;
    const [{ verdict, isMet }, score] = [finished, judged(finished)?.score];
    if (!score || !verdict || verdict === "refuted") return;
    desk.record({ rule, rules, verdict, score }, isMet);
  }, [finished, whose]);

  const isLinked = whose === "linked";
  const isCurrent = latest?.proposal === proposal;
  const findings = reading && (isCurrent ? latest : finished);
  return { reading, isTyping, tryNow: () => setSettled(rule), work, findings, isCurrent, isLinked };
}
