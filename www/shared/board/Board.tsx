// One set of numbers as a board: its tiles, its caption, and low against high.

import type { JSX, Ref } from "preact";
import { useMemo } from "preact/hooks";
import type { Triple, Verdict } from "../../engine/page.ts";
import { equation } from "../format.ts";
import { RuleIcon, ruleClass, withSubscripts } from "../rules.tsx";
import { useSize } from "../useSize.ts";
import { Balance } from "./Balance.tsx";
import { Keys } from "./Keys.tsx";
import { fitInto, layOut } from "./layout.ts";
import { TileRow, type TileRowProps } from "./TileRow.tsx";
import "./board.css";

export interface BoardProps extends TileRowProps {
  /** The caption while there is nothing else to say. */
  hint?: string;
  /** With it, tiles can be pressed. */
  onPick?(index: number): void;
  /** Fills the height of its parent. Otherwise its width sets its height. */
  isFitted?: boolean;
  svgRef?: Ref<SVGSVGElement>;
}

export function Board(props: BoardProps): JSX.Element {
  const { labels, placed = [], verdict, answer, isPlain, onPick, isFitted } = props;
  const [frame, size] = useSize<HTMLDivElement>();
  const hasVerdict = verdict !== undefined;
  // With a verdict there is one more place, for a sum that overshoots the largest number.
  const places = labels.length + (hasVerdict ? 1 : 0);
  const longest = Math.max(0, ...labels.map((label) => label.length));
  const [width, height] = [size?.width, isFitted ? size?.height : undefined];
  const layout = useMemo(() => {
    const content = { places, longest, hasVerdict };
    if (!width) return undefined;
    return height ? fitInto(content, width, height) : layOut(content, width);
  }, [places, longest, hasVerdict, width, height]);

  const used = placed.flat();
  const pickable = onPick ? [...labels.keys()].filter((index) => !used.includes(index)) : [];
  return (
    <div
      class={`board ${isFitted ? "fitted" : ""} ${answer ? ruleClass(answer.rule) : ""}`}
      ref={frame}
    >
      {verdict && <Caption {...props} />}
      {layout && (
        <div class="board-sheet">
          <svg
            ref={props.svgRef}
            viewBox={`0 0 ${layout.width} ${layout.height}`}
            role="img"
            aria-label={describe(labels, placed, verdict)}
          >
            <g class="drawing">
              <g transform={`translate(0 ${layout.top})`}>
                <TileRow {...props} {...{ layout, pickable }} />
                <g transform={`translate(0 ${layout.tiles.depth})`}>
                  {verdict && <Balance {...layout} {...{ verdict, answer, isPlain }} />}
                </g>
              </g>
            </g>
          </svg>
          {onPick && <Keys {...props} {...{ layout, pickable, onPick }} />}
        </div>
      )}
    </div>
  );
}

/** The numbers that the rule compared. A plain board only says what its dashed arc tests. */
function Caption({ verdict, answer, hint, isPlain }: BoardProps): JSX.Element | null {
  const reach = answer?.evidence[0]?.kind === "reach" && answer.evidence[0].text;
  if (isPlain)
    return reach ? <p class="arc-label">Test for room: {withSubscripts(reach)}</p> : null;
  const key = `b₁ to b₃ₘ are the numbers left, for m = ${verdict?.high.length} triples`;
  return (
    <p class="caption">
      <b>
        {answer && <RuleIcon rule={answer.rule} isHollow={answer.effect !== "cut"} />}{" "}
        {withSubscripts(answer?.evidence.map(({ text }) => text).join(", ") ?? hint ?? "")}
      </b>
      {reach && <small class="hint">{withSubscripts(key)}</small>}
    </p>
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
