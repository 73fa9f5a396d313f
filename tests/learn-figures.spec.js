// The first lesson's figures and proofs, each against what the prose says of it.

import { figure, followLinks, unfold } from "./support/lesson.js";
import { button, expect, test } from "./support/test.js";

test.beforeEach(({ page }) => page.goto("#/learn"));

test("the puzzle can be solved by hand at any size, and the small figures answer", async ({
  page,
}) => {
  const puzzle = figure(page, "Solve it by hand");
  for (const name of ["7", "4", "1", "5", "2", "8", "9", "3"]) await button(puzzle, name).click();
  await expect(puzzle).toContainText("A partition!");
  await button(puzzle, "n = 2").click();
  await expect(puzzle.getByRole("button", { name: /^\d+$/ })).toHaveCount(6);

  await button(figure(page, "The naive search"), "Back").click();
  await expect(figure(page, "The naive search")).toContainText("Place 1 + 2 = 3");
});

test("the reader tries to place a large number, and finds Theorem 2", async ({ page }) => {
  const room = figure(page, "Place a large number");
  for (const name of ["11", "4"]) await button(room, name).click();
  await expect(room).toContainText("too long by 3");
  await expect(room.getByRole("status").last()).toContainText("Try smaller ones.");
  for (const name of ["10", "3"]) await button(room, name).click();
  await expect(room).toContainText("There is no room, so no partition can follow.");
  // The proof that comes next is told in the same six numbers.
  const left = await room
    .getByRole("button")
    .evaluateAll((all) => all.map((each) => each.ariaLabel));
  const numbers = figure(page, "Theorem 2(2) on a set").getByRole("textbox");
  await expect(numbers).toHaveValue(left.join(", "));
});

test("a map stands wherever work is spared, with each theorem's figure", async ({ page }) => {
  const map = (section) => page.locator(`#${section} .map`);
  await expect(map("naive")).toContainText("75% of the search is in vain");
  await expect(map("theorem-1")).toContainText("spares 78 sets");
  await expect(map("theorem-2")).toContainText("spares 61 sets");
  const gains = figure(page, "What the theorems spare");
  await expect(gains.locator(".score")).toHaveText([
    "spares 386,024 sets",
    "spares 22,240 more",
    "spares 946 more",
  ]);
  await gains.getByRole("switch", { name: "Theorem 3" }).click();
  await expect(gains).toContainText("26,819 of 435,083 sets searched");
});

test("each example does what its button says, and its proof ends accordingly", async ({ page }) => {
  await unfold(page, "on any set");
  for (const [section, name, effect, partitions, ending] of [
    ["theorem-1", "Level", "none", 1, "at least 17 and at most 17. That is possible."],
    ["theorem-1", "Room to spare", "none", 8, "at least 36 and at most 42. That is possible."],
    ["theorem-1", "Too heavy", "cut", 0, "no total is at least 22 and at most 17."],
    ["theorem-2-1", "Not balanced", "none", 8, "They differ, so this part says nothing."],
    ["theorem-2-1", "Balanced", "narrow", 2, "the sums are 10, 11, 12."],
    ["theorem-2-2", "Fits", "none", 1, "There is room for it, as 1 + 6 = 7 < 9."],
    ["theorem-2-2", "Overshoots", "cut", 0, "But 3 + 10 = 13 > 12"],
    ["theorem-2-3", "Cut", "cut", 0, "they make 21 and 27. So there is no partition."],
    ["theorem-2-3", "Room to spare", "none", 1, "The fit is not exact"],
    ["theorem-2-3", "Forced", "force", 1, "Every partition has the triple 2 + 7 = 9."],
    ["theorem-2-4", "Balanced", "none", 1, "Both make 18, so there is nothing to cut."],
    ["theorem-2-4", "Fits", "none", 8, "There is room, as 1 + 9 = 10 < 12."],
    ["theorem-2-4", "Cut", "cut", 0, "they make 18 and 24. So there is no partition."],
    ["theorem-3", "Balanced", "narrow", 1, "Both make 23, as they must."],
    ["theorem-3", "From no search", "cut", 1, "This step fails: 3 + 4 + 5 = 12 is less than 14."],
    ["theorem-3", "Cut", "cut", 0, "they make 21 and 19. So there is no partition."],
    ["limits", "Passes and works", "narrow", 1],
    ["limits", "Passes, but fails", "narrow", 0],
  ]) {
    const shown = page.locator(`#${section} figure`, { has: button(page, name) });
    await button(shown, name).click();
    await expect(button(shown, name)).toHaveAttribute("aria-pressed", "true");
    const verdict = shown.locator("[data-effect]");
    await expect(verdict, name).toHaveAttribute("data-effect", effect);
    await expect(verdict, name).toHaveAttribute("data-partitions", String(partitions));
    if (ending) await expect(shown.locator(".here").last()).toContainText(ending);
  }
});

