import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  fixture,
  saved,
  tab,
  test,
} from "./support/test.js";

const checker = (page) => page.getByRole("region", { name: "Check a partition" });
const paste = (page, text) => checker(page).getByRole("textbox").fill(text);
const status = (page) => checker(page).getByRole("status");

test("the checker infers the set, names it, and reads what the page saves", async ({ page }) => {
  await page.goto("#/solutions?n=4");
  for (const [text, answer] of [
    [await saved(page, button(page, "Save CSV")), /That is a partition.*of 1, …, 12/],
    ["1+5=6 2+8=11", /✗.*2 \+ 8 is 10, not 11/],
    ["231213", /✗.*Langford.*k numbers between/],
    ["1 1 2 0 2", /✗.*hooked Skolem/],
    ["1+2=three", /could not be read.*“three”/],
    ["4 5 1 1 4 3 5 2 3 2", /✓.*valid Skolem sequence, n = 5/],
  ]) {
    await paste(page, text);
    await expect(status(page)).toContainText(answer);
  }
  await expect(checker(page).locator(".tile")).toHaveCount(15);
  await tab(page, "Explore").click();
  await tab(page, "Solutions").click();
  await expect(status(page)).toContainText("n = 5");
});

test("a set of one's own is what the checker checks against", async ({ page }) => {
  await page.goto("#/solutions?set=0.5,1.5,2");
  await paste(page, "½ + 1½ = 2");
  await expect(status(page)).toContainText("A valid partition of {0.5, 1.5, 2}");
  await expect(checker(page).locator(".line")).toHaveText("0.5+1.5=2");
  await paste(page, "1+2=3");
  await expect(status(page)).toContainText("Not a partition of {0.5, 1.5, 2}");
});

test("each of several gets a verdict, and a long list starts with its faults", async ({ page }) => {
  const verdicts = checker(page).getByRole("listitem");
  await page.goto("#/solutions?n=4");
  await button(page, "Several at once").click();
  await expect(status(page)).toContainText("2 of 3 are not valid");
  await expect(verdicts).toContainText(["A valid partition", "not 12", "Langford"]);
  await button(page, "Draw number 1").click();
  await expect(checker(page).locator(".line")).toHaveText("1+5=6 2+9=11 3+7=10 4+8=12");
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);

  await paste(page, `${"1+5=6 2+8=10 3+9=12 4+7=11\n".repeat(29)}1+5=6 2+8=10 3+9=12`);
  await expect(verdicts.first()).toContainText(/30.*4 is in no triple.*Line 30/);
  await button(page, "Show more (10 left)").click();
  await expect(verdicts).toHaveCount(30);
});

test("each student gets a verdict, under a label that stays text", async ({ page }) => {
  const verdicts = checker(page).getByRole("listitem");
  await page.goto("#/solutions?set=1-12");
  await paste(page, "<b>Ann</b>: 1+5=6 2+8=10\nBob: 3+9=12 4+7=11\nCy: no idea\nDi: 1+5=six");
  await expect(status(page)).toContainText("3 of 4 are not valid. 1 of 4 could not be read.");
  await expect(verdicts).toContainText([
    /✗ 1.*<b>Ann<\/b>: Not a partition/,
    /✗ 2.*Bob: Not a partition/,
    /✗ 3.*Cy: This answer holds no partition/,
    /\? 4.*Di: “six” is not a number/,
  ]);
  await expectAccessible(page);

  await paste(page, `${"W".repeat(60)}: 1+5=6 2+8=10 3+9=12 4+7=11\nBob:`);
  await page.setViewportSize({ width: 390, height: 844 });
  await expect(verdicts).toHaveCount(2);
  await expectNoSidewaysScroll(page);
});

test("the checker says how it read a text, or that it cannot tell", async ({ page }) => {
  await page.goto("#/solutions?n=4");
  for (const [text, answer] of [
    [",x,y,z\n0,1,5,6\n1,2,8,10\n2,3,9,12\n3,4,7,11", /✓.*a triple in each row, in columns “x”/],
    ['12/24/2026 10:15:02,Ann,"1+5=6, 2+8=10, 3+9=12, 4+7=11"', /✓.*Ann: A valid.*column 3/],
    ["x = [1,2,3,4];\ny = [5,8,9,7];\nz = [6,10,12,11];", /✓.*Read as three lists/],
    ["(7,8), (2,4), (3,6), (1,5)", /✓.*Skolem sequence.*pairs of places/],
    ["[1,4,5],[2,6,8],[3,7,10]", /✗.*largest packing of 1, …, 10/],
    ["1 2 3 4 5 8 9 7 6 10 12 11", /\? That could not be read.*not clear/],
  ]) {
    await paste(page, text);
    await expect(checker(page)).toContainText(answer);
  }
});

test("where two readings remain the reader chooses, and sees what was judged", async ({ page }) => {
  await page.goto("#/solutions?n=4");
  await paste(page, "1+5=6\n2+8=10\n\n3+9=12\n4+7=11");
  await expect(status(page)).toContainText("one answer or several");
  await page.getByLabel("One answer is").selectOption("the whole text");
  await expect(status(page)).toContainText("That is a partition");
  await page.getByLabel("One answer is").selectOption("each block of lines");
  const judged = checker(page).locator(".judged");
  await expect(judged).toHaveText(["Line 1: 1+5=6 ⏎ 2+8=10", "Line 4: 3+9=12 ⏎ 4+7=11"]);

  await paste(page, "name,Q1,Q2\nAnn,1+5=6 2+8=10,1+5=6 2+8=10 3+9=12 4+7=11");
  await expect(page.getByLabel("One answer is")).toHaveValue("");
  await expect(status(page)).toContainText("1 of 2 is not valid");
  await checker(page)
    .getByLabel(/^Column/)
    .selectOption("“Q2”");
  await expect(status(page)).toContainText("Ann: A valid partition");
  await expectAccessible(page);
});

test("an answer that splits another set than the rest stands out", async ({ page }) => {
  await page.goto("#/solutions?n=5");
  await paste(page, "Ann: 1+2=3\nBob: 4511435232");
  await expect(status(page)).toHaveText("✗ 1 of 2 splits another set.");
  await expect(checker(page).getByRole("listitem")).toContainText([/≠ 1.*is 1, …, 15/, /✓ 2/]);
});

test("a pasted class outlasts a reload, in that tab alone", async ({ page, context }) => {
  await page.goto("#/solutions?n=4");
  await paste(page, "Ann: 1+2=3\nBob: 1+2=4");
  await page.reload();
  await expect(status(page)).toContainText("1 of 2 is not valid");

  const other = await context.newPage();
  await other.goto("#/solutions?n=4");
  await expect(checker(other).getByRole("textbox")).toHaveValue("");
  const entries = JSON.parse(await fixture("checker-v1.json"));
  await other.evaluate((entries) => Object.assign(sessionStorage, entries), entries);
  await other.reload();
  await expect(status(other)).toContainText("Ann: A valid partition of 1, 2, 3");
});
