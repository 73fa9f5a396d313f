// The stages that switch a theorem on, and the discovery of Theorem 2.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { link } from "../../address/address.ts";
import { writeLink } from "../../address/link.ts";
import { pageWasm } from "../../engine/page.ts";
import { useMomentAt } from "../../shared/board/moments.ts";
import { NO_ROOM, useRoom } from "../../shared/board/Room.tsx";
import { plural } from "../../shared/format.ts";
import { Icon } from "../../shared/Icon.tsx";
import { MapView } from "../../shared/map/MapView.tsx";
import { useSearchMap } from "../../shared/map/useMap.ts";
import { PRESETS } from "../../shared/rules.tsx";
import { Theorems } from "../../shared/Theorems.tsx";
import { areHintsEarned } from "./puzzle.tsx";
import { Exit, Stage, type StageProps } from "./Stage.tsx";
import { FIRST_BRANCH } from "./Weigh.tsx";

/** 1 + 10 = 11 and 2 + 6 = 8 leave six numbers that only Theorem 3 cuts. */
const LAST_SIX = "10.6";

/** What the remark says before the theorem is switched on, and after. */
const BEFORE = {
  1: "The dashed numbers are the last triple placed.",
  2: "Faint numbers were placed earlier. A dashed arc will show the sum that is tried, 13.",
  3: "Try 3 + 4 = 7: then even 5 + 9 passes 12. In other branches the low numbers are at least as large, so it fails there too.",
};
const AFTER = {
  1: "It spares the orange ones: solid boxes (●) are cut, and pale ones are never reached.",
  2: "It spares the blue ones\u00a0(◆). Some orange ones turn pale, as the next stage explains.",
  3: "It spares the purple ones\u00a0(■).",
};

export function Theorem1(props: StageProps): JSX.Element {
  return (
    <SwitchOn {...props} theorem={1} at={FIRST_BRANCH.position} title="That is Theorem 1">
      Of the numbers left, the smallest two thirds are <dfn>low</dfn> and the rest are{" "}
      <dfn>high</dfn>. If low outweighs high, no partition can follow, so the search can{" "}
      <dfn>cut</dfn> that branch: skip it all.
    </SwitchOn>
  );
}

export function NoRoom({ set, onBack, onNext }: StageProps): JSX.Element {
  const { isSettled, settle, ...puzzle } = useRoom(set);
  return (
    <Stage
      title="Hopeless in another way"
      {...puzzle}
      onBack={onBack}
      next={
        isSettled
          ? { label: "Next", run: onNext }
          : { label: "Show the best try", run: settle, isMuted: true }
      }
    >
      After 1 + 8 = 9 and 2 + 5 = 7, the six numbers left are not too heavy. But their two triples
      need four summands, and 3, 4 and 6 are only three. So{" "}
      <strong>10, 11 or 12 has to be a summand</strong> too.
    </Stage>
  );
}

export function Theorem2(props: StageProps): JSX.Element {
  return (
    <SwitchOn {...props} theorem={2} at={NO_ROOM} title="That is Theorem 2">
      Add the smallest number to the largest low one. If that passes the largest, there is{" "}
      <strong>no room</strong>, so it cuts. If no high number has room to be a summand, low and high
      must weigh the same.
    </SwitchOn>
  );
}

export function Theorem3(props: StageProps): JSX.Element {
  useEffect(() => {
    areHintsEarned.value = true;
  }, []);
  const again = writeLink("explore", { ...link.value.params, tour: "1" });
  return (
    <SwitchOn
      {...props}
      theorem={3}
      at={LAST_SIX}
      title="Theorem 3 watches the end"
      farewell={
        <>
          Go on to Explore, <Exit view="learn">read the proofs</Exit>, or{" "}
          <a href={again}>play again with hints</a>.
        </>
      }
    >
      When only the <strong>last six</strong> numbers are left, a triple of three low ones always
      fails. So the high ones are the sums: unless low and high balance, it cuts.
    </SwitchOn>
  );
}

interface Props extends StageProps {
  /** Those before it are on from the start. */
  theorem: 1 | 2 | 3;
  /** A position where it cuts. */
  at: string;
  title: string;
  /** With it, this is the last stage. */
  farewell?: ComponentChildren;
  children: ComponentChildren;
}

function SwitchOn({ set, theorem, at, farewell, onNext, ...stage }: Props): JSX.Element {
  const [before = "", after = ""] = Object.keys(PRESETS).slice(theorem - 1);
  const [name, onChoose] = useState(before);
  const [position, setPosition] = useState(at);
  const { step, credited } = useMomentAt(set, name, position);
  const map = useSearchMap({ set: set.text, rules: name });
  const rules = pageWasm.readRules(name);
  const isOn = rules.members.some((rule) => rule.startsWith(String(theorem)));
  const { searched, all, partitions = 0 } = map.picture?.figures ?? {};
  const next = isOn
    ? { label: "Next", run: onNext }
    : { label: "Switch it on", run: () => onChoose(after) };
  const isOver = isOn && farewell;
  return (
    <Stage
      {...stage}
      board={{ labels: set.labels, placed: step.placed, verdict: step.verdict, answer: credited }}
      figure={<MapView map={map} marks={[step.position]} onGo={setPosition} isBare />}
      remark={
        isOn ? (
          <>
            <strong>
              Now {searched?.value} of the {all?.value} sets are searched.
            </strong>{" "}
            {AFTER[theorem]} {farewell ?? `All ${plural(partitions, "partition")} are still found.`}
          </>
        ) : (
          <>
            {BEFORE[theorem]} <strong>Switch the theorem on,</strong> and watch the grey boxes.
          </>
        )
      }
      tools={
        <Theorems
          picture={map.picture}
          switching={{ set: set.text, rules, onChoose, taught: theorem }}
        />
      }
      next={isOver ? undefined : next}
      exits={
        isOver && (
          <Exit view="explore" params={{ n: "4" }} class="button primary">
            Explore <Icon name="forward" />
          </Exit>
        )
      }
    />
  );
}
