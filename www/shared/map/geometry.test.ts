import { expect, test } from "vitest";
import type { MapBox, MapPicture, MapStack } from "../../engine/page.ts";
import { Geometry, SCALE_BAR } from "./geometry.ts";

const SIZE = { width: 400, height: 120 };

function box(row: number, span: [number, number], label?: string): MapBox {
  return { row, span, label } as MapBox;
}

function geometryOf(
  boxes: MapBox[],
  { window = [0, 1], rows = 3, stacks = [] as MapStack[] } = {},
) {
  const picture = { view: { window }, labels: Array(12), rows: Array(rows), boxes, stacks };
  return new Geometry(picture as MapPicture, SIZE);
}

const [TOP, LEFT, RIGHT] = [
  box(0, [0, 1]),
  box(1, [0, 0.25], "1 + 2 = 3"),
  box(1, [0.25, 1], "1 + 3 = 4"),
];

test("a window stretches its part of the branch, and cuts boxes at its edges", () => {
  const geometry = geometryOf([TOP, LEFT, RIGHT], { window: [0.125, 0.625] });
  expect(geometry.boxRect(LEFT)).toEqual({ x: 0, y: 40, width: 100, height: 40 });
  expect(geometry.boxRect(RIGHT)).toEqual({ x: 100, y: 40, width: 300, height: 40 });
});

test("in a deep map the labelled rows are taller, and the rows still fill the height", () => {
  const geometry = geometryOf([TOP], { rows: 22 });
  expect([1, 2, 3, 22].map((row) => geometry.y(row))).toEqual([20, 40, 44, 120]);
});

test("a point finds its box, or the box above its stack", () => {
  const stack: MapStack = { under: 2, span: [0.25, 1], shares: [[0.5]] };
  const geometry = geometryOf([TOP, LEFT, RIGHT], { stacks: [stack] });
  expect(geometry.height).toBe(SIZE.height - SCALE_BAR.room);
  expect(geometry.at(99, 50)).toEqual({ box: LEFT, stack: undefined });
  expect(geometry.at(101, 90)).toEqual({ box: RIGHT, stack });
  expect(geometry.at(50, 90)).toBeUndefined();
});

test("a row's labels are shortened together, as far as its narrowest box needs", () => {
  const texts = (edge: number): string[] => {
    const row = [box(1, [0, edge], "1 + 2 = 3"), box(1, [edge, 2 * edge], "1 + 3 = 4")];
    return Array.from(geometryOf(row).labels(1).values(), ({ text }) => text);
  };
  expect(texts(0.25)).toEqual(["1 + 2 = 3", "1 + 3 = 4"]);
  expect(texts(0.1)).toEqual(["1+2=3", "1+3=4"]);
  expect(texts(0.05)).toEqual(["1+2", "1+3"]);
  expect(texts(0.02)).toEqual([]);
});
