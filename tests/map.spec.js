// The map in Explore. The core's own tests check its totals under every choice of rules.

import { execFileSync } from "node:child_process";
import { readFile } from "node:fs/promises";
import { boxes, drawn, expectStep, explanation, open, theorem, touch } from "./support/explore.js";
import { button, expect, expectAccessible, saved, tab, test } from "./support/test.js";

const finding = (page) => page.locator(".map figcaption");
const marker = (page) => page.locator(".map-chart .head");

/** The point at these shares of the chart's width and height. */
async function pointAt(page, across, down) {
  const [{ x, y, width, height }] = await boxes(page, ".map-chart");
  return [x + across * width, y + down * height];
}

const scores = (page) => page.locator(".theorems .score");
const searched = (page) => page.locator(".searched");
const outline = (page, shade) => page.locator(`.stack.shade-${shade}`).getAttribute("d");

test("each theorem's figure stands on screen, and a later one changes no earlier one", async ({
  page,
}) => {
  await open(page, "n=8&rules=naive");
  await expect(searched(page)).toContainText("435,083 sets searched");
  await expect(searched(page)).toContainText("16,059 lead to a partition");
  const [chart, whole] = [await boxes(page, ".map-chart"), await outline(page, "theorem1")];
  await theorem(page, 1).check();
  // The paper's Table 2 has both numbers.
  await expect(searched(page)).toContainText("49,059 of 435,083 sets");
  await expect(finding(page)).toContainText("Theorem 1 spares 89% of the search");
  const left = await outline(page, "theorem2");
  expect(left).not.toBe(whole);
  await theorem(page, 2).check();
  await theorem(page, 3).check();
  await expect(scores(page)).toHaveText([
    "spares 386,024 sets",
    "spares 22,240 more",
    "spares 946 more",
  ]);
  expect([await outline(page, "theorem1"), await outline(page, "theorem2")]).toEqual([whole, left]);
  expect(await boxes(page, ".map-chart")).toEqual(chart);
  await expectAccessible(page);
});

test("the board, the sentence, the tree and the map name the same theorem", async ({ page }) => {
  await open(page, "n=4&at=6.8&show=both");
  await expect(explanation(page)).toContainText(/Theorem 2 cuts.*Theorem\s3 would cut it too/);
  await expect(page.locator(".call .reason")).toHaveText(/Theorem 2/);
  await expect(page.locator(".node.current")).toHaveClass(/theorem2/);
  const [{ x, y, width, height }] = await boxes(page, ".marker");
  await page.mouse.move(x + width / 2, y + height / 2);
  await expect(page.locator(".map-tip")).toContainText("Cut by Theorem 2");
});

test("its table has the command's sets, depth by depth", async ({ page }) => {
  const command = ["run", "--quiet", "--", "trace", "5", "--json", "--method", "naive"];
  const steps = execFileSync("cargo", command).toString().trim().split("\n").map(JSON.parse);
  const depths = steps.filter(({ event }) => event !== "return").map(({ placed }) => placed.length);
  await open(page, "n=5&bars=1");
  const expected = [0, 1, 2, 3, 4, 5].map((row) => depths.filter((depth) => depth === row).length);
  await expect(page.locator(".map-bars text")).toHaveText(expected.map(String));
  await expect(searched(page)).toContainText("94 lead to a partition");
});

test("it names what is under the pointer, goes there, and follows the steps", async ({ page }) => {
  await open(page, "n=4");
  await page.mouse.move(...(await pointAt(page, 0.02, 0.3)));
  await expect(page.locator(".map-tip")).toContainText(/Cut by Theorem 1.*Placed: 1\s\+\s2\s=\s3/);
  await page.mouse.click(...(await pointAt(page, 0.98, 0.3)));
  await expect(explanation(page)).toContainText("Place 1 + 11 = 12");
  const across = async () => (await marker(page).boundingBox()).x;
  await expect.poll(across).toBeGreaterThan((await pointAt(page, 0.8, 0))[0]);
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await expect.poll(across).toBeLessThan((await pointAt(page, 0.1, 0))[0]);
  // A set that is never visited leads to the cut above it.
  await page.keyboard.press("End");
  await page.mouse.click(...(await pointAt(page, 0.01, 0.5)));
  await expectStep(page, "2");
});

test("it fills in during Play, and is whole again after a jump", async ({ page }) => {
  const veil = page.locator(".map .veil");
  await open(page, "n=5");
  await expect(veil).toHaveCount(0);
  await button(page, "Play").click();
  await expect(veil).toHaveAttribute("d", /^M/);
  await button(page, "More controls").click();
  await page.getByLabel("Speed").selectOption("200");
  await expect(explanation(page)).toContainText("The search is complete");
  await expect(veil).toHaveAttribute("d", "");
  await button(page, "Start").click();
  await expect(veil).toHaveCount(0);
});

