// The numbers as tiles, with arcs for the triples placed and the evidence of the rule that fired.

import type { JSX } from "preact";
import type { Answer, Triple, Verdict } from "../../engine/page.ts";
import { memo } from "../memo.ts";
import { bow, hueOf, type Tiles } from "./geometry.ts";
import type { BoardLayout } from "./layout.ts";
import { Names } from "./Names.tsx";

export interface TileRowProps {
  labels: string[];
  placed?: Triple[];
  /** With it, the board shows low against high. Without it, each triple has its own colour. */
  verdict?: Verdict;
  /** Placed triples are grey, as they are with a verdict. */
  isGrey?: boolean;
  /** The answer of the rule whose evidence lights up. */
  answer?: Answer;
  /** Leaves out the notation, such as S₁ and b₂ₘ, for a reader who has not met it. */
  isPlain?: boolean;
  /** The tiles that are held down. */
  picked?: number[];
}

interface Props extends TileRowProps {
  layout: BoardLayout;
  pickable: number[];
  /** The numbers that leave a gap. */
  gone?: number[];
}

export function TileRow(props: Props): JSX.Element {
  const { labels, placed = [], verdict, answer, pickable, picked, gone, layout } = props;
  const { width, tiles } = layout;
  const { isPlain, isGrey = verdict !== undefined } = props;
  const isColoured = !isGrey || 3 * placed.length === labels.length;
  // The tiles show the comparison that the rule starts from.
  const opening = answer?.evidence[0];
  const compared = opening?.terms.flatMap((term) => term.members) ?? [];
  const reach = opening?.kind === "reach" ? (compared as Triple) : undefined;
  // A sum that overshoots the numbers left can be one that is placed, which has a tile already.
  const overshoot = opening?.overshoot;
  const shown = overshoot ? [...new Set([...labels, overshoot])] : labels;
  const landing = overshoot ? shown.indexOf(overshoot) : reach?.[2];
  // A plain board outlines only these, and leaves the totals to the bars.
  const reachEnds = reach && [reach[0], reach[1], landing];

  const tripleOf = new Map(placed.flatMap((triple, at) => triple.map((index) => [index, at])));
  const placedKind = isColoured ? "solved" : "placed";
  function kindOf(index: number): string {
    if (overshoot && index === landing) return "overshoot";
    if (tripleOf.has(index)) return placedKind;
    if (picked?.includes(index)) return "picked";
    if (!verdict) return "plain";
    const isCompared = (isPlain ? reachEnds : compared)?.includes(index);
    return `${verdict.high.includes(index) ? "high" : "low"} ${isCompared ? "compared" : ""}`;
  }
  const arcs = placed.map((triple, at) => {
    const isNewest = at === placed.length - 1 && !isColoured;
    const kind = isNewest ? "newest" : placedKind;
    return <Arc key={triple.join()} {...{ layout, kind }} ends={triple.join()} hue={at} />;
  });

  return (
    <g class={tiles.isTurned ? "turned" : undefined}>
      {arcs}
      {shown.map(
        (label, index) =>
          (index === landing || !gone?.includes(index)) && (
            <Tile
              key={label}
              {...{ tiles, index, label }}
              kind={kindOf(index)}
              isKey={pickable.includes(index) && !tripleOf.has(index)}
              hue={isColoured ? tripleOf.get(index) : undefined}
            />
          ),
      )}
      {/* Over the tiles, so that it can be followed to its ends. */}
      {reachEnds && <Arc layout={layout} kind="reach" ends={reachEnds.join()} />}
      {reach && opening && !isPlain && <Names terms={opening.terms} {...{ tiles, width }} />}
    </g>
  );
}

interface ArcProps {
  layout: BoardLayout;
  /** The three indices, as text so that an arc is drawn again only when it changes. */
  ends: string;
  kind: string;
  hue?: number;
}

/** From summand to summand to sum, with a dot where it meets each tile. */
const Arc = memo(({ layout: { tiles, places, arcHeight }, ends, kind, hue }: ArcProps) => {
  const triple = ends.split(",").map(Number);
  const [x, y, z] = triple.map(tiles.centre) as Triple;
  const [xTop, yTop, zTop] = triple.map(tiles.top);
  const over = (from: number, to: number): string => bow(from, to, places * tiles.pitch, arcHeight);
  const dots = triple.map((index) => `M${tiles.centre(index)} ${tiles.top(index) - 1}h0.01`);
  return (
    <g class={`arc ${kind}`} style={hue === undefined ? undefined : hueOf(hue)}>
      <path
        d={`M${x} ${xTop}V0${over(x, y)}V${yTop}V0${over(y, z)}V${zTop}`}
        pathLength={kind === "solved" ? 1 : undefined}
      />
      <path class="ends" d={dots.join("")} stroke-width={Math.min(7, 2 + tiles.width / 6)} />
    </g>
  );
});

interface TileProps {
  tiles: Tiles;
  index: number;
  label: string;
  kind: string;
  isKey: boolean;
  hue?: number;
}

const Tile = memo(({ tiles, index, label, kind, isKey, hue }: TileProps) => {
  const { width, height, fontSize, isTurned } = tiles;
  const lip = Math.min(3.5, width / 7);
  // Coordinates, because a transform on each tile would have it painted apart from the rest.
  const [x, y] = [tiles.centre(index), tiles.top(index) + (kind === "picked" ? lip : 0)];
  const box = { x: x - width / 2, y, width, height, rx: Math.min(width, height) / 6 };
  const middle = y + height / 2;
  return (
    <g class={`tile ${kind} ${isKey ? "key" : ""}`} style={hue === undefined ? "" : hueOf(hue)}>
      {isKey && kind !== "picked" && <rect class="lip" {...box} y={y + lip} />}
      <rect {...box} />
      <text
        x={x}
        y={middle + fontSize * 0.34}
        font-size={fontSize}
        transform={isTurned ? `rotate(-90 ${x} ${middle})` : undefined}
      >
        {label}
      </text>
    </g>
  );
});
