// The paper's search on its map, while it runs and at its end. Nothing here is animated between
// rounds, since every frame that the page draws is taken from the count.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { paramsOf } from "../address/address.ts";
import { writeLink } from "../address/link.ts";
import { attempt } from "../engine/attempt.ts";
import { pageWasm } from "../engine/page.ts";
import { grouped } from "../shared/format.ts";
import { MapView } from "../shared/map/MapView.tsx";
import { useSearchMap } from "../shared/map/useMap.ts";
import type { Run } from "./run.ts";

/** Every second round. Twice as often, drawing would cost a two-core machine over 3% of its speed. */
const WATCH_SECONDS = 0.45;
/** For a reader who has asked for less motion, the picture changes only this often. */
const CALM_SECONDS = 3;

export function LiveSearch({ run }: { run: Run }): JSX.Element {
  useLayoutEffect(() => {
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    return run.watch(isCalm ? CALM_SECONDS : WATCH_SECONDS);
  }, [run]);
  const { state } = run.status.value;
  const { partitions = "0", searched = "0", set, threads = [""] } = run.search.value ?? {};
  const { choice } = run.job.task;
  const rules = run.job.plan.method;
  // Packings go through many sets, each too soon to map it.
  const mapped = useMemo(() => attempt(() => pageWasm.readSearchable(choice).text).value, [choice]);
  const isDone = state === "done";
  const problem = mapped ? paramsOf(choice) : { set };
  return (
    <div class="live">
      <div class="so-far">
        {!isDone && (
          <p class="partial" data-value={partitions}>
            <b>{grouped(partitions)}</b> partitions so far
          </p>
        )}
        <p class="sets-searched" data-value={searched}>
          <b>{grouped(searched)}</b> sets searched{isDone ? ", exactly" : " so far"}
        </p>
        {state === "paused" && set && (
          <a href={writeLink("explore", { ...problem, rules, at: threads[0] || undefined })}>
            Open this moment in Explore
          </a>
        )}
        {state === "running" && mapped && <p class="hint">▼ marks where each thread is.</p>}
      </div>
      {mapped && <LiveMap set={mapped} rules={rules} threads={isDone ? undefined : threads} />}
    </div>
  );
}

function LiveMap(props: { set: string; rules: string; threads?: string[] }): JSX.Element {
  const map = useSearchMap({ set: props.set, rules: props.rules, isRough: true });
  return <MapView map={map} marks={props.threads} isFilling hasSearched={false} />;
}
