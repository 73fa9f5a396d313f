// The paper's search as Count shows it while it runs.

import {
  button,
  count,
  expect,
  expectAccessible,
  expectCount,
  expectNoSidewaysScroll,
  tab,
  test,
} from "./support/test.js";

const PARTITIONS_OF_13 = 103372655;
const valuesOf = (cells) => cells.evaluateAll((all) => all.map((cell) => +cell.dataset.value));
const mounting = (page) => valuesOf(page.locator(".so-far [data-value]"));

async function watch(page, query) {
  await page.goto(`#/count?${query}`);
  await button(page, "Count").click();
  await expect(page.locator(".live")).toBeVisible();
}

async function openMoment(page) {
  const link = page.getByRole("link", { name: "Open this moment in Explore" });
  const at = (await link.getAttribute("href")).match(/at=[\d.]+$/)[0];
  await link.click();
  await expect(page.locator(".explanation")).toContainText("Place");
  await expect(page.locator(".explanation .notice")).toHaveCount(0);
  expect(page.url()).toContain(at);
}

/** The round that is under way still ends, and is shown. */
async function pause(page) {
  await button(page, "Pause").click();
  const seen = [];
  async function hasSettled() {
    seen.push(String(await mounting(page)));
    return seen.at(-1) === seen.at(-2);
  }
  await expect.poll(hasSettled, { intervals: [1500], timeout: 30_000 }).toBe(true);
}

const frontier = async (page) => (await page.locator(".live .marker").first().boundingBox()).x;

test("a count fills in the map from the left, and can be paused and cancelled", async ({
  page,
}) => {
  await page.goto("#/count?threads=2");
  await button(page, "Watch the paper's search at n = 13").click();
  await expect(page.locator(".live .map-chart")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".live .marker")).toHaveCount(2);
  await expect(page.locator(".partial")).toHaveText(/partitions so far$/);
  const [first, start] = [await mounting(page), await frontier(page)];
  await expect.poll(() => frontier(page), { timeout: 60_000 }).toBeGreaterThan(start + 50);
  await pause(page);
  const paused = await mounting(page);
  expect(paused.filter((value, at) => value > first[at])).toHaveLength(2);
  expect(paused[0]).toBeLessThan(PARTITIONS_OF_13);
  await expect(page.locator(".live .veil")).toHaveAttribute("d", /^M/);
  await expect(page.locator("#count-result")).toHaveCount(0);
  await expectAccessible(page);

  await button(page, "Cancel").click();
  await expect(page.locator(".live, .results")).toHaveCount(0);
});

test("on one thread with reduced motion, a count opens in Explore and ends exact", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 390, height: 844 });
  await watch(page, "n=12&method=basic&threads=1");
  await expect(page.locator(".live .marker")).toHaveCount(1);
  await expect.poll(async () => (await mounting(page))[1]).toBeGreaterThan(0);
  await pause(page);
  await expectNoSidewaysScroll(page);
  await openMoment(page);
  await expect(page.locator("h1")).toContainText("1, …, 36");
  await tab(page, "Count").click();
  await button(page, "Resume").click();
  await expectCount(page, 10567748);
  // The paper has 3.77 · 10⁸.
  await expect(page.locator(".sets-searched")).toHaveText("377,512,200 sets searched, exactly");
  await expect(page.locator(".live :is(.veil, .marker, .partial)")).toHaveCount(0);
});

test("packings have totals and a moment, but no map", async ({ page }) => {
  await watch(page, "packings=40&method=theorem2&threads=2");
  await pause(page);
  await expect(page.locator(".map")).toHaveCount(0);
  await openMoment(page);
});

test("watching can be switched off, and changes no total", async ({ page }) => {
  await watch(page, "n=13&method=basic&threads=2");
  await page.getByLabel("Watch the search").uncheck();
  await expect(page.locator(".live")).toHaveCount(0);
  await page.getByLabel("Watch the search").check();
  await expect(page.locator(".live")).toBeVisible();
  await button(page, "Cancel").click();
  await page.getByLabel("n", { exact: true }).fill("9");
  await count(page, 20505);
  await expect(page.locator(".run-panel")).toContainText("401,092 sets searched");
  await expect(page.locator(".run-panel")).not.toContainText(/Partial|so far/);
});

test("the sign sum shows no partial count, since it has none", async ({ page }) => {
  await page.goto("#/count?n=17&threads=1");
  await button(page, "Count").click();
  await expect(page.locator(".run-panel .status")).toContainText("left");
  await expect(page.locator(".live, .watch")).toHaveCount(0);
});
