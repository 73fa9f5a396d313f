// The first minutes: the problem, the search and the three theorems, one idea at a time.

import type { ComponentType, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { pushUrl } from "../../address/address.ts";
import { readWhole } from "../../address/link.ts";
import { pageWasm } from "../../engine/page.ts";
import { forbidReload } from "../../offline/register.ts";
import { linkedStage, noteTourTaken } from "./entry.ts";
import { Puzzle } from "./puzzle.tsx";
import { Exit, type StageProps } from "./Stage.tsx";
import { NoRoom, Theorem1, Theorem2, Theorem3 } from "./theorems.tsx";
import { Calls, Watch } from "./Watch.tsx";
import { Weigh } from "./Weigh.tsx";
import "./tour.css";
import "./figures.css";

/** Each with the values of `tour` that open it. Released links have 1 to 11, so those never move. */
const STAGES: [name: string, links: string[], ComponentType<StageProps>][] = [
  ["The puzzle", ["1", "2"], Puzzle],
  ["The search", ["3", "4"], Watch],
  ["The calls", ["calls"], Calls],
  ["A hopeless start", ["5"], Weigh],
  ["Theorem 1", ["6"], Theorem1],
  ["No room", ["7"], NoRoom],
  ["Theorem 2", ["8", "9", "10"], Theorem2],
  ["Theorem 3", ["11"], Theorem3],
];

export function Tour(): JSX.Element {
  const linked = String(readWhole(linkedStage.value, 1, 11) ?? linkedStage.value);
  const at = Math.max(
    0,
    STAGES.findIndex(([, links]) => links.includes(linked)),
  );
  const set = useMemo(() => pageWasm.readSet({ kind: "n", text: "4" }), []);
  const go = (to: number): void => pushUrl({ tour: STAGES[to]?.[1][0] });
  function onPress(): void {
    noteTourTaken();
    // The reload that brings threads must not sweep away what the reader has begun.
    forbidReload();
  }

  // A screen reader then reads each new stage from its top.
  const frame = useRef<HTMLDivElement>(null);
  const shown = useRef(at);
  useLayoutEffect(() => {
    if (shown.current !== at) frame.current?.querySelector("h1")?.focus();
    shown.current = at;
  }, [at]);

  const [, links, Content] = STAGES[at] as (typeof STAGES)[number];
  return (
    <div class="panel tour-frame" ref={frame} onClickCapture={onPress}>
      <div class="tour-head">
        <nav aria-label="Stages of the tour">
          {STAGES.map(([name], index) => (
            <button
              key={name}
              type="button"
              class={index <= at ? "reached" : undefined}
              aria-label={`${index + 1}. ${name}`}
              title={name}
              aria-current={index === at ? "step" : undefined}
              onClick={() => go(index)}
            />
          ))}
        </nav>
        <Exit view="explore" class="tour-skip">
          Skip the tour
        </Exit>
      </div>
      <Content
        key={linked}
        set={set}
        isAdvanced={links.indexOf(linked) > 0}
        onBack={at > 0 ? () => go(at - 1) : undefined}
        onNext={at < STAGES.length - 1 ? () => go(at + 1) : undefined}
      />
    </div>
  );
}
