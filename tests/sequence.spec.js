// Count's table of the sequence, and all that it says of counts that have not been made.

import { readFileSync } from "node:fs";
import { expectPortable } from "./support/pictures.js";
import {
  button,
  count,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  saved,
  store,
  test,
} from "./support/test.js";

const termsOf = (text) => text.match(/^\d.*/gm) ?? [];
const published = (id) => termsOf(readFileSync(`crate/core/data/${id}.txt`, "utf8"));
const A108235 = published("A108235").map((line) => Number(line.split(" ")[1]));

const row = (page, n) =>
  page.locator(".terms tbody tr", { has: page.locator(`th:text-is("${n}")`) });
const marks = (page, series) => page.locator(`[data-series="${series}"] .plot-mark`);
const forecast = async (page) =>
  Number(await page.locator(".forecast").getAttribute("data-seconds"));
const SLOW = { timeout: 90_000 };

function storeResults(page, results) {
  const whole = results.map((result) => ({ method: "sign-sum", seconds: 1, ...result }));
  return store(page, { "sumtriples:results": JSON.stringify({ version: 1, results: whole }) });
}

/** Five standard errors are missed by chance less than once in a million. */
async function expectHonest(approximate, truth) {
  const { estimate, error } = await approximate.evaluate((shown) => ({ ...shown.dataset }));
  expect(Math.abs(estimate - truth)).toBeLessThan(5 * error);
  expect(error / truth).toBeLessThan(0.25);
  await expect(approximate).toHaveText(/^≈ \(\d+\.\d+ ± \d\.\d+\) × 10\^\d+$/);
}

test("each term to n = 13 is counted unasked, compared and plotted", async ({ page }) => {
  await page.goto("#/count?threads=2");
  await expect(row(page, 13)).toContainText("✓ same", SLOW);
  for (const [n, term] of A108235.slice(0, 14).entries()) {
    await expect(row(page, n).locator("td")).toContainText([term.toLocaleString("en"), "✓ same"]);
  }
  await expect(marks(page, "counted")).toHaveCount(8);
  await expect(page.locator(".run-panel, .results")).toHaveCount(0);
  const bFile = await saved(page, button(page, "Export b-file of A108235"));
  expect(bFile).toBe(
    `# A108235: terms computed with sumtriples\n${published("A108235").slice(0, 14).join("\n")}\n`,
  );

  await expect(marks(page, "estimated")).toHaveCount(4, SLOW);
  const plot = page.locator(".log-plot > svg");
  const { labels } = await expectPortable(page, button(page, "Save the plot as SVG"), plot);
  expect(labels).toBeGreaterThan(10);
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});

test("the table shows what was counted, even where the OEIS differs", async ({ page }) => {
  await storeResults(page, [
    { kind: "n", text: "4", count: "9", published: "9" },
    { kind: "n", text: "20", count: "1234567890123456" },
  ]);
  await page.goto("#/count");
  await expect(row(page, 4).locator("td")).toContainText(["9", "✗ differs"]);
  await expect(row(page, 20).locator("td")).toContainText(["1,234,567,890,123,456", "none"]);
});

test("the largest packings are filled too, and have 52 terms to be compared with", async ({
  page,
}) => {
  const terms = published("A002849");
  const later = terms.slice(36).map((line) => line.split(" "));
  await storeResults(
    page,
    later.map(([text, count]) => ({ kind: "packings", text, count })),
  );
  await page.goto("#/count?packings=13&threads=2");
  await expect(page.locator(".sequence h2")).toHaveText(/^Largest packings /);
  await expect(page.locator(".sequence .beside")).toContainText("entry A002849");
  await expect(page.locator(".terms .good")).toHaveCount(52, SLOW);
  expect(termsOf(await saved(page, button(page, "Export b-file of A002849")))).toEqual(terms);
});

test("a count that starts at once has its own result, and the table is filled after it", async ({
  page,
}) => {
  await page.goto("#/count?n=9&method=naive&threads=1");
  await count(page, 20505);
  await expect(row(page, 13)).toContainText("103,372,655", SLOW);
  await expect(page.locator(".results tbody tr")).toHaveCount(1);
});

