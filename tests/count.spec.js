import {
  button,
  count,
  expect,
  expectAccessible,
  expectCount,
  expectNoSidewaysScroll,
  saved,
  test,
  threadsAtWork,
} from "./support/test.js";

const panel = (page) => page.locator(".run-panel");

test("n = 13 is counted by more than one worker, in under 100 MB", async ({ page }) => {
  await page.goto("#/count?n=13&threads=2");
  await expect(button(page, "Count")).toBeVisible();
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
    await expect(page.locator("#count-result")).toHaveCount(0);
    await page.getByLabel("n", { exact: true }).fill("9");
    await count(page, 20505);
  }
});

test("every method agrees, and the paper's show their calls", async ({ page }) => {
  const calls = { naive: "4,567,652 calls", basic: "401,092 calls" };
  for (const threads of [1, 3]) {
    await page.goto(`#/count?n=9&threads=${threads}`);
    for (const method of ["sign-sum", "memo", "naive", "basic", "theorem2", "theorem3"]) {
      await page.getByLabel("Method").selectOption(method);
      const rows = await page.locator(".results tbody tr").count();
      await button(page, "Count").click();
      await expect(page.locator(".results tbody tr")).toHaveCount(rows + 1);
      await expectCount(page, 20505);
      if (calls[method]) await expect(panel(page)).toContainText(calls[method]);
    }
    await expect(page.locator(".firings tbody tr")).toHaveCount(6);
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
    await expect(panel(page)).toHaveCount(0);
  }
});

test("a count of years asks before it starts", async ({ page }) => {
  await page.goto("#/count?n=21&method=naive");
  await expect(page.locator(".forecast")).toContainText("years");
  await button(page, "Count").click();
  await expect(button(page, "Start anyway")).toBeVisible();
  await expect(panel(page)).toHaveCount(0);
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

test("results outlast a reload, and export as CSV and as a b-file", async ({ page }) => {
  for (const [query, value] of [
    ["n=5", 21],
    ["n=4", 8],
    ["set=1/6,1/3,1/2", 1],
  ]) {
    await page.goto(`#/count?${query}`);
    await count(page, value);
  }
  await page.reload();
  const csv = await saved(page, button(page, "Export CSV"));
  expect(csv).toMatch(
    /^problem,input,count,published,.*\r\nn,5,21,21,.*\r\nn,4,8,8,.*\r\nset,"1\/6, ?1\/3, ?1\/2",1,,/,
  );
  expect(await saved(page, button(page, "Export b-file of A108235"))).toMatch(/^#.*\n4 8\n5 21\n$/);
});

test("the tables fit a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/count?n=9&method=theorem3");
  await count(page, 20505);
  await expectNoSidewaysScroll(page);
  const table = page.locator(".results .table-frame");
  expect(await table.evaluate((frame) => frame.scrollWidth - frame.clientWidth)).toBe(0);
});
