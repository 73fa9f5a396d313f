// The numbers as tiles, with arcs for the triples placed and the evidence of the rule that fired.

import type { JSX, Ref } from "preact";
import { useMemo } from "preact/hooks";
import type { Answer, Triple, Verdict } from "../../engine/page.ts";
import { equation } from "../format.ts";
import { memo } from "../memo.ts";
import { ruleClass } from "../rules.tsx";
import { useSize } from "../useSize.ts";
import { Balance } from "./Balance.tsx";
import { ArcLabel, Caption, Names } from "./Caption.tsx";
import { bow, hueOf, type Tiles } from "./geometry.ts";
import { Keys } from "./Keys.tsx";
import { type BoardLayout, fitInto, layOut } from "./layout.ts";
import "./board.css";

export interface BoardProps {
  labels: string[];
  placed?: Triple[];
  /** With it, the board shows low against high. Without it, each triple has its own colour. */
  verdict?: Verdict;
  /** Placed triples are grey, as they are with a verdict. */
  isGrey?: boolean;
  /** The answer of the rule whose evidence lights up. */
  answer?: Answer;
  /** The caption while there is nothing else to say. */
  hint?: string;
  /** Leaves out the notation, such as S₁ and b₂ₘ, for a reader who has not met it. */
  isPlain?: boolean;
  /** With it, tiles can be pressed. */
  onPick?(index: number): void;
  /** Which tiles, in rising order. By default, all that are not placed. */
  pickable?: number[];
  /** The tiles that are held down. */
  picked?: number[];
  /** What a press of this tile does, if its number does not say enough. */
  pickLabel?(index: number): string;
  /** Fills the height of its parent, or `--board-height`. Otherwise its width sets its height. */
  isFitted?: boolean;
  svgRef?: Ref<SVGSVGElement>;
}

export function Board(props: BoardProps): JSX.Element {
  const { labels, placed = [], onPick, isFitted } = props;
  const [frame, size] = useSize<HTMLDivElement>();
  const hasVerdict = props.verdict !== undefined;
  const hasCaption = hasVerdict && !props.isPlain;
  // With a verdict there is one more place, for a sum that overshoots the largest number.
  const places = labels.length + (hasVerdict ? 1 : 0);
  const longest = Math.max(0, ...labels.map((label) => label.length));
  const [width, height] = [size?.width, isFitted ? size?.height : undefined];
  const layout = useMemo(() => {
    const content = { places, longest, hasVerdict, hasCaption };
    if (!width) return undefined;
    return height ? fitInto(content, width, height) : layOut(content, width);
  }, [places, longest, hasVerdict, hasCaption, width, height]);

  const used = placed.flat();
  const pickable = onPick
    ? (props.pickable ?? [...labels.keys()].filter((index) => !used.includes(index)))
    : [];
  return (
    <div class={isFitted ? "board fitted" : "board"} ref={frame}>
      {layout && (
        <div class="board-sheet">
          <Drawing {...props} {...{ layout, pickable }} />
          {onPick && <Keys {...props} {...{ layout, pickable, onPick }} />}
        </div>
      )}
    </div>
  );
}

function Drawing(props: BoardProps & { layout: BoardLayout; pickable: number[] }): JSX.Element {
  const { labels, placed = [], verdict, answer, pickable, picked, svgRef, layout } = props;
  const { width, height, tiles, top } = layout;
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
  // The arc that is spoken of goes over the tiles, so that it can be followed to its ends.
  const front = reachEnds ? (
    <Arc layout={layout} kind="reach" ends={reachEnds.join()} />
  ) : (
    !isColoured && arcs.pop()
  );

  return (
    <svg
      ref={svgRef}
      viewBox={`0 0 ${width} ${height}`}
      role="img"
      aria-label={describe(labels, placed, verdict)}
      class={answer && `${ruleClass(answer.rule)} ${answer.effect ?? "passed"}`}
    >
      <g class="drawing">
        {verdict && !isPlain && <Caption {...props} {...{ verdict, width }} />}
        <g transform={`translate(0 ${top})`} class={tiles.isTurned ? "turned" : undefined}>
          {arcs}
          {shown.map((label, index) => (
            <Tile
              key={label}
              {...{ tiles, index, label }}
              kind={kindOf(index)}
              isKey={pickable.includes(index) && !tripleOf.has(index)}
              hue={isColoured ? tripleOf.get(index) : undefined}
            />
          ))}
          {front}
          {verdict && <Balance {...{ verdict, answer, tiles, width, isPlain }} />}
          {reach && opening && !isPlain && <Names terms={opening.terms} {...{ tiles, width }} />}
        </g>
        {reach && opening && isPlain && (
          <ArcLabel text={`Test for room: ${opening.text}`} width={width} />
        )}
      </g>
    </svg>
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

function describe(labels: string[], placed: Triple[], verdict?: Verdict): string {
  const list = (indices: number[]): string => indices.map((index) => labels[index]).join(", ");
  const triples = placed.map((triple) => equation(labels, triple)).join(", ");
  const left = verdict?.low.length
    ? `Low: ${list(verdict.low)}, with sum ${verdict.sums[0]}. High: ${list(verdict.high)}, with sum ${verdict.sums[1]}.`
    : "";
  return (
    `${triples && `Placed: ${triples}.`} ${left}`.trim() || `The numbers ${labels.join(", ")}.`
  );
}
