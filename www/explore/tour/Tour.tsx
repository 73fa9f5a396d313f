// The first minutes: the problem, the search and the three theorems, one idea at a time.

import type { ComponentType, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { pushUrl } from "../../address/address.ts";
import { readWhole } from "../../address/link.ts";
import { pageWasm } from "../../engine/page.ts";
import { forbidReload } from "../../offline/register.ts";
import { linkedStage, noteTourTaken } from "./entry.ts";
import { Aim, Puzzle } from "./puzzle.tsx";
import { Exit, type StageProps } from "./Stage.tsx";
import { JustRoom, NoRoom, Theorem1, Theorem2, Theorem3 } from "./theorems.tsx";
import { InVain, Watch } from "./Watch.tsx";
import { Level, Weigh } from "./Weigh.tsx";
import "./tour.css";
import "./figures.css";

const STAGES: [string, ComponentType<StageProps>][] = [
  ["The puzzle", Puzzle],
  ["What we count", Aim],
  ["The search", Watch],
  ["The map", InVain],
  ["A hopeless start", Weigh],
  ["Theorem 1", Theorem1],
  ["No room", NoRoom],
  ["Only just room", JustRoom],
  ["Equal totals", Level],
  ["Theorem 2", Theorem2],
  ["Theorem 3", Theorem3],
];

export function Tour(): JSX.Element {
  const number = readWhole(linkedStage.value, 1, STAGES.length) ?? 1;
  const set = useMemo(() => pageWasm.readSet({ kind: "n", text: "4" }), []);
  const go = (to: number): void => pushUrl({ tour: String(to) });
  function onPress(): void {
    noteTourTaken();
    // The reload that brings threads must not sweep away what the reader has begun.
    forbidReload();
  }

  // A screen reader then reads each new stage from its top.
  const frame = useRef<HTMLDivElement>(null);
  const shown = useRef(number);
  useLayoutEffect(() => {
    if (shown.current !== number) frame.current?.querySelector("h1")?.focus();
    shown.current = number;
  }, [number]);

  const [, Content] = STAGES[number - 1] as (typeof STAGES)[number];
  return (
    <div class="panel tour-frame" ref={frame} onClickCapture={onPress}>
      <div class="tour-head">
        <nav aria-label="Stages of the tour">
          {STAGES.map(([name], index) => (
            <button
              key={name}
              type="button"
              class={index < number ? "reached" : undefined}
              aria-label={`${index + 1}. ${name}`}
              title={name}
              aria-current={index + 1 === number ? "step" : undefined}
              onClick={() => go(index + 1)}
            />
          ))}
        </nav>
        <span class="hint wordy">
          Tour: {number} of {STAGES.length}
        </span>
        <Exit view="explore" class="tour-skip" label="Skip the tour">
          Skip <span class="wordy">the tour</span>
        </Exit>
      </div>
      <Content
        set={set}
        onBack={number > 1 ? () => go(number - 1) : undefined}
        onNext={() => go(number + 1)}
      />
    </div>
  );
}
