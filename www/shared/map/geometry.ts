// A picture of the map as shapes, for the page and the saved file alike.

import type { MapBox, MapPicture, MapStack } from "../../engine/page.ts";
import { sum } from "../format.ts";
import { boxPath, clamp, type Rect, rounded } from "../shapes.ts";
import type { Size } from "../useSize.ts";
import type { Span } from "./zoom.ts";

/** The top two rows carry the labels, so in a deep map they get more than their share. */
const LABELLED_ROW = 21;
export const SCALE_BAR = { height: 15, room: 19 };
const LABEL = { least: 10, most: 15, padding: 3 };
/** The width of a condensed label, over its usual one. */
export const CONDENSED = 0.78;
/** The mean width of a label's characters, over the font's size. */
const CHARACTER = 0.49;

/** Ways to write a triple from its terms x, +, y, = and z, the longest first. */
const WORDINGS = [
  (terms: string[]) => terms.join(" "),
  (terms: string[]) => terms.join(""),
  (terms: string[]) => terms.slice(0, 3).join(""),
];

export interface Label {
  text: string;
  size: number;
  isCondensed: boolean;
}

export class Geometry {
  readonly picture: MapPicture;
  readonly width: number;
  /** Without the scale bar. */
  readonly height: number;
  /** Areas are not counts. Where sets cannot be told apart, a bar below the rows has them to scale. */
  readonly hasScaleBar: boolean;

  constructor(picture: MapPicture, { width, height }: Size) {
    this.picture = picture;
    this.width = width;
    this.hasScaleBar = picture.stacks.some(({ shares }) => shares.length > 0);
    this.height = this.hasScaleBar ? height - SCALE_BAR.room : height;
  }

  /** Where a share of the branch's width lies, even out of view. */
  x(share: number): number {
    const [from, to] = this.picture.view.window;
    return (this.width * (share - from)) / (to - from);
  }

  /** The top of a row. Half a row more is its middle. */
  y(row: number): number {
    const rows = this.picture.rows.length;
    const high = Math.max(this.height / rows, Math.min(LABELLED_ROW, this.height / 6));
    if (row <= 2) return row * high;
    return 2 * high + ((row - 2) * (this.height - 2 * high)) / (rows - 2);
  }

  /** The part of a span that is in view, from one row down to before another. */
  rect(span: Span, row: number, end = row + 1): Rect {
    const inView = (edge: number): number => clamp(this.x(edge), 0, this.width);
    const [x, y] = [inView(span[0]), this.y(row)];
    return { x, y, width: inView(span[1]) - x, height: this.y(end) - y };
  }

  boxRect({ span, row }: MapBox): Rect {
    return this.rect(span, row);
  }

  boxOutline(box: MapBox): string {
    const rect = spaced(this.boxRect(box));
    return boxPath(rect, Math.min(2.5, rect.width / 6, rect.height / 2));
  }

  stackRect({ span, under }: MapStack): Rect {
    return this.rect(span, this.#rowBelow(under), this.picture.rows.length);
  }

  /**
   * The outline of a stack's first so many shades. In the middle of each row it is as wide as
   * their share, and it narrows downwards as the sets drop out.
   */
  outline(stack: MapStack, shades: number): string {
    const { x, width } = spaced(this.stackRect(stack));
    const top = this.#rowBelow(stack.under);
    const shares = stack.shares.map((row) => sum(row.slice(0, shades)));
    const rows = shares.findLastIndex((share) => share > 0) + 1;
    if (rows === 0) return "";
    const points = shares.slice(0, rows).map((share, row) => [share, top + row + 0.5]);
    const side = [[shares[0], top], ...points, [0, top + rows]];
    const edge = (way: number): string[] =>
      side.map(([share = 0, row = 0]) => {
        const across = x + (width * (1 + way * Math.min(share, 1))) / 2;
        return `${rounded(across)} ${rounded(this.y(row))}`;
      });
    return `M${[...edge(-1), ...edge(1).reverse()].join("L")}z`;
  }

  /** The triples of a row's boxes, all in one style so that the row stays calm. */
  labels(row: number): Map<MapBox, Label> {
    const most = Math.min(LABEL.most, 0.72 * (this.y(row + 1) - this.y(row)));
    const boxes = this.picture.boxes.filter((box) => box.row === row && most >= LABEL.least);
    const widths = new Map(boxes.map((box) => [box, this.boxRect(box).width]));
    const widthOf = (some: MapBox[]): number => sum(some.map((box) => widths.get(box) ?? 0));
    const roomy = boxes.filter((box) => widthOf([box]) > LABEL.least);
    const whole = `all ${this.picture.labels.length} numbers`;
    const style = (size: number, write: (terms: string[]) => string): [MapBox, Label][] =>
      roomy.flatMap((box) => {
        const text = box.label ? write(box.label.split(" ")) : whole;
        const room = (widthOf([box]) - LABEL.padding) / (CHARACTER * size * text.length);
        // On a set that is never reached, a cramped label is not worth its noise.
        const isWanted =
          box.stopsAt === undefined ? room >= CONDENSED : room >= 1 && text.includes("=");
        return isWanted ? [[box, { text, size, isCondensed: room < 1 }]] : [];
      });
    const sizes = [most, (most + LABEL.least) / 2, LABEL.least];
    const styles = WORDINGS.flatMap((write) => sizes.map((size) => style(size, write)));
    // Condensing only fills the gaps in a row whose other labels fit as they are.
    const fitting = (labels: [MapBox, Label][]): MapBox[] =>
      labels.flatMap(([box, { isCondensed }]) => (isCondensed ? [] : box));
    const worth = (labels: [MapBox, Label][]): number =>
      fitting(labels).filter((box) => box.stopsAt === undefined).length;
    const best = Math.max(...styles.map(worth));
    const chosen = styles.find((labels) => labels.length > 0 && worth(labels) >= 0.97 * best) ?? [];
    // A few labels in a row of many sets would only look like litter.
    const reached = widthOf(boxes.filter((box) => box.stopsAt === undefined));
    return new Map(widthOf(fitting(chosen)) < 0.6 * reached ? [] : chosen);
  }

  /** The box at a point, or else the box above the stack there. */
  at(x: number, y: number): { box: MapBox; stack?: MapStack } | undefined {
    const holds = (rect: Rect): boolean =>
      rect.x <= x && x < rect.x + rect.width && rect.y <= y && y < rect.y + rect.height;
    const { boxes, stacks } = this.picture;
    const stack = stacks.find((each) => holds(this.stackRect(each)));
    const box = stack ? boxes[stack.under] : boxes.find((each) => holds(this.boxRect(each)));
    return box && { box, stack };
  }

  #rowBelow(box: number): number {
    return (this.picture.boxes[box]?.row ?? 0) + 1;
  }
}

/** With a gap to the next box and the next row. */
export function spaced({ x, y, width, height }: Rect): Rect {
  const [beside, below] = [Math.min(1.5, width / 6), Math.min(1.5, height / 10)];
  return { x: x + beside / 2, y, width: width - beside, height: height - below };
}
