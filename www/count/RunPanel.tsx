// A count on its way, and its result.

import type { ComponentChildren, JSX } from "preact";
import { type Outcome, plainWasm } from "../engine/plain.ts";
import { duration, grouped, percent, plural } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { useKept } from "../shared/useKept.ts";
import { LiveSearch } from "./LiveSearch.tsx";
import { methodTitle } from "./methods.ts";
import { tidy } from "./prepare.ts";
import { nameOf } from "./problems.ts";
import type { Run } from "./run.ts";

export function RunPanel({ run }: { run: Run }): JSX.Element {
  const { job } = run;
  const { state, progress, seconds, work, outcome, fault, memoryBytes } = run.status.value;
  const [isWatching, setWatching] = useKept("count:watching", true);
  const isSearch = job.plan.family === "search" && !job.plan.reason;
  const isSound = state !== "cancelled" && state !== "failed";
  const hasMap = isSearch && isSound && (isWatching || !run.isActive);
  return (
    <section
      class="panel run-panel"
      aria-label="This count"
      data-state={state}
      data-memory={memoryBytes}
    >
      <h2>{nameOf(tidy(job.task.choice))}</h2>
      <div aria-live="polite">
        {outcome && <Result outcome={outcome} />}
        {state === "cancelled" && <p>Cancelled at {percent(progress)}. There is no result.</p>}
      </div>
      {run.isActive && (
        <Progress run={run}>
          {isSearch && (
            <label class="watch">
              <input
                type="checkbox"
                checked={isWatching}
                onChange={() => setWatching(!isWatching)}
              />{" "}
              Watch the search
            </label>
          )}
        </Progress>
      )}
      <Notice isError={state === "failed"}>{fault}</Notice>
      {outcome && !outcome.reason && (
        <p class="hint">
          {methodTitle(outcome.method)}, {duration(seconds)}
          {job.resumedFrom > 0 && ` from the ${percent(job.resumedFrom)} saved`}.
        </p>
      )}
      {hasMap && <LiveSearch run={run} />}
      {isSound && <Threads work={work} />}
    </section>
  );
}

function Progress({ run, children }: { run: Run; children: ComponentChildren }): JSX.Element {
  const { job } = run;
  const { state, progress, seconds } = run.status.value;
  const gained = progress - job.resumedFrom;
  const left = gained > 0 && seconds > 0.5 ? (seconds * (1 - progress)) / gained : undefined;
  const isPaused = state === "paused";
  return (
    <>
      <progress aria-label="Progress" value={progress} />
      <div class="row">
        <p class="status">
          {isPaused ? "Paused at" : "Counting:"} {!job.plan.hasCheckpoints && "roughly "}
          <strong>{percent(progress)}</strong>
          {left !== undefined && `, ${plainWasm.roughDuration(left)} left`}
        </p>
        {children}
        <button type="button" onClick={() => run.change(isPaused ? "running" : "paused")}>
          {isPaused ? "Resume" : "Pause"}
        </button>
        <button type="button" onClick={() => run.change("cancelled")}>
          Cancel
        </button>
      </div>
    </>
  );
}

function Result({ outcome: { count, reason, published } }: { outcome: Outcome }): JSX.Element {
  const isMatch = published?.count === count;
  return (
    <>
      {/* The groups are spaced by style alone, so a copy gives bare digits. */}
      <output id="count-result" data-value={count}>
        {grouped(count)
          .split(",")
          .map((digits, index) => (
            <span key={index}>{digits}</span>
          ))}
      </output>
      {reason && <p>{reason}</p>}
      {published ? (
        <p class={isMatch ? "good" : "bad"}>
          {isMatch ? "✓ This matches" : "✗ This differs from"} the published term,{" "}
          {published.sequence}({published.index}) = {grouped(published.count)} in the OEIS.
        </p>
      ) : (
        !reason && <p class="hint">This page has no published term to compare it with.</p>
      )}
    </>
  );
}

function Threads({ work }: { work: number[] }): JSX.Element | null {
  const total = work.reduce((sum, each) => sum + each, 0);
  if (total === 0) return null;
  return (
    <div class="row threads">
      <span class="hint">{plural(work.filter(Boolean).length, "thread")} at work</span>
      <ul aria-label="Each thread's share of the work">
        {work.map((each, thread) => (
          <li key={thread} data-work={each} style={`flex-grow: ${each / total}`}>
            <span class={work.length > 6 ? "unseen" : ""}>{Math.round((100 * each) / total)}%</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
