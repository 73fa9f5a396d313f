// The map of a whole search, wherever the text says that work was saved.

import type { JSX } from "preact";
import { pageWasm } from "../../engine/page.ts";
import { MapView, Searched } from "../../shared/map/MapView.tsx";
import { useSearchMap } from "../../shared/map/useMap.ts";
import type { Preset } from "../../shared/rules.tsx";
import { Theorems } from "../../shared/Theorems.tsx";
import { useKept } from "../../shared/useKept.ts";
import { ExploreLink, type Parent } from "../parts.tsx";
import { Figure } from "./controls.tsx";

interface Props extends Parent {
  n: number;
  rules: Preset;
  /** The rules whose search is the whole map. */
  against?: Preset;
}

/** Its children are its caption. */
export function SmallMap({ n, rules, against, children }: Props): JSX.Element {
  const map = useSearchMap({ set: `1-${3 * n}`, rules, baseline: against });
  return (
    <Figure name={`The map for n = ${n}, ${rules}`} class="small-map" caption={children}>
      <MapView map={map} hasGuide={false} />
    </Figure>
  );
}

/** What each theorem adds to those before it. */
export function Gains({ n }: { n: number }): JSX.Element {
  const [rules, onChoose] = useKept("learn:gains", "theorem3");
  const set = `1-${3 * n}`;
  const map = useSearchMap({ set, rules });
  return (
    <Figure name="What the theorems spare" class="gains">
      <MapView map={map} hasKey={false} />
      <Theorems
        picture={map.picture}
        switching={{ set, rules: pageWasm.readRules(rules), onChoose }}
      >
        {map.picture && <Searched picture={map.picture} />}
      </Theorems>
      <p class="hint">
        For n = {n}. <ExploreLink params={{ n: String(n), rules }} />
      </p>
    </Figure>
  );
}
