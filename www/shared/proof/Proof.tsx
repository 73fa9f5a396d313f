// The proof of a rule, step by step. The words are in the .mdx files beside this.

import type { ComponentChildren, JSX } from "preact";
import type { Rule } from "../../engine/page.ts";
import { ruleClass } from "../rules.tsx";
import { factsOf, type Subject } from "./facts.ts";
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

/** For any set. The caller brings `Formula`, which is large. */
export function Proof({ rule, Formula }: { rule: Rule; Formula: unknown }): JSX.Element {
  const Text = TEXTS[rule];
  return (
    <div class={`proof ${ruleClass(rule)}`}>
      <strong>Proof</strong>
      <Text components={{ Formula, Here: Silent }} />
    </div>
  );
}

/** In the numbers of a set on which the rule acts. */
export function ProofHere(subject: Subject): JSX.Element {
  const Text = TEXTS[subject.rule];
  return (
    <div class={`proof particular ${ruleClass(subject.rule)}`}>
      <Text {...factsOf(subject)} components={{ Formula: Silent, Here }} />
    </div>
  );
}

/** A step in this set's numbers. With `when`, it is told only if that holds. */
function Here(props: { when?: boolean; children: ComponentChildren }): JSX.Element | null {
  return props.when === false ? null : <div class="here">{props.children}</div>;
}

function Silent(): null {
  return null;
}
