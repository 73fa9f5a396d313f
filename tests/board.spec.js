import { expect, test } from "./support/test.js";

test("each arc ends on the three tiles of its triple", async ({ page }) => {
  // Twenty triples with long labels, which need several rows of tiles.
  const triples = Array.from({ length: 20 }, (_, at) => [
    1 + 2 * at,
    1000 + 100 * at,
    1001 + 102 * at,
  ]);
  await page.goto(`#/solutions?set=${triples.flat().join(";")}`);
  for (const width of [1366, 390]) {
    await page.setViewportSize({ width, height: 800 });
    const tilesUnderEnds = () =>
      page
        .locator(".board")
        .first()
        .locator(".arc .ends")
        .evaluateAll((arcs) =>
          arcs.map((arc) =>
            [...arc.getAttribute("d").matchAll(/M(\S+) (\S+?)h/g)].map(([, x, y]) => {
              const point = new DOMPoint(Number(x), Number(y) + 3);
              const tiles = [...arc.closest(".board").querySelectorAll(".tile")];
              return tiles.find((tile) => tile.querySelector("rect").isPointInFill(point))
                ?.textContent;
            }),
          ),
        );
    await expect.poll(tilesUnderEnds).toEqual(triples.map((triple) => triple.map(String)));
  }
});
