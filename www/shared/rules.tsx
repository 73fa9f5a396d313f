// How rules look. Each theorem has one colour and one shape, everywhere.
// All else about a rule comes from the core's table.

import type { JSX } from "preact";
import {
  type MapShade,
  pageWasm,
  type Rule,
  type RuleDescription,
  type RuleSet,
} from "../engine/page.ts";

export interface Theorem {
  number: string;
  /** What it sees in a set, in a few words. */
  name: string;
  /** What it makes the search do. */
  gist: string;
  /** Its shade on the map. The class `shade-…` sets `--rule` to its colour. */
  shade: MapShade;
  shape: string;
  parts: Rule[];
}

export const THEOREMS: Theorem[] = [
  {
    number: "1",
    name: "too heavy",
    gist: "Cuts a branch if its low numbers add up to more than its high ones.",
    shade: "theorem1",
    shape: "M-8.5 0a8.5 8.5 0 1 0 17 0a8.5 8.5 0 1 0-17 0z",
    parts: ["1"],
  },
  {
    number: "2",
    name: "no room",
    gist: "Cuts a branch if a summand is too large for any sum, and skips triples if low and high balance.",
    shade: "theorem2",
    shape: "M0-10.5L10.5 0 0 10.5-10.5 0z",
    parts: ["2.1", "2.2", "2.3", "2.4"],
  },
  {
    number: "3",
    name: "the last six",
    gist: "With six numbers left, cuts a branch unless low and high balance.",
    shade: "theorem3",
    shape: "M-7.5-7.5h15v15h-15z",
    parts: ["3"],
  },
];

const PART_NAMES: Partial<Record<Rule, string>> = {
  "2.1": "Equal totals",
  "2.2": "No room",
  "2.3": "Just enough room",
  "2.4": "No room for a high number",
};

/** The rules that the lessons teach. A rule that is added later stays out of them. */
export const PAPER_RULES: Rule[] = ["1", "2.1", "2.2", "2.3", "2.4", "3"];

export function theoremOf(rule: Rule): Theorem {
  return THEOREMS.find(({ parts }) => parts.includes(rule)) as Theorem;
}

export function theoremOfShade(shade: MapShade): Theorem | undefined {
  return THEOREMS.find((theorem) => theorem.shade === shade);
}

/** The theorems that can cut a set under these rules. */
export function cuttingTheorems({ firings }: RuleSet): Theorem[] {
  const cuts = firings.filter(({ effect }) => effect === "cut");
  return THEOREMS.filter(({ parts }) => cuts.some(({ rule }) => parts.includes(rule)));
}

/** The titles of the paper's four algorithms. */
export const PRESETS = {
  naive: "Naive (no rules)",
  basic: "Basic (Theorem 1)",
  theorem2: "With Theorems 1 and 2",
  theorem3: "With Theorems 1, 2 and 3",
} as const;
export type Preset = keyof typeof PRESETS;

let table: RuleDescription[] | undefined;

export function ruleRow(rule: Rule): RuleDescription {
  table ??= pageWasm.ruleTable();
  return table.find(({ id }) => id === rule) as RuleDescription;
}

/** The choice of just these rules. */
export function ruleSetOf(members: Rule[]): RuleSet {
  return pageWasm.readRules(members.join() || "naive");
}

/** Such as "2(3)". */
export function ruleNumber(rule: Rule): string {
  return ruleRow(rule).shortName;
}

export function ruleName(rule: Rule): string {
  return ruleRow(rule).name;
}

/** The name of its whole theorem, for a reader who has not met the parts of Theorem 2. */
export function theoremName(rule: Rule): string {
  return `Theorem ${theoremOf(rule).number}`;
}

/** A name in plain words before the number, such as "No room: Theorem 2(2)". */
export function partName(rule: Rule): string {
  const name = PART_NAMES[rule];
  return name ? `${name}: ${ruleName(rule)}` : ruleName(rule);
}

/** The class that sets `--rule` to the theorem's colour. */
export function ruleClass(rule: Rule): string {
  return `shade-${theoremOf(rule).shade}`;
}

/** Sets the core's "b₂ₘ₊₁" with real subscripts, since few fonts have all those characters. */
export function withSubscripts(text: string): (string | JSX.Element)[] {
  return text
    .split(/([₀-ₜ]+)/)
    .map((part, index) => (index % 2 ? <sub key={index}>{part.normalize("NFKC")}</sub> : part));
}

interface GlyphProps {
  rule: Rule;
  /** For a rule that narrows the choice without cutting. */
  isHollow?: boolean;
}

/** The shape around the origin of a drawing. */
export function RuleGlyph({ rule, isHollow }: GlyphProps): JSX.Element {
  const kind = `glyph ${ruleClass(rule)} ${isHollow ? "hollow" : ""}`;
  return <path class={kind} d={theoremOf(rule).shape} />;
}

/** The shape in a line of text, beside the rule's name. */
export function RuleIcon(props: GlyphProps): JSX.Element {
  return (
    <svg class="icon" viewBox="-12 -12 24 24" aria-hidden="true">
      <RuleGlyph {...props} />
    </svg>
  );
}
