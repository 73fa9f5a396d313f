// The search with no rules: slowly at first, with the map that grows from it, and then as calls.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { MapPicture, NumberSet, StepFacts } from "../../engine/page.ts";
import { useExplorer, useMomentAt } from "../../shared/board/moments.ts";
import { CallsFigure } from "../../shared/calls/CallsFigure.tsx";
import { equation, plural } from "../../shared/format.ts";
import { MapView } from "../../shared/map/MapView.tsx";
import { useSearchMap } from "../../shared/map/useMap.ts";
import { figureOf } from "../../shared/map/words.ts";
import { FIRST_PARTITION } from "./puzzle.tsx";
import { Stage, type StageProps } from "./Stage.tsx";

const SLOW = { steps: 4, ms: 950 };
const SPEEDING_UP = 0.72;
const FASTEST_MS = 22;
const PARTITION_MS = 380;
/** A shorter step is over before its words can be read. */
const READABLE_MS = 450;

export function Watch({ set, isAdvanced, ...stage }: StageProps): JSX.Element {
  const explorer = useExplorer(set, "naive");
  const map = useSearchMap({ set: set.text, rules: "naive" });
  const [step, setStep] = useState(() => {
    if (isAdvanced) explorer.goTo("end");
    return explorer.report().step;
  });
  // Once the map is whole, a press shows a box's triples.
  const [pressed, setPressed] = useState<string>();
  const shown = useMomentAt(set, "naive", pressed ?? step.position).step;
  const [isStarted, setStarted] = useState(false);
  const taken = Number(step.number) - 1;
  const isPlaying = isStarted && !step.isLast;
  function move(steps: number): void {
    for (let left = steps; left > 0 && explorer.forward(); ) left -= 1;
    setStep(explorer.report().step);
  }

  const stepMs = Math.max(FASTEST_MS, SLOW.ms * SPEEDING_UP ** Math.max(0, taken - SLOW.steps));
  const isFast = isPlaying && stepMs < READABLE_MS;
  useLayoutEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(move, step.verdict.fate === "solution" ? PARTITION_MS : stepMs, 1);
    return () => clearTimeout(timer);
  }, [isPlaying, step]);

  function play(): void {
    const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    move(isStill ? Infinity : 1);
    setStarted(true);
  }
  function restart(): void {
    setStarted(false);
    setPressed(undefined);
    explorer.goTo("");
    move(0);
  }
  const [tool, onTool] = step.isLast
    ? ["Start again", restart]
    : isPlaying
      ? ["Pause", () => setStarted(false)]
      : ["One step", () => move(1)];
  const next = step.isLast
    ? undefined
    : isPlaying
      ? { label: "Skip to the result", run: () => move(Infinity), isMuted: true }
      : { label: taken === 0 ? "Start the search" : "Go on", run: play };

  return (
    <Stage
      {...stage}
      title="The computer tries everything"
      board={{ labels: set.labels, placed: shown.placed }}
      isHurried={isFast}
      figure={
        <MapView
          map={map}
          marks={[shown.position]}
          onGo={step.isLast ? setPressed : undefined}
          isFilling={!step.isLast}
          isBare
        />
      }
      remark={narration(set, step, isFast, map.picture)}
      isHushed={isPlaying}
      tools={
        <button type="button" onClick={onTool}>
          {tool}
        </button>
      }
      next={next}
    >
      The <dfn>search</dfn> tries each partner for the smallest number left. When stuck, it takes a
      triple back.
    </Stage>
  );
}

function narration(set: NumberSet, step: StepFacts, isFast: boolean, map?: MapPicture) {
  const found = plural(step.found ?? 0, "partition");
  if (step.position === "") {
    return (
      <>
        Each box is one <dfn>set</dfn> of numbers left.
      </>
    );
  }
  if (isFast) return <>And so on, faster… {found} so far.</>;
  if (step.isLast) {
    return (
      <>
        <strong class="good">There are exactly {found}.</strong>{" "}
        {map &&
          `Only the ${figureOf(map, "leads").value} green sets, of ${map.figures.all.value}, lead to one.`}
      </>
    );
  }
  const outcomes = { solution: "A partition!", deadEnd: "Stuck.", open: "", cut: "" };
  const newest = equation(set.labels, step.placed.at(-1) ?? []);
  return (
    <strong>
      {step.isReturn ? `Back at ${newest}.` : `${newest}. ${outcomes[step.verdict.fate]}`}
    </strong>
  );
}

export function Calls(stage: StageProps): JSX.Element {
  const figure = <CallsFigure n={4} rules="naive" at={FIRST_PARTITION} />;
  return (
    <Stage {...stage} title="The search calls itself" figure={figure}>
      Each row is one call, and returns its count upwards.
    </Stage>
  );
}
