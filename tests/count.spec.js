import { readFile } from "node:fs/promises";
import {
  button,
  count,
  expect,
  expectAccessible,
  expectCount,
  expectNoSidewaysScroll,
  saved,
  settled,
  store,
  tab,
  test,
  threadsAtWork,
} from "./support/test.js";

const panel = (page) => page.locator(".run-panel");
const counted = (page) => page.locator(".results tbody td:first-child");
const SLOW = { timeout: 90_000 };

test("n = 13 is counted by more than one worker, in under 100 MB", async ({ page }) => {
  await page.goto("#/count?n=13&threads=2");
  await expect(button(page, "Count")).toBeVisible();
  await settled(page);
  await expect(panel(page)).toHaveCount(0);
  await count(page, 103372655);
  await expect(panel(page)).toContainText("This matches the published term");
  expect(await threadsAtWork(page)).toBe(2);
  expect(Number(await panel(page).getAttribute("data-memory"))).toBeLessThan(100e6);
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});

test("a cancelled count has no result, and the next one works", async ({ page }) => {
  for (const query of ["n=17", "n=13&method=naive", "n=13&method=memo"]) {
    await page.goto(`#/count?${query}&threads=2`);
    await button(page, "Count").click();
    await expect(panel(page)).toContainText("left");
    await expectAccessible(page);
    await button(page, "Cancel").click();
    await expect(panel(page)).toContainText("There is no result");
    await page.getByLabel("n", { exact: true }).fill("9");
    await count(page, 20505);
  }
  await expect(counted(page)).toHaveText(["n = 9", "n = 9", "n = 9"]);
});

test("every method agrees, and the paper's show their sets searched", async ({ page }) => {
  const searched = { naive: "4,567,652", basic: "401,092", theorem3: "198,883" };
  for (const threads of [1, 3]) {
    for (const method of ["sign-sum", "memo", "naive", "basic", "theorem2", "theorem3"]) {
      await page.goto(`#/count?n=9&method=${method}&threads=${threads}`);
      await settled(page);
      const rows = await page.locator(".results tbody tr").count();
      await button(page, "Count").click();
      await expect(page.locator(".results tbody tr")).toHaveCount(rows + 1);
      await expectCount(page, 20505);
      if (searched[method]) await expect(page.locator(".timings")).toContainText(searched[method]);
    }
    await expect(page.locator(".score")).toContainText(["4,166,560", "196,619", "5,590"]);
  }
});

test("n = 0 gives 1, and parity gives 0 at any size", async ({ page }) => {
  await page.goto("#/count?n=0");
  await count(page, 1);
  await page.getByLabel("n", { exact: true }).fill("123456789012345678901234567890");
  await count(page, 0);
  await expect(panel(page)).toContainText("odd");
});

test("a bad n names its cause and the limit", async ({ page }) => {
  for (const [n, cause] of [
    ["-4", "negative"],
    ["4.5", "whole"],
    ["", "empty"],
    ["24", "large"],
  ]) {
    await page.goto(`#/count?n=${n}`);
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.getByRole("alert")).toContainText("21");
    await button(page, "Count").click();
  }
  // Had a press started anything, this count would be refused or have company.
  await page.getByLabel("n", { exact: true }).fill("4");
  await count(page, 8);
  await expect(counted(page)).toHaveText(["n = 4"]);
});

test("a count of years asks before it starts", async ({ page }) => {
  await page.goto("#/count?n=21&method=naive");
  await expect(page.locator(".forecast")).toContainText("years");
  await button(page, "Count").click();
  await expect(button(page, "Start anyway")).toBeVisible();
  await settled(page);
  await expect(panel(page)).toHaveCount(0);
  await button(page, "Start anyway").click();
  await expect(panel(page)).toContainText("Counting");
});

test("A002849 is counted, and a subproblem opens in Explore", async ({ page }) => {
  await page.goto("#/count?packings=13");
  await count(page, 40);
  await page.getByLabel("N", { exact: true }).fill("33");
  await button(page, "Count").click();
  await expect(panel(page)).toContainText("This matches the published term, A002849(33)");
  await page.goto("#/count?packings=13&method=theorem2");
  await count(page, 40);
  await page.getByRole("textbox", { name: "Subproblem" }).fill("2");
  await page.getByRole("link", { name: "Open in Explore" }).click();
  await expect(page.locator(".understood")).toContainText("Read as 12 numbers");
});

test("results outlast a reload, and export as CSV", async ({ page }) => {
  for (const [query, value] of [
    ["n=5", 21],
    ["n=4", 8],
    ["set=1/6,1/3,1/2", 1],
    ["n=9&method=theorem3", 20505],
  ]) {
    await page.goto(`#/count?${query}`);
    await count(page, value);
  }
  await page.reload();
  const csv = await saved(page, button(page, "Export CSV"));
  expect(csv).toMatch(
    /^problem,input,count,published,.*\r\nn,5,21,21,.*\r\nn,4,8,8,.*\r\nset,"1\/6, ?1\/3, ?1\/2",1,,/,
  );
  expect(csv).toMatch(/^problem,.*,calls,.*,searched\r\n.*,theorem3,285367,.*,198883\r\n$/s);
});

