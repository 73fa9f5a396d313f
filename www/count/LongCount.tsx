// The question before a very long count, and the two ways round it.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { replaceUrl } from "../address/address.ts";
import { type Estimate, plainWasm } from "../engine/plain.ts";
import { plural } from "../shared/format.ts";
import { useWork } from "../shared/useWork.ts";
import { WorkStatus } from "../shared/WorkStatus.tsx";
import { Approximately } from "./Approximately.tsx";
import { ESTIMATE_SECONDS, estimate, estimateOf } from "./estimates.ts";
import { forecast } from "./pace.ts";
import { type PreparedCount, prepare } from "./prepare.ts";
import { runner } from "./runner.ts";

export function LongCount({ job }: { job: PreparedCount }): JSX.Element {
  const { task, plan, threads } = job;
  const fastest = useMemo(() => prepare(task.choice, "auto", threads, new Map()), [job]);
  const [presses, setPresses] = useState(0);
  const work = useWork(presses ? estimate(job) : undefined, [presses]);
  const found = presses > 0 && estimateOf(plan);
  const timeOf = (each: PreparedCount): string => plainWasm.roughDuration(forecast(each).seconds);

  return (
    <section class="long-count" aria-label="A very long count">
      <p role="status">
        This count would take <strong>{timeOf(job)}</strong>. Random samples can estimate its size
        in {ESTIMATE_SECONDS} seconds.
      </p>
      <div class="row">
        <button
          type="button"
          disabled={work.state === "running"}
          onClick={() => setPresses(presses + 1)}
        >
          Estimate instead
        </button>
        {fastest.plan.method !== plan.method && (
          <button type="button" onClick={() => replaceUrl({ method: "auto" })}>
            Choose the fastest way: {timeOf(fastest)}
          </button>
        )}
        <button type="button" onClick={() => runner.start(job)}>
          Start anyway
        </button>
      </div>
      {found && (
        <div class="estimate" aria-live="polite" aria-busy={work.state === "running"}>
          <p class="caveat">An estimate, not a count</p>
          <Approximately {...found} />
          <p class="hint">
            From {plural(found.dives, "random dive")} through the search. {trustOf(found)}
          </p>
        </div>
      )}
      <WorkStatus work={work} name="The estimate" />
    </section>
  );
}

function trustOf({ estimate, reliable }: Estimate): string {
  if (estimate === 0) return "None met a partition: there are none, or they are too rare to meet.";
  if (!reliable) return "Too few met a partition, so even the error after the ± is only a guess.";
  return "The ± is one standard error: the true count is that close about two times in three.";
}
