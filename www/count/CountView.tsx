import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { link, paramsOf, problem, replaceUrl } from "../address/address.ts";
import { readWhole, writeLink } from "../address/link.ts";
import { attempt } from "../engine/attempt.ts";
import { CORES, hasThreads } from "../engine/engine.ts";
import { type Choice, pageWasm } from "../engine/page.ts";
import { plainWasm } from "../engine/plain.ts";
import { percent } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { ProblemPicker } from "../shared/ProblemPicker.tsx";
import { PRESETS } from "../shared/rules.tsx";
import { useKept } from "../shared/useKept.ts";
import { checkpoints } from "./checkpoints.ts";
import { LongCount } from "./LongCount.tsx";
import { FAST_METHODS, METHODS, summaryOf } from "./methods.ts";
import { forecast } from "./pace.ts";
import { type PreparedCount, prepare } from "./prepare.ts";
import { Reduction } from "./Reduction.tsx";
import { ResultsTable } from "./ResultsTable.tsx";
import { RunPanel } from "./RunPanel.tsx";
import { runner } from "./runner.ts";
import { SavedCounts } from "./SavedCounts.tsx";
import { SequencePanel } from "./SequencePanel.tsx";
import { ThreadsNotice } from "./ThreadsNotice.tsx";
import "./count.css";
import "./sequence.css";

const MOST_THREADS = 64;
/** A count that is estimated to take this long gets a warning, and this long a second question. */
const LONG_SECONDS = 30;
const DAUNTING_SECONDS = 3600;

export function CountView(): JSX.Element {
  const { packings, method = "auto", threads: typedThreads } = link.value.params;
  const carried = problem.value;
  const choice = useMemo<Choice>(
    () => (packings === undefined ? carried : { kind: "packings", text: packings }),
    [packings, carried],
  );
  const cores = Math.min(MOST_THREADS, CORES);
  const threadsText = hasThreads ? (typedThreads ?? String(cores)) : "1";
  const threads = readWhole(threadsText, 1, MOST_THREADS);
  const { run, isBusy } = runner;
  // A running count saves every second, and planning it again each time would be a waste.
  const saved = isBusy ? undefined : checkpoints.value;
  const read = useMemo(() => attempt(() => pageWasm.readProblem(choice)), [choice]);
  const planned = useMemo(
    () => attempt(() => prepare(choice, method, threads ?? 1, saved ?? new Map())),
    [choice, method, threads, saved],
  );
  const job = threads === undefined ? undefined : planned.value;
  const [questioned, setQuestioned] = useKept("count:questioned", "");
  const form = useRef<HTMLFormElement>(null);
  // Only on opening, not on each keystroke.
  useEffect(() => runner.warmUp(threads ?? 1), []);

  function begin(job: PreparedCount): void {
    const isDaunting = forecast(job).seconds > DAUNTING_SECONDS;
    setQuestioned(isDaunting ? subjectOf(job) : "");
    if (!isDaunting) runner.start(job);
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (job && !isBusy) begin(job);
  }

  function countTerm(term: Choice, method?: string): void {
    replaceUrl({ ...paramsOf(term), method });
    begin(prepare(term, method ?? "auto", threads ?? 1, checkpoints.value));
    form.current?.focus({ preventScroll: true });
    // The paper's search is there to be watched, and its map needs the whole window.
    const target = (): Element | null => document.querySelector(method ? ".run-panel" : "#app");
    requestAnimationFrame(() => target()?.scrollIntoView());
  }

  const counted = run?.job.task.choice;
  const isChosen = counted?.kind === choice.kind && counted.text === choice.text;
  const isPackings = choice.kind === "packings";
  return (
    <>
      <header>
        <h1>Count the {isPackings ? "largest packings" : "partitions"}</h1>
        <p class="lead">
          {isPackings
            ? "In how many ways can as many disjoint triples x + y = z as possible be taken from 1, …, N?"
            : "In how many ways do the numbers split into triples x + y = z?"}{" "}
          The answer is computed on this machine.
        </p>
      </header>
      <form class="panel" ref={form} tabIndex={-1} onSubmit={submit}>
        <ProblemPicker
          choice={choice}
          error={read.error}
          kinds={["n", "set", "packings"]}
          onChoose={(next) => replaceUrl(paramsOf(next))}
        />
        <div class="row options">
          <MethodField method={method} choice={choice} />
          <label title="How many of this machine's processor cores share the work">
            Processor threads
            <input
              inputMode="numeric"
              size={2}
              value={threadsText}
              disabled={!hasThreads}
              aria-invalid={threads === undefined}
              onInput={(event) => replaceUrl({ threads: event.currentTarget.value })}
            />
          </label>
          <button type="submit" class="primary" disabled={isBusy}>
            Count
          </button>
          {job && !isBusy && <Forecast job={job} />}
        </div>
        {job && <MethodNote method={job.plan.method} />}
        <Notice isError>{!read.error && planned.error}</Notice>
        <Notice isError>
          {threads === undefined &&
            `Processor threads: give a whole number from 1 to ${MOST_THREADS}.`}
        </Notice>
        <Notice>{job?.refusal}</Notice>
        {job && job.plan.threads < job.threads && (
          <Notice>
            This count uses {job.plan.threads} of the {job.threads} threads, as many as fit in
            memory.
          </Notice>
        )}
        {job && subjectOf(job) === questioned && !isBusy && (
          <LongCount key={questioned} job={job} />
        )}
        <ThreadsNotice />
      </form>
      {run && !runner.isQuiet && (isBusy || isChosen) && <RunPanel run={run} />}
      {!isBusy && <SavedCounts threads={threads ?? 1} />}
      {isPackings && !read.error && <Reduction key={choice.text} largest={choice.text} />}
      <SequencePanel
        kind={isPackings ? "packings" : "n"}
        threads={threads ?? 1}
        onCount={countTerm}
      />
      <ResultsTable />
    </>
  );
}

