// The search with no rules, slowly at first, and the map that grows from it.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Step } from "../../engine/page.ts";
import { useExplorer, useMomentAt } from "../../shared/board/moments.ts";
import { plural } from "../../shared/format.ts";
import { MapView } from "../../shared/map/MapView.tsx";
import { useSearchMap } from "../../shared/map/useMap.ts";
import { figureOf } from "../../shared/map/words.ts";
import { Stage, type StageProps } from "./Stage.tsx";
import { FIRST_BRANCH } from "./Weigh.tsx";

const SLOW = { steps: 4, ms: 950 };
const SPEEDING_UP = 0.72;
const FASTEST_MS = 22;
const PARTITION_MS = 380;
/** A shorter step is over before its words can be read. */
const READABLE_MS = 450;

const ROWS =
  "Each triple tried adds a box to the map below: first triples in row\u00a01, second ones in row\u00a02. A box is as wide as all that follows it. Green boxes will lead to a partition, and grey ones not. The frame with ▼ follows the search.";

export function Watch({ set, onBack, onNext }: StageProps): JSX.Element {
  const explorer = useExplorer(set, "naive");
  const map = useSearchMap({ set: set.text, rules: "naive" });
  const [step, setStep] = useState(() => explorer.report().step);
  const [isStarted, setStarted] = useState(false);
  const taken = Number(step.number) - 1;
  const isPlaying = isStarted && !step.isLast;
  function move(steps: number): void {
    for (let left = steps; left > 0 && explorer.forward(); ) left -= 1;
    setStep(explorer.report().step);
  }

  const pace = Math.max(FASTEST_MS, SLOW.ms * SPEEDING_UP ** Math.max(0, taken - SLOW.steps));
  const isFast = isPlaying && pace < READABLE_MS;
  useLayoutEffect(() => {
    if (!isPlaying) return;
    const timer = setTimeout(move, step.verdict.fate === "solution" ? PARTITION_MS : pace, 1);
    return () => clearTimeout(timer);
  }, [isPlaying, step]);

  function play(): void {
    const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches;
    move(isStill ? Infinity : 1);
    setStarted(true);
  }
  function restart(): void {
    setStarted(false);
    explorer.goTo("");
    move(0);
  }
  const [tool, onTool] = step.isLast
    ? ["Start again", restart]
    : isPlaying
      ? ["Pause", () => setStarted(false)]
      : ["One step", () => move(1)];
  const next = step.isLast
    ? { label: "Next", run: onNext }
    : isPlaying
      ? { label: "Skip to the result", run: () => move(Infinity), isMuted: true }
      : { label: taken === 0 ? "Start the search" : "Go on", run: play };

  return (
    <Stage
      title="The computer tries everything"
      board={{ labels: set.labels, placed: step.placed }}
      isHurried={isFast}
      figure={
        <div class="tour-growing">
          <MapView map={map} marks={[step.position]} isFilling isBare />
        </div>
      }
      remark={<Narration step={step} isFast={isFast} />}
      isHushed={isPlaying}
      tools={
        <button type="button" onClick={onTool}>
          {tool}
        </button>
      }
      onBack={onBack}
      next={next}
    >
      It takes the smallest number left, and tries adding each other number to it. When it is stuck,
      it takes a triple back and tries the next. This is the <dfn>search</dfn>.
    </Stage>
  );
}

function Narration({ step, isFast }: { step: Step; isFast: boolean }): JSX.Element {
  const found = plural(step.counters?.solutions ?? 0, "partition");
  if (step.position === "") return <>{ROWS}</>;
  if (isFast) return <>And so on, faster… {found} so far.</>;
  if (step.isLast) {
    return (
      <>
        <strong class="good">There are exactly {found}.</strong> The search has tried everything, so
        it has missed none. Each one reaches the bottom row.
      </>
    );
  }
  const outcomes = {
    solution: "A partition!",
    deadEnd:
      "Stuck: the smallest number left fits no triple, so the last triple will be taken back.",
    open: "",
    cut: "",
  };
  return (
    <>
      <strong>{step.action}.</strong> {outcomes[step.verdict.fate]}
    </>
  );
}

export function InVain({ set, onBack, onNext }: StageProps): JSX.Element {
  const [position, setPosition] = useState(FIRST_BRANCH.position);
  const { placed } = useMomentAt(set, "naive", position).step;
  const map = useSearchMap({ set: set.text, rules: "naive" });
  const { picture } = map;
  return (
    <Stage
      title="Most of that was in vain"
      board={{ labels: set.labels, placed }}
      figure={<MapView map={map} marks={[position]} onGo={setPosition} isBare />}
      remark={
        picture && (
          <>
            <strong>
              Only {figureOf(picture, "leads").value} of the {picture.figures.all.value} sets lead
              to a partition.
            </strong>{" "}
            The first branch, <span class="nowrap">1 + 2 = 3</span>, has none. Press any box to
            frame it and see its triples above.
          </>
        )
      }
      onBack={onBack}
      next={{ label: "Why did 1 + 2 = 3 fail?", run: onNext }}
    >
      Each box stands for the <dfn>set</dfn> of numbers left once its triple is placed. A box with
      all that hangs below it is a <dfn>branch</dfn>.
    </Stage>
  );
}
