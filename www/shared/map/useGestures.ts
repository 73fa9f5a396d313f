// Zooming and panning by wheel, drag, pinch and key. An upright swipe is left to the page.

import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isWhole, WHOLE, type Zoom } from "./zoom.ts";

/** A pointer that travels further than this, in pixels, drags and does not press. */
const SLOP = 5;

/** The factor and the move of each key. The plain arrows stay free for stepping. */
const KEYS: Record<string, [number, number]> = {
  "+": [2, 0],
  "=": [2, 0],
  "-": [0.5, 0],
  "Shift ArrowLeft": [1, -0.25],
  "Shift ArrowRight": [1, 0.25],
};

export interface Point {
  /** As shares of the element's width and height. */
  x: number;
  y: number;
}

interface Gestures {
  zoom: Zoom;
  /** Magnifies about a share of the width, then moves by so many windows. */
  move(zoom: Zoom, factor: number, at?: number, by?: number): Zoom;
  onZoom(zoom: Zoom): void;
  onPoint(point?: Point): void;
  onPress(point: Point): void;
}

export function useGestures(gestures: Gestures): JSX.IntrinsicElements["div"] {
  const { onZoom, onPoint, onPress } = gestures;
  const pointers = useRef(new Map<number, number>()).current;
  const travel = useRef(0);
  // Several events can come before the next render.
  const zoom = useRef(gestures.zoom);
  zoom.current = gestures.zoom;

  function move(factor: number, at?: number, by?: number): void {
    zoom.current = gestures.move(zoom.current, factor, at, by);
    onPoint();
    onZoom(zoom.current);
  }

  return {
    onWheel(event) {
      const { deltaX, deltaY, deltaMode, currentTarget } = event;
      const unit = deltaMode ? 20 : 1;
      if (Math.abs(deltaX) > Math.abs(deltaY)) {
        if (isWhole(zoom.current)) return;
        move(1, 0, (deltaX * unit) / currentTarget.clientWidth);
      } else {
        const isMeant = currentTarget.matches(":focus") && (deltaY < 0 || !isWhole(zoom.current));
        if (!event.ctrlKey && !event.metaKey && !isMeant) return;
        // A pinch on a touchpad arrives as small turns, and a mouse's wheel as large ones.
        move(2 ** -Math.max(-0.5, Math.min((deltaY * unit) / 60, 0.5)), pointOf(event).x);
      }
      event.preventDefault();
    },
    onKeyDown(event) {
      const change = KEYS[event.key] ?? (event.shiftKey && KEYS[`Shift ${event.key}`]);
      if ((!change && event.key !== "0") || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      if (change) move(change[0], 0.5, change[1]);
      else onZoom(WHOLE);
    },
    onPointerDown(event) {
      if (event.button !== 0) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      travel.current = pointers.size > 0 ? Infinity : 0;
      pointers.set(event.pointerId, pointOf(event).x);
    },
    onPointerMove(event) {
      const point = pointOf(event);
      const before = pointers.get(event.pointerId);
      if (before === undefined) return onPoint(point);
      pointers.set(event.pointerId, point.x);
      travel.current += Math.abs(point.x - before) * event.currentTarget.clientWidth;
      const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
      if (other !== undefined) {
        const apart = (x: number): number => Math.max(Math.abs(x - other), 0.05);
        move(apart(point.x) / apart(before), other);
      } else if (travel.current > SLOP && !isWhole(zoom.current)) move(1, 0, before - point.x);
    },
    onPointerUp(event) {
      if (pointers.delete(event.pointerId) && travel.current <= SLOP) onPress(pointOf(event));
    },
    onPointerCancel: (event) => pointers.delete(event.pointerId),
    // A finger leaves as it lifts, and what it named should stay to be read.
    onPointerLeave: (event) => event.pointerType !== "touch" && onPoint(),
    onBlur: () => onPoint(),
  };
}

function pointOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return { x: (clientX - left) / width, y: (clientY - top) / height };
}
