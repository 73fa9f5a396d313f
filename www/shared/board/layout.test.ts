import fc from "fast-check";
import { expect, test } from "vitest";
import { fitInto, layOut } from "./layout.ts";

const SEEDED = { seed: 108235, numRuns: 2000 };

test("any set fits any box, and no two tiles touch", () => {
  const content = fc.record({
    places: fc.integer({ min: 3, max: 64 }),
    longest: fc.integer({ min: 1, max: 16 }),
    hasVerdict: fc.boolean(),
  });
  const box = [fc.integer({ min: 280, max: 1900 }), fc.integer({ min: 90, max: 500 })];
  const fits = (content, boxWidth, boxHeight) => {
    const { width, height, tiles } = fitInto(content, boxWidth, boxHeight);
    const indices = [...Array(content.places).keys()];
    const rows = [...new Set(indices.map(tiles.top))].map((top) =>
      indices.filter((index) => tiles.top(index) === top),
    );
    const areApart = rows.every((row) =>
      row.slice(1).every((index, at) => tiles.centre(index) - tiles.centre(row[at]) > tiles.width),
    );
    const isInside = tiles.centre(content.places - 1) + tiles.width / 2 <= width;
    return areApart && isInside && (height * boxWidth) / width <= boxHeight + 0.01;
  };
  fc.assert(fc.property(content, ...box, fits), SEEDED);
});

test("sixty decimals take little more height than twelve whole numbers", () => {
  const height = (places, longest, width) =>
    layOut({ places, longest, hasVerdict: true }, width).height;
  expect(height(61, 5, 840)).toBeLessThanOrEqual(height(13, 2, 840));
  expect(height(61, 5, 350)).toBeLessThan(1.25 * height(13, 2, 350));
});