test("a b-file has no gaps, and the page counts what is missing", async ({ page }) => {
  const published = await readFile("crate/core/data/A108235.txt", "utf8");
  const termsOf = (text) => text.match(/^\d.*/gm) ?? [];
  const [text, value] = termsOf(published)[16].split(" ");
  const results = [{ kind: "n", text, count: value, method: "sign-sum", seconds: 1 }];
  await store(page, { "sumtriples:results": JSON.stringify({ version: 1, results }) });
  await page.goto("#/count?n=1002");
  await count(page, 0);
  const bFile = () => saved(page, button(page, "Export b-file of A108235"));
  await expect(page.locator(".sequence")).toContainText("Missing: n = 14-15.", SLOW);
  const partial = await bFile();
  expect(termsOf(partial)).toEqual(termsOf(published).slice(0, 14));
  expect(partial).toMatch(/# Not counted: 14-15\..*\n# 16 \d+\n/);

  await button(page, "Count the missing terms").click();
  await expect(counted(page)).toHaveCount(4);
  await expect(page.locator(".sequence")).not.toContainText("Missing");
  expect(termsOf(await bFile())).toEqual(termsOf(published).slice(0, 17));
});

test("in the CSV, long counts keep their digits and text stays text", async ({ page }) => {
  const results = [
    ["n", "17", "999999999999999"],
    ["n", "20", "1234567890123456"],
    ["set", "1-12", "8"],
    ["set", "=1+2", "0"],
  ].map(([kind, text, count]) => ({ kind, text, count, method: "sign-sum", seconds: 1 }));
  await store(page, { "sumtriples:results": JSON.stringify({ version: 1, results }) });
  await page.goto("#/count");
  const lines = (await saved(page, button(page, "Export CSV"))).trim().split("\r\n");
  expect(lines.slice(1).map((line) => line.split(",").slice(1, 3))).toEqual([
    ["17", "999999999999999"],
    ["20", '"1234567890123456\t"'],
    ["'1-12", "8"],
    ["'=1+2", "0"],
  ]);
});

test("other sets and packings are counted with the theorems that hold for them", async ({
  page,
}) => {
  const third = page.getByRole("switch", { name: "Theorem 3" });
  await page.goto("#/count");
  for (const [kind, value] of [
    ["Largest packings", 40],
    ["Your own set", 1],
  ]) {
    await page.getByLabel(kind).check();
    if (value === 1) await page.locator("textarea").fill("1, 2, 3, 10, 20, 30");
    await expect(page.locator("form .notice")).toHaveText(
      "Theorem 3 holds only for 1, …, 3n, so this count uses Theorems 1 and 2.",
    );
    await expect(third).toBeDisabled();
    await count(page, value);
    await expect(panel(page).locator("h2")).toContainText("Theorems 1 and 2,");
  }
  await page.getByLabel("1, …, 3n", { exact: true }).check();
  await expect(third).toBeChecked();
});

test("a count is announced even if n has been changed since", async ({ page }) => {
  await page.goto("#/count?n=12&method=basic&threads=1");
  await button(page, "Count").click();
  await button(page, "Pause").click();
  await page.getByLabel("n", { exact: true }).fill("5");
  await expect(panel(page)).toContainText(/Paused: roughly [\d.]+%/);
  await button(page, "Resume").click();
  await expectCount(page, 10567748);
  await expect(panel(page).locator("h2")).toContainText("n = 12");
});

test("a reload says that it has ended a search, once", async ({ page }) => {
  const notice = page.locator("form .notice");
  await page.goto("#/count?n=13&method=naive");
  await button(page, "Count").click();
  await expect(panel(page)).toContainText("left");
  await page.reload();
  await expect(notice).toContainText("The search of n = 13 was lost");
  await page.reload();
  await expect(button(page, "Count")).toBeVisible();
  await expect(notice).toHaveCount(0);
});

test("a count goes on in another view, and can then be paused and cancelled", async ({ page }) => {
  await page.goto("#/count?n=13&method=naive&threads=1");
  await button(page, "Count").click();
  await expect(panel(page)).toContainText("left");
  const progress = () => page.locator("progress").evaluate((bar) => bar.value);
  await tab(page, "Explore").click();
  await expect(page.locator("main.explore")).toBeVisible();
  await tab(page, "Count").click();
  await expect.poll(progress).toBeGreaterThan(await progress());
  await button(page, "Pause").click();
  await expect(panel(page)).toContainText("Paused");
  await button(page, "Cancel").click();
  await expect(panel(page)).toContainText("There is no result");
  await page.goto("#/count?n=5&threads=1");
  await count(page, 21);
});

test("the tables fit a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/count?n=9&method=theorem3");
  await count(page, 20505);
  await expectNoSidewaysScroll(page);
  await expect(page.locator(".terms .approximate")).toHaveCount(4, SLOW);
  for (const frame of await page
    .locator(".results .table-frame, .sequence, .map, .outcomes")
    .all()) {
    expect(await frame.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
  }
});