test("the link keeps the baseline, the zoom and the size", async ({ page }) => {
  await open(page, "n=8");
  await button(page, "More controls").click();
  await page.getByLabel("Compare with").selectOption("basic");
  await expect(finding(page)).toContainText("of what Theorem 1 leaves");
  await expect(searched(page)).toContainText("of 49,059 sets");
  await button(page, "Zoom into the map").click();
  await page.getByLabel("Fill the window").check();
  await expect(page).toHaveURL(/against=basic&zoom=0\.250*-0\.750*&large=1$/);
  for (const leave of [
    () => page.reload(),
    () => page.evaluate(() => location.assign("#/count")).then(() => tab(page, "Explore").click()),
  ]) {
    await leave();
    await expect(searched(page)).toContainText("of 49,059 sets");
    await expect(page.locator(".map-window")).toHaveAttribute("style", /left: 25%; right: 25%/);
    expect((await boxes(page, ".map-chart"))[0].height).toBeGreaterThan(350);
  }
  await expectAccessible(page);
  await page.getByLabel("n", { exact: true }).fill("5");
  await expect(page).toHaveURL(/n=5&against=basic&large=1$/);
});

test("a large search is estimated whole, the same each time, and exact once zoomed in", async ({
  page,
}) => {
  await open(page, "n=13");
  await expect(searched(page)).toContainText(/About 1\.7\d? billion of 12\d billion sets/);
  await expect(scores(page)).toContainText([
    /about 12\d billion/,
    /about 2\.6/,
    /about 1\d million/,
  ]);
  const first = await outline(page, "leads");
  await page.reload();
  await expect(marker(page)).toBeVisible();
  await drawn(page);
  expect(await outline(page, "leads")).toBe(first);
  await button(page, "More controls").click();
  expect(await saved(page, button(page, "Save the map as SVG"))).toMatch(/spares about.*sampling/s);

  for (const branch of [/branch=\d+$/, /branch=\d+\.\d+$/, /branch=\d+\.\d+\.\d+$/]) {
    await page.mouse.click(...(await pointAt(page, 0.6, 0.6)));
    await expect(page).toHaveURL(branch);
    await drawn(page);
  }
  await expect(finding(page)).toContainText(/^After 1\s\+.*% of this branch/);
  await expect(page.locator(".overview")).not.toContainText(/about/i);
  await page.keyboard.press("x");
  await expect(page).toHaveURL(/branch=\d+\.\d+$/);
  await page.keyboard.press("Home");
  await expect(page).toHaveURL(/n=13$/);
});

test("zooming goes down into a branch of a large search, and up again", async ({ page }) => {
  await open(page, "n=21");
  await page.mouse.move(...(await pointAt(page, 0.7, 0.5)));
  await page.keyboard.down("Control");
  for (const [way, isInside] of [
    [-1, true],
    [1, false],
  ]) {
    await expect(async () => {
      for (let turn = 0; turn < 3; turn++) await page.mouse.wheel(0, 100 * way);
      expect(/branch=/.test(page.url())).toBe(isInside);
    }).toPass({ intervals: [200] });
  }
});

test("a label that is a little too wide is condensed, and leaves no gap in its row", async ({
  page,
}) => {
  await open(page, "n=4");
  // These follow 1 + 6 = 7, 1 + 7 = 8 and 1 + 8 = 9. The last two are the narrowest boxes there are.
  await expect(page.locator(".map-drawing text", { hasText: "2+10" })).toHaveCount(3);
});

test("a cut box shows its theorem's shape as well as its label", async ({ page }) => {
  await open(page, "n=4");
  for (const theorem of [1, 2, 3]) {
    const cut = page.locator(`.map-drawing .reached.shade-theorem${theorem}`);
    await expect(cut.locator("text").first()).toBeVisible();
    await expect(cut.locator("path:not(.boxes)")).toHaveCount(await cut.locator("text").count());
  }
});

test("it saves as SVG and as PNG", async ({ page }) => {
  await open(page, "n=5");
  await button(page, "More controls").click();
  expect(await saved(page, button(page, "Save the map as SVG"))).toContain(
    "partitions of 1, …, 15",
  );
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Save the map as PNG").click(),
  ]);
  const png = await readFile(await download.path());
  expect(png.toString("latin1", 1, 4)).toBe("PNG");
  expect(png.readUInt32BE(16), "wide enough for a slide").toBeGreaterThan(1920);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("two fingers zoom the map, and a tap goes there", async ({ page }) => {
    await open(page, "n=4");
    await page.locator(".map-chart").evaluate((chart) => chart.scrollIntoView({ block: "center" }));
    await page.touchscreen.tap(...(await pointAt(page, 0.98, 0.3)));
    await expect(explanation(page)).toContainText("Place 1 + 11 = 12");
    const [x, y] = await pointAt(page, 0.5, 0.5);
    await touch(page, (way) => [
      [x - 20 - 60 * way, y],
      [x + 20 + 60 * way, y],
    ]);
    await expect(page).toHaveURL(/zoom=/);
  });
});
