// The chosen algorithm with its current line, and beside each line how often it has fired.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Effect, Rule, Step } from "../engine/core.ts";
import { grouped } from "../shared/format.ts";
import { memo } from "../shared/memo.ts";
import { RuleIcon, ruleClass, ruleName } from "../shared/rules.tsx";

interface Line {
  /** Subscripts stand in braces. */
  text: string;
  rule?: Rule;
  effect?: Effect;
  event?: "solution" | "deadEnd" | "open" | "return";
}

/** In the order in which the rules get the credit. */
const LINES: Line[] = [
  { text: "if nothing is left: count 1", event: "solution" },
  { text: "if S{1} > S{2}: cut", rule: "1", effect: "cut" },
  { text: "if m = 2 and S{1} ≠ S{2}: cut", rule: "3", effect: "cut" },
  { text: "if b{1} + b{2m} > b{3m}: cut", rule: "2.2", effect: "cut" },
  { text: "if b{1} + b{2m} = b{3m} and S{1} ≠ S{2}: cut", rule: "2.3", effect: "cut" },
  { text: "if b{1} + b{2m} = b{3m}: keep only that triple", rule: "2.3", effect: "force" },
  { text: "if b{1} + b{2m+1} > b{3m} and S{1} ≠ S{2}: cut", rule: "2.4", effect: "cut" },
  { text: "if S{1} = S{2}: keep only low + low = high", rule: "2.1", effect: "narrow" },
  { text: "if m = 2: keep only the four cases", rule: "3", effect: "narrow" },
  { text: "for each triple b{1} + y = z:", event: "deadEnd" },
  { text: "\u2003\u2003place it and search what is left", event: "open" },
  { text: "return", event: "return" },
];

interface Props {
  step: Step;
  rules: Rule[];
}

export function Pseudocode({ step, rules }: Props): JSX.Element {
  const { credited, fate } = step.verdict;
  const isOn = ({ rule, effect }: Line): boolean =>
    // Theorem 2(1) leaves Theorem 3 nothing to narrow.
    !rule ||
    (rules.includes(rule) && !(rule === "3" && effect === "narrow" && rules.includes("2.1")));
  const isCurrent = ({ rule, effect, event }: Line): boolean => {
    if (step.isReturn) return event === "return";
    return credited ? rule === credited.rule && effect === credited.effect : event === fate;
  };
  function countOf({ rule, effect, event }: Line): string | undefined {
    const tally = step.counters?.rules.find((tally) => tally.rule === rule);
    if (event === "solution") return step.counters?.solutions;
    return effect === "cut" ? tally?.cuts : tally?.narrowings;
  }

  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    const [box, line] = [list.current, list.current?.querySelector<HTMLElement>("[aria-current]")];
    if (box && line) box.scrollTop = line.offsetTop - box.clientHeight / 2;
  }, [step]);

  return (
    <section class="pseudocode" aria-label="Pseudocode">
      <h3>
        <span>search({withSubscripts("b{1} < … < b{3m}")})</span>
        <span>times</span>
      </h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a short screen */}
      <ol ref={list} tabIndex={0}>
        {LINES.filter(isOn).map((line) => (
          <Row key={line.text} line={line} count={countOf(line)} isCurrent={isCurrent(line)} />
        ))}
      </ol>
    </section>
  );
}

interface RowProps {
  line: Line;
  count: string | undefined;
  isCurrent: boolean;
}

const Row = memo(({ line: { text, rule, effect, event }, count, isCurrent }: RowProps) => (
  <li
    class={rule ? ruleClass(rule) : event}
    aria-current={isCurrent ? "step" : undefined}
    title={rule && ruleName(rule)}
  >
    <span>{rule && <RuleIcon rule={rule} isHollow={effect !== "cut"} />}</span>
    <span>{withSubscripts(text)}</span>
    <span>{count && grouped(count)}</span>
  </li>
));

function withSubscripts(text: string): (string | JSX.Element)[] {
  return text
    .split(/[{}]/)
    .map((part, index) => (index % 2 ? <sub key={index}>{part}</sub> : part));
}
