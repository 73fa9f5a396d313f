// The search as the map, the tree or its open calls, over the switches that change it.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { param, replaceUrl } from "../address/address.ts";
import { pageWasm } from "../engine/page.ts";
import { grouped } from "../shared/format.ts";
import { IconButton } from "../shared/IconButton.tsx";
import { MapView, Searched } from "../shared/map/MapView.tsx";
import type { ShownMap } from "../shared/map/useMap.ts";
import { Notice } from "../shared/Notice.tsx";
import { Theorems } from "../shared/Theorems.tsx";
import { useLoaded } from "../shared/useLoaded.ts";
import { CallTools, SearchedSoFar, SessionCalls } from "./CallPanels.tsx";
import { showPicture, toggle } from "./commands.ts";
import { treeSoFar, useMapSoFar } from "./searched.ts";
import type { Session } from "./session.ts";
import { hasBars, hasCalls, isGuessing, isLarge, shownPicture } from "./settings.ts";

const branches = param("branches");

const loadTree = () => import("../shared/tree/SearchTree.tsx");

interface Props {
  session: Session;
  map: ShownMap;
  onRules(rules: string): void;
}

export function Overview({ session, map: whole, onRules }: Props): JSX.Element {
  const map = useMapSoFar(whole, isGuessing.value ? session.scene.value : undefined);
  const hasTree = shownPicture.value === "tree" || shownPicture.value === "both";
  const hasMap = shownPicture.value !== "tree" && !hasCalls.value;
  const { set, rules } = session;
  const tab = (name: string, isShown: boolean, picture?: "tree" | "calls"): JSX.Element => (
    <button type="button" aria-pressed={isShown} onClick={() => showPicture(picture)}>
      {name}
    </button>
  );
  return (
    <>
      <section class="panel overview" aria-label="The whole search">
        <fieldset class="pictures" aria-label="Picture">
          {tab("Map", hasMap)}
          {tab("Tree", hasTree, "tree")}
          {tab("Calls", hasCalls.value, "calls")}
          {isLarge.value && (
            <IconButton icon="shrink" label="Bring the page back" onClick={() => toggle("large")} />
          )}
        </fieldset>
        {hasMap && <MapPanel session={session} map={map} />}
        {hasTree && <TreePanel session={session} />}
        {hasCalls.value && <CallTools session={session} />}
        {hasCalls.value && <SessionCalls session={session} />}
      </section>
      <div class="panel switches">
        <Theorems picture={map.picture} switching={{ set: set.text, rules, onChoose: onRules }}>
          {hasCalls.value ? (
            <SearchedSoFar session={session} />
          ) : (
            map.picture && <Searched picture={map.picture} isPartial={map.isPartial} />
          )}
        </Theorems>
      </div>
    </>
  );
}

function MapPanel({ session, map }: Pick<Props, "session" | "map">): JSX.Element {
  return (
    <MapView
      map={map}
      marks={[session.moment.value.step.position]}
      isFilling={session.isFilling.value && !map.isPartial}
      hasBars={hasBars.value && !map.isPartial}
      onGo={session.goTo}
      hasFinding={!map.isPartial}
      hasKey={false}
    />
  );
}

function TreePanel({ session }: { session: Session }): JSX.Element {
  const loaded = useLoaded(loadTree);
  const { step } = session.moment.value;
  const isWanted = branches.value === "all";
  const open = useMemo(() => (isWanted ? session.openTree() : undefined), [step, isWanted]);
  const whole = useMemo(() => open ?? session.tree(), [step, open]);
  const tree = isGuessing.value ? treeSoFar(whole, session.scene.value) : whole;
  return (
    <section
      class="tree-panel stacked"
      aria-label="Tree"
      aria-busy={!loaded}
      style={session.motion}
    >
      <Notice>
        {isWanted &&
          !open &&
          `Every branch opens only in a search of up to ${grouped(pageWasm.mostOpenSets())} sets, ` +
            "such as n = 5. The map shows larger ones."}
      </Notice>
      {loaded && (
        <loaded.SearchTree
          set={session.set}
          rules={session.rules.members}
          {...{ step, tree }}
          isOpen={open !== undefined}
          onGoTo={session.goTo}
        >
          <button
            type="button"
            aria-pressed={isWanted}
            onClick={() => replaceUrl({ branches: isWanted ? undefined : "all" })}
          >
            Open every branch
          </button>
        </loaded.SearchTree>
      )}
    </section>
  );
}
