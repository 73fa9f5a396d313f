// Where the branches of the tree go. A row is packed side by side, so labels never overlap.

import type { Branch, Tree } from "../../engine/page.ts";
import { DIGIT_WIDTH } from "../board/geometry.ts";
import { equation } from "../format.ts";
import { clamp } from "../shapes.ts";
import type { Size } from "../useSize.ts";

export const CHIP_HEIGHT = 24;
export const CHIP_FONT_SIZE = 14;
export const ROW_PITCH = 58;
export const ROOT_WIDTH = 64;
/** About the width that a row takes for each number of the set. */
const TYPICAL_PITCH = 54;
const GAP = 6;
const MARGIN = 10;
/** An open tree shrinks to fit, but no further than its labels can be read. */
const LEAST_FITTED_SCALE = 0.5;

export interface TreeLabel {
  branch: Branch;
  label: string;
  x: number;
  y: number;
  width: number;
  parentX: number;
}

export interface TreeLayout {
  rootX: number;
  rows: TreeLabel[][];
  /** Where the current set is drawn. */
  focus: { x: number; y: number };
  height: number;
  /** The scale at which it is first shown. */
  scale: number;
}

/** The room in the drawing's own units. A tree that fits whole is drawn larger, to fill it. */
export function magnified({ width, height }: Size, labels: string[]): Size {
  const widest = labels.length * TYPICAL_PITCH;
  const deepest = (labels.length / 3 + 1) * ROW_PITCH + MARGIN;
  const factor = clamp(Math.min(width / widest, height / deepest), 1, 1.4);
  return { width: width / factor, height: height / factor };
}

export function layOutTree(tree: Tree, labels: string[], room: number): TreeLayout {
  const rootX = room / 2;
  const rows: TreeLabel[][] = [];
  for (const branches of tree.rows) {
    const above = rows.at(-1);
    let edge = 0;
    const row = branches.map((branch): TreeLabel => {
      const label = equation(labels, branch.triple, "");
      const width = widthOf(label);
      const x = edge + width / 2;
      edge += width + GAP;
      const parentX = above?.[branch.parent]?.x ?? rootX;
      return { branch, label, x, y: (rows.length + 1) * ROW_PITCH, width, parentX };
    });
    const shift = startOf(row, edge - GAP, room);
    rows.push(row.map((chip) => ({ ...chip, x: chip.x + shift })));
  }
  return finished(rootX, rows);
}

/** Every branch, each above the middle of its own. To save room, a label leaves the sum out. */
export function layOutOpenTree(tree: Tree, labels: string[], room: Size): TreeLayout {
  const rows = tree.rows.map((branches, depth) =>
    branches.map((branch): TreeLabel => {
      const label = `${labels[branch.triple[0]]}+${labels[branch.triple[1]]}`;
      const y = (depth + 1) * ROW_PITCH;
      return { branch, label, x: 0, y, width: widthOf(label), parentX: 0 };
    }),
  );
  let edge = 0;
  /** Places a branch from the edge on, as wide as its widest label, and returns its middle. */
  function place(depth: number, index: number, width: number): number {
    const start = edge;
    const below = (rows[depth] ?? []).flatMap((chip, at) => {
      if (chip.branch.parent !== index) return [];
      chip.x = place(depth + 1, at, Math.max(width, chip.width));
      return chip;
    });
    edge = Math.max(edge, start + width + GAP);
    for (const chip of below) chip.parentX = (start + edge) / 2;
    return (start + edge) / 2;
  }
  const shift = room.width / 2 - place(0, 0, 0);
  for (const chip of rows.flat()) [chip.x, chip.parentX] = [chip.x + shift, chip.parentX + shift];
  const layout = finished(room.width / 2, rows);
  const fit = Math.min(room.width / (edge + MARGIN), room.height / (layout.height + 2 * MARGIN));
  return { ...layout, scale: clamp(fit, LEAST_FITTED_SCALE, 1) };
}

function widthOf(label: string): number {
  return label.length * DIGIT_WIDTH * CHIP_FONT_SIZE + 10;
}

function finished(rootX: number, rows: TreeLabel[][]): TreeLayout {
  const current = rows.flat().findLast((chip) => chip.branch.state === "path");
  return {
    rootX,
    rows,
    focus: current ?? { x: rootX, y: 0 },
    height: (rows.length + 1) * ROW_PITCH - 8,
    scale: 1,
  };
}

/** A row hangs below its parents if it fits. A wider one slides to show where the search is. */
function startOf(row: TreeLabel[], width: number, room: number): number {
  const [flushLeft, flushRight] = [MARGIN, room - MARGIN - width];
  if (flushRight >= flushLeft) {
    const middle = ((row[0]?.parentX ?? 0) + (row.at(-1)?.parentX ?? 0)) / 2;
    return clamp(middle - width / 2, flushLeft, flushRight);
  }
  const active =
    row.find(({ branch }) => branch.state === "path" || branch.state === "ahead") ??
    row.findLast(({ branch }) => branch.state === "done");
  return clamp(room / 2 - (active?.x ?? 0), flushRight, flushLeft);
}
