// A call's loop: under each partner, what has come of it.

import type { JSX } from "preact";
import type { Mark } from "../../engine/page.ts";
import { ruleClass, theoremOf } from "../rules.tsx";
import type { Size } from "../useSize.ts";
import { type CallsLayout, DIGIT, figureSize } from "./layout.ts";
import type { OpenCall, Returned, Turn } from "./stack.ts";
import { describeTurn, figureOf } from "./words.ts";

/** The height that a theorem's shape has before it is scaled. */
const SHAPE_HEIGHT = 18;
const LEAST_UPRIGHT_FIGURE = 11;

/** Whether some value is too wide for its column, or may turn out to be. */
export function hasWideValues({ branches }: OpenCall, chip: Size): boolean {
  return branches.some(({ returned = 0n }) => {
    const figures = returned === "counting" ? 4 : figureOf(returned).length;
    return figures > 1 && !figureSize(chip, figures);
  });
}

export interface LoopProps {
  labels: string[];
  layout: CallsLayout;
  call: OpenCall;
  /** Where the marks begin. All above them in a partner's column can be pressed too. */
  top: number;
  height: number;
  /** More height, for bars. */
  extra: number;
  /** The call below is handing its number up. */
  isReceiving?: boolean;
  /** The last value has only just come. */
  isFresh?: boolean;
}

export function Loop(props: LoopProps): JSX.Element {
  const { labels, layout, call, top, height, extra, isReceiving, isFresh } = props;
  const { pitch, centre } = layout.tiles;
  const chip = { width: layout.chip.width, height };
  const values = call.branches.map(({ returned }) => (typeof returned === "bigint" ? returned : 0));
  const largest = Math.max(...values.map(Number));
  const hasBars = top === 0 || hasWideValues(call, chip);
  const newest = isFresh && call.branches.findLast(({ state }) => state === "done");

  function markOf({ state, mark, returned }: Turn): JSX.Element | false {
    if (returned && typeof returned === "bigint" && hasBars) {
      const share = Number(returned) / largest;
      return <Bar value={returned} share={share} width={chip.width} height={height + extra} />;
    }
    if (returned !== undefined) return <Value value={returned} mark={mark} size={chip} />;
    // A row of one line has its tiles here.
    if (top === 0) return false;
    if (state === "path") return <Arrow height={height} isUp={isReceiving} />;
    return <Slot size={chip} isStruck={state === "spared"} />;
  }

  const column = `M${-pitch / 2} ${-top}h${pitch}v${top + height + extra}h${-pitch}z`;
  const narrowing = call.mark.firing ? ruleClass(call.mark.firing[0]) : "";
  return (
    <g class="loop">
      {call.branches.map((turn) => {
        const isSpared = turn.state === "spared";
        return (
          <g
            key={turn.triple[1]}
            class={`turn ${turn.state} ${isSpared ? narrowing : ""}`}
            transform={`translate(${centre(turn.triple[1])} ${top})`}
            role={isSpared ? "img" : "button"}
            data-position={isSpared ? undefined : turn.position}
            data-value={turn.returned?.toString()}
          >
            <title>{describeTurn(labels, turn)}</title>
            <path class="column" d={column} />
            {turn === newest ? (
              <g key={turn.position} class="landing">
                {markOf(turn)}
              </g>
            ) : (
              markOf(turn)
            )}
          </g>
        );
      })}
    </g>
  );
}

interface ValueProps {
  value: Returned;
  /** A call that was cut gives its 0 the theorem's colour and shape. */
  mark?: Mark;
  size: Size;
}

/** A returned number, hanging from the origin. */
export function Value({ value, mark, size }: ValueProps): JSX.Element {
  const rule = mark?.fate === "cut" && mark.firing?.[0];
  const kind = typeof value !== "bigint" ? "unknown" : value ? "shade-leads" : "shade-vain";
  const figure = figureOf(value);
  const font = figureSize(size, figure.length);
  const side = Math.min(size.width, size.height);
  const width = Math.min(size.width, size.height * (0.85 + 0.4 * figure.length));
  return (
    <g class={`value ${rule ? ruleClass(rule) : kind}`}>
      {rule ? (
        <path
          d={theoremOf(rule).shape}
          transform={`translate(0 ${size.height / 2}) scale(${side / SHAPE_HEIGHT})`}
        />
      ) : (
        <rect x={-width / 2} width={width} height={size.height} rx={side / 3} />
      )}
      {font && font >= 7 && (
        <text y={size.height / 2 + 0.33 * font} font-size={font}>
          {figure}
        </text>
      )}
    </g>
  );
}

interface BarProps extends Size {
  value: bigint;
  /** Of the largest value in its row. */
  share: number;
}

/** A value that is too wide for its column. Given the height, its figure stands on end. */
function Bar({ value, share, width, height }: BarProps): JSX.Element {
  const figure = figureOf(value);
  const font = Math.min(width, 20, height / (DIGIT * figure.length + 0.5));
  const hasFigure = font >= LEAST_UPRIGHT_FIGURE && height > 40;
  return (
    <g class={`bar ${hasFigure ? "labelled" : ""}`}>
      <rect x={-width / 2} width={width} height={Math.max(1.5, share * height)} rx={1.5} />
      {hasFigure && (
        <text transform="rotate(-90)" x={-4} y={0.33 * font} font-size={font}>
          {figure}
        </text>
      )}
    </g>
  );
}

export function Slot({ size, isStruck }: { size: Size; isStruck?: boolean }): JSX.Element {
  const height = size.height - 2;
  const half = Math.min(size.width, 1.25 * size.height) / 2 - 1;
  return (
    <>
      <rect class="slot" x={-half} y={1} width={2 * half} height={height} rx={half / 2} />
      {isStruck && <path class="strike" d={`M${-half} ${height}L${half} 2`} />}
    </>
  );
}

export function Arrow({ height, isUp }: { height: number; isUp?: boolean }): JSX.Element {
  const [tail, tip] = isUp ? [0.9 * height, 0.12 * height] : [0.12 * height, 0.9 * height];
  const [wing, back] = [0.24 * height, (tail - tip) / 3];
  const head = `m${-wing} ${back}l${wing} ${-back}l${wing} ${back}`;
  return <path class="arrow" d={`M0 ${tail}V${tip}${head}`} stroke-width={1 + height / 18} />;
}
