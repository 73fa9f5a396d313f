// The open calls: their values, their code, and a lecture given with a clicker.

import { boxes, expectStep, explanation, loops, open, theorem } from "./support/explore.js";
import { button, expect, expectAccessible, test } from "./support/test.js";

const LONG = { timeout: 120_000 };
const lit = (page) => page.locator(".code [aria-current]");
const counted = (page) => expect(page.locator("[data-value=counting]")).toHaveCount(0, LONG);

/** Places the largest number first and prunes nothing, so it shares no idea with the search. */
function partitions(numbers) {
  const z = numbers.at(-1);
  if (z === undefined) return 1;
  const summands = numbers.filter((x) => 2 * x < z && numbers.includes(z - x));
  const without = (x) => numbers.filter((each) => ![x, z - x, z].includes(each));
  return summands.reduce((total, x) => total + partitions(without(x)), 0);
}

test("a clicker steps from the first call to “returns 8”", async ({ page }) => {
  await open(page, "n=4&show=calls");
  expect(await loops(page)).toEqual(["_ _ _ _ _ _ _ _ _ _"]);
  const moments = {
    2: [["↓ _ _ _ _ _ _ _ _ _", ""], "if Theorem 1 cuts", "take 1 + 2 = 3 back, try 1 + 3 = 4"],
    5: [["0 0 0 ↓ _ _ _ _ _ _", "/ _ _ /"], "for each partner", "narrows"],
    8: [["0 0 0 ↓ _ _ _ _ _ _", "/ ↓ _ /", "/ ↓", "↓", ""], "return 1", "returns 1"],
    16: [["0 0 0 ↓ _ _ _ _ _ _", "/ 1 1 /"], "return total", "This call returns 2"],
    36: [["0 0 0 2 1 0 ↓ _ _ _", "0 0 ↓ _", ""], "if Theorem 2 cuts", "returns 0"],
    76: [["0 0 0 2 1 0 1 1 1 2"], "return total", "The first call returns 8"],
  };
  for (let step = 2; step <= 76; step++) {
    await page.keyboard.press("PageDown");
    if (!moments[step]) continue;
    const [rows, line, words] = moments[step];
    await expectStep(page, String(step));
    expect(await loops(page)).toEqual(rows);
    await expect(lit(page)).toContainText(line);
    await expect(explanation(page)).toContainText(words);
    if (step === 36) await expectAccessible(page);
  }
  await expect(page.locator(".sum")).toHaveText("0 + 0 + 0 + 2 + 1 + 0 + 1 + 1 + 1 + 2, returns 8");
  await page.keyboard.press("PageUp");
  await expectStep(page, "75");
});

test("the first screen shows the callers above the board", async ({ page }) => {
  await open(page, "n=4&at=8.5");
  expect(await loops(page)).toEqual(["0 0 0 2 1 0 ↓ _ _ _", "0 0 ↓ _", ""]);
  await expect(page.locator(".call .total")).toHaveText([/3 so far/, /0 so far/, "returns 0"]);
  await button(page, "1 + 5 = 6: returned 2").click();
  await expect(page).toHaveURL(/at=5$/);
  await expect(page.locator(".map-chart")).toBeVisible();
});

test("a clicker works whatever was touched last, and ↓ takes one step at the start", async ({
  page,
}) => {
  await open(page, "n=4");
  await page.keyboard.press("ArrowDown");
  await expectStep(page, "2");
  for (const control of [page.getByRole("slider"), page.getByLabel("n", { exact: true })]) {
    await control.focus();
    await page.keyboard.press("PageDown");
    await expectStep(page, "3");
    await control.focus();
    await page.keyboard.press("PageUp");
    await expectStep(page, "2");
  }
});

test("a line of the code runs to itself, and goes with its theorem", async ({ page }) => {
  await open(page, "n=4&show=calls");
  for (const [line, at] of [
    ["total += count(all but x, y, x + y)", "2"],
    ["for each partner y of the smallest, x:", "5"],
    ["return total", "5.8.9.end"],
    ["if Theorem 2 cuts: return 0", "6.8"],
    ["if Theorem 3 cuts: return 0", "10.6"],
  ]) {
    await button(page, line).click();
    await expect(page).toHaveURL(new RegExp(`at=${at}&`));
  }
  await expect(page.locator(".bars")).toBeVisible();
  for (const number of [1, 2, 3]) await theorem(page, number).uncheck();
  await expect(page.locator(".code")).not.toContainText("Theorem");
  await expect(page.locator(".bars")).toHaveCount(0);
});

