// The stages that switch a theorem on, and the one that looks for room.

import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { pageWasm } from "../../engine/page.ts";
import { useMomentAt } from "../../shared/board/moments.ts";
import { plural } from "../../shared/format.ts";
import { Icon } from "../../shared/Icon.tsx";
import { MapView } from "../../shared/map/MapView.tsx";
import { useSearchMap } from "../../shared/map/useMap.ts";
import { Picture } from "../../shared/proof/Picture.tsx";
import { useRoom } from "../../shared/proof/useRoom.tsx";
import { PRESETS } from "../../shared/rules.tsx";
import { Theorems } from "../../shared/Theorems.tsx";
import { Exit, Stage, type StageProps } from "./Stage.tsx";
import { FIRST_BRANCH } from "./Weigh.tsx";

/** 1 + 5 = 6 and 2 + 8 = 10 leave 3, 4, 7, 9, 11 and 12. */
const JUST_ROOM = "5.8";
/** 1 + 10 = 11 and 2 + 6 = 8 leave six numbers that only Theorem 3 cuts. */
const LAST_SIX = "10.6";
/** Six numbers that Theorem 3 would be wrong to cut, and where their search finds a partition. */
const OUTSIDER = { text: "1,2,3,10,20,30", partition: "2.5" };

export function Theorem1(props: StageProps): JSX.Element {
  return (
    <SwitchOn {...props} theorem={1} at={FIRST_BRANCH} title="That is Theorem 1">
      The smallest two thirds are <dfn>low</dfn>, the rest <dfn>high</dfn>. If low outweighs high,{" "}
      <dfn>cut</dfn>: search no further.
    </SwitchOn>
  );
}

export function NoRoom({ set, ...stage }: StageProps): JSX.Element {
  const { isSettled, settle, ...puzzle } = useRoom(set);
  const next = isSettled ? undefined : { label: "Show the best try", run: settle, isMuted: true };
  return (
    <Stage {...stage} {...puzzle} title="Hopeless in another way" next={next}>
      Two more triples need four summands, so <strong>10, 11 or 12 must be one</strong>.
    </Stage>
  );
}

export function Theorem2(props: StageProps): JSX.Element {
  const { verdict } = useMomentAt(props.set, "naive", JUST_ROOM).step;
  const proof = <Picture set={props.set} verdict={verdict} rule="2.3" effect="force" isBare />;
  return (
    <SwitchOn {...props} theorem={2} at={JUST_ROOM} title="That is Theorem 2" proof={proof}>
      With no room, cut. Just enough room <dfn>forces</dfn> a triple. When low and high balance,
      every triple is <span class="nowrap">low + low = high</span>.
    </SwitchOn>
  );
}

export function Theorem3(props: StageProps): JSX.Element {
  const [isOutside, setOutside] = useState(false);
  const outsider = useMemo(() => pageWasm.readSet({ kind: "set", text: OUTSIDER.text }), []);
  const [set, at] = isOutside ? [outsider, ""] : [props.set, LAST_SIX];
  const { verdict } = useMomentAt(set, "naive", at).step;
  const counterexample = useMomentAt(outsider, "naive", OUTSIDER.partition).step.placed;
  const picture = <Picture {...{ set, verdict, counterexample }} rule="3" effect="cut" isBare />;
  const words = {
    title: "Theorem 3: the last six",
    children: "In this search of 1 to 3n, the last six must balance.",
  };
  return !isOutside ? (
    <Stage
      {...words}
      figure={picture}
      remark={<strong>So 9 and 12 are the sums, but do not balance: cut.</strong>}
      onBack={props.onBack}
      next={{ label: "For any six?", run: () => setOutside(true) }}
    />
  ) : (
    <SwitchOn
      {...props}
      theorem={3}
      at={LAST_SIX}
      {...words}
      proof={picture}
      remark={<strong>Other sets need not balance.</strong>}
      onBack={() => setOutside(false)}
    />
  );
}

interface Props extends StageProps {
  /** The earlier theorems are on from the start. */
  theorem: 1 | 2 | 3;
  /** A position where it acts. */
  at: string;
  title: string;
  /** Until the theorem is on, these stand in place of the board and the map, and of their remark. */
  proof?: ComponentChildren;
  remark?: ComponentChildren;
  children: ComponentChildren;
}

function SwitchOn({ set, theorem, at, proof, ...stage }: Props): JSX.Element {
  const [before = "", after = ""] = Object.keys(PRESETS).slice(theorem - 1);
  const [name, onChoose] = useState(before);
  const [position, setPosition] = useState(at);
  const map = useSearchMap({ set: set.text, rules: name });
  const { step, leading } = useMomentAt(set, name, position);
  const rules = pageWasm.readRules(name);
  const switching = { set: set.text, rules, onChoose, taught: theorem };
  const searching = {
    board: { labels: set.labels, placed: step.placed, verdict: step.verdict, answer: leading },
    figure: <MapView map={map} marks={[step.position]} onGo={setPosition} isBare />,
  };
  const tools = <Theorems picture={map.picture} switching={switching} />;
  if (!rules.members.some((rule) => rule.startsWith(String(theorem)))) {
    const next = { label: "Switch it on", run: () => onChoose(after) };
    return <Stage {...stage} {...(proof ? { figure: proof } : searching)} {...{ tools, next }} />;
  }
  const { searched, all, partitions = 0 } = map.picture?.figures ?? {};
  const ends = {
    1: `All ${plural(partitions, "partition")} remain.`,
    2: "",
    3: "It acts last, when little is left to cut.",
  };
  const isLast = theorem === 3;
  return (
    <Stage
      {...stage}
      {...searching}
      remark={
        <>
          <strong>
            Now {searched?.value} of {all?.value} sets are searched.
          </strong>{" "}
          {ends[theorem]} {isLast && <Exit view="learn">Read the proofs</Exit>}
        </>
      }
      tools={tools}
      onBack={() => onChoose(before)}
      exits={
        isLast && (
          <Exit view="explore" params={{ n: "4" }} class="button primary">
            Explore <Icon name="forward" />
          </Exit>
        )
      }
    />
  );
}
