// Where the tiles and arcs of a board go.

/** The width of a digit, in ems. It allows for the wider fonts that an exported picture may get. */
export const DIGIT_WIDTH = 0.58;
export const LARGEST_FONT = 24;
/** The brackets and the bars below the tiles. */
export const BALANCE_HEIGHT = 63;
const SMALLEST_FONT = 10;
/** With two rows, an arc reaches a lower tile through the gap between two upper ones. */
const CLEAR_ROWS = 2;
const GAP = 3;
const ROW_GAP = 4;
/** Shorter labels gain too little from being turned. */
const SHORTEST_TURNED = 4;

export interface Tiles {
  /** The distance from one number to the next. */
  pitch: number;
  width: number;
  height: number;
  fontSize: number;
  /** Whether the labels read upwards, like the spines of books. */
  isTurned: boolean;
  /** The height of all rows together. */
  depth: number;
  centre(index: number): number;
  top(index: number): number;
}

/**
 * Tiles stand in order from left to right. Where they would touch, they step down into rows, and
 * long labels that would need many rows are turned on their side.
 */
export function layOutTiles(count: number, longest: number, room: number, largest: number): Tiles {
  const length = Math.max(2, longest) * DIGIT_WIDTH;
  const rowsFor = (width: number): number =>
    Math.max(1, Math.ceil((count - 1) / Math.max(1, room / (width + GAP) - 1)));
  const upright = length * SMALLEST_FONT + 2;
  const isTurned = longest >= SHORTEST_TURNED && rowsFor(upright) > CLEAR_ROWS;
  // A second row costs less than small print, and any further one costs more.
  const roomy = Math.min(CLEAR_ROWS, rowsFor(length * 12 + 4));
  const rows = isTurned ? Math.min(CLEAR_ROWS, rowsFor(10)) : Math.max(roomy, rowsFor(upright));

  const widest = length * largest + 22;
  const pitch = Math.min(widest + 18, room / (count - 1 + rows));
  const gap = Math.max(isTurned && rows === 1 ? 1.5 : GAP, 0.08 * rows * pitch);
  const width = Math.min(isTurned ? 24 : widest, Math.max(2, rows * pitch - gap));
  const fontSize = isTurned
    ? Math.min(14, 0.75 * width + 2)
    : Math.min(largest, Math.max(SMALLEST_FONT, (0.72 * width) / length));
  // A single row has height to spare, which a finger needs.
  const least = rows === 1 ? 1.5 * largest : 0;
  const height = isTurned ? length * fontSize + 6 : Math.max(least, fontSize * 1.8);
  const first = (room - (count - 1) * pitch) / 2;
  return {
    pitch,
    width,
    height,
    fontSize,
    isTurned,
    depth: rows * (height + ROW_GAP) - ROW_GAP,
    centre: (index) => first + index * pitch,
    top: (index) => (index % rows) * (height + ROW_GAP),
  };
}

/** An arc above the line y = 0. One that spans `widest` is `highest` high. */
export function arc(from: number, to: number, widest: number, highest: number): string {
  return `M${from.toFixed(1)} 0${bow(from, to, widest, highest)}`;
}

/** The same, for a path that has already reached its start. */
export function bow(from: number, to: number, widest: number, highest: number): string {
  const control = (-4 / 3) * highest * ((to - from) / widest) ** 0.6;
  const [a, b, y] = [from, to, control].map((value) => value.toFixed(1));
  return `C${a} ${y} ${b} ${y} ${b} 0`;
}

/** Neighbours in order get hues that are far apart. */
export function hueOf(index: number): string {
  return `--hue: ${(index * 137.5 + 215) % 360}`;
}
