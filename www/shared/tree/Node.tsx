// One set of the search tree: the triple that led to it, and what became of it.

import type { JSX } from "preact";
import type { Branch } from "../../engine/page.ts";
import { memo } from "../memo.ts";
import { RuleGlyph, ruleClass } from "../rules.tsx";
import { CHIP_HEIGHT } from "./layout.ts";
import { describeOutcome, Marker, type Outcome } from "./Marker.tsx";

interface Props extends Partial<Outcome> {
  label: string;
  x: number;
  y: number;
  width: number;
  position: string;
  state: "current" | Branch["state"];
  /** Its branches are drawn, so it needs no mark to sum them up. */
  isUnfolded?: boolean;
  /** The path and the current set's own branches are enough to reach every other by keyboard. */
  isTabStop: boolean;
}

export const Node = memo((props: Props) => {
  const { label, x, y, width, position, state, fate, rule, solutions, isTabStop } = props;
  const isSettled = fate && ((state === "done" && !props.isUnfolded) || fate !== "open");
  const outcome = isSettled && { fate, rule, solutions };
  const marker = outcome ? <Marker {...outcome} /> : rule && <RuleGlyph rule={rule} isHollow />;
  const button: JSX.IntrinsicElements["g"] = {
    role: "button",
    tabindex: isTabStop ? 0 : -1,
    "aria-label": outcome ? `${label}: ${describeOutcome(outcome)}` : label,
    "aria-current": state === "current" ? "step" : undefined,
  };
  return (
    <g
      class={`node ${state} ${rule ? ruleClass(rule) : fate === "solution" ? fate : ""}`}
      {...(state === "spared" ? { "aria-hidden": true } : { ...button, "data-position": position })}
    >
      <rect x={x - width / 2} y={y} width={width} height={CHIP_HEIGHT} rx={CHIP_HEIGHT / 2} />
      <text class="label" x={x} y={y + CHIP_HEIGHT / 2 + 5}>
        {label}
      </text>
      {marker && <g transform={`translate(${x} ${y + CHIP_HEIGHT + 12}) scale(0.95)`}>{marker}</g>}
    </g>
  );
});
