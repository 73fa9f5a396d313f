// Where the tiles and arcs of a board go.

/** The width of a digit, in ems. It allows for the wider fonts that an exported picture may get. */
export const DIGIT_WIDTH = 0.58;
const SMALLEST_FONT = 12;
const LARGEST_FONT = 24;

export interface Tiles {
  /** The distance from one number to the next. */
  pitch: number;
  width: number;
  height: number;
  fontSize: number;
  /** The height of all rows together. */
  depth: number;
  centre(index: number): number;
  top(index: number): number;
}

/** Tiles stand in order from left to right. Where they would touch, they step down into rows. */
export function layOutTiles(count: number, longestLabel: number, room: number): Tiles {
  const textWidth = (fontSize: number): number =>
    Math.max(2, longestLabel) * DIGIT_WIDTH * fontSize;
  const narrowest = textWidth(SMALLEST_FONT) + 7;
  const rows = Math.max(1, Math.ceil((count - 1) / Math.max(1, room / narrowest - 1)));
  const pitch = Math.min(textWidth(LARGEST_FONT) + 40, room / (count - 1 + rows));
  const width = Math.min(textWidth(LARGEST_FONT) + 22, rows * pitch * 0.92 - 0.5);
  const fontSize = Math.min(LARGEST_FONT, Math.max(SMALLEST_FONT, (0.66 * width) / textWidth(1)));
  const height = fontSize * 1.8;
  const first = (room - (count - 1) * pitch) / 2;
  return {
    pitch,
    width,
    height,
    fontSize,
    depth: rows * (height + 2) - 2,
    centre: (index) => first + index * pitch,
    top: (index) => (index % rows) * (height + 2),
  };
}

/** An arc above the line y = 0. One that spans `widest` is `highest` high. */
export function arc(from: number, to: number, widest: number, highest: number): string {
  const control = (-4 / 3) * highest * ((to - from) / widest) ** 0.6;
  const [a, b, y] = [from, to, control].map((value) => value.toFixed(1));
  return `M${a} 0C${a} ${y} ${b} ${y} ${b} 0`;
}

/** Neighbours in order get hues that are far apart. */
export function hueOf(index: number): string {
  return `--hue: ${(index * 137.5 + 215) % 360}`;
}
