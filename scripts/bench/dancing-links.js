// The outside peer: the same problem as an exact cover, with a column for each number.

import { DancingLinks } from "dancing-links";

/** @type {(n: number) => import("./report.js").Run} */
export function countByDancingLinks(n) {
  const start = performance.now();
  const solver = new DancingLinks().createSolver({ columns: 3 * n });
  for (let x = 1; x <= 3 * n; x += 1) {
    for (let y = x + 1; x + y <= 3 * n; y += 1) {
      solver.addSparseConstraint(null, [x - 1, y - 1, x + y - 1]);
    }
  }
  let count = 0;
  for (const _ of solver.createGenerator()) count += 1;
  return { seconds: (performance.now() - start) / 1000, count: String(count) };
}
