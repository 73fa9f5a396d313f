import { expectPortable } from "./support/pictures.js";
import { button, expect, saved, test } from "./support/test.js";

const NOT_PORTABLE = /color\(|color-mix|oklch|var\(|light-dark/;
const POSTER = "body > [inert] > svg";
const BOARD = ["Save the calls as SVG", POSTER];
const TREE = ["Save the tree as SVG", POSTER];

/** For each: its link, its button, where it is, and what it must have some of. */
const PICTURES = {
  "a board with a cut": ["explore?n=4&at=6.8", ...BOARD, ["boxes", "labels"]],
  "a board of fractions": ["explore?set=1/2,1,3/2,10,20,30", ...BOARD, ["boxes", "labels"]],
  "a board with named tiles": ["explore?n=5&at=7.10&show=calls", ...BOARD, ["boxes", "labels"]],
  "a tree": ["explore?n=4&at=6.8&show=tree", ...TREE, ["boxes", "labels"]],
  "a wide tree": ["explore?n=13&at=20.25.10.30&show=tree", ...TREE, ["boxes", "labels"]],
  "a partition": ["solutions?n=5", "Save SVG", ".board svg", ["boxes", "labels", "strokes"]],
  "a partition as arcs": ["solutions?n=41", "Save SVG", ".arc-diagram", ["strokes"]],
};

/** The page draws a poster out of sight. Here it stays there, to be compared with. */
function keepPosters(page) {
  return page.evaluate(() => {
    HTMLDivElement.prototype.remove = function () {
      if (!this.inert) Element.prototype.remove.call(this);
    };
  });
}

for (const colorScheme of ["light", "dark"]) {
  for (const [name, [link, label, selector, parts]] of Object.entries(PICTURES)) {
    test(`${colorScheme}: ${name} needs no browser and no font`, async ({ page }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await page.goto(`#/${link}`);
      if (label === BOARD[0]) await button(page, "More controls").click();
      if (name.includes("named")) await button(page, "The paper's tests").click();
      await keepPosters(page);
      const found = await expectPortable(page, button(page, label), page.locator(selector).first());
      for (const part of parts) expect(found[part], part).toBeGreaterThan(0);
      expect(found.svg).not.toMatch(NOT_PORTABLE);
    });
  }

  test(`${colorScheme}: the map needs no browser and no font`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto("#/explore?n=5");
    await button(page, "More controls").click();
    await keepPosters(page);
    const poster = page.locator(POSTER);
    const found = await expectPortable(page, button(page, "Save the map as SVG"), poster);
    expect(found.labels).toBeGreaterThan(20);
    expect(found.svg).toContain("Theorem 2 spares 61 more");
    expect(found.svg).not.toMatch(NOT_PORTABLE);
  });
}

test("whatever a drawing holds is saved in plain SVG", async ({ page }) => {
  await page.goto("#/explore?n=4");
  await button(page, "More controls").click();
  await page.locator(".board .drawing").evaluate((drawing) => {
    drawing.insertAdjacentHTML(
      "beforeend",
      `<circle id="glass" r="9" style="fill: oklch(62.8% 0.2577 29.23 / 0.5)"/>
      <circle id="hidden" r="9" style="display: none"/>
      <text> a  <tspan style="font-weight: 700">&lt;b</tspan> ★ S₇</text>`,
    );
  });
  const svg = await saved(page, button(page, BOARD[0]));
  expect(svg).toMatch(/<circle id="glass"[^>]* fill="#ff0000" fill-opacity="0.5"/);
  expect(svg).not.toContain('id="hidden"');
  for (const part of ["#letter-700-60", "#letter-700-98", "#letter-400-55", "&lt;b", ">★</text>"]) {
    expect(svg).toContain(part);
  }
});

test.describe("if the font's outlines cannot be fetched", () => {
  test.use({ serviceWorkers: "block" });

  test("a picture is still saved, with its labels as text", async ({ page }) => {
    await page.route("**/*outlines*", (route) => route.abort());
    await page.goto("#/explore?n=4&at=6.8&show=tree");
    const svg = await saved(page, button(page, TREE[0]));
    expect(svg).toMatch(/<text[^>]* fill="#\w{6}"[^>]*>2\+8=10</);
  });
});
