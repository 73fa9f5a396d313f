// Guessing first: each verdict and each returned value is asked before it is told.

import { expectStep, explanation, loops, open } from "./support/explore.js";
import { button, expect, expectAccessible, test } from "./support/test.js";

const mark = (page) => page.locator(".explanation .mark");
const scores = (page) => page.locator(".theorems .score");

test("a clicker gives each step two beats, either way", async ({ page }) => {
  await open(page, "n=4&at=2&guess=1&show=calls");
  for (const [key, step, words] of [
    ["PageDown", 2, "Theorem 1 cuts this branch"],
    ["PageDown", 3, "Does the search stop here?"],
    ["PageUp", 2, "Theorem 1 cuts this branch"],
    ["PageUp", 2, "Does the search stop here?"],
  ]) {
    await page.keyboard.press(key);
    await expectStep(page, String(step));
    await expect(explanation(page).getByRole("heading")).toHaveText(words);
  }
  await expect(mark(page)).toHaveCount(0);
  await expectAccessible(page);
});

test("any sound reason is right, and no other", async ({ page }) => {
  for (const [at, answer, verdict] of [
    ["6.8", "Theorem 2 cuts", "Right"],
    ["6.8", "Theorem 3 cuts", "Right"],
    ["6.8", "Theorem 1 cuts", "Not so"],
    ["6.8", "It goes on", "Not so"],
    ["5", "It goes on", "Right"],
    ["5", "Dead end", "Not so"],
    ["5.end", "2", "Right"],
    ["5.end", "1", "Not so"],
    ["5.8.9.7", "1", "Right"],
  ]) {
    await open(page, "n=4&guess=1");
    await page.keyboard.press("PageDown");
    await open(page, `n=4&at=${at}&guess=1`);
    await button(page.locator(".answers"), answer).click();
    await expect(mark(page), `${at} ${answer}`).toHaveText(verdict);
  }
  await page.keyboard.press("End");
  await page.getByLabel("Another number").fill("8");
  await page.keyboard.press("Enter");
  await expect(mark(page)).toHaveText("Right");
});

test("stepping over a call asks for its value", async ({ page }) => {
  await open(page, "n=4&at=5&show=calls");
  await page.getByLabel("Guess first").check();
  await button(page, "Step over").click();
  await expect(explanation(page)).toContainText("What does this call return?");
  await expect(page.locator(".sum")).toHaveText("1 + 1, returns ?");
  expect(await loops(page)).toEqual(["0 0 0 ↓ _ _ _ _ _ _", "/ 1 1 /"]);
});

test("sets with different verdicts look alike while they are asked", async ({ page }) => {
  // Theorem 1 cuts the first, Theorem 2 the second and Theorem 3 the third. The last goes on.
  const telling = ".compared, .reach, .handed-up, .reason, .proof, .drawing > :last-child .turn";
  for (const at of ["10.3", "9.5", "10.6", "10.5"]) {
    for (const show of ["both&why=1", "calls"]) {
      await open(page, `n=4&at=${at}&guess=1&show=${show}`);
      await expect(page.locator(telling)).toHaveCount(0);
      await expect(explanation(page)).toHaveClass(/^panel stacked explanation\s*$/);
      if (show === "calls") {
        await expect(page.locator(".code [aria-current]")).toHaveText("count(numbers):");
        continue;
      }
      await expect(page.locator(".node.current")).toHaveClass(/^node current\s*$/);
      await expect(page.locator(".node.ahead")).toHaveCount(0);
      // The whole set, the first triple and the new set.
      const open3 = await page.locator(".map .shade-unsettled .boxes").getAttribute("d");
      expect(open3.match(/M/g)).toHaveLength(3);
    }
  }
});

test("the map and the figures have only what has been searched", async ({ page }) => {
  await open(page, "n=4&at=2&guess=1&bars=1&against=basic");
  await expect(scores(page)).toHaveText(["spares 0 sets", "spares 0 more", "spares 0 more"]);
  await expect(page.locator(".map-drawing > g:has(.boxes)")).toHaveClass([/unsettled/]);
  await expect(page.locator(".map .unseen, .map-bars, .totals")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(/74%|of 123|lead to/);
  await page.keyboard.press("PageDown");
  // The cut set and the 6 below it.
  await expect(scores(page).first()).toHaveText("spares 7 sets");
  await page.keyboard.press("End");
  await expect(scores(page)).toHaveText(["spares 78 sets", "spares 10 more", "spares 3 more"]);
  await expect(page.locator("main")).not.toContainText(/returns 8|8 partitions/);

  await open(page, "n=6&guess=1");
  await expect(page.locator("main")).not.toContainText("no partition");
  await open(page, "n=13&at=4&guess=1");
  await expect(scores(page).first()).toContainText("about");
});
