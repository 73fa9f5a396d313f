// The call that the search is in. Its row is the board.

import type { JSX } from "preact";
import { Balance } from "../board/Balance.tsx";
import { TileRow } from "../board/TileRow.tsx";
import { ruleClass, theoremName } from "../rules.tsx";
import { Loop, Value } from "./Loop.tsx";
import { type CallsLayout, DIGIT, HEADROOM, LOOP_GAP } from "./layout.ts";
import type { OpenCall } from "./stack.ts";
import { asksForValue, describeTotal, figureOf, isReturning, type Scene } from "./words.ts";

const SUM_FONT = 22;
const NOTE_FONT = 19;

interface Props extends Scene {
  layout: CallsLayout;
  extra: number;
  /** With every theorem off, low and high mean nothing. */
  hasRules: boolean;
  isPlain?: boolean;
  pickable: number[];
}

export function Present(props: Props): JSX.Element {
  const { labels, layout, step, calls, extra, hasRules, isAsked, isPlain, pickable } = props;
  const { tiles, chip, columns } = layout;
  const call = calls.at(-1) as OpenCall;
  const answer = isAsked ? undefined : props.answer;
  const hasSum = asksForValue(step);
  const verdict = hasRules && !hasSum ? step.verdict : undefined;
  const hasLoop = step.isReturn || (!isAsked && step.verdict.fate !== "cut");
  const loopTop = tiles.depth + LOOP_GAP;

  // The number goes up through the gap that its partner has left in this row.
  const partner = step.placed.at(-1)?.[1];
  const handedUp = isAsked ? hasSum && "too large" : isReturning(step) && call.total;
  return (
    <g transform={`translate(0 ${HEADROOM})`} class={answer && ruleClass(answer.rule)}>
      <TileRow
        {...{ labels, layout, verdict, answer, isPlain, pickable }}
        gone={step.placed.flat()}
      />
      {hasLoop && (
        <Loop {...{ labels, layout, call, extra }} top={loopTop} height={chip.height} isFresh />
      )}
      {partner !== undefined && handedUp !== false && (
        <g class="handed-up" transform={`translate(${tiles.centre(partner)} 2)`}>
          <Value value={handedUp} mark={isAsked ? undefined : call.mark} size={chip} />
        </g>
      )}
      {call.left.length > 0 && (
        <g transform={`translate(0 ${loopTop + chip.height + extra})`}>
          {verdict && <Balance {...{ verdict, answer, tiles, isPlain }} width={columns} />}
          {hasSum && <Sum call={call} width={columns} isAsked={isAsked} />}
        </g>
      )}
      {call.left.length === 0 && <NoneLeft {...props} partner={partner} />}
      {layout.hasNotes && !hasSum && !isAsked && <Outcome {...props} />}
    </g>
  );
}

/** Such as "0 + 1 + 1 + 0, returns 2". The terms are left out if they do not fit. */
function Sum(props: { call: OpenCall; width: number; isAsked?: boolean }): JSX.Element {
  const { call, width, isAsked } = props;
  const terms = call.branches.flatMap(({ returned }) => returned ?? []).map(figureOf);
  const result = `returns ${isAsked ? "?" : figureOf(call.total)}`;
  const fitting = (text: string): number => width / (0.85 * DIGIT * (text + result).length);
  const sum = `${terms.join(" + ")}, `;
  const lead = terms.length > 1 && fitting(sum) >= 14 ? sum : "";
  const isFruitful = !isAsked && typeof call.total === "bigint" && call.total > 0;
  return (
    <text class="sum" x={width / 2} y={30} font-size={Math.min(SUM_FONT, fitting(lead))}>
      {lead}
      <tspan class={isFruitful ? "found" : undefined}>{result}</tspan>
    </text>
  );
}

/** Beside the 1 that is handed up, on the side that has more room. */
function NoneLeft({ layout, partner = 0, isAsked }: Props & { partner?: number }): JSX.Element {
  const x = layout.tiles.centre(partner);
  const side = x < layout.width / 2 ? 1 : -1;
  const font = Math.min(SUM_FONT, layout.width / 23);
  return (
    <text
      class="sum"
      x={x + side * (layout.chip.width / 2 + 8)}
      y={2 + layout.chip.height / 2 + font / 3}
      font-size={font}
      text-anchor={side > 0 ? "start" : "end"}
    >
      none left{!isAsked && <tspan class="found">, returns 1</tspan>}
    </text>
  );
}

/** What the call does on entering. */
function Outcome({ layout, step, answer }: Props): JSX.Element {
  const { tiles, places, width, chip } = layout;
  const x = tiles.centre(places - 1) + tiles.width / 2 + 10;
  const font = Math.min(NOTE_FONT, (width - x) / 6.9);
  const verb = answer?.effect === "cut" ? " cuts" : "";
  const reason = answer
    ? `${theoremName(answer.rule)}${verb}`
    : step.verdict.fate === "deadEnd" && "No partner";
  return (
    <g class="notes" font-size={font}>
      <text class="reason" x={x} y={tiles.depth / 2 + font / 3}>
        {reason}
      </text>
      <text class="total" x={x} y={tiles.depth + LOOP_GAP + chip.height / 2 + font / 3}>
        {isReturning(step) ? "returns 0" : describeTotal(0n, layout.isRoomy)}
      </text>
    </g>
  );
}
