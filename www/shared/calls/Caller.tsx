// A call that is waiting for the one below it.

import type { JSX } from "preact";
import { hueOf } from "../board/geometry.ts";
import { equation } from "../format.ts";
import { memo } from "../memo.ts";
import { boxPath } from "../shapes.ts";
import { Loop, type LoopProps } from "./Loop.tsx";
import { type CallsLayout, DIGIT, LEAST_FULL_ROW } from "./layout.ts";
import { describeTotal, figureOf } from "./words.ts";

const LEAST_FONT = 8;
/** A row of less height has room for its total, and none for its triple. */
const LEAST_NOTED_ROW = 38;

/** Here `height` is that of the whole row. */
interface Props extends Omit<LoopProps, "top"> {
  /** Once the triples make a partition, each has its own colour. */
  hue?: number;
}

export const Caller = memo((props: Props) => {
  const { labels, layout, call, height, hue } = props;
  const { centre } = layout.tiles;
  const { width } = layout.chip;
  const isThin = height < LEAST_FULL_ROW;
  const gap = Math.min(4, height / (isThin ? 6 : 14));
  const loopHeight = isThin ? height - gap : Math.min(layout.chip.height, 0.42 * height);
  const tileHeight = isThin ? loopHeight : height - loopHeight - 2.6 * gap;
  const font = Math.min(0.85 * tileHeight, (0.9 * width) / (DIGIT * layout.longest), 22);

  const triple = call.branches.find(({ state }) => state === "path")?.triple ?? [];
  const isPlain = (index: number): boolean =>
    !triple.some((each) => each === index) &&
    !(isThin && call.branches.some((turn) => turn.state === "done" && turn.triple[1] === index));
  const placesOf = (index: number): number[] =>
    Array.from(
      labels[index] ?? "",
      (_, at) => centre(index) + (at - ((labels[index]?.length ?? 0) - 1) / 2) * DIGIT * font,
    );
  const tiles = (indices: number[], hasNumbers: boolean): JSX.Element => (
    <>
      <path d={blankTiles(layout, indices, tileHeight)} />
      {/* One text, with a place for each character, is laid out much sooner than many. */}
      {hasNumbers && (
        <text
          x={indices.flatMap(placesOf).join(" ")}
          y={tileHeight / 2 + 0.33 * font}
          font-size={font}
        >
          {indices.map((index) => labels[index]).join("")}
        </text>
      )}
    </>
  );
  const isRead = font >= LEAST_FONT;
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing has no button */}
      <g role="button" tabindex={0} aria-label="Go back to this call" data-position={call.position}>
        <g class={`others ${isThin ? "thin" : ""}`}>
          {tiles(call.left.filter(isPlain), isRead && !isThin)}
        </g>
        <g class={`trying ${hue === undefined ? "" : "solved"}`} style={hueOf(hue ?? 0)}>
          {tiles(triple, isRead)}
        </g>
      </g>
      <Loop {...props} top={isThin ? 0 : tileHeight + gap} height={loopHeight} />
      <Notes {...props} triple={equation(labels, triple)} />
    </>
  );
});

export function blankTiles(layout: CallsLayout, indices: number[], height: number): string {
  const { width } = layout.chip;
  const xs = indices.map((index) => layout.tiles.centre(index) - width / 2);
  return xs.map((x) => boxPath({ x, y: 0, width, height }, Math.min(width, height) / 6)).join("");
}

function Notes({ layout, call, height, triple }: Props & { triple: string }): JSX.Element | null {
  const hasTriple = layout.hasNotes && height >= LEAST_NOTED_ROW;
  const total = layout.hasNotes ? describeTotal(call.total, layout.isRoomy) : figureOf(call.total);
  // A caller has no use for the place beyond the largest number.
  const { centre, width, pitch } = layout.tiles;
  const x = centre(layout.places - 1) + (layout.hasNotes ? width / 2 + 10 : -0.35 * pitch);
  const fitting = (text: string): number =>
    Math.min(19, (hasTriple ? 0.38 : 0.9) * height, (layout.width - x) / (0.46 * text.length));
  if (fitting(total) < LEAST_FONT) return null;
  const line = hasTriple || height < LEAST_FULL_ROW ? 0.8 : 0.72;
  return (
    <g class="notes">
      {hasTriple && (
        <text x={x} y={0.36 * height} font-size={fitting(triple)}>
          {triple}
        </text>
      )}
      <text
        class={`total ${typeof call.total === "bigint" && call.total > 0 ? "found" : ""}`}
        x={x}
        y={line * height}
        font-size={hasTriple ? fitting(total) : Math.min(16, fitting(total))}
      >
        {total}
      </text>
    </g>
  );
}
