// How rules look and are named. Each theorem has one colour and one shape, everywhere.

import type { JSX } from "preact";
import type { Rule } from "../engine/core.ts";

export const RULES: Rule[] = ["1", "2.1", "2.2", "2.3", "2.4", "3"];

/** The paper's four algorithms. */
export const PRESETS = {
  naive: "Naive",
  basic: "Basic (Theorem 1)",
  theorem2: "With Theorem 2",
  theorem3: "With Theorems 2 and 3",
} as const;
export type Preset = keyof typeof PRESETS;

const SHAPES: Record<string, string> = {
  "1": "M-8.5 0a8.5 8.5 0 1 0 17 0a8.5 8.5 0 1 0-17 0z",
  "2": "M0-10.5L10.5 0 0 10.5-10.5 0z",
  "3": "M-7.5-7.5h15v15h-15z",
};

/** Such as "2(3)". */
export function ruleNumber(rule: Rule): string {
  return rule.replace(/\.(\d)/, "($1)");
}

export function ruleName(rule: Rule): string {
  return `Theorem ${ruleNumber(rule)}`;
}

/** The class that sets `--rule` to the theorem's colour. */
export function ruleClass(rule: Rule): string {
  return `theorem-${rule[0]}`;
}

interface GlyphProps {
  rule: Rule;
  /** For a rule that narrows the choice without cutting. */
  isHollow?: boolean;
}

/** The shape around the origin of a drawing. Theorem 2's holds the number of its part. */
export function RuleGlyph({ rule, isHollow }: GlyphProps): JSX.Element {
  return (
    <g class={`glyph ${ruleClass(rule)} ${isHollow ? "hollow" : ""}`}>
      <path d={SHAPES[rule.charAt(0)]} />
      <text y={4}>{rule.split(".")[1]}</text>
    </g>
  );
}

/** The shape in a line of text, beside the rule's name. */
export function RuleIcon(props: GlyphProps): JSX.Element {
  return (
    <svg class="icon" viewBox="-12 -12 24 24" aria-hidden="true">
      <RuleGlyph {...props} />
    </svg>
  );
}
