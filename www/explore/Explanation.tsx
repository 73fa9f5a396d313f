// What has just happened, in one sentence.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { plural } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { RuleIcon, ruleClass } from "../shared/rules.tsx";
import { toggle } from "./commands.ts";
import type { Session } from "./session.ts";
import { isProofOpen } from "./settings.ts";
import { unbroken } from "./unbroken.tsx";

const INVITATION =
  "Here x and y are the summands, and z is the sum. Press Step, or press a number to choose for yourself.";

export function Explanation({ session }: { session: Session }): JSX.Element {
  const { step, credited } = session.moment.value;
  const remark = session.remark.value;
  const tone = credited ? ruleClass(credited.rule) : step.verdict.fate;
  const isStart = step.position === "" && !credited && step.verdict.fate === "open";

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
      class={`panel explanation ${tone}`}
      aria-label="Explanation"
      data-rule={credited?.rule}
      data-step={step.number}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls when the numbers are long
      tabIndex={0}
    >
      <div aria-live={session.isFasterThan(1) ? "off" : "polite"} aria-atomic="true">
        <p class="action">{step.action}</p>
        <h2>
          {credited && <RuleIcon rule={credited.rule} />}
          {step.title}
        </h2>
        <p class="sentence">{unbroken(step.sentence)}</p>
      </div>
      {remark ? (
        <Notice>{remark}</Notice>
      ) : (
        <p class="aside">{isStart ? INVITATION : <Found session={session} />}</p>
      )}
      {!isStart && (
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

function Found({ session }: { session: Session }): JSX.Element {
  const { counters, isLast } = session.moment.value.step;
  return (
    <span class="totals">
      {counters ? (
        <>
          <b class="good">{plural(counters.solutions, "partition")}</b>{" "}
          {isLast ? "in all" : "so far"}
        </>
      ) : (
        "After a far jump in a search this large, the count is unknown."
      )}
    </span>
  );
}
