// A count on its way, and its result.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { writeLink } from "../address/link.ts";
import { type Outcome, plainWasm } from "../engine/plain.ts";
import { duration, grouped, percent, plural, sum } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { methodTitle } from "./methods.ts";
import type { Run } from "./run.ts";

interface Props {
  run: Run;
  /** Whether the map is that of this count. */
  isMapped: boolean;
}

export const isWatching = signal(true);

export function RunPanel(props: Props): JSX.Element {
  const { run } = props;
  const { plan, resumedFrom } = run.job;
  const { state, progress, seconds, work, outcome, fault, memoryBytes } = run.status.value;
  return (
    <section class="run-panel" aria-label="This count" data-state={state} data-memory={memoryBytes}>
      <h2>
        {run.name}{" "}
        <small class="hint">
          {!plan.reason && methodTitle(plan.method)}
          {outcome && !plan.reason && `, ${duration(seconds)}`}
          {resumedFrom > 0 && ` from the ${percent(resumedFrom)} saved`}
        </small>
      </h2>
      <div aria-live="polite">
        {outcome && <Result outcome={outcome} />}
        {state === "cancelled" && <p>Cancelled at {percent(progress)}. There is no result.</p>}
      </div>
      {run.isActive && plan.family === "search" && <SoFar run={run} />}
      {run.isActive && <Progress {...props} />}
      <Notice isError={state === "failed"}>{fault}</Notice>
      {(run.isActive || outcome) && <Threads work={work} />}
    </section>
  );
}

function SoFar({ run }: { run: Run }): JSX.Element {
  const { state, search } = run.status.value;
  const { partitions = "0", searched = "0", set, threads = [] } = search ?? {};
  const { kind, text } = run.job.task.choice;
  const moment = { ...(kind === "n" ? { n: text } : { set }), at: threads[0] || undefined };
  return (
    <div class="so-far row hint">
      <p data-value={partitions}>
        <b>{grouped(partitions)}</b> partitions so far
      </p>
      <p data-value={searched}>
        <b>{grouped(searched)}</b> sets searched so far
      </p>
      {state === "paused" && set && (
        <a href={writeLink("explore", { ...moment, rules: run.job.plan.method })}>
          Open this moment in Explore
        </a>
      )}
    </div>
  );
}

/** A branch's width on the map is not its share of the work, so no share is shown beside a map. */
function Progress({ run, isMapped }: Props): JSX.Element {
  const { job } = run;
  const { state, progress, seconds } = run.status.value;
  const gained = progress - job.resumedFrom;
  const left = gained > 0 && seconds > 0.5 ? (seconds * (1 - progress)) / gained : undefined;
  const isOnMap = isMapped && isWatching.value;
  const isPaused = state === "paused";
  return (
    <>
      <progress class={isOnMap ? "unseen" : ""} aria-label="Progress" value={progress} />
      <div class="row">
        <p class="status">
          {isPaused ? "Paused" : "Counting"}
          {!isOnMap && `: ${job.plan.hasCheckpoints ? "" : "roughly "}${percent(progress)}`}
          {left !== undefined && `, ${plainWasm.roughDuration(left)} left`}
        </p>
        {isMapped && (
          <label class="watch">
            <input
              type="checkbox"
              checked={isOnMap}
              onChange={() => (isWatching.value = !isOnMap)}
            />{" "}
            Watch
          </label>
        )}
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
          {published.sequence}({published.index}){!isMatch && ` = ${grouped(published.count)}`}.
        </p>
      ) : (
        !reason && <p class="hint">This page has no published term to compare it with.</p>
      )}
    </>
  );
}

function Threads({ work }: { work: number[] }): JSX.Element | null {
  const total = sum(work);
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
