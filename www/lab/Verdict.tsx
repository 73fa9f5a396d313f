// What the trial of a rule has found.

import type { ComponentChildren, JSX } from "preact";
import { writeLink } from "../address/link.ts";
import type { Findings } from "../engine/lab.ts";
import type { Triple } from "../engine/page.ts";
import { Board } from "../shared/board/Board.tsx";
import { Formula } from "../shared/Formula.tsx";
import { equation, grouped } from "../shared/format.ts";
import { WorkStatus } from "../shared/WorkStatus.tsx";
import { contents } from "./challenges.tsx";
import HowItWorks from "./how-it-works.mdx";
import { SavingsChart } from "./SavingsChart.tsx";
import type { Trial } from "./useTrial.ts";
import { headlineOf, judged, outcomeOf, upTo } from "./words.ts";

interface Props {
  trial: Trial;
  n: number;
  /** What is on offer once the challenge is met. */
  children?: ComponentChildren;
}

export function Verdict({ trial, n, children }: Props): JSX.Element {
  const { findings, isCurrent, isLinked, work } = trial;
  return (
    <section
      class="panel verdict"
      id="verdict"
      tabIndex={-1}
      aria-label="Verdict"
      data-verdict={isCurrent ? findings?.verdict : undefined}
      data-memory={isCurrent ? findings?.memoryBytes : undefined}
      data-finished={isCurrent && work.state === "done" ? "" : undefined}
    >
      {findings && !isCurrent && (
        <p class="hint">
          Your last trial was of <code>{findings.proposal.rule}</code>
        </p>
      )}
      <h2>{headlineOf(trial)}</h2>
      {findings?.verdict && isCurrent && (
        <div class={findings.isMet ? "row outcome met" : "outcome"}>
          <b>{outcomeOf(findings, isLinked)}</b>{" "}
          {findings.isMet ? !isLinked && children : adviceOn(findings)}
        </div>
      )}
      {findings ? <Evidence findings={findings} /> : <HowItWorks components={{ Formula }} />}
      {findings && findings.verdict !== "refuted" && <SavingsChart findings={findings} n={n} />}
      <WorkStatus work={work} name="The trial" />
    </section>
  );
}

/** What to do next, for a rule that meets no challenge. */
function adviceOn(findings: Findings): string {
  const { verdict, missed, proposal } = findings;
  const at = judged(findings);
  const hasRivals = !proposal.challenge && proposal.rules !== "naive";
  const sentences =
    verdict === "refuted"
      ? [
          at?.partitions === 0 && `Of ${upTo(at.n)} it would lose them all.`,
          "Change a comparison, or join it by “and” to a condition that is false in this set.",
        ]
      : [
          at?.goal && `The goal is at most ${grouped(at.goal)} sets at n\u00a0=\u00a0${at.n}.`,
          !at?.score && hasRivals && "Switch the paper's rules off to see what it does alone.",
          missed && `It misses ${missed.set.join(", ")}, which has no partition.`,
        ];
  return sentences.filter(Boolean).join(" ");
}

function Evidence({ findings }: { findings: Findings }): JSX.Element {
  const { counterexample, tried, verdict, proposal } = findings;
  if (!counterexample) {
    return (
      <p>
        Tried on {grouped(tried)} different sets with a partition, it cuts none.{" "}
        {verdict && <b>That is evidence, not proof.</b>}
      </p>
    );
  }
  const { working, partition, n, position } = counterexample;
  const { set, tex } = working;
  const labels = set.map(String);
  const placed = partition.map((triple) => triple.map((number) => set.indexOf(number)) as Triple);
  const moment = { n: String(n), rules: proposal.rules, at: position || undefined };
  return (
    <div class="lost">
      <Board labels={labels} placed={placed} />
      <div class="row">
        <p>
          This set has the partition{" "}
          <span class="lost-partition">
            {placed.map((triple) => equation(labels, triple, "\u00a0")).join(", ")}
          </span>
          . Your rule cuts it, since
        </p>
        <Formula tex={tex} canBreak />
      </div>
      <p>
        It is the smallest such set that was found.{" "}
        {n
          ? `The search of ${upTo(n)} meets it.`
          : `The searches up to n\u00a0=\u00a0${contents().judgedN} lose nothing, which is evidence, not proof.`}{" "}
        <a href={writeLink("explore", n ? moment : { set: set.join() })}>See it in Explore</a>
      </p>
    </div>
  );
}
