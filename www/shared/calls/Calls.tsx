// The recursion itself: a row of tiles for each open call, the first on top.

import type { JSX, Ref } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Keys } from "../board/Keys.tsx";
import { goingTo } from "../positions.ts";
import { useSize } from "../useSize.ts";
import { blankTiles, Caller } from "./Caller.tsx";
import { hasWideValues } from "./Loop.tsx";
import { type CallsLayout, HEADROOM, layOutCalls, type Row, stackRows } from "./layout.ts";
import { Present } from "./Present.tsx";
import type { OpenCall } from "./stack.ts";
import { asksForValue, describeCall, isReturning, type Scene } from "./words.ts";
import "../board/board.css";
import "./calls.css";

/** Narrower tiles get a finer edge. */
const NARROW_TILE = 22;

interface Props extends Scene {
  hasRules: boolean;
  /** The present call keeps its place, and the callers stand in the room above it. */
  isBoard?: boolean;
  /** Leaves out the notation, such as S₁ and b₂ₘ. */
  isPlain?: boolean;
  /** A partner in any row was pressed. */
  onGoTo(position: string): void;
  /** With it, each number of the present call can be pressed. */
  onPick?(index: number): void;
  svgRef?: Ref<SVGSVGElement>;
}

/** It fills the box that its place in the layout gives it. */
export function Calls(props: Props): JSX.Element {
  const { labels, hasRules } = props;
  const [frame, size] = useSize<HTMLDivElement>();
  const layout = useMemo(
    () => (size?.width && size.height ? layOutCalls(labels, size, hasRules) : undefined),
    [labels, hasRules, size?.width, size?.height],
  );
  return (
    <div class="board calls" ref={frame}>
      {/* With a size of its own, it is not laid out again whenever the page's grid is. */}
      <div style={size && { width: `${size.width / 16}rem`, height: `${size.height / 16}rem` }}>
        {layout && <Drawing {...props} layout={layout} />}
      </div>
    </div>
  );
}

function Drawing(props: Props & { layout: CallsLayout }): JSX.Element {
  const { labels, layout, step, calls, isAsked, isBoard = false, onPick } = props;
  const isEmpty = step.verdict.fate === "solution";
  const areWide = calls.map((call) => hasWideValues(call, layout.chip));
  const rows = stackRows(layout, { areWide, isEmpty, isBoard });
  const present = rows.at(-1) as Row;
  const pickable = onPick ? (calls.at(-1)?.left ?? []) : [];
  const isHandingUp = isAsked ? asksForValue(step) : isReturning(step);

  function caller(depth: number): JSX.Element {
    const { height, extra } = rows[depth] as Row;
    const isNearest = depth === calls.length - 2;
    return (
      <Caller
        {...{ labels, layout, height, extra }}
        call={calls[depth] as OpenCall}
        hue={isEmpty && !isAsked ? depth : undefined}
        isReceiving={isNearest && isHandingUp}
        isFresh={isNearest && !step.isReturn}
      />
    );
  }
  const row = (depth: number, content: JSX.Element): JSX.Element => (
    <g
      class={layout.tiles.width < NARROW_TILE ? "call narrow" : "call"}
      transform={`translate(0 ${rows[depth]?.top})`}
    >
      <title>{describeCall(labels, calls[depth] as OpenCall, depth)}</title>
      {content}
    </g>
  );

  return (
    <>
      <svg
        ref={props.svgRef}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        aria-label="The open calls"
        {...goingTo(props.onGoTo)}
        // A click must not take the focus, so that Space still plays and pauses.
        onMouseDown={(event) => event.preventDefault()}
      >
        <g class="drawing">
          {/* A group that gains or loses a child lays out all its text again, so empty ones stay. */}
          <g>{layout.isRoomy && <Folding layout={layout} calls={calls} top={present.top} />}</g>
          {Array.from({ length: labels.length / 3 }, (_, depth) => (
            <g key={depth}>{depth < calls.length - 1 && row(depth, caller(depth))}</g>
          ))}
          <g>
            {row(
              calls.length - 1,
              <Present {...props} extra={present.extra} pickable={pickable} />,
            )}
          </g>
        </g>
      </svg>
      {onPick && (
        <div
          class="present-keys"
          style={{ translate: `0 ${(100 * present.top) / layout.height}%` }}
        >
          <Keys {...{ labels, layout, pickable, onPick }} />
        </div>
      )}
    </>
  );
}

interface FoldingProps {
  layout: CallsLayout;
  calls: OpenCall[];
  top: number;
}

/** The row of the call that has just ended, as it folds away. */
function Folding({ layout, calls, top }: FoldingProps): JSX.Element | null {
  const now = { call: calls.at(-1) as OpenCall, top };
  const seen = useRef({ now, before: now }).current;
  if (seen.now.call.position !== now.call.position) seen.before = seen.now;
  seen.now = now;
  const { call, top: oldTop } = seen.before;
  if (calls.some(({ position }) => position === call.position)) return null;
  return (
    <g key={call.position} transform={`translate(0 ${oldTop + HEADROOM})`}>
      <path class="folding" d={blankTiles(layout, call.left, layout.tiles.height)} />
    </g>
  );
}
