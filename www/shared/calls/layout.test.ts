import fc from "fast-check";
import { expect, test } from "vitest";
import { layOutCalls, stackRows } from "./layout.ts";

const cases = fc.record({
  n: fc.integer({ min: 1, max: 21 }),
  digits: fc.integer({ min: 2, max: 12 }),
  width: fc.integer({ min: 300, max: 1800 }),
  height: fc.integer({ min: 150, max: 900 }),
  hasBalance: fc.boolean(),
  isBoard: fc.boolean(),
  wide: fc.array(fc.boolean(), { minLength: 1, maxLength: 22 }),
});

test("rows follow each other inside their box, and the nearest are the tallest", () => {
  const holds = fc.property(cases, ({ n, digits, width, height, hasBalance, isBoard, wide }) => {
    const labels = Array<string>(3 * n).fill("8".repeat(digits));
    const layout = layOutCalls(labels, { width, height }, hasBalance);
    expect(layout.width / layout.height).toBeCloseTo(width / height);
    const areWide = wide.slice(0, n + 1);
    const rows = stackRows(layout, { areWide, isEmpty: areWide.length > n, isBoard });
    let bottom = rows[0]?.top ?? 0;
    expect(bottom).toBeGreaterThan(-0.1);
    for (const row of rows) {
      expect(row.top).toBeCloseTo(bottom);
      expect(row.height).toBeGreaterThan(0);
      bottom += row.height + row.extra;
    }
    expect(bottom).toBeLessThan(layout.height + 0.1);
    const callers = rows.slice(0, -1).map((row) => row.height);
    expect(callers).toEqual(callers.toSorted((a, b) => a - b));
  });
  fc.assert(holds, { seed: 1, numRuns: 1000 });
});
