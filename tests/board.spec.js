import { expect, test } from "./support/test.js";

test("each arc ends on the three tiles of its triple", async ({ page }) => {
  const set = Array.from({ length: 60 }, (_, index) => (1.25 * (index + 1)).toFixed(2));
  await page.goto(`#/explore?set=${set.join(";")}&rules=naive&at=20.30`);
  for (const width of [1366, 390]) {
    await page.setViewportSize({ width, height: 800 });
    const tilesUnderEnds = () =>
      page.locator(".board .arc .ends").evaluateAll((arcs) =>
        arcs.map((arc) =>
          [...arc.getAttribute("d").matchAll(/M(\S+) (\S+?)h/g)].map(([, x, y]) => {
            const point = new DOMPoint(Number(x), Number(y) + 3);
            const tiles = [...document.querySelectorAll(".board .tile")];
            return tiles.find((tile) => tile.querySelector("rect").isPointInFill(point))
              ?.textContent;
          }),
        ),
      );
    await expect.poll(tilesUnderEnds).toEqual([
      ["1.25", "25.00", "26.25"],
      ["2.50", "37.50", "40.00"],
    ]);
  }
});
