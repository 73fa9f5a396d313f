// The paper's search as Count shows it while it runs.

import {
  button,
  count,
  expect,
  expectAccessible,
  expectCount,
  expectNoSidewaysScroll,
  store,
  tab,
  test,
} from "./support/test.js";

const PARTITIONS_OF_13 = 103372655;
const valuesOf = (cells) => cells.evaluateAll((all) => all.map((cell) => +cell.dataset.value));
const mounting = (page) => valuesOf(page.locator(".so-far [data-value]"));

async function watch(page, query) {
  await page.goto(`#/count?${query}`);
  await button(page, "Count").click();
  await expect(page.locator(".so-far")).toBeVisible();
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

const frontier = async (page) => (await page.locator(".map .marker").first().boundingBox()).x;

const lines = (page) => page.locator(".timings tbody tr");

test("Count opens on the map of n = 13, and one button runs the paper's search", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.goto("#/count");
  await expect(page.getByLabel("n", { exact: true })).toHaveValue("13");
  await expect(page.locator(".map-drawing")).toContainText("all 39 numbers");
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(3);
  await expect(page.locator(".run-panel")).toHaveCount(0);
  await count(page, PARTITIONS_OF_13);
  await expect(lines(page)).toContainText(["Theorems 1, 2 and 3", "Sign sum"], { timeout: 60_000 });
  for (const part of [".map-chart", "#count-result", ".timings"])
    await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
  const { results } = JSON.parse(await page.evaluate(() => localStorage["sumtriples:results"]));
  expect(results).toMatchObject([{ method: "theorem3", calls: "2574233359" }]);
  await expectAccessible(page);

  await page.getByRole("switch", { name: "Theorem 1" }).uncheck();
  await page.getByRole("switch", { name: "Theorem 2" }).uncheck();
  await expect(page.locator(".forecast")).toHaveText(/^A long count.* (minutes|hours)/);
});

test("the switches choose the search, and each run leaves a line", async ({ page }) => {
  await page.goto("#/count");
  await page.getByLabel("n", { exact: true }).fill("12");
  for (const [at, name] of ["Theorem 3", "Theorem 2"].entries()) {
    await page.getByRole("switch", { name }).uncheck();
    await button(page, "Count").click();
    await expect(page.locator(".results tbody tr")).toHaveCount(at + 1, { timeout: 60_000 });
  }
  // The paper has 3.77 · 10⁸.
  await expect(lines(page)).toContainText([/^Theorem 1377,512,200/, /^Theorems 1 and 2/]);
});

test("a run shows a gain only if both its work and its time are clearly less", async ({ page }) => {
  const results = [
    ["theorem3", 99, 2],
    ["theorem2", 100, 4],
    ["basic", 200, 4.4],
    ["naive", 9000, 66],
    ["naive", 9000, 33, 1],
    ["sign-sum", undefined, 0.1],
    ["theorem3", 99, 3],
  ].map(([method, searched, seconds, threads = 2]) => ({
    ...{ kind: "n", text: "13", count: `${PARTITIONS_OF_13}`, searched: searched?.toString() },
    ...{ method, seconds, threads },
  }));
  await store(page, { "sumtriples:results": JSON.stringify({ version: 1, results }) });
  await page.goto("#/count");
  const none = "no clear gain";
  const gains = ["", "about 15× as fast", none, none, none, "about 30× as fast"];
  await expect(lines(page).locator("td:last-child")).toHaveText(gains);
});

test("a count fills in the map from the left, and can be paused and cancelled", async ({
  page,
}) => {
  await watch(page, "method=basic&threads=2");
  await expect(page.locator(".map .marker")).toHaveCount(2);
  await expect(page.locator(".so-far")).toContainText("partitions so far");
  const [first, start] = [await mounting(page), await frontier(page)];
  await expect.poll(() => frontier(page), { timeout: 60_000 }).toBeGreaterThan(start + 50);
  await pause(page);
  const paused = await mounting(page);
  expect(paused.filter((value, at) => value > first[at])).toHaveLength(2);
  expect(paused[0]).toBeLessThan(PARTITIONS_OF_13);
  await expect(page.locator(".map .veil")).toHaveAttribute("d", /^M/);
  // No label shows through, and no share contradicts the place of the marks.
  await expect(page.locator(".map .veil")).toHaveCSS("opacity", "1");
  await expect(page.locator(".run-panel .status")).toHaveText(/^Paused[^%]*$/);
  await expect(page.locator("#count-result")).toHaveCount(0);
  await expectAccessible(page);

  await button(page, "Cancel").click();
  await expect(page.locator(".marker, .so-far, .results")).toHaveCount(0);
});

test("on one thread with reduced motion, a count opens in Explore and ends exact", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.setViewportSize({ width: 390, height: 844 });
  await watch(page, "n=12&method=2.1,3&threads=1");
  await expect.poll(async () => (await mounting(page))[1]).toBeGreaterThan(0);
  await pause(page);
  await expect(page.locator(".map .marker")).toHaveCount(1);
  await expectNoSidewaysScroll(page);
  await openMoment(page);
  await expect(page.locator("h1")).toContainText("1, …, 36");
  await tab(page, "Count").click();
  await button(page, "Resume").click();
  await expectCount(page, 10567748);
  await expect(page.locator(".veil, .marker, .so-far")).toHaveCount(0);
});

test("packings have totals and a moment, but no map", async ({ page }) => {
  await watch(page, "packings=40&method=theorem2&threads=2");
  await pause(page);
  await expect(page.locator(".map")).toHaveCount(0);
  await openMoment(page);
});

test("watching can be switched off, and changes no total", async ({ page }) => {
  await watch(page, "n=13&method=basic&threads=2");
  await page.getByLabel("Watch").uncheck();
  await expect(page.locator(".marker")).toHaveCount(0);
  await expect(page.locator(".run-panel .status")).toContainText("%");
  await page.getByLabel("Watch").check();
  await expect(page.locator(".marker").first()).toBeVisible();
  await button(page, "Cancel").click();
  await page.getByLabel("n", { exact: true }).fill("9");
  await count(page, 20505);
  await expect(page.locator(".timings")).toContainText("401,092");
  await expect(page.locator(".run-panel")).not.toContainText(/Partial|so far/);
});

test("the sign sum shows no partial count, since it has none", async ({ page }) => {
  await page.goto("#/count?n=17&threads=1");
  await button(page, "Count").click();
  await expect(page.locator(".run-panel .status")).toContainText("left");
  await expect(page.locator(".map, .so-far, .watch")).toHaveCount(0);
});
