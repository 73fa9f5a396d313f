// The search as a program: its pseudocode with the current line, and the sets it is inside.

import type { JSX } from "preact";
import type { Effect, Rule, RuleSet, Step } from "../engine/page.ts";
import { equation, plural } from "../shared/format.ts";
import { memo } from "../shared/memo.ts";
import { partName, RuleIcon, ruleClass, withSubscripts } from "../shared/rules.tsx";
import { Side } from "./Side.tsx";
import type { Session } from "./session.ts";
import { setUnfolded } from "./settings.ts";

const NOTATION =
  "The b are the numbers left, enough for m triples. S₁ is the total of the low 2m, and S₂ of " +
  "the high m. To cut is to return at once.";

interface Line {
  text: string;
  rule?: Rule;
  effect?: Effect;
  event?: "solution" | "deadEnd" | "open" | "return";
}

export function Code({ session }: { session: Session }): JSX.Element {
  const { step, searched, credited } = session.moment.value;
  const { fate } = step.verdict;
  const isCurrent = ({ rule, effect, event }: Line): boolean => {
    if (step.isReturn) return event === "return";
    return credited ? rule === credited.rule && effect === credited.effect : event === fate;
  };
  return (
    <Side name="Code" class="program" onClose={() => setUnfolded("code", false)}>
      <section class="pseudocode" aria-label="Pseudocode">
        <b>search({withSubscripts("b₁ < … < b₃ₘ")})</b>
        <ol>
          {linesOf(session.rules).map((line) => (
            <Row key={line.text} {...line} isCurrent={isCurrent(line)} />
          ))}
        </ol>
      </section>
      <section class="call-stack" aria-label="Call stack">
        <b>The way here</b>{" "}
        <span class="hint">{searched && `(${plural(searched, "set")} searched so far)`}</span>
        <Stack step={step} labels={session.set.labels} />
      </section>
      <p class="hint">{withSubscripts(NOTATION)}</p>
    </Side>
  );
}

function linesOf({ firings }: RuleSet): Line[] {
  return [
    { text: "if nothing is left: count 1", event: "solution" },
    ...firings.map(({ rule, effect, line }) => ({ text: line, rule, effect })),
    { text: "for each triple b₁ + y = z:", event: "deadEnd" },
    { text: "\u2003\u2003place it and search what is left", event: "open" },
    { text: "return", event: "return" },
  ];
}

const Row = memo(({ text, rule, effect, event, isCurrent }: Line & { isCurrent: boolean }) => (
  <li
    class={rule ? ruleClass(rule) : event}
    aria-current={isCurrent ? "step" : undefined}
    title={rule && partName(rule)}
  >
    <span>{rule && <RuleIcon rule={rule} isHollow={effect !== "cut"} />}</span>
    <span>{withSubscripts(text)}</span>
  </li>
));

/** The innermost set comes first. */
function Stack({ step: { placed }, labels }: { step: Step; labels: string[] }): JSX.Element {
  const frames = [undefined, ...placed].map((triple, depth) => {
    const used = new Set(placed.slice(0, depth).flat());
    return (
      <li key={depth}>
        <span>{triple ? equation(labels, triple, "") : "start"}</span>
        <span>search({labels.filter((_, index) => !used.has(index)).join(" ")})</span>
      </li>
    );
  });
  return <ol>{frames.reverse()}</ol>;
}
