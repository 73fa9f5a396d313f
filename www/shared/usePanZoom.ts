// Panning and zooming by drag, wheel and pinch, for the tree and the map.

import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** What was at a point p of the element is now at factor × p + (x, y). */
export interface Move {
  factor: number;
  x: number;
  y: number;
}

/** A plain wheel scrolls the page unless `takesWheel`, and so does a finger that goes up or down. */
export function usePanZoom(
  ref: RefObject<Element | null>,
  onMove: (move: Move) => void,
  takesWheel: (event: WheelEvent) => boolean,
): void {
  const latest = useRef({ onMove, takesWheel });
  latest.current = { onMove, takesWheel };
  useLayoutEffect(() => {
    if (!ref.current) return;
    const element = select(ref.current);
    let before = zoomIdentity;
    const gestures = zoom()
      .clickDistance(5)
      .filter((event: WheelEvent & TouchEvent) => {
        if (event.type === "touchstart") return event.touches.length > 1;
        if (event.type !== "wheel") return !event.button;
        return event.ctrlKey || event.metaKey || latest.current.takesWheel(event);
      })
      // A pinch on a touchpad arrives as small turns, and a mouse's wheel as large ones.
      .wheelDelta(
        ({ deltaY, deltaMode }) => -Math.max(-0.5, Math.min(deltaY / (deltaMode ? 3 : 60), 0.5)),
      )
      .on("zoom", ({ transform }: D3ZoomEvent<Element, unknown>) => {
        const factor = transform.k / before.k;
        const [x, y] = [transform.x - factor * before.x, transform.y - factor * before.y];
        before = transform;
        latest.current.onMove({ factor, x, y });
      })
      // Each gesture starts afresh, so that no scale grows out of precision.
      .on("end", () => {
        before = zoomIdentity;
        element.property("__zoom", zoomIdentity);
      });
    element.call(gestures).on("dblclick.zoom", null);

    // One finger pans sideways only. The browser takes an upright swipe, and cancels the pointer.
    let lastX: number | undefined;
    element.on("pointerdown.swipe", ({ pointerType, isPrimary, clientX }: PointerEvent) => {
      lastX = pointerType === "touch" && isPrimary ? clientX : undefined;
    });
    element.on("pointermove.swipe", ({ pointerType, clientX }: PointerEvent) => {
      if (lastX === undefined || pointerType !== "touch") return;
      latest.current.onMove({ factor: 1, x: clientX - lastX, y: 0 });
      lastX = clientX;
    });
  }, []);
}