function subjectOf({ plan }: PreparedCount): string {
  return `${plan.problem} ${plan.method}`;
}

function MethodField({ method, choice }: { method: string; choice: Choice }): JSX.Element {
  const refusals = useMemo(
    () =>
      new Map(
        Object.keys(PRESETS).map((name) => [
          name,
          attempt(() => plainWasm.methodRefusal(choice, name)).value,
        ]),
      ),
    [choice],
  );
  function option(name: string): JSX.Element {
    const refusal = refusals.get(name);
    return (
      <option key={name} value={name} disabled={Boolean(refusal)} title={refusal}>
        {METHODS[name]}
        {refusal && " (not valid for this set)"}
      </option>
    );
  }
  return (
    <label>
      Method
      <select
        value={method}
        onChange={(event) => replaceUrl({ method: event.currentTarget.value })}
      >
        {Object.keys(FAST_METHODS).map(option)}
        <optgroup label="The paper's search">{Object.keys(PRESETS).map(option)}</optgroup>
        {!Object.hasOwn(METHODS, method) && <option value={method}>Rules from the link</option>}
      </select>
    </label>
  );
}

function MethodNote({ method }: { method: string }): JSX.Element {
  const { text, section, topic } = summaryOf(method);
  return (
    <p class="hint method-note">
      {text} <a href={writeLink("learn", { section })}>{topic}</a>
    </p>
  );
}

function Forecast({ job }: { job: PreparedCount }): JSX.Element {
  const { seconds, isLearnt } = forecast(job);
  return (
    <span class={seconds > LONG_SECONDS ? "forecast long" : "forecast"} data-seconds={seconds}>
      {seconds > LONG_SECONDS && "A long count. "}
      Estimated time: {plainWasm.roughDuration(seconds)}
      {isLearnt && seconds >= 1 && ", at this machine's last pace"}
      {job.resumedFrom > 0 && `, going on from the ${percent(job.resumedFrom)} saved`}.
    </span>
  );
}
