// Summands against sums. In a partition they balance.

import type { JSX } from "preact";
import type { NumberSet } from "../../engine/page.ts";
import { shortened, weigh } from "./facts.ts";
import "./pictures.css";

/** How far from the pivot each pile stands, how wide it may be, and the height of a row of it. */
const ARM = 100;
const PILE = 180;
const ROW = 32;
const FONT_SIZE = 18;
const DIGIT_WIDTH = 0.55;
/** In degrees. The least difference must be plain to see. */
const TILT = { least: 3, most: 6 };

interface Props {
  set: NumberSet;
  /** The summands, and then the sums. */
  sides: [number[], number[]];
  /** The class of a number's tile, as on the board. */
  kindOf(index: number): string;
  /** What stands before each total. */
  names?: [string, string];
}

export function Scale({ set, sides, kindOf, names = ["summands:", "sums:"] }: Props): JSX.Element {
  const { totals, weights, lean } = weigh(set, ...sides);
  const unevenness = (weights[1] - weights[0]) / (weights[0] + weights[1]);
  const tilt = -lean * TILT.least + unevenness * (TILT.most - TILT.least);
  const all = sides.flat();
  const digits = DIGIT_WIDTH * Math.max(...all.map((index) => set.labels[index]?.length ?? 0));
  const pitch = Math.min(Math.max(ROW, digits * FONT_SIZE + 12), PILE / 2);
  const fitting = Math.floor(PILE / pitch);
  // By the whole set, so that the drawing keeps its size while numbers change sides.
  const rows = (all.length * 2) / 3 > fitting ? 2 : 1;
  const piled = sides.flatMap((members, side) => {
    const shown = shortened(members, rows * fitting);
    const perRow = Math.max(Math.min(3, fitting), Math.ceil(shown.length / rows));
    return shown.map((index, at) => {
      const row = Math.floor(at / perRow);
      const inRow = Math.min(perRow, shown.length - row * perRow);
      const x = (2 * side - 1) * ARM + ((at % perRow) - (inRow - 1) / 2) * pitch;
      return { key: index ?? -1 - side, x, y: -(row + 0.5) * ROW - 2 };
    });
  });
  const top = rows * ROW + 16;
  return (
    <div class="scale">
      <svg viewBox={`-200 ${-top} 400 ${top + 22}`} aria-hidden="true">
        <path class="pivot" d="M0 1l12 21h-24z" />
        <g style={`transform: rotate(${tilt}deg)`}>
          <path class="beam" d="M-192 0H192" />
          {/* In a fixed order, since a tile that moved in the document would not glide. */}
          {piled
            .sort((a, b) => a.key - b.key)
            .map(({ key, x, y }) => (
              <g
                key={key}
                class={key < 0 ? undefined : `tile ${kindOf(key)}`}
                style={`transform: translate(${x}px, ${y}px)`}
              >
                {key >= 0 && (
                  <rect x={1.5 - pitch / 2} y={-14} width={pitch - 3} height={28} rx={5} />
                )}
                <text dy="0.34em" font-size={Math.min(FONT_SIZE, (pitch - 10) / digits)}>
                  {set.labels[key] ?? "…"}
                </text>
              </g>
            ))}
        </g>
      </svg>
      {names.map((name, side) => (
        <span key={side}>
          {name} <b>{totals[side]}</b>{" "}
        </span>
      ))}
    </div>
  );
}
