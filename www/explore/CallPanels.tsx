// The open calls of the session, and the code that they run.

import { createRef, type JSX } from "preact";
import { Calls } from "../shared/calls/Calls.tsx";
import { Code } from "../shared/calls/Code.tsx";
import { plural } from "../shared/format.ts";
import { IconButton } from "../shared/IconButton.tsx";
import { withSubscripts } from "../shared/rules.tsx";
import { button, Option } from "./Controls.tsx";
import { COMMANDS, toggle } from "./commands.ts";
import type { Session } from "./session.ts";
import { hasCalls, isCodeInFull, isLarge } from "./settings.ts";

const NOTATION = "b₁ < … < b₃ₘ are the numbers. To cut is to return 0.";

const drawing = createRef<SVGSVGElement>();

export async function saveCalls({ set, rules, scene }: Session): Promise<void> {
  const { savePicture } = await import("../shared/calls/poster.tsx");
  await savePicture(drawing.current, { ...set, rules: rules.members }, scene.peek());
}

/** As the board, or as the picture in its own tab. */
export function SessionCalls({ session }: { session: Session }): JSX.Element {
  return (
    <section
      class={hasCalls.value ? "board-panel" : "panel board-panel"}
      aria-label="Board"
      style={session.motion}
    >
      <Calls
        {...session.scene.value}
        hasRules={session.rules.members.length > 0}
        isBoard={!hasCalls.value}
        isPlain={!(hasCalls.value && isCodeInFull.value)}
        svgRef={drawing}
        onGoTo={session.goTo}
        onPick={session.pick}
      />
    </section>
  );
}

export function CallTools({ session }: { session: Session }): JSX.Element {
  return (
    <div class="call-tools">
      {button(session, COMMANDS.over, "Step over", "over", "quiet")}
      {button(session, COMMANDS.out, "Step out", "out", "quiet")}
      <Option name="guess">Guess first</Option>
      {!isLarge.value && (
        <IconButton icon="grow" label="Fill the window" onClick={() => toggle("large")} />
      )}
    </div>
  );
}

export function CodePanel({ session }: { session: Session }): JSX.Element {
  const { rules, scene, runTo } = session;
  const isInFull = isCodeInFull.value && rules.members.length > 0;
  return (
    <section class="panel stacked code-panel" aria-label="Code">
      <Code scene={scene.value} rules={rules} isInFull={isInFull} onRun={runTo} />
      {isInFull && <p class="hint">{withSubscripts(NOTATION)}</p>}
      {rules.members.length > 0 && (
        <button
          type="button"
          class="quiet small"
          aria-pressed={isInFull}
          onClick={() => {
            isCodeInFull.value = !isInFull;
          }}
        >
          The paper's tests
        </button>
      )}
    </section>
  );
}

export function SearchedSoFar({ session }: { session: Session }): JSX.Element {
  const { step, isAsked } = session.scene.value;
  // A set that is cut is not counted, so the count would give the verdict away.
  const isKnown = step.searched !== undefined && !isAsked;
  return (
    <p class="searched">
      {isKnown &&
        `${plural(step.searched ?? 0, "set")} searched ${step.isLast ? "in all" : "so far"}`}
    </p>
  );
}
