// The paper's search on its map, the latest count, and the earlier runs of the chosen problem.

import type { JSX } from "preact";
import { replaceUrl } from "../address/address.ts";
import { MapView, Searched } from "../shared/map/MapView.tsx";
import { useSearchMap } from "../shared/map/useMap.ts";
import { type Switching, Theorems } from "../shared/Theorems.tsx";
import { chosenSearch } from "./chosen.ts";
import { type PreparedCount, subjectOf, tidy } from "./prepare.ts";
import { isWatching, RunPanel } from "./RunPanel.tsx";
import type { Run } from "./run.ts";
import { runner } from "./runner.ts";
import { Timings } from "./Timings.tsx";

export function Outcomes({ job }: { job?: PreparedCount }): JSX.Element {
  const [{ run, isBusy }, search] = [runner, chosenSearch.value];
  const switching = search && { ...search, onChoose: (method: string) => replaceUrl({ method }) };
  // A count of packings goes through many sets, too quickly for a map of each.
  const hasMap = switching && job && job.task.choice.kind !== "packings" && !job.plan.reason;
  const isMapped = Boolean(hasMap && isBusy && run && subjectOf(run.job) === subjectOf(job));
  const watched = isMapped && isWatching.value ? run : undefined;
  return (
    <>
      {hasMap && <SearchFigure switching={switching} run={watched} />}
      {!hasMap && switching && <Theorems switching={switching} />}
      <div class="outcomes">
        {run && <RunPanel run={run} isMapped={isMapped} />}
        {job && <Timings choice={tidy(job.task.choice)} />}
      </div>
    </>
  );
}

/** Nothing is animated between rounds, since every frame that is drawn is taken from the count. */
function SearchFigure({ switching, run }: { switching: Switching; run?: Run }): JSX.Element {
  const map = useSearchMap({ set: switching.set, rules: switching.rules.name, isRough: true });
  const marks = run && (run.status.value.search?.threads ?? [""]);
  return (
    <>
      <MapView map={map} marks={marks} isFilling isBare />
      <Theorems picture={map.picture} switching={switching}>
        {map.picture && <Searched picture={map.picture} hasSearched={false} />}
      </Theorems>
    </>
  );
}
