import {
  button,
  count,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  tab,
  test,
} from "./support/test.js";

const field = (page) => page.getByLabel("Your numbers");
const understood = (page) => page.locator(".understood");

test("a set is exact, stays as typed, and carries across the views", async ({ page }) => {
  await page.goto("#/count");
  await page.getByLabel("Your own set").check();
  await field(page).fill("0.30; 0.1; 1/5");
  await expect(understood(page)).toContainText("{0.1, 1/5, 0.30}");
  await count(page, 1);
  await page.getByRole("link", { name: "Solutions" }).click();
  await expect(page.locator(".featured .line")).toHaveText("0.1+1/5=0.30");
  await page.getByRole("link", { name: "Explore" }).click();
  await expect(page.locator(".tile")).toHaveText(["0.1", "1/5", "0.30"]);
});

test("Theorem 3 is off for a set of one's own, with the reason", async ({ page }) => {
  await page.goto("#/explore?set=1,2,3,10,20,30&rules=theorem3");
  const third = page.getByRole("switch", { name: "Theorem 3" });
  await expect(third).toBeDisabled();
  await expect(third).toHaveAccessibleDescription(/Theorem 3/);
  await expect(page.locator(".theorems .score").last()).toHaveText("only for 1, …, 3n");
  await page.keyboard.press("s");
  await expect(page.locator(".explanation")).toContainText("A partition!");
});

test("the fastest method depends on the set", async ({ page }) => {
  await page.goto("#/count?set=1..39");
  await count(page, 103372655);
  await expect(page.locator(".run-panel")).toContainText("Sign sum");
  await field(page).fill(
    Array.from({ length: 20 }, (_, k) => [3 * 5 ** k, 4 * 5 ** k, 7 * 5 ** k]).join(),
  );
  await count(page, 1);
  await expect(page.locator(".run-panel")).toContainText("Search with a memory");
});

test("a plain obstacle counts 0 with its reason", async ({ page }) => {
  for (const [set, reason] of [
    ["1-4", "multiple of 3"],
    ["1,2,4", "odd"],
  ]) {
    await page.goto(`#/count?set=${set}`);
    await count(page, 0);
    await expect(page.locator(".run-panel")).toContainText(reason);
  }
});

test("a fault names its item, and the text stays", async ({ page }) => {
  await page.goto("#/count?set=1-3");
  for (const [text, named] of [
    ["1,000 2,000 3,000", "1,000"],
    ["1 2 2", "“2”"],
    ["1 0 2", "“0”"],
    ["1 2 -3", "“-3”"],
    ["1 2 three 4", "“three”"],
    ["sqrt(2), 3, 5", "“sqrt(2)”"],
    ["range(1,13)", "1-12"],
    ["1-1000000000000", "64"],
  ]) {
    await field(page).fill(text);
    await expect(page.getByRole("alert")).toContainText(named);
    await expect(field(page)).toHaveValue(text);
  }
});

test("a file is opened or dropped, in any usual encoding, up to 1 MB", async ({ page }) => {
  await page.goto("#/count?set=1-3");
  const open = (buffer) =>
    page.getByLabel("Open a file").setInputFiles({ name: "set.csv", mimeType: "text/csv", buffer });
  await open(Buffer.from("\ufeffZahlen\r\n0,5\r\n\r\n1,5\r\n2\r\n", "utf16le"));
  await expect(understood(page)).toContainText("Read as 3 numbers: {0,5");
  await open(Buffer.from("1\x9612", "latin1"));
  await count(page, 8);

  await open(Buffer.alloc(3e6, "1 "));
  await expect(page.getByRole("alert")).toContainText("1 MB");
  await expect(field(page)).toHaveValue("1–12");

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["1, 2, …, 15"], "set.txt"));
    return transfer;
  });
  await button(page, "Count").dispatchEvent("drop", { dataTransfer });
  await expect(understood(page)).toContainText("Read as 15 numbers");
  await count(page, 21);
});

test("a table's one column of numbers is taken by name", async ({ page }) => {
  await page.goto("#/count?set=1-3");
  await field(page).fill("name,length\noak,10\nash,20\nelm,30");
  await expect(understood(page)).toContainText("{10, 20, 30}. Took the column “length”.");
  await count(page, 1);
});

test("among several columns the reader picks, and the link keeps the pick", async ({ page }) => {
  const table = "id,name,length,width\n1,oak,10,4\n2,ash,20,4\n4,elm,30,5";
  const column = page.getByRole("combobox", { name: "Column" });
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("#/count?set=1-3");
  await field(page).fill(table);
  await expect(page.getByRole("alert")).toContainText("“id”, “length”, “width”");
  await column.selectOption("width");
  await expect(page.getByRole("alert")).toContainText("“4” (line 3, item 4) repeats 4");
  await column.selectOption("length");
  await expectNoSidewaysScroll(page);
  await expect(understood(page)).toContainText("{10, 20, 30}. Took the column “length”.");
  await count(page, 1);
  await expectAccessible(page);

  await tab(page, "Solutions").click();
  await expect(page.locator(".featured .line")).toHaveText("10+20=30");
  await expect(field(page)).toHaveValue(table);
  await field(page).fill(table.replace("10", "50"));
  await expect(page.locator(".featured .line")).toHaveText("20+30=50");
  await expect(page).toHaveURL(/set=length%3A\+20,30,50$/);
  await page.reload();
  await expect(field(page)).toHaveValue("length: 20,30,50");
  await expect(page.locator(".featured .line")).toHaveText("20+30=50");
});

test("Explore loads the reader only for a set of one's own, and keeps the focus", async ({
  page,
}) => {
  const modules = () =>
    page.evaluate(() => {
      const names = performance.getEntriesByType("resource").map(({ name }) => name);
      return names.filter((name) => name.endsWith(".wasm")).length;
    });
  await page.goto("#/explore?n=4");
  await expect(page.locator(".board .tile")).toHaveCount(12);
  expect(await modules()).toBe(1);
  await page.getByLabel("Your own set").press(" ");
  await expect(understood(page)).toContainText("Read as 12 numbers");
  await expect(page.getByLabel("Your own set")).toBeFocused();

  await page.goto("about:blank");
  await page.goto("#/explore?set=1+to+6");
  await expect(page.locator(".board .tile")).toHaveCount(6);
});
