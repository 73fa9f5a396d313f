// One set of numbers as a board: its tiles, its caption, and low against high.

import type { JSX, Ref } from "preact";
import { useMemo } from "preact/hooks";
import type { Triple, Verdict } from "../../engine/page.ts";
import { equation } from "../format.ts";
import { ruleClass } from "../rules.tsx";
import { useSize } from "../useSize.ts";
import { Balance } from "./Balance.tsx";
import { ArcLabel, Caption } from "./Caption.tsx";
import { Keys } from "./Keys.tsx";
import { type BoardLayout, fitInto, layOut } from "./layout.ts";
import { TileRow, type TileRowProps } from "./TileRow.tsx";
import "./board.css";

export interface BoardProps extends TileRowProps {
  /** The caption while there is nothing else to say. */
  hint?: string;
  /** With it, tiles can be pressed. */
  onPick?(index: number): void;
  /** Which tiles, in rising order. By default, all that are not placed. */
  pickable?: number[];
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
  const { labels, placed = [], verdict, answer, isPlain, svgRef, layout } = props;
  const { width, height, tiles, top } = layout;
  const opening = answer?.evidence[0];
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
        <g transform={`translate(0 ${top})`}>
          <TileRow {...props} />
          {verdict && (
            <g transform={`translate(0 ${tiles.depth})`}>
              <Balance {...{ verdict, answer, tiles, width, isPlain }} />
            </g>
          )}
        </g>
        {opening?.kind === "reach" && isPlain && (
          <ArcLabel text={`Test for room: ${opening.text}`} width={width} />
        )}
      </g>
    </svg>
  );
}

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
