import fc from "fast-check";
import { expect, test } from "vitest";
import type { Branch, Tree } from "../../engine/page.ts";
import { layOutOpenTree, layOutTree, type TreeLayout } from "./layout.ts";

const LABELS = Array.from({ length: 63 }, (_, index) => String(index + 1));
const ROOM = { width: 600, height: 300 };

/** Rows of any lengths, in which each branch hangs from some branch of the row above. */
const trees = fc
  .array(fc.array(fc.nat(30), { minLength: 1, maxLength: 30 }), { minLength: 1, maxLength: 5 })
  .map((rows) => {
    const branches = rows.map((row, depth) =>
      row
        .map((number) => ({
          triple: [0, number, 2 * number],
          parent: number % (rows[depth - 1]?.length ?? 1),
        }))
        .sort((a, b) => a.parent - b.parent)
        .map(
          (branch, at) =>
            ({ ...branch, state: at === row.length >> 1 ? "path" : "done" }) as Branch,
        ),
    );
    return { rows: branches } as Tree;
  });

function expectNoOverlap({ rows, rootX }: TreeLayout): void {
  for (const [depth, row] of rows.entries()) {
    for (const [at, { x, width, parentX, branch }] of row.entries()) {
      const before = row[at - 1];
      if (before) expect(x - width / 2).toBeGreaterThan(before.x + before.width / 2);
      expect(parentX).toBeCloseTo(rows[depth - 1]?.[branch.parent]?.x ?? rootX);
    }
  }
}

test("labels never overlap, each hangs from its parent, and the path stays in view", () => {
  const holds = fc.property(trees, (tree) => {
    const layout = layOutTree(tree, LABELS, ROOM.width);
    expectNoOverlap(layout);
    for (const { x } of layout.rows.flat().filter(({ branch }) => branch.state === "path")) {
      expect(Math.abs(x - ROOM.width / 2)).toBeLessThan(ROOM.width / 2);
    }
  });
  fc.assert(holds, { seed: 1 });
});

test("nor do they in a tree with every branch open, which shrinks no further than by half", () => {
  const holds = fc.property(trees, (tree) => {
    const layout = layOutOpenTree(tree, LABELS, ROOM);
    expectNoOverlap(layout);
    expect(layout.scale).toBeGreaterThanOrEqual(0.5);
  });
  fc.assert(holds, { seed: 1 });
});
