// The part of the map that is in view: a branch of the search, and a window on its width.

import type { MapPicture, MapView } from "../../engine/page.ts";

export type Zoom = Omit<MapView, "pixels">;
export type Span = MapView["window"];

export const WHOLE: Zoom = { branch: "", window: [0, 1] };

/** No closer than this many leaves across. */
const FEWEST_LEAVES = 8;
/** Rounding must not keep a window from opening fully. */
const NEARLY_WHOLE = 0.99;

export function isWhole({ branch, window: [from, to] }: Zoom): boolean {
  return branch === "" && to - from >= 1;
}

export function branchZoom(branch: string): Zoom {
  return { ...WHOLE, branch };
}

/** The branch that holds the first so many triples of a position. */
export function branchOf(position: string, triples: number): string {
  return (position.match(/\d+/g) ?? []).slice(0, triples).join(".");
}

export function isWithin(position: string, branch: string): boolean {
  return branch === "" || `${position}.`.startsWith(`${branch}.`);
}

/** The nearest window that lies on the branch. */
export function fitted([from, to]: Span): Span {
  if (to - from > NEARLY_WHOLE) return WHOLE.window;
  const left = Math.min(Math.max(from, 0), 1 - (to - from));
  return [left, left + to - from];
}

/**
 * Magnifies about a point, given as a share of the window, then moves by so many windows.
 * An estimated map goes down into the branch that fills the window, which may be small enough to
 * count. Zooming out of a whole branch goes up again.
 */
export function moved(zoom: Zoom, picture: MapPicture, factor: number, at = 0.5, by = 0): Zoom {
  if (picture.view.branch !== zoom.branch) return zoom;
  const leavesBranch = factor < 1 && zoom.branch !== "" && zoom.window[1] - zoom.window[0] >= 1;
  const [from, to] = leavesBranch ? picture.spanAbove : zoom.window;
  const least = Math.min(to - from, FEWEST_LEAVES / picture.leaves);
  const width = Math.min(Math.max((to - from) / factor, least), 1);
  const left = from + at * (to - from) + (by - at) * width;
  const window = fitted([left, left + width]);
  if (leavesBranch) return { branch: branchOf(zoom.branch, picture.placed.length - 1), window };

  const filling = picture.boxes.findLast(
    ({ span }) => span[0] <= window[0] && window[1] <= span[1],
  );
  if (!filling || picture.figures.all.error === undefined) return { ...zoom, window };
  const [start, end] = filling.span;
  const within = window.map((edge) => (edge - start) / (end - start)) as Span;
  return { branch: filling.position, window: fitted(within) };
}

/** For a link, such as `0.25-0.375`, in no more digits than show. A whole branch needs no text. */
export function writeWindow([from, to]: Span): string | undefined {
  const digits = 3 + Math.ceil(-Math.log10(to - from));
  return to - from >= 1 ? undefined : `${from.toFixed(digits)}-${to.toFixed(digits)}`;
}

export function readWindow(text = ""): Span {
  const [from = 0, to = 0] = text.split("-").map(Number);
  return from < to && to <= 1 ? fitted([from, to]) : WHOLE.window;
}
