// What became of a branch, drawn below its label.

import type { JSX } from "preact";
import type { Fate, Rule } from "../../engine/page.ts";
import { plural } from "../format.ts";
import { memo } from "../memo.ts";
import type { KeyEntry } from "../picture/poster.tsx";
import { RuleGlyph, ruleName } from "../rules.tsx";

const STAR = "M0-10L2.9-3.6 9.8-2.8 4.6 1.9 6 8.7 0 5.3-6 8.7-4.6 1.9-9.8-2.8-2.9-3.6z";
const TRIANGLE = "M0-8L8 6H-8z";

const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

/** Plain values, so that an unchanged one compares equal. */
export interface Outcome {
  fate: Fate;
  rule?: Rule;
  /** The partitions in a finished branch, if that is known. */
  solutions?: number;
}

export function Marker({ fate, rule, solutions }: Outcome): JSX.Element {
  if (fate === "solution") return <path class="star" d={STAR} />;
  if (fate === "cut" && rule) return <RuleGlyph rule={rule} />;
  if (fate === "deadEnd") return <path class="cross" d="M-5-5L5 5M5-5L-5 5" />;
  const count = solutions ? COMPACT.format(solutions) : "";
  return (
    <g class={`fold ${count ? "fruitful" : ""}`} transform={`translate(${-3.5 * count.length} 0)`}>
      <path d={TRIANGLE} />
      <text x={10} y={6}>
        {count}
      </text>
    </g>
  );
}

export function describeOutcome({ fate, rule, solutions }: Outcome): string {
  if (fate === "solution") return "a partition";
  if (fate === "cut" && rule) return `cut by ${ruleName(rule)}`;
  if (fate === "deadEnd") return "a dead end";
  return solutions === undefined ? "searched" : `searched, ${plural(solutions, "partition")}`;
}

/** `hasRules` adds the marks that only a rule leaves. */
export function keyOf(hasRules: boolean): KeyEntry[] {
  const ofRules: KeyEntry[] = [
    [<RuleGlyph key="cut" rule="1" />, "cut by a rule"],
    [<RuleGlyph key="narrow" rule="2.1" isHollow />, "fewer to try"],
  ];
  return [
    [<Marker key="star" fate="solution" />, "partition"],
    [<Marker key="cross" fate="deadEnd" />, "dead end"],
    [<Marker key="vain" fate="open" />, "searched in vain"],
    [<path key="fruitful" class="star" d={TRIANGLE} />, "partitions found"],
    ...(hasRules ? ofRules : []),
  ];
}

export const Legend = memo(({ hasRules }: { hasRules: boolean }) => (
  <p class="legend row hint">
    {keyOf(hasRules).map(([marker, text]) => (
      <span key={text}>
        <svg class="icon" viewBox="-12 -12 24 24" aria-hidden="true">
          {marker}
        </svg>
        {text}
      </span>
    ))}
  </p>
));
