// Below the tiles: brackets round the low and the high numbers, and their sums as two bars.

import type { JSX } from "preact";
import type { Answer, Verdict } from "../../engine/page.ts";
import { DIGIT_WIDTH, type Tiles } from "./geometry.ts";

const BARS_TOP = 23;
const BAR_HEIGHT = 16;
const BAR_PITCH = 21;
const GAP_LABEL_WIDTH = 58;
const FONT_SIZE = 17;
/** On average, with some to spare between two labels. */
const LETTER_WIDTH = 9;

interface Props {
  verdict: Verdict;
  answer: Answer | undefined;
  tiles: Tiles;
  width: number;
  isPlain?: boolean;
}

export function Balance(props: Props): JSX.Element {
  const { verdict, width } = props;
  return (
    <g font-size={FONT_SIZE}>
      {verdict.low.length > 0 ? (
        <>
          <Brackets {...props} />
          <Bars {...props} />
        </>
      ) : (
        <text class="solved-note" x={width / 2} y={BARS_TOP + 12}>
          Every number is used once
        </text>
      )}
    </g>
  );
}

function Brackets({ verdict: { low, high }, answer, tiles, width }: Props): JSX.Element {
  const overhang = Math.min(tiles.width, tiles.pitch - 3) / 2;
  const span = (part: number[]): [number, number] => [
    tiles.centre(part[0] ?? 0) - overhang,
    tiles.centre(part.at(-1) ?? 0) + overhang,
  ];
  const [[a, b], [c, d]] = [span(low), span(high)];
  const isNarrowed = answer?.effect === "narrow";
  const [left, right] = isNarrowed ? ["summands", "sums"] : ["low", "high"];
  // Each label stands in its bracket, as far as the other label and the edges allow.
  const half = (label: string): number => label.length * LETTER_WIDTH * 0.5;
  const [near, far] = [half(left), half(right)];
  const highX = Math.min(Math.max((c + d) / 2, 2 * near + far), width - far);
  const lowX = Math.max(Math.min((a + b) / 2, highX - far - near), near);
  const label = (text: string, x: number): JSX.Element => (
    <>
      <rect x={x - half(text) - 4} y={4} width={2 * half(text) + 8} height={9} />
      <text x={x} y={16}>
        {text}
      </text>
    </>
  );
  return (
    <g class="brackets">
      <path d={`M${a} 5v6H${b}v-6M${c} 5v6H${d}v-6`} />
      {label(left, lowX)}
      {label(right, highX)}
    </g>
  );
}

function Bars({ verdict: { sums, weights }, answer, width, isPlain }: Props): JSX.Element {
  const longest = Math.max(3, ...sums.map((sum) => sum.length));
  const left = 46 + longest * DIGIT_WIDTH * FONT_SIZE;
  const scale = Math.max(0, width - left - 6) / Math.max(...weights);
  const [low, high] = weights.map((weight) => weight * scale) as [number, number];
  const shorter = Math.min(low, high);
  const isGapWide = Math.abs(low - high) > GAP_LABEL_WIDTH;
  const isCompared = answer?.effect && answer.evidence.some(({ kind }) => kind === "sums");
  return (
    <g class="bars" transform={`translate(0 ${BARS_TOP})`}>
      {(["low", "high"] as const).map((part, row) => (
        <g key={part} class={part} transform={`translate(0 ${row * BAR_PITCH})`}>
          <text x={2} y={14}>
            {isPlain ? part : `S${"₁₂"[row]} =`} {sums[row]}
          </text>
          <rect x={left} width={row === 0 ? low : high} height={BAR_HEIGHT} rx={3} />
        </g>
      ))}
      {isCompared && low !== high && (
        <rect
          class={low > high ? "excess" : "shortfall"}
          x={left + shorter}
          width={Math.max(2, Math.abs(high - low))}
          height={BAR_HEIGHT}
          rx={3}
        />
      )}
      {isCompared && (isGapWide || shorter > GAP_LABEL_WIDTH) && (
        // The words stand in the gap between the bars' ends, or else just before it.
        <text
          class={low === high ? "level" : `meaning ${isGapWide && low > high ? "on-excess" : ""}`}
          x={left + shorter + (isGapWide ? 4 : -7)}
          y={12.5}
          text-anchor={isGapWide ? "start" : "end"}
        >
          {low === high ? "equal" : low > high ? "too much" : "too little"}
        </text>
      )}
    </g>
  );
}
