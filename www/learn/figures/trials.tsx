// Times counts for the lesson's tables, one after another, on one thread as the paper did.

import { signal } from "@preact/signals";
import { createContext, type JSX } from "preact";
import { useContext, useState } from "preact/hooks";
import { Engine } from "../../engine/engine.ts";
import type { Rule } from "../../engine/page.ts";
import { forbidReload } from "../../offline/register.ts";
import { PAPER_RULES, PRESETS, type Preset } from "../../shared/rules.tsx";
import { useWork, type Work, type WorkFunction } from "../../shared/useWork.ts";
import { WorkStatus } from "../../shared/WorkStatus.tsx";
import type { Parent } from "../parts.tsx";

/** A quicker count is repeated for this long, because a browser's clock is coarse. */
const SHORTEST_TIMING_MS = 40;

interface TimedCount {
  n: number;
  /** A preset, a list of rules, or `sign-sum`. */
  method: string;
}

interface Measured extends TimedCount {
  count: string;
  searched: number;
  seconds: number;
}

export const ALGORITHMS = Object.keys(PRESETS) as Preset[];
/** The n at which each rule is switched off in turn. */
export const SWITCHED_AT = 9;

export const allFour = (n: number): TimedCount[] =>
  ALGORITHMS.toReversed().map((method) => ({ n, method }));
export const without = (rule: Rule): TimedCount => ({
  n: SWITCHED_AT,
  method: PAPER_RULES.filter((each) => each !== rule).join(),
});

/** By the id of their lesson. They run unasked, so that a printout has them. */
const QUICK: Record<string, TimedCount[]> = {
  // Each `without` comes after the run with all rules, which it is compared with.
  pruning: [
    ...[4, 5, 8, 9].flatMap(allFour),
    ...PAPER_RULES.map(without),
    ...["3", "1,3"].map((method) => ({ n: SWITCHED_AT, method })),
  ],
  // The longer ones first, as a browser optimises only what has run for a while.
  beyond: [
    ...[12, 13, 9, 8].map((n) => ({ n, method: "sign-sum" })),
    ...[9, 8].map((n) => ({ n, method: "theorem3" })),
  ],
};

/** They can take minutes, so they are kept while another view is shown. */
const measured = signal<Measured[]>([]);

export function find({ n, method }: TimedCount): Measured | undefined {
  return measured.value.find((each) => each.n === n && each.method === method);
}

const Runner = createContext<
  { work: Work<void>; trials: TimedCount[]; run(more: TimedCount[]): void } | undefined
>(undefined);

/** One worker serves every figure within it, since two at once would spoil each other's times. */
export function TrialRunner({ lesson, children }: Parent & { lesson: string }): JSX.Element {
  const [more, run] = useState<TimedCount[]>([]);
  const trials = [...(QUICK[lesson] ?? []), ...more];
  const work = useWork(measureAll(trials), [more]);
  return <Runner.Provider value={{ work, trials, run }}>{children}</Runner.Provider>;
}

export function useIsRunning(): boolean {
  return useContext(Runner)?.work.state === "running";
}

interface ResultProps {
  of: TimedCount;
  show(measured: Measured): string;
}

/** A table's cell. It says why it has no number, since a page may be printed at any moment. */
export function Result({ of, show }: ResultProps): JSX.Element {
  const [measured, trials] = [find(of), useContext(Runner)?.trials];
  const isDue =
    useIsRunning() && trials?.some(({ n, method }) => n === of.n && method === of.method);
  const text = measured && show(measured);
  return <td class={text ? "number" : "number hint"}>{text ?? (isDue ? "running" : "not run")}</td>;
}

/** A button that runs longer trials, or the progress of those that are running. */
export function RunMore({ trials, children }: Parent & { trials: TimedCount[] }): JSX.Element {
  const runner = useContext(Runner);
  return (
    <div class="run-more screen-only">
      {runner?.work.state === "done" && !trials.every(find) && (
        <button type="button" onClick={() => runner.run([...trials])}>
          {children}
        </button>
      )}
      {runner && <WorkStatus work={runner.work} name="The run" />}
    </div>
  );
}

function measureAll(trials: TimedCount[]): WorkFunction<void> {
  return async (until, report) => {
    forbidReload();
    const engine = new Engine(1, until);
    const missing = trials.filter((trial) => !find(trial));
    for (const [done, trial] of missing.entries()) {
      const label = `Running n = ${trial.n}, count ${done + 1} of ${missing.length}`;
      report({ label, share: 0 });
      const result = await measure(engine, trial, (share) => report({ label, share }));
      measured.value = [...measured.value, result];
    }
  };
}

async function measure(
  engine: Engine,
  trial: TimedCount,
  onProgress: (share: number) => void,
): Promise<Measured> {
  const task = { choice: { kind: "n" as const, text: String(trial.n) }, method: trial.method };
  for (let seconds = 0; ; ) {
    const { outcome, progress, search, ...round } = await engine.advance(task);
    seconds += round.seconds;
    if (outcome && seconds * 1000 < SHORTEST_TIMING_MS) {
      seconds = await engine.timeRepeated(task, SHORTEST_TIMING_MS);
    }
    onProgress(progress);
    const searched = Number(search?.searched);
    if (outcome) return { ...trial, count: outcome.count, searched, seconds };
  }
}
