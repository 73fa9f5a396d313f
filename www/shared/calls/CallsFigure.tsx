// The calls of a small search as a figure that stands alone, with its own Back and Step.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type Explorer, pageWasm } from "../../engine/page.ts";
import { useExplorer } from "../board/moments.ts";
import { useKept } from "../useKept.ts";
import { Calls } from "./Calls.tsx";
import { Code } from "./Code.tsx";
import { CallStack } from "./stack.ts";
import { describeStep, type Scene } from "./words.ts";
import "./figure.css";

const ALL_STEPS = 2 ** 31;

interface Props {
  /** Small enough for every value to be at hand, which holds up to 7. */
  n: number;
  rules: string;
  /** The position that it starts at. */
  at?: string;
  hasCode?: boolean;
  /** More to stand beside the buttons, given the present position. */
  children?(position: string): ComponentChildren;
}

export function CallsFigure({ n, rules, at = "", hasCode, children }: Props): JSX.Element {
  const set = useMemo(() => pageWasm.readSet({ kind: "n", text: String(n) }), [n]);
  const ruleSet = useMemo(() => pageWasm.readRules(rules), [rules]);
  const explorer = useExplorer(set, rules);
  const stack = useMemo(() => new CallStack(set.text), [explorer]);
  useEffect(() => () => stack.close(), [stack]);
  const [position, setPosition] = useKept(`calls:${n}:${rules}:${at}`, at);
  const scene = useMemo((): Scene => {
    explorer.goTo(position);
    const { step, leading } = explorer.report();
    stack.follow(explorer, step);
    return { labels: set.labels, step, answer: leading, calls: stack.calls.peek() };
  }, [stack, position]);
  function move(action: (explorer: Explorer) => unknown): void {
    action(explorer);
    setPosition(explorer.report().step.position);
  }

  const { action, title, sentence } = describeStep(scene);
  return (
    <div class="calls-figure stacked">
      <Calls {...scene} hasRules={ruleSet.members.length > 0} isPlain onGoTo={setPosition} />
      <div class="calls-words">
        <p role="status">
          {action}. <strong>{title}</strong>
          <br />
          {sentence}
        </p>
        {hasCode && (
          <Code
            scene={scene}
            rules={ruleSet}
            onRun={({ act, rules = [] }) =>
              move((it) => it.runToLine(act, rules.join(), ALL_STEPS))
            }
          />
        )}
      </div>
      <div class="row screen-only">
        <button type="button" onClick={() => move((it) => it.back())}>
          Back
        </button>
        <button type="button" onClick={() => move((it) => it.forward())}>
          Step
        </button>
        {children?.(position)}
      </div>
    </div>
  );
}
