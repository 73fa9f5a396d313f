// The proof of a rule, step by step. The words are in the .mdx files beside this.

import type { JSX } from "preact";
import type { Rule } from "../../engine/page.ts";
import { ruleClass } from "../rules.tsx";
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

export function Proof({ rule }: { rule: Rule }): JSX.Element {
  const Text = TEXTS[rule];
  return (
    <div class={`proof ${ruleClass(rule)}`}>
      <Text components={{}} />
    </div>
  );
}
