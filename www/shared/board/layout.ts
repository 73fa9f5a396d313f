// How a board shares its box among the arcs, the tiles and the bars.

import { BALANCE_HEIGHT, LARGEST_FONT, layOutTiles, type Tiles } from "./geometry.ts";

const MARGIN = 5;
const ARCS = { least: 24, narrow: 46, usual: 62, most: 96 };

/** Ways to draw a board, the roomiest first. After these, the whole drawing shrinks. */
const FITS = [
  ...[1.4, 1.3, 1.2, 1.1].map((scale) => ({ scale, font: LARGEST_FONT, arcs: ARCS.usual })),
  { scale: 1, font: LARGEST_FONT, arcs: 40 },
  { scale: 1, font: 20, arcs: 32 },
];

interface BoardContent {
  /** How many tiles there is room for. */
  places: number;
  /** The length of the longest label. */
  longest: number;
  hasVerdict: boolean;
}

export interface BoardLayout extends Pick<BoardContent, "places" | "longest"> {
  width: number;
  height: number;
  tiles: Tiles;
  arcHeight: number;
  /** Where the arcs end and the tiles begin. */
  top: number;
}

/** As high as this width needs. */
export function layOut(content: BoardContent, width: number): BoardLayout {
  return sized(content, width, LARGEST_FONT, width < 500 ? ARCS.narrow : ARCS.usual);
}

/** The roomiest layout that fits the box, once it is scaled to its width. It must have a height. */
export function fitInto(content: BoardContent, width: number, height: number): BoardLayout {
  for (let attempt = 0; ; attempt++) {
    const { scale, font, arcs } = FITS[attempt] ?? shrunk(attempt - FITS.length);
    const tight = sized(content, width / scale, font, arcs);
    const spare = height / scale - tight.height;
    const isWorthScaling = scale <= 1 || tight.tiles.fontSize === LARGEST_FONT;
    if (spare >= 0 && isWorthScaling) {
      return sized(content, tight.width, font, Math.min(ARCS.most, arcs + spare));
    }
  }
}

function shrunk(times: number): (typeof FITS)[number] {
  return { scale: 0.94 ** times, font: 17, arcs: ARCS.least };
}

function sized(content: BoardContent, width: number, font: number, arcHeight: number): BoardLayout {
  const tiles = layOutTiles(content.places, content.longest, width, font);
  const top = MARGIN + arcHeight;
  const height = top + tiles.depth + (content.hasVerdict ? BALANCE_HEIGHT : MARGIN);
  return { ...content, width, height, tiles, arcHeight, top };
}
