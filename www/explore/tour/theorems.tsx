// The stages that switch a theorem on, and those that look for room.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { link } from "../../address/address.ts";
import { writeLink } from "../../address/link.ts";
import { pageWasm } from "../../engine/page.ts";
import { useMomentAt } from "../../shared/board/moments.ts";
import { NO_ROOM, Rods, useRoom } from "../../shared/board/Room.tsx";
import { equation, plural } from "../../shared/format.ts";
import { Icon } from "../../shared/Icon.tsx";
import { MapView } from "../../shared/map/MapView.tsx";
import { useSearchMap } from "../../shared/map/useMap.ts";
import { PRESETS } from "../../shared/rules.tsx";
import { Theorems } from "../../shared/Theorems.tsx";
import { areHintsEarned } from "./puzzle.tsx";
import { Exit, Stage, type StageProps } from "./Stage.tsx";
import { FIRST_BRANCH } from "./Weigh.tsx";

/** 1 + 5 = 6 and 2 + 8 = 10 leave 3, 4, 7, 9, 11 and 12. */
const JUST_ROOM = "5.8";
/** 1 + 6 = 7 and 2 + 8 = 10 leave the same room, but unequal totals. */
const JUST_ROOM_UNEQUAL = "6.8";
/** 1 + 10 = 11 and 2 + 6 = 8 leave six numbers that only Theorem 3 cuts. */
const LAST_SIX = "10.6";

const SIGNS = { 1: "dot", 2: "diamond", 3: "square" };
/** What the remark says before the theorem is switched on, and after. */
const BEFORE = {
  1: "Placed numbers now fade. The latest triple has dark arcs, and earlier ones grey.",
  2: "Here 3\u00a0+\u00a010 needs a 13, which will appear dashed.",
  3: "Here 3\u00a0+\u00a09\u00a0=\u00a012 would leave 4, 5 and 7, which make no triple.",
};
const AFTER = {
  1: "Orange boxes need no search, and are called spared. Solid ones are cut at a glance, and pale ones never reached.",
  2: "Theorem\u00a02 spares the blue boxes, solid or pale. Some of Theorem\u00a01’s boxes turn pale too, as they are now never reached.",
  3: "Theorem\u00a03 spares the purple boxes, solid or pale.",
};

export function Theorem1(props: StageProps): JSX.Element {
  return (
    <SwitchOn {...props} theorem={1} at={FIRST_BRANCH.position} title="That is Theorem 1">
      It is one of three proved shortcuts. Of the numbers left, the smallest two thirds are{" "}
      <dfn>low</dfn> and the rest are <dfn>high</dfn>. If low outweighs high, no partition can
      follow, so the search can <dfn>cut</dfn> that branch: skip it all.
    </SwitchOn>
  );
}

export function NoRoom({ set, onBack, onNext }: StageProps): JSX.Element {
  const { isSettled, settle, ...puzzle } = useRoom(set);
  return (
    <Stage
      title="Hopeless in another way"
      {...puzzle}
      remark={
        <>
          {puzzle.remark} {isSettled && "This is the idea of Theorem 2, whose colour is blue."}
        </>
      }
      onBack={onBack}
      next={
        isSettled
          ? { label: "Next", run: onNext }
          : { label: "Show the best try", run: settle, isMuted: true }
      }
    >
      After 1 + 8 = 9 and 2 + 5 = 7, Theorem 1 sees nothing wrong. But the last two triples need
      four summands, and 3, 4 and 6 are only three. So{" "}
      <strong>10, 11 or 12 has to be a summand</strong> too.
    </Stage>
  );
}

export function JustRoom({ set, onBack, onNext }: StageProps): JSX.Element {
  const [position, setPosition] = useState(JUST_ROOM);
  const isEqual = position === JUST_ROOM;
  const { step, credited } = useMomentAt(set, "theorem2", position);
  const terms = credited?.evidence[0]?.terms ?? [];
  const [smallest = 0, largestLow = 0, room = 0] = terms.map(({ value }) => Number(value));
  return (
    <Stage
      title="Only just room"
      board={{ labels: set.labels, placed: step.placed, verdict: step.verdict, answer: credited }}
      figure={<Rods rods={[largestLow, smallest]} room={room} />}
      remark={
        isEqual ? (
          <>
            So that triple is <dfn>forced</dfn>. And{" "}
            <strong>no high number has room to be a summand,</strong> so they are the sums. Low and
            high then need equal totals, as here.
          </>
        ) : (
          <>
            The high ones are again the sums. But now the totals differ, so{" "}
            <strong>Theorem 2 cuts.</strong>
          </>
        )
      }
      onBack={onBack}
      next={
        isEqual
          ? { label: "What if they differ?", run: () => setPosition(JUST_ROOM_UNEQUAL) }
          : { label: "Next", run: onNext }
      }
    >
      After {step.placed.map((triple) => equation(set.labels, triple)).join(" and ")}, only three
      numbers left are below 9. So one of the four summands is 9 or more. The dashed arc between
      outlined numbers tests for room: even <span class="nowrap">3 + 9</span> only just fits in 12.
    </Stage>
  );
}

export function Theorem2(props: StageProps): JSX.Element {
  return (
    <SwitchOn {...props} theorem={2} at={NO_ROOM} title="The parts of Theorem 2">
      <strong>No room</strong> to add the smallest number to the largest low one: it cuts. <br />
      <strong>No room for a high summand:</strong> it cuts if the totals differ. <br />
      Otherwise, at <strong>equal totals</strong>, it narrows the choice or forces a triple.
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
          Next, Explore shows the search as a map, a tree diagram or code. You can also{" "}
          <Exit view="learn">read the proofs</Exit> or <a href={again}>play again with hints</a>.
        </>
      }
    >
      For any <var>n</var>, with <strong>six numbers left</strong> in this search, using a high one
      as a summand always leaves three that make no triple. So the high ones are the sums, and
      Theorem 3 cuts unless low and high balance.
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
  const map = useSearchMap({ set: set.text, rules: name });
  const rules = pageWasm.readRules(name);
  const isOn = rules.members.some((rule) => rule.startsWith(String(theorem)));
  // Until then, the remark speaks of this one set.
  const { step, credited } = useMomentAt(set, name, isOn ? position : at);
  const onGo = isOn ? setPosition : undefined;
  const { searched, all, partitions = 0 } = map.picture?.figures ?? {};
  const next = isOn
    ? { label: "Next", run: onNext }
    : { label: "Switch it on", run: () => onChoose(after) };
  const isOver = isOn && farewell;
  return (
    <Stage
      {...stage}
      board={{ labels: set.labels, placed: step.placed, verdict: step.verdict, answer: credited }}
      figure={<MapView map={map} marks={[step.position]} onGo={onGo} isBare />}
      remark={
        isOn ? (
          <>
            <strong>
              Now {searched?.value} of the {all?.value} sets are searched.
            </strong>{" "}
            {AFTER[theorem]} {farewell ?? `All ${plural(partitions, "partition")} remain.`}
          </>
        ) : (
          <>
            {BEFORE[theorem]} <strong>Switch on Theorem&nbsp;{theorem},</strong> whose sign is a{" "}
            {SIGNS[theorem]}, and watch the map.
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
