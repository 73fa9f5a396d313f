// How the open calls share their box: a row for each caller, and below them the present call.

import { BALANCE_HEIGHT, LARGEST_FONT, layOutTiles, type Tiles } from "../board/geometry.ts";
import type { BoardLayout } from "../board/layout.ts";
import type { Size } from "../useSize.ts";

/** The width of one of the page's own digits, in ems. */
export const DIGIT = 0.51;
/** Above the present call's tiles, for the arc of a test. */
export const HEADROOM = 14;
/** Between a row's tiles and its loop. */
export const LOOP_GAP = 5;
/** A row of less height has one line, in which its loop stands in place of its tiles. */
export const LEAST_FULL_ROW = 25;
const SUM_LINE = 38;

const ROOMY_PITCH = 42;
const LEAST_FONT = 12;
const LEAST_FIGURE = 10;
const NOTES = { from: 520, width: 140, ofManyNumbers: 104 };
/** Beyond this many numbers, tiles are narrow and totals long. */
const MANY_NUMBERS = 18;
const LEAST_ROOM_FOR_CALLERS = 36;
const MOST_THIN_ROW = 22;
const MOST_SCALE = 1.6;
/** What a loop gains if its values must stand on end. */
const TALL = { caller: 62, present: 190 };

/** Here `top` is measured within a row. */
export interface CallsLayout extends BoardLayout {
  /** The width of all the tiles. The notes stand to the right. */
  columns: number;
  /** Whether there is room there for words, or only for a total. */
  hasNotes: boolean;
  /** Whether the numbers are few, and so the tiles wide and the totals short. */
  isRoomy: boolean;
  /** The size of what stands under a partner. */
  chip: Size;
  /** The room below the present call's loop. */
  foot: number;
}

/** A picture with room to spare is magnified, and one with too little is shrunk. */
export function layOutCalls(labels: string[], box: Size, hasBalance: boolean): CallsLayout {
  const at = (scale: number): CallsLayout =>
    sized(labels, { width: box.width / scale, height: box.height / scale }, hasBalance);
  const plain = at(1);
  const roomy = {
    width: plain.places * ROOMY_PITCH + NOTES.width,
    height: presentHeight(plain) + Math.max(labels.length / 3 - 1, 3) * fullRow(plain),
  };
  const most = Math.min(box.width / roomy.width, box.height / roomy.height, MOST_SCALE);
  for (let scale = Math.max(most, 1); ; scale *= 0.96) {
    const layout = at(scale);
    if (layout.height >= presentHeight(layout) + LEAST_ROOM_FOR_CALLERS) return layout;
  }
}

function sized(labels: string[], { width, height }: Size, hasBalance: boolean): CallsLayout {
  const longest = Math.max(2, ...labels.map((label) => label.length));
  const [isMany, hasNotes] = [labels.length > MANY_NUMBERS, width >= NOTES.from];
  const notes = isMany ? NOTES.ofManyNumbers : NOTES.width;
  const columns = width - (hasNotes ? notes : isMany ? notes / 2 : 0);
  // One more place, for a sum that overshoots the largest number.
  const places = labels.length + 1;
  const tiles = inOneLine(places, longest, columns) ?? layOutTiles(places, longest, columns, 18);
  const chipWidth = Math.min(tiles.width, 0.86 * tiles.pitch);
  return {
    ...{ width, height, places, longest, columns, hasNotes, tiles },
    ...{ top: HEADROOM, arcHeight: HEADROOM + 8 },
    chip: { width: chipWidth, height: Math.min(26, Math.max(chipWidth, 12)) },
    isRoomy: !isMany,
    foot: hasBalance ? BALANCE_HEIGHT : SUM_LINE,
  };
}

/** Rows are compared by their columns, so tiles stay in one line for as long as they can be read. */
function inOneLine(places: number, longest: number, room: number): Tiles | undefined {
  const pitch = Math.min(room / places, longest * DIGIT * LARGEST_FONT + 44);
  const width = Math.min(pitch - Math.max(2, 0.11 * pitch), longest * DIGIT * LARGEST_FONT + 22);
  const fontSize = Math.min(LARGEST_FONT, (0.88 * width) / (longest * DIGIT));
  if (fontSize < LEAST_FONT) return undefined;
  const height = Math.max(28, 1.5 * fontSize);
  const centre = (index: number): number => room - (places - index - 0.5) * pitch - slack;
  const slack = (room - places * pitch) / 2;
  return { pitch, width, height, fontSize, isTurned: false, depth: height, centre, top: () => 0 };
}

/** The size of the figures in a chip, unless so many do not fit. */
export function figureSize({ width, height }: Size, figures: number): number | undefined {
  const size = Math.min(0.72 * height, (0.9 * width) / (figures * DIGIT));
  return size >= Math.min(LEAST_FIGURE, 0.72 * height) ? size : undefined;
}

function presentHeight({ tiles, chip, foot }: CallsLayout): number {
  return HEADROOM + tiles.depth + LOOP_GAP + chip.height + foot;
}

function fullRow({ tiles, chip }: CallsLayout): number {
  return Math.min(tiles.height, 1.5 * chip.height) + chip.height + 2 * LOOP_GAP;
}

export interface Row {
  top: number;
  height: number;
  /** How much more its loop has, for values that stand on end. */
  extra: number;
}

interface Wishes {
  /** For each open call, whether its values are too wide for their columns. */
  areWide: boolean[];
  /** The present call has no numbers, and needs only its last line. */
  isEmpty: boolean;
  /** The present call stays at the foot of the box. Otherwise the first stays at its head. */
  isBoard: boolean;
}

/** A row for each open call. Where not all can have their full height, the nearest do. */
export function stackRows(layout: CallsLayout, { areWide, isEmpty, isBoard }: Wishes): Row[] {
  const callers = areWide.length - 1;
  const present = isEmpty ? HEADROOM + layout.chip.height + LOOP_GAP : presentHeight(layout);
  let room = layout.height - present;
  const most = Math.min(fullRow(layout), Math.max(room / 2, LEAST_FULL_ROW));
  // In a deep search rows keep their height from step to step, and so need no drawing again.
  const least = layout.isRoomy ? LEAST_FULL_ROW : Math.min(most, 0.4 * room);
  const full = Math.max(Math.min(room / callers, most), least, LEAST_FULL_ROW);
  const thin = Math.min(MOST_THIN_ROW, room / (layout.places / 3 + 4));
  const rows = areWide.map((_, depth) => ({ height: depth < callers ? thin : present, extra: 0 }));
  room -= callers * thin;
  const nearestFirst = [...rows.entries()].slice(0, callers).reverse();
  for (const [, row] of nearestFirst) {
    if (room < full - thin - 0.01) break;
    row.height = full;
    room -= full - thin;
  }
  for (const [depth, row] of [...rows.entries()].reverse()) {
    const wanted = depth === callers ? Math.min(room, TALL.present) : TALL.caller;
    if (!areWide[depth] || row.height < full || wanted > room) continue;
    row.extra = wanted;
    room -= wanted;
  }
  let bottom = isBoard ? room : 0;
  return rows.map((row) => {
    const top = bottom;
    bottom += row.height + row.extra;
    return { ...row, top };
  });
}
