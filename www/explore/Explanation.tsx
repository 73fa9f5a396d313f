// What has just happened, in one sentence.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { totalOf } from "../shared/calls/stack.ts";
import { describeStep } from "../shared/calls/words.ts";
import { plural } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { RuleIcon, ruleClass } from "../shared/rules.tsx";
import { toggle } from "./commands.ts";
import { Answers, Mark } from "./Guess.tsx";
import type { Session } from "./session.ts";
import { hasCalls, isGuessing, isLarge, isProofOpen } from "./settings.ts";

const INVITATION = "Press Step, or press a number to choose for yourself.";
const UNKNOWN_COUNT = {
  counting: "Counting what was skipped…",
  "too large": "What was skipped is too large to count here, so the total is unknown.",
  failed: "What was skipped could not be counted, so the total is unknown.",
};

export function Explanation({ session }: { session: Session }): JSX.Element {
  const scene = session.scene.value;
  const { step, isAsked } = scene;
  const rule = isAsked ? undefined : scene.answer?.rule;
  const { action, title, sentence } = describeStep(scene);
  const remark = session.remark.value;
  const tone = rule ? ruleClass(rule) : isAsked ? "" : step.verdict.fate;
  const isStart = step.position === "" && !rule && step.verdict.fate === "open";
  // Over a map that fills the window, only the heading is seen.
  const isBrief = isLarge.value && !hasCalls.value;

  // In a small window the text scrolls, and a remark at its end must not be missed.
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (!remark) return;
    panel.current?.scrollTo({ top: panel.current.scrollHeight });
    return () => panel.current?.scrollTo({ top: 0 });
  }, [remark]);

  return (
    <section
      ref={panel}
      class={`panel stacked explanation ${tone}`}
      aria-label="Explanation"
      data-rule={rule}
      data-step={step.number}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls when the numbers are long
      tabIndex={0}
    >
      <div aria-live={session.isFasterThan(1) ? "off" : "polite"} aria-atomic="true">
        <p class="action">
          {action}
          <Mark session={session} />
        </p>
        <h2>
          {rule && <RuleIcon rule={rule} isHollow={scene.answer?.effect !== "cut"} />}
          {title}
        </h2>
        {!isAsked && <p class={isBrief ? "sentence unseen" : "sentence"}>{sentence}</p>}
      </div>
      {isAsked && <Answers session={session} />}
      <Notice>{remark}</Notice>
      {!remark && !isGuessing.value && (
        <p class="aside">{isStart ? INVITATION : <Found session={session} />}</p>
      )}
      {!isStart && !isAsked && (
        <button
          type="button"
          class="why small"
          title="The reason, in these numbers (w)"
          aria-expanded={isProofOpen.value}
          onClick={() => toggle("why")}
        >
          Why?
        </button>
      )}
    </section>
  );
}

/** The stepper's own count is lost by a far jump. The open calls' totals then make it up. */
function Found({ session }: { session: Session }): JSX.Element {
  const { step, calls } = session.scene.value;
  const found = step.found ? BigInt(step.found) : totalOf(calls.map(({ total }) => total));
  return (
    <span class="totals">
      {typeof found === "bigint" ? (
        <>
          <b class="good">{plural(found, "partition")}</b> {step.isLast ? "in all" : "so far"}
        </>
      ) : (
        UNKNOWN_COUNT[found]
      )}
    </span>
  );
}
