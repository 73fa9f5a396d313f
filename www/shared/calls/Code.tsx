// The search as a program, with the present line lit.

import type { JSX } from "preact";
import type { Effect, Rule, RuleSet } from "../../engine/page.ts";
import { cuttingTheorems, partName, RuleIcon, ruleClass, withSubscripts } from "../rules.tsx";
import { useSize } from "../useSize.ts";
import type { Scene } from "./words.ts";
import "./code.css";

export interface Line {
  text: string;
  /** What it does, as `Explorer.runToLine` names that. */
  act: Effect | "partition" | "loop" | "call" | "return";
  /** The rules that it stands for. */
  rules?: Rule[];
}

const PARTITION: Line = { text: "if none are left: return 1", act: "partition" };

const LOOP: Line[] = [
  { text: "total = 0", act: "loop" },
  { text: "for each partner y of the smallest, x:", act: "loop" },
  { text: "total += count(all but x, y, x + y)", act: "call" },
  { text: "return total", act: "return" },
];

/** A line for each theorem that can cut, or one for each of the paper's tests. */
function linesOf(rules: RuleSet, isInFull?: boolean): Line[] {
  const inFull = rules.firings.map(({ rule, effect, line }) => ({
    text: line,
    act: effect,
    rules: [rule],
  }));
  const short = cuttingTheorems(rules).map(
    ({ number, parts }): Line => ({
      text: `if Theorem ${number} cuts: return 0`,
      act: "cut",
      rules: parts,
    }),
  );
  return [PARTITION, ...(isInFull ? inFull : short), ...LOOP];
}

interface Props {
  scene: Scene;
  rules: RuleSet;
  isInFull?: boolean;
  onRun(line: Line): void;
}

export function Code({
  scene: { step, answer, isAsked },
  rules,
  isInFull,
  onRun,
}: Props): JSX.Element {
  const [box, size] = useSize<HTMLDivElement>();
  const lines = linesOf(rules, isInFull);
  const act = step.isReturn
    ? "return"
    : { solution: "partition", open: "loop", deadEnd: "return", cut: "cut" }[step.verdict.fate];
  const present =
    lines.find(
      (line) => answer && line.act === answer.effect && line.rules?.includes(answer.rule),
    ) ?? lines.findLast((line) => line.act === act);
  // A new call that is asked about has not got past its first line.
  const lit = isAsked && !step.isReturn ? undefined : present;
  return (
    <div class="code-box" ref={box}>
      <div
        class="code"
        style={
          size && {
            "--lines": lines.length + 1,
            "--width": `${size.width / 16}rem`,
            "--height": `${size.height / 16}rem`,
          }
        }
      >
        <p aria-current={lit ? undefined : "step"}>count(numbers):</p>
        {lines.map((line) => {
          const rule = line === lit ? answer?.rule : line.rules?.[0];
          return (
            <button
              key={line.text}
              type="button"
              class={`line-${line.act} ${rule ? ruleClass(rule) : ""}`}
              aria-current={line === lit ? "step" : undefined}
              title={`Run to ${isInFull && rule ? partName(rule) : "this line"}`}
              onClick={() => onRun(line)}
            >
              <span>{rule && <RuleIcon rule={rule} isHollow={line.act !== "cut"} />}</span>
              <span>{withSubscripts(line.text)}</span>
            </button>
          );
        })}
      </div>
    </div>
  );
}