test("terms beyond reach have an honest estimate, a cost, and no result", async ({ page }) => {
  await page.goto("#/count?n=4&method=naive&threads=2");
  await expect(page.locator(".terms .approximate")).toHaveCount(4, SLOW);
  for (const n of [16, 17]) await expectHonest(row(page, n).locator(".approximate"), A108235[n]);
  await expect(row(page, 18).locator("td")).toHaveText(["0", "", "odd total"]);
  await expect(row(page, 21)).toContainText(/about \d+ (hours|days)/);
  await expect(page.locator(".results")).toHaveCount(0);

  await row(page, 21).getByRole("button").click();
  await expect(button(page, "Start anyway")).toBeVisible();
  await row(page, 17).getByRole("button").click();
  await expect(page.locator(".run-panel h2")).toBeInViewport();
  await expect(row(page, 17)).toContainText("counting…");
  await expect(page.getByLabel("Method")).toHaveValue("auto");
});

test("the question before a very long count offers an estimate", async ({ page }) => {
  await page.goto("#/count?n=17&method=naive&threads=1");
  await button(page, "Count").click();
  await button(page, "Estimate instead").click();
  const estimate = page.locator(".estimate");
  await expect(estimate).toContainText("An estimate, not a count");
  await expect(estimate).toContainText("one standard error", SLOW);
  await expect(page.getByRole("progressbar", { name: "The estimate" })).toBeVisible();
  await button(page, "Cancel").click();
  await expectHonest(estimate.locator(".approximate"), A108235[17]);
  await expect(page.locator("#count-result, .results")).toHaveCount(0);
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
  await page.getByRole("button", { name: "Choose the fastest way" }).click();
  await expect(page.getByLabel("Method")).toHaveValue("auto");
  await expect(estimate).toHaveCount(0);
});

test("a forecast goes by the last count of its kind", async ({ page }) => {
  const paced = (method, family, factor, day) => ({
    ...{ kind: "n", text: "9", count: "20505", method, threads: 1 },
    ...{ pace: { family, factor }, date: `2026-01-0${day}T00:00:00.000Z` },
  });
  const forecasts = async () => {
    const all = [];
    for (const method of ["auto", "naive", "basic", "memo"]) {
      await page.goto(`#/count?n=13&threads=1&method=${method}`);
      await expect(page.getByLabel("Method")).toHaveValue(method);
      all.push(await forecast(page));
    }
    return all;
  };
  const typical = await forecasts();
  await storeResults(page, [
    paced("sign-sum", "sign-sum", 9, 1),
    paced("sign-sum", "sign-sum", 4, 2),
    paced("naive", "search", 2, 3),
    paced("theorem3", "search", 8, 4),
  ]);
  const learnt = await forecasts();
  expect(learnt.map((seconds, at) => seconds / typical[at])).toEqual([4, 2, 8, 1]);
});

test("a finished count teaches its pace, and so does a cancelled one", async ({ page }) => {
  await page.goto("#/count?n=13&threads=1");
  await count(page, 103372655);
  const { results } = JSON.parse(await page.evaluate(() => localStorage["sumtriples:results"]));
  const [{ seconds }] = results;
  // The pace leaves out the worker's start and the page's own work between rounds.
  expect(await forecast(page)).toBeLessThan(1.01 * seconds);
  expect(results[0].pace).toEqual({ family: "sign-sum", factor: expect.any(Number) });

  await page.goto("#/count?n=13&threads=1&method=naive");
  await expect(page.locator(".forecast")).toHaveText(/minutes\.$|hours\.$/);
  await button(page, "Count").click();
  await expect(page.locator(".run-panel .status")).toContainText("left");
  await button(page, "Cancel").click();
  await expect(page.locator(".forecast")).toContainText("at this machine's last pace");
});

test("each method links to its part of the lesson", async ({ page }) => {
  for (const [method, section] of Object.entries({
    auto: "beyond",
    memo: "beyond",
    naive: "naive",
    basic: "theorem-1",
    theorem2: "theorem-2",
    theorem3: "theorem-3",
    "1,3": "savings",
  })) {
    await page.goto(`#/count?n=9&method=${method}`);
    await page.locator(".options a").click();
    await expect(page.locator(`#${section}`)).toBeInViewport();
  }
});

test("Count's styles, once loaded, leave the other views alone", async ({ page }) => {
  await page.goto("#/count?n=4");
  await expect(page.locator(".sequence")).toHaveCSS("display", "grid");
  await page.goto("#/solutions?n=4");
  await expect(page.locator("p.sequence")).toHaveCSS("display", "block");
  await expect(page.locator(".tag").first()).toHaveCSS("border-top-style", "none");
  await page.goto("#/learn?section=race");
  await expect(page.locator("td.estimate").first()).toHaveCSS("display", "table-cell");
});
