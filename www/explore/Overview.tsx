// The whole search, as the map or the tree, over the switches that change it.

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
import { toggle } from "./commands.ts";
import type { Session } from "./session.ts";
import { isLarge, isProofOpen, isUnfolded, setUnfolded } from "./settings.ts";

const [show, bars, branches] = [param("show"), param("bars"), param("branches")];

const loadTree = () => import("../shared/tree/SearchTree.tsx");

interface Props {
  session: Session;
  map: ShownMap;
}

export function Overview({ session, map }: Props): JSX.Element {
  const hasTree = show.value === "tree" || show.value === "both";
  const hasMap = show.value !== "tree";
  const hasCode = isUnfolded("code") && !isProofOpen.value;
  const { set, rules } = session;
  function toggleCode(): void {
    replaceUrl({ why: undefined });
    setUnfolded("code", !hasCode);
  }
  return (
    <section class="panel overview" aria-label="The whole search">
      <fieldset class="pictures" aria-label="Picture">
        <button type="button" aria-pressed={hasMap} onClick={() => replaceUrl({ show: undefined })}>
          Map
        </button>
        <button type="button" aria-pressed={hasTree} onClick={() => replaceUrl({ show: "tree" })}>
          Tree
        </button>
        <button type="button" aria-pressed={hasCode} onClick={toggleCode}>
          Code
        </button>
        {isLarge.value && (
          <IconButton icon="shrink" label="Bring the board back" onClick={() => toggle("large")} />
        )}
      </fieldset>
      {hasMap && <MapPanel session={session} map={map} />}
      {hasTree && <TreePanel session={session} />}
      <Theorems
        picture={map.picture}
        switching={{ set: set.text, rules, onChoose: (rules) => replaceUrl({ rules }) }}
      >
        {map.picture && <Searched picture={map.picture} />}
      </Theorems>
    </section>
  );
}

function MapPanel({ session, map }: Props): JSX.Element {
  return (
    <MapView
      map={map}
      marks={[session.moment.value.step.position]}
      isFilling={session.isFilling.value}
      hasBars={bars.value === "1"}
      onGo={session.goTo}
      hasKey={false}
    />
  );
}

function TreePanel({ session }: { session: Session }): JSX.Element {
  const loaded = useLoaded(loadTree);
  const { step } = session.moment.value;
  const isWanted = branches.value === "all";
  const open = useMemo(() => (isWanted ? session.openTree() : undefined), [step, isWanted]);
  const tree = useMemo(() => open ?? session.tree(), [step, open]);
  return (
    <section class="tree-panel" aria-label="Tree" aria-busy={!loaded} style={session.pace}>
      <Notice>
        {isWanted &&
          !open &&
          `Every branch opens only in a search of up to ${grouped(pageWasm.mostOpenSets())} sets, ` +
            "such as n = 5. The map shows larger ones."}
      </Notice>
      {loaded && (
        <loaded.SearchTree
          labels={session.set.labels}
          moment={{ step, tree }}
          hasRules={session.rules.members.length > 0}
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
