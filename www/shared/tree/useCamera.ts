// Pan and zoom by hand, and following the current set.

import { ZoomTransform, zoomIdentity } from "d3-zoom";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { clamp } from "../shapes.ts";
import { usePanZoom } from "../usePanZoom.ts";
import type { Size } from "../useSize.ts";
import { ROW_PITCH, type TreeLabel, type TreeLayout } from "./layout.ts";

/** Room for the stems above the top row, and none for the marks of the row before. */
const TOP_MARGIN = 11;
const SCALES: [least: number, most: number] = [0.1, 3];

interface Point {
  x: number;
  y: number;
}

export interface Camera {
  svg: RefObject<SVGSVGElement | null>;
  stage: RefObject<SVGGElement | null>;
  zoomBy(factor: number): void;
  reset(): void;
  /** Brings a point of the drawing into view. */
  show(point: Point): void;
  /** Whether the chip would show, with the camera on the current set. */
  sees(chip: TreeLabel): boolean;
}

export function useCamera(layout: TreeLayout, size: Size): Camera {
  const svg = useRef<SVGSVGElement>(null);
  const stage = useRef<SVGGElement>(null);
  const view = useRef(zoomIdentity.scale(layout.scale));

  function look(next: ZoomTransform, isFollowing: boolean): void {
    const { x, y, k } = next;
    view.current = next;
    stage.current?.classList.toggle("following", isFollowing);
    stage.current?.style.setProperty("transform", `translate(${x}px, ${y}px) scale(${k})`);
  }

  usePanZoom(
    svg,
    ({ factor, x, y }) => {
      const { current } = view;
      const k = current.k * factor;
      if (factor !== 1 && k !== clamp(k, ...SCALES)) return;
      look(new ZoomTransform(k, factor * current.x + x, factor * current.y + y), false);
    },
    () => document.documentElement.scrollHeight <= innerHeight,
  );

  function aimedAt(point: Point, k: number): ZoomTransform {
    const { width, height } = size;
    const centred = (width * (1 - k)) / 2;
    const x = clamp(centred, 60 - point.x * k, width - 60 - point.x * k);
    // The row below the current set matters as much as the one above.
    const wanted = Math.round((point.y - height / k / 2) / ROW_PITCH + 0.8);
    // On a phone the controls can cover the last row of the frame, so the tree may end above it.
    const room = height < 4 * ROW_PITCH ? height - ROW_PITCH : height;
    const surplus = Math.ceil((TOP_MARGIN + layout.height - room / k) / ROW_PITCH);
    // Whole rows leave at the top, so that the frame cuts through none.
    const hidden = clamp(wanted, 0, Math.max(0, Math.min(surplus, point.y / ROW_PITCH)));
    return zoomIdentity.translate(x, (TOP_MARGIN - hidden * ROW_PITCH) * k).scale(k);
  }

  function show(point: Point, k = view.current.k): void {
    look(aimedAt(point, k), true);
  }

  const aim = aimedAt(layout.focus, view.current.k);
  const [left, top] = aim.invert([0, 0]);
  const [right, bottom] = aim.invert([size.width, size.height]);

  useLayoutEffect(() => show(layout.focus, layout.scale), [layout.scale]);
  useLayoutEffect(() => show(layout.focus), [layout, size.width, size.height]);

  return {
    svg,
    stage,
    show,
    sees: ({ x, y, width }) =>
      x > left - width / 2 && x < right + width / 2 && y > top - ROW_PITCH && y < bottom,
    zoomBy: (factor) => show(layout.focus, clamp(view.current.k * factor, ...SCALES)),
    reset: () => show(layout.focus, layout.scale),
  };
}
