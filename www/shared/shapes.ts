// What the drawings share of plane geometry.

import type { Size } from "./useSize.ts";

export interface Rect extends Size {
  x: number;
  y: number;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** To two decimals, which keeps a saved file short. */
export function rounded(value: number): number {
  return Math.round(100 * value) / 100;
}

/** A box with round corners, as path data. One path of many is drawn much sooner than a shape for each. */
export function boxPath({ x, y, width, height }: Rect, radius: number): string {
  const r = rounded(radius);
  const [across, down] = [rounded(width - 2 * r), rounded(height - 2 * r)];
  const right = `h${across}q${r} 0 ${r} ${r}v${down}q0 ${r} ${-r} ${r}`;
  const left = `h${-across}q${-r} 0 ${-r} ${-r}v${-down}q0 ${-r} ${r} ${-r}`;
  return `M${rounded(x + r)} ${rounded(y)}${right}${left}z`;
}
