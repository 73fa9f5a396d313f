// Where a rule cuts, on the map of the search.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { followLink } from "../address/frame.ts";
import { writeLink } from "../address/link.ts";
import { type MapTask, mapRule } from "../engine/lab.ts";
import { MapView } from "../shared/map/MapView.tsx";
import { SaveMap } from "../shared/map/SaveMap.tsx";
import { useMap } from "../shared/map/useMap.ts";
import { useWork } from "../shared/useWork.ts";
import { upTo } from "./words.ts";

interface Props extends MapTask {
  /** A trial is under way, so any map is out of date and a new one has to wait. */
  isWaiting: boolean;
}

export function RuleMap({ isWaiting, rule, rules, n }: Props): JSX.Element {
  const [source, setSource] = useState<ReturnType<typeof mapRule>>();
  useLayoutEffect(() => {
    const life = new AbortController();
    setSource(isWaiting ? undefined : mapRule({ rule, rules, n }, life.signal));
    return () => life.abort();
  }, [isWaiting, rule, rules, n]);
  const map = useMap(source, `${n} ${rules}`);
  const memory = useWork(source && map.isFinal ? source.memoryBytes : undefined, [source]);

  function go(position: string): void {
    followLink(writeLink("explore", { n: String(n), rules, at: position || undefined }));
  }
  return (
    <section class="panel rule-map" aria-label="Map" data-memory={memory.value}>
      <div class="row">
        <h2>The search of {upTo(map.picture?.n ?? n)}</h2>
        <SaveMap map={map} />
      </div>
      <MapView map={map} onGo={go} hasFinding={false} hasGuide={rule !== undefined} />
    </section>
  );
}
