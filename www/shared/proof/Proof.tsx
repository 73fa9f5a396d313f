// The proof of a rule, told in one set's own numbers. The words are in the .mdx files beside this.

import type { ComponentChildren, JSX } from "preact";
import type { Answer, Rule, Verdict } from "../../engine/page.ts";
import { Formula } from "../Formula.tsx";
import { ruleClass } from "../rules.tsx";
import { factsOf } from "./facts.ts";
import Theorem1 from "./theorem-1.mdx";
import Part1 from "./theorem-2-1.mdx";
import Part2 from "./theorem-2-2.mdx";
import Part3 from "./theorem-2-3.mdx";
import Part4 from "./theorem-2-4.mdx";
import Theorem3 from "./theorem-3.mdx";
import "./proof.css";

const TEXTS: Record<Rule, typeof Theorem1> = {
  "1": Theorem1,
  "2.1": Part1,
  "2.2": Part2,
  "2.3": Part3,
  "2.4": Part4,
  "3": Theorem3,
};

interface Props {
  /** Those of the whole set, which the verdict's indices point into. */
  labels: string[];
  verdict: Verdict;
  answer: Answer;
  /** Sets each step in general beside the same step in these numbers. */
  isGeneral?: boolean;
}

export function Proof({ labels, verdict, answer, isGeneral }: Props): JSX.Element {
  const Text = TEXTS[answer.rule];
  const facts = factsOf(labels, verdict, answer);
  return (
    <div class={`proof ${ruleClass(answer.rule)} ${isGeneral ? "general" : "particular"}`}>
      {isGeneral && (
        <p class="proof-heads">
          <strong>Proof</strong> <span>With these numbers</span>
        </p>
      )}
      <Text {...facts} components={{ Formula, Here: facts.isAsked ? Here : Silent }} />
    </div>
  );
}

/** The section of the lesson that proves a rule. */
export function proofSection(rule: Rule): string {
  return `theorem-${rule.replace(".", "-")}`;
}

/** A step in this set's numbers. With `when`, it is told only if that holds. */
function Here(props: { when?: boolean; children: ComponentChildren }): JSX.Element | null {
  return props.when === false ? null : <div class="here">{props.children}</div>;
}

function Silent(): null {
  return null;
}
