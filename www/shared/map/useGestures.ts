// What the pointer and the keys do on the map.

import type { JSX, RefObject } from "preact";
import { useRef } from "preact/hooks";
import { usePanZoom } from "../usePanZoom.ts";
import type { ShownMap } from "./useMap.ts";
import { isWhole, moved, WHOLE } from "./zoom.ts";

/** The factor and the move of each key. The plain arrows stay free for stepping. */
const KEYS: Record<string, [number, number]> = {
  "+": [2, 0],
  "=": [2, 0],
  "-": [0.5, 0],
  "Shift ArrowLeft": [1, -0.25],
  "Shift ArrowRight": [1, 0.25],
};

export interface RelativePoint {
  /** As shares of the element's width and height. */
  x: number;
  y: number;
}

export function useGestures(
  ref: RefObject<Element | null>,
  map: ShownMap,
  onPoint: (point?: RelativePoint) => void,
  onPress: (point: RelativePoint) => void,
): JSX.IntrinsicElements["div"] {
  // Several events can come before the next render.
  const zoom = useRef(map.zoom);
  zoom.current = map.zoom;

  function move(factor: number, at: number, by: number): void {
    if (!map.picture || (factor === 1 && isWhole(zoom.current))) return;
    zoom.current = moved(zoom.current, map.picture, factor, at, by);
    onPoint();
    map.onZoom(zoom.current);
  }

  usePanZoom(
    ref,
    ({ factor, x }) => {
      const shift = x / (ref.current?.clientWidth ?? 1);
      if (factor === 1) move(1, 0, -shift);
      else move(factor, shift / (1 - factor), 0);
    },
    ({ deltaY }) =>
      ref.current === document.activeElement && (deltaY < 0 || !isWhole(zoom.current)),
  );

  return {
    onKeyDown(event) {
      const change = KEYS[event.key] ?? (event.shiftKey && KEYS[`Shift ${event.key}`]);
      if ((!change && event.key !== "0") || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      if (change) move(change[0], 0.5, change[1]);
      else map.onZoom(WHOLE);
    },
    onClick: (event) => onPress(pointOf(event)),
    onPointerMove: (event) => event.buttons === 0 && onPoint(pointOf(event)),
    // A finger leaves as it lifts, and what it named should stay to be read.
    onPointerLeave: (event) => event.pointerType !== "touch" && onPoint(),
    onBlur: () => onPoint(),
  };
}

function pointOf({ clientX, clientY, currentTarget }: MouseEvent): RelativePoint {
  const { left, top, width, height } = (currentTarget as Element).getBoundingClientRect();
  return { x: (clientX - left) / width, y: (clientY - top) / height };
}
