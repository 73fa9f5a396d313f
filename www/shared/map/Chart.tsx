// The map on the page: its drawing, under an overlay that follows each step and the pointer.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { MapTrail } from "../../engine/page.ts";
import type { Rect } from "../shapes.ts";
import { useSize } from "../useSize.ts";
import { AXIS_WIDTH, BARS_WIDTH, Drawing } from "./Drawing.tsx";
import { Geometry } from "./geometry.ts";
import { Tip } from "./Tip.tsx";
import { type RelativePoint, useGestures } from "./useGestures.ts";
import type { ShownMap } from "./useMap.ts";
import { titleOf } from "./words.ts";
import { branchZoom, fitted, isWithin, moved, WHOLE } from "./zoom.ts";

const HELP = "Plus and minus zoom, 0 shows it all, and Shift with an arrow key pans.";

export interface ChartProps {
  map: ShownMap;
  /** The positions that get a marker: the current step, or each thread of a count. */
  marks?: string[];
  /** Fades what the search has not reached at the first of them. */
  isFilling?: boolean;
  hasBars?: boolean;
  /** A set was pressed. One that is never reached gives the last set above it that is. */
  onGo?(position: string): void;
}

export function Chart({ map, marks = [], isFilling, hasBars, onGo }: ChartProps): JSX.Element {
  const { picture, source, zoom, onZoom } = map;
  const [ref, size] = useSize<HTMLDivElement>();
  const { width = 0, height = 0 } = size ?? {};
  useLayoutEffect(() => {
    if (width > 0) map.onPixels(width);
  }, [width]);
  const geometry = useMemo(
    () => picture && width > 0 && height > 0 && new Geometry(picture, { width, height }),
    [picture, width, height],
  );
  const trails = useMemo(
    () => marks.flatMap((mark) => (picture && source?.trail?.(picture.view.branch, mark)) || []),
    [picture, marks.join()],
  );
  useFollowing(map, marks.length === 1 && onGo ? marks[0] : undefined, trails[0]);

  const [point, setPoint] = useState<RelativePoint>();
  const hit = (at?: RelativePoint) =>
    (geometry && at && geometry.at(at.x * width, at.y * height)) || undefined;
  const pointed = hit(point);
  const gestures = useGestures(ref, map, setPoint, (at) => {
    const { box, stack } = hit(at) ?? {};
    setPoint(stack ? undefined : at);
    ref.current?.focus({ preventScroll: true });
    if (box) onGo?.(box.stopsAt ?? box.position);
    if (!box || !stack || !picture) return;
    // A stack of narrow neighbours has no box of its own to zoom into.
    const isWholeBox = stack.span.join() === box.span.join() && box.row > 0;
    onZoom(isWholeBox ? branchZoom(box.position) : moved(zoom, picture, 4, at.x));
  });

  const viewBox = `0 0 ${width} ${height}`;
  const [from, to] = zoom.window;
  return (
    <div
      {...gestures}
      ref={ref}
      class={`map-chart ${pointed && (onGo || pointed.stack) ? "pressable" : ""}`}
      style={{ marginInline: `${AXIS_WIDTH / 16}rem ${hasBars ? BARS_WIDTH / 16 : 0}rem` }}
      role="img"
      aria-label={`${picture ? titleOf(picture) : "The map"}. ${HELP}`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it zooms and pans by key
      tabIndex={0}
    >
      {geometry && (
        <>
          <svg viewBox={viewBox} aria-hidden="true">
            <Drawing geometry={geometry} hasBars={hasBars} />
          </svg>
          <svg viewBox={viewBox} aria-hidden="true" class="map-overlay">
            {isFilling && trails[0] && <path class="veil" d={veilOf(geometry, trails[0])} />}
            {pointed && <rect class="pointed" {...around(geometry.boxRect(pointed.box))} />}
            {trails.map((trail, index) => (
              <Marker key={index} geometry={geometry} trail={trail} />
            ))}
          </svg>
        </>
      )}
      {to - from < 1 && (
        <i class="map-window" style={{ left: `${100 * from}%`, right: `${100 - 100 * to}%` }} />
      )}
      {point && pointed && picture && (
        <Tip
          {...{ point, picture }}
          {...pointed}
          canGo={Boolean(onGo) && !marks.includes(pointed.box.position)}
        />
      )}
    </div>
  );
}

/** A frame and an arrowhead at a set. If it is too narrow to see, a line leads down to it. */
function Marker({ geometry, trail }: { geometry: Geometry; trail: MapTrail }): JSX.Element | null {
  const span = trail.spans.at(-1);
  if (!span || geometry.x(span[1]) < 0 || geometry.x(span[0]) > geometry.width) return null;
  const rect = geometry.rect(span, trail.spans.length - 1);
  const { x, y, width, height } = around(rect);
  const [middle, tip] = [x + width / 2, rect.width < 3 ? 0 : y];
  const frame = `M${middle} ${tip}V${y}M${x} ${y}h${width}v${height}h${-width}z`;
  const head = `M${middle} ${tip}l4.5-4.5h-9z`;
  return (
    <g class="marker">
      <path class="halo" d={frame + head} />
      <path d={frame} />
      <path class="head" d={head} />
    </g>
  );
}

/** An outline that leaves the box itself to be seen. */
function around({ x, y, width, height }: Rect): Rect {
  const aside = Math.max(0, (7 - width) / 2);
  return { x: x - aside, y: y - 1, width: width + 2 * aside, height: height + 0.5 };
}

/** All that the search has yet to reach. */
function veilOf(geometry: Geometry, { spans, done }: MapTrail): string {
  const strips = geometry.picture.rows.map((_, row) => {
    const { x, y, width, height } = geometry.rect([spans[row]?.[1] ?? done, 1], row);
    return width > 0 ? `M${x} ${y - 0.5}h${width + 1}v${height}H${x}z` : "";
  });
  return strips.join("");
}

/** Goes to the current set when a step takes it out of view. A link's own zoom is left alone. */
function useFollowing(map: ShownMap, position?: string, trail?: MapTrail): void {
  const { zoom, onZoom, source } = map;
  const before = useRef({ source, position });
  useLayoutEffect(() => {
    const hasStepped = before.current.source === source && before.current.position !== position;
    before.current = { source, position };
    if (position === undefined || !hasStepped) return;
    const [from, to] = zoom.window;
    const [start = from, end = to] = trail?.spans.at(-1) ?? [];
    const left = start - (to - from) / 4;
    if (!isWithin(position, zoom.branch)) onZoom(WHOLE);
    else if (end < from || start > to)
      onZoom({ ...zoom, window: fitted([left, left + to - from]) });
  }, [source, position]);
}