test("at n = 13 each first partner has its count, and they add up to the total", async ({
  page,
}) => {
  await open(page, "n=13&at=9&show=calls");
  await button(page, "Step over").click();
  const ninth = page.locator('.turn[data-position="9"]');
  await expect(ninth).toHaveAttribute("data-value", /^\d{7}$/, LONG);
  const value = Number(await ninth.getAttribute("data-value"));
  await expect(ninth.locator("text")).toHaveText(value.toLocaleString("en"));

  await page.keyboard.press("End");
  await counted(page);
  const values = (await loops(page))[0].split(" ").map(Number);
  expect(values).toHaveLength(37);
  expect(values[7]).toBe(value);
  expect(values.reduce((sum, each) => sum + each)).toBe(103372655);
  await expect(page.locator(".sum")).toHaveText("returns 103,372,655");
  await expect(page.locator(".totals")).toHaveText("103,372,655 partitions in all");
});

test("after far jumps, a set of one's own has the values of a plain search", async ({ page }) => {
  const all = [...Array(31).keys()].map((index) => index + 1).filter((number) => number !== 28);
  await open(page, `set=${all}&rules=naive&show=calls`);
  for (const keys of ["]]]]]]]", "[["]) {
    for (const key of keys) await page.keyboard.press(key);
    await counted(page);
    const turns = await page
      .locator(".turn.done")
      .evaluateAll((each) => each.map(({ dataset }) => [dataset.position, dataset.value]));
    expect(turns.length).toBeGreaterThan(5);
    for (const [position, value] of turns) {
      const left = position.split(".").reduce((left, place) => {
        const [x, y] = [left[0], all[place - 1]];
        return left.filter((each) => ![x, y, x + y].includes(each));
      }, all);
      expect(Number(value), position).toBe(partitions(left));
    }
  }
});

test("a call that is too large to count says so, and nothing is claimed", async ({ page }) => {
  await open(page, "n=17&at=end&show=calls");
  await counted(page);
  await expect(explanation(page)).toContainText("The total is too large to count here");
  await expect(page.locator(".sum")).toHaveText("returns ?");
  await expect(page.locator(".totals")).toContainText("unknown");
});

test("a count that fails is not passed off as a number", async ({ page }) => {
  await page.addInitScript(() => {
    window.Worker = function refuse() {
      throw new Error("no workers");
    };
  });
  await open(page, "n=13&at=4&show=calls");
  await expect(page.locator(".call .total").first()).toHaveText("count failed");
  await expect(page.locator(".totals")).toContainText("could not be counted");
});

test("in a filled window, what a class must read is 20 px high", async ({ page }) => {
  const sizes = (all) =>
    all.map((each) => {
      const size = Number.parseFloat(getComputedStyle(each).fontSize);
      return size * (each.getScreenCTM?.().a ?? 1);
    });
  const words = ".code :is(p, button), .sentence, .explanation h2, .theorem-key b, .tile text";
  for (const [query, more] of [
    ["n=4&at=8.5", ", .calls text"],
    ["n=13&at=20.25.10.30", ""],
  ]) {
    await open(page, `${query}&show=calls&large=1`);
    const least = Math.min(...(await page.locator(words + more).evaluateAll(sizes)));
    expect(least, query).toBeGreaterThanOrEqual(20);
  }
});

test("all the rows of the deepest call fit their picture", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const [width, height, query] of [
    [1366, 768, "n=13&at=20&show=calls"],
    [1366, 768, "n=13&at=20"],
    [390, 844, "n=4&show=calls"],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, query);
    await expect(explanation(page)).not.toContainText("A partition!");
    await page.keyboard.press("s");
    await expect(page.locator(".call")).toHaveCount(query.startsWith("n=4") ? 5 : 14);
    const [frame] = await boxes(page, ".calls");
    for (const { top, bottom } of await boxes(page, ".call")) {
      expect(top).toBeGreaterThan(frame.top - 6);
      expect(bottom).toBeLessThan(frame.bottom + 6);
    }
  }
});