test("a proof follows the reader's own numbers, or keeps silent", async ({ page }) => {
  const shown = figure(page, "Theorem 1 on a set");
  await shown.getByRole("textbox").fill("0.5, 0.7, 1.1");
  await expect(shown.locator(".here").last()).toContainText("at least 1.2 and at most 1.1");
  await shown.getByRole("textbox").fill("1, 2");
  await expect(shown.getByRole("alert")).toContainText("size, 2, is not a multiple of 3");
  await expect(shown.locator(".proof li:visible")).toHaveCount(3);
  await expect(shown.locator(".here:visible")).toHaveCount(0);

  for (const [rule, set] of [
    ["2(2)", "2, 3, 4"],
    ["3", "1-9"],
  ]) {
    const other = figure(page, `Theorem ${rule} on a set`);
    await other.getByRole("textbox").fill(set);
    await expect(other).toContainText("says nothing here");
    await expect(other.locator(".here")).toHaveCount(0);
  }
});

test("“Why?” proves every kind of firing without a symbol", async ({ page }) => {
  // The first is on a page that has loaded nothing of the lesson.
  await page.goto("about:blank");
  for (const [query, steps, ending] of [
    ["n=4&at=10.6", 5, "they make 21 and 19"],
    ["set=4-9", 3, "no total is at least 22 and at most 17"],
    ["set=2,3,4", 3, "no total is at least 5 and at most 4"],
    ["n=4&at=5", 2, "the sums are 10, 11, 12"],
    ["set=3,4,6,20,21,22", 3, "But 3 + 20 = 23 > 22"],
    ["set=2,3,5,7,8,9", 3, "Every partition has the triple 2 + 7 = 9"],
    ["set=2,3,4,12,13,14", 2, "they make 21 and 27"],
    ["set=3,4,5,6,11,13", 2, "they make 18 and 24"],

    ["n=4&rules=3&at=8.5", 5, "Both make 23"],
  ]) {
    await page.goto(`#/explore?${query}&why=1`);
    const told = page.locator(".proof li:visible");
    await expect(told.last(), query).toContainText(ending);
    await expect(told, query).toHaveCount(steps);
    await expect(page.locator(".proof math:visible")).toHaveCount(0);
  }
});

test("Theorem 3 says which search comes to a set, if any does", async ({ page }) => {
  await expect(figure(page, "Two sets that look alike").getByRole("listitem")).toContainText([
    "Theorems 1 and 2 say nothing.",
    "It has no partition.",
    "The search comes to these six for n = 4.",
    "Theorems 1 and 2 say nothing.",
    "3 + 4 = 7, 5 + 9 = 14",
    "No search comes to these six.",
  ]);
  const shown = figure(page, "Theorem 3 on a set");
  for (const [set, verdict, origin] of [
    ["3 4 5 7 9 12", "cuts this set", "left after 1 + 10 = 11 and 2 + 6 = 8"],
    ["1 2 3 10 20 30", "would cut this set", "The 30 needs an n of at least 10"],
    ["3-8", "would cut this set", "the other numbers cannot all be placed first"],
    ["0.5 1-5", "would cut this set", "only whole numbers"],
    ["20-25", "would cut this set", "from n = 12 on are too long"],
  ]) {
    await shown.getByRole("textbox").fill(set);
    await expect(shown.locator(".verdict")).toHaveText(`Theorem 3 ${verdict}.`);
    await expect(shown.locator(".provenance")).toContainText(origin);
  }
});

test("the ten cases each give their reason", async ({ page, context }) => {
  await unfold(page, "ten cases");
  const [cases, tab, reasons] = [figure(page, "The ten cases"), await context.newPage(), {}];
  const links = [];
  for (let number = 1; number <= 10; number += 1) {
    await cases.getByLabel(`Case ${number}`, { exact: true }).check();
    const reason = await cases.locator("[role=status] strong").textContent();
    reasons[reason] = (reasons[reason] ?? 0) + 1;
    links.push(...(await followLinks(cases, tab)));
  }
  expect(new Set(links)).toEqual(new Set(["3"]));
  expect(reasons).toEqual({
    "The order forbids it.": 2,
    "The numbers grow too large.": 4,
    "Both sums are high,": 4,
  });
});

test("the four algorithms run live beside the paper's tables", async ({ page }) => {
  await unfold(page, "the paper's tables");
  const algorithms = figure(page, "The four algorithms");
  await button(algorithms, "Run n = 12 too (a few minutes)").click();
  await expect(algorithms).toContainText("Running n = 12");
  await button(algorithms, "Cancel").click();
  await expect(algorithms).toHaveAttribute("aria-busy", "false");
  await expect(algorithms.getByTitle("Matches exactly")).toHaveText([
    "✓ 435,083",
    "✓ 49,059",
    "✓ 4,567,652",
    "✓ 401,092",
  ]);

  // The first and the last row are those of the map at n = 9.
  await unfold(page, "one rule at a time");
  await expect(figure(page, "What each rule spares").locator("td.number")).toHaveText(
    [
      ["198,883"],
      ["300,420", "101,537"],
      ["198,883", "0"],
      ["209,817", "10,934"],
      ["198,883", "0"],
      ["260,407", "61,524"],
      ["204,473", "5,590"],
    ].flat(),
  );
});
