// What the trial of a rule has found.

import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { writeLink } from "../address/link.ts";
import type { Counterexample, Findings } from "../engine/lab.ts";
import type { Triple } from "../engine/page.ts";
import { plainWasm } from "../engine/plain.ts";
import { Board } from "../shared/board/Board.tsx";
import { Formula } from "../shared/Formula.tsx";
import { grouped } from "../shared/format.ts";
import { WorkStatus } from "../shared/WorkStatus.tsx";
import { contents } from "./challenges.tsx";
import { SavingsChart } from "./SavingsChart.tsx";
import type { Trial } from "./useTrial.ts";
import { judged, metWords, upTo, VERDICTS } from "./words.ts";

interface Props {
  trial: Trial;
  n: number;
  /** What is on offer once the challenge is met. */
  children?: ComponentChildren;
}

export function Verdict({ trial, n, children }: Props): JSX.Element {
  const { findings, isCurrent, work } = trial;
  const verdict = findings?.verdict;
  return (
    <section
      class={`panel verdict ${findings && !isCurrent ? "earlier" : (verdict ?? "")}`}
      id="verdict"
      tabIndex={-1}
      aria-label="Verdict"
      data-verdict={isCurrent ? verdict : undefined}
      data-memory={isCurrent ? findings?.memoryBytes : undefined}
      data-finished={isCurrent && work.state === "done" ? "" : undefined}
    >
      {findings ? <Found findings={findings} isCurrent={isCurrent} n={n} /> : <Welcome />}
      {findings?.verdict && verdict !== "refuted" && (
        <Outcome findings={findings} isLinked={trial.isLinked}>
          {children}
        </Outcome>
      )}
      <WorkStatus work={work} name="The trial" />
    </section>
  );
}

function Welcome(): JSX.Element {
  return (
    <>
      <h2>How it works</h2>
      <ol>
        <li>
          A <dfn>partition</dfn> splits a set of numbers into triples{" "}
          <span class="nowrap">x + y = z.</span> The search starts from 1, …, 3n, which make n
          triples, and places one triple at a time. It wastes most of its time on sets that have no
          partition.
        </li>
        <li>
          Your <dfn>rule</dfn> is a test on the numbers left. Where it is true, the search gives
          that set up: it <dfn>cuts</dfn> the branch.
        </li>
        <li>
          As soon as you pause, the rule is put on trial. Either you see a partition that it would
          lose, or you see how much work it saves.
        </li>
      </ol>
      <p class="hint">
        “The paper” is by Hercher and Niedermeyer, who found three such rules. Those are Theorems 1,
        2 and 3, which <a href={writeLink("learn")}>the lesson</a> explains. You need not know them
        to begin.
      </p>
    </>
  );
}

function Found(props: { findings: Findings; isCurrent: boolean; n: number }): JSX.Element {
  const { findings, isCurrent, n } = props;
  const { verdict, counterexample, tried, proposal } = findings;
  const reading = useMemo(() => plainWasm.readRule(proposal.rule), [proposal]);
  const at = judged(findings);
  // Until the chosen search is counted, the largest that is takes its place.
  const shown = findings.savings.findLast((each) => each.n <= n)?.n ?? 0;
  return (
    <>
      {!isCurrent && reading.kind === "rule" && (
        <p class="hint">
          Your last trial was of <Formula tex={reading.tex} canBreak />
        </p>
      )}
      <h2>{verdict ? VERDICTS[verdict] : "No verdict yet"}</h2>
      {verdict === "unrefuted" && (
        <p>
          Tried on {grouped(tried)} different sets with a partition, it cuts none.{" "}
          <b>That is evidence, not proof.</b>
        </p>
      )}
      {!verdict && <p>So far it cuts none of {grouped(tried)} sets with a partition.</p>}
      {counterexample && <Lost counterexample={counterexample} rules={proposal.rules} />}
      {verdict === "refuted" ? (
        <p class="outcome">
          {at?.partitions === 0 && `It would lose every partition of ${upTo(at.n)}. `}
          To mend it, make it cut less. Change a comparison, or join it by <code>and</code> to a
          condition that is false in this set.
        </p>
      ) : (
        <>
          <SavingsChart findings={findings} n={shown} />
          {shown < n && <p class="hint">{`n = ${n} is not counted yet.`}</p>}
        </>
      )}
    </>
  );
}

function Lost(props: { counterexample: Counterexample; rules: string }): JSX.Element {
  const { working, partition, n, position } = props.counterexample;
  const { set, tex } = working;
  const placed = partition.map((triple) => triple.map((number) => set.indexOf(number)) as Triple);
  const facts = Object.entries({ m: "m", S1: "S_1", S2: "S_2" }).map(
    ([term, name]) => `${name} = ${plainWasm.termValue(term, Uint32Array.from(set))}`,
  );
  const moment = { n: String(n), rules: props.rules, at: position || undefined };
  return (
    <>
      <p>
        {n
          ? "Your rule cuts this set, yet it has a partition. "
          : `It loses nothing in the searches up to n = ${contents().judgedN}, which is evidence,
            not proof. But it cuts this set, which they never meet, and which has a partition. `}
        It is the smallest such set that was found.
      </p>
      <div class="lost">
        <Board labels={set.map(String)} placed={placed} />
        <dl>
          <dt>In this set</dt>
          <dd>
            <Formula tex={facts.join(",\\quad ")} canBreak />
          </dd>
          <dt>Your rule says</dt>
          <dd>
            <Formula tex={tex} canBreak />
          </dd>
          <dt>The lost partition</dt>
          <dd class="lost-partition">
            {partition.map(([x, y, z]) => `${x}\u00a0+\u00a0${y}\u00a0=\u00a0${z}`).join(", ")}
          </dd>
        </dl>
      </div>
      {n && (
        <p>
          <a href={writeLink("explore", moment)}>See this moment in Explore</a>, in the search of{" "}
          {upTo(n)}.
        </p>
      )}
    </>
  );
}

/** How the rule stands against its challenge, and a set to think about next. */
function Outcome(props: {
  findings: Findings;
  isLinked: boolean;
  children: ComponentChildren;
}): JSX.Element | null {
  const { isMet, missed, proposal } = props.findings;
  const at = judged(props.findings);
  if (!at) return null;
  if (isMet) {
    return (
      <div class="row outcome met">
        <b>{metWords(props.isLinked) + (at.opened === at.goal ? "" : " Goal beaten.")}</b>{" "}
        {!props.isLinked && props.children}
      </div>
    );
  }
  const isIdle = at.opened === at.openedWithout;
  const hasRivals = !proposal.challenge && proposal.rules !== "naive";
  return (
    <p class="outcome">
      {at.goal !== undefined && (
        <>
          <b>Not enough yet.</b> The goal is at most {grouped(at.goal)} sets at n = {at.n}.{" "}
        </>
      )}
      {isIdle && "Your rule cuts none of the sets that are searched. "}
      {isIdle && hasRivals && "Switch the paper's rules off to see what it does alone. "}
      {missed && `It misses ${missed.set.join(", ")}, which has no partition.`}
    </p>
  );
}
