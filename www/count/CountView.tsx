import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { link, paramsOf, replaceUrl } from "../address/address.ts";
import { readWhole, writeLink } from "../address/link.ts";
import { attempt } from "../engine/attempt.ts";
import { CORES, hasThreads } from "../engine/engine.ts";
import { type Choice, pageWasm } from "../engine/page.ts";
import { plainWasm } from "../engine/plain.ts";
import { percent } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { ProblemPicker } from "../shared/ProblemPicker.tsx";
import { Select } from "../shared/Select.tsx";
import { useKept } from "../shared/useKept.ts";
import { checkpoints } from "./checkpoints.ts";
import { askedMethod, chosenProblem, chosenSearch } from "./chosen.ts";
import { LongCount } from "./LongCount.tsx";
import { FAST_METHODS, lessonOf, rulesOf } from "./methods.ts";
import { Outcomes } from "./Outcomes.tsx";
import { forecast } from "./pace.ts";
import { type PreparedCount, prepare, subjectOf } from "./prepare.ts";
import { Reduction } from "./Reduction.tsx";
import { ResultsTable } from "./ResultsTable.tsx";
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
  const [choice, search] = [chosenProblem.value, chosenSearch.value];
  const method = search?.rules.name ?? askedMethod.value;
  const cores = Math.min(MOST_THREADS, CORES);
  const threadsText = hasThreads ? (link.value.params.threads ?? String(cores)) : "1";
  const threads = readWhole(threadsText, 1, MOST_THREADS);
  const { run, isBusy } = runner;
  // A running count saves every second, and planning it again each time would be a waste.
  const saved = isBusy ? undefined : checkpoints.value;
  const read = useMemo(() => attempt(() => pageWasm.readProblem(choice)), [choice]);
  const planned = useMemo(
    () => attempt(() => prepare(choice, method, threads ?? 1, saved ?? new Map())),
    [choice.kind, choice.text, method, threads, saved],
  );
  const job = threads === undefined ? undefined : planned.value;
  const [questioned, setQuestioned] = useKept("count:questioned", "");
  const form = useRef<HTMLFormElement>(null);

  function begin(job: PreparedCount): void {
    const isDaunting = forecast(job).seconds > DAUNTING_SECONDS;
    setQuestioned(isDaunting ? subjectOf(job) : "");
    if (!isDaunting) runner.start(job);
    const shown = isDaunting ? "form" : ".run-panel";
    requestAnimationFrame(() =>
      document.querySelector(shown)?.scrollIntoView({ block: "nearest" }),
    );
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (job && !isBusy) begin(job);
  }

  function choose(next: Choice): void {
    // A link that names a problem and no method would mean the fastest.
    replaceUrl({ ...paramsOf(next), ...(rulesOf(method) && { method: askedMethod.value }) });
  }

  function countOther(other: Choice, method = "auto"): void {
    replaceUrl({ ...paramsOf(other), method });
    // If it cannot start, the form now says why.
    const job = attempt(() => prepare(other, method, threads ?? 1, checkpoints.value)).value;
    if (job && !job.refusal) begin(job);
    form.current?.focus({ preventScroll: true });
  }

  const rulesName = FAST_METHODS.has(askedMethod.value) ? "theorem3" : askedMethod.value;
  const [section, topic] = job ? lessonOf(job.plan.method) : [];
  const isPackings = choice.kind === "packings";
  return (
    <>
      <header class="row">
        <h1>Count the {isPackings ? "largest packings" : "partitions"}</h1>
        <p class="lead">
          {isPackings
            ? "In how many ways can as many disjoint triples x + y = z as possible be taken from 1, …, N?"
            : "In how many ways do the numbers split into triples x + y = z?"}
        </p>
      </header>
      <div class="panel">
        <form ref={form} tabIndex={-1} onSubmit={submit}>
          <div class="row options">
            <ProblemPicker
              choice={choice}
              error={read.error}
              kinds={["n", "set", "packings"]}
              onChoose={choose}
            />
            <button type="submit" class="primary" disabled={isBusy}>
              Count
            </button>
            {job && !isBusy && <Forecast job={job} />}
          </div>
          <div class="row options hint">
            <Select
              label="Method"
              options={[[rulesName, "The paper's search"], ...FAST_METHODS]}
              value={askedMethod.value}
              onChoose={(method) => replaceUrl({ method })}
            />
            <label title="How many of this machine's processor cores share the work">
              Threads
              <input
                inputMode="numeric"
                size={2}
                value={threadsText}
                disabled={!hasThreads}
                aria-invalid={threads === undefined}
                onInput={(event) => replaceUrl({ threads: event.currentTarget.value })}
              />
            </label>
            {topic && <a href={writeLink("learn", { section })}>{topic}</a>}
          </div>
          <Notice isError>{!read.error && planned.error}</Notice>
          <Notice isError>
            {threads === undefined && `Threads: give a whole number from 1 to ${MOST_THREADS}.`}
          </Notice>
          <Notice>{job?.refusal ?? search?.note}</Notice>
          <Notice>
            {!run &&
              runner.lost &&
              `The search of ${runner.lost} was lost when the page closed. Only the sign sum saves its progress.`}
          </Notice>
          <Notice>
            {job &&
              job.plan.threads < job.threads &&
              `This count uses ${job.plan.threads} of the ${job.threads} threads, as many as fit in memory.`}
          </Notice>
          {job && subjectOf(job) === questioned && !isBusy && (
            <LongCount key={questioned} job={job} />
          )}
          <ThreadsNotice />
        </form>
        <Outcomes job={planned.value} />
      </div>
      {!isBusy && <SavedCounts onCount={countOther} />}
      {isPackings && !read.error && <Reduction key={choice.text} largest={choice.text} />}
      <SequencePanel
        kind={isPackings ? "packings" : "n"}
        threads={threads ?? 1}
        onCount={countOther}
      />
      <ResultsTable />
    </>
  );
}

function Forecast({ job }: { job: PreparedCount }): JSX.Element {
  const { seconds, isLearnt } = forecast(job);
  return (
    <span class={seconds > LONG_SECONDS ? "forecast long" : "forecast hint"} data-seconds={seconds}>
      {seconds > LONG_SECONDS && "A long count. "}
      Estimated time: {plainWasm.roughDuration(seconds)}
      {isLearnt && seconds >= 1 && ", at this machine's last pace"}
      {job.resumedFrom > 0 && `, going on from the ${percent(job.resumedFrom)} saved`}.
    </span>
  );
}
