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

  const calls = figure(page, "The calls");
  for (let step = 0; step < 2; step += 1) await button(calls, "Step").click();
  await expect(calls.getByRole("status")).toContainText("Back at 2 + 8 = 10. This call returns 1");
});

test("the reader tries to place a large number, and finds Theorem 2", async ({ page }) => {
  const room = figure(page, "Place a large number");
  for (const name of ["11", "4"]) await button(room, name).click();
  await expect(room.getByRole("status").last()).toContainText("11 + 4 = 15 is too large.");
  for (const name of ["10", "3"]) await button(room, name).click();
  await expect(room).toContainText("is more than 12: no room");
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

test("each example does what its button says, and its picture says so", async ({ page }) => {
  await unfold(page, "on any set");
  for (const [section, name, effect, partitions, ending] of [
    ["theorem-1", "Level", "none", 1, "at least 17 2 sums: at most 17"],
    ["theorem-1", "Room to spare", "none", 8, "at least 36 4 sums: at most 42"],
    ["theorem-1", "Too heavy", "cut", 0, "outweigh the heaviest sums: no partition."],
    ["theorem-2-1", "Not balanced", "none", 8, "Low and high do not balance."],
    ["theorem-2-1", "Balanced", "narrow", 2, "after a swap: 34 after a swap: 32"],
    ["theorem-2-2", "Fits", "none", 1, "1 + 6 = 7 fits within 9"],
    ["theorem-2-2", "Overshoots", "cut", 0, "3 + 10 = 13 overshoots 12"],
    ["theorem-2-3", "Cut", "cut", 0, "summands: 21 sums: 27"],
    ["theorem-2-3", "Room to spare", "none", 1, "1 + 6 = 7 is not exactly 9"],
    ["theorem-2-3", "Forced", "force", 1, "7 has room for no partner but 2."],
    ["theorem-2-4", "Balanced", "none", 1, "there is nothing to cut."],
    ["theorem-2-4", "Fits", "none", 8, "1 + 9 = 10 fits within 12"],
    ["theorem-2-4", "Cut", "cut", 0, "summands: 18 sums: 24"],
    ["theorem-3", "Balanced", "narrow", 1, "must balance, and it does."],
    ["theorem-3", "From n = 9", "cut", 0, "1 to 7 are gone"],
    ["theorem-3", "From no search", "cut", 1, "3 + 4 + 5 = 12, fall short of 14."],
    ["theorem-3", "Cut", "cut", 0, "summands: 19 sums: 21"],
    ["limits", "Passes and works", "narrow", 1],
    ["limits", "Passes, but fails", "narrow", 0],
  ]) {
    const shown = page.locator(`#${section} figure`, { has: button(page, name) });
    await button(shown, name).click();
    await expect(button(shown, name)).toHaveAttribute("aria-pressed", "true");
    const verdict = shown.locator("[data-effect]");
    await expect(verdict, name).toHaveAttribute("data-effect", effect);
    await expect(verdict, name).toHaveAttribute("data-partitions", String(partitions));
    if (ending) await expect(shown.locator(".picture")).toContainText(ending);
  }
});

test("a picture follows the reader's own numbers, or keeps silent", async ({ page }) => {
  const shown = figure(page, "Theorem 1 on a set");
  await shown.getByRole("textbox").fill("0.5, 0.7, 1.1");
  await expect(shown.locator(".scale b")).toHaveText(["1.2", "1.1"]);
  await shown.getByRole("textbox").fill("1, 2");
  await expect(shown.getByRole("alert")).toContainText("size, 2, is not a multiple of 3");
  await expect(shown.locator(".proof li:visible")).toHaveCount(3);
  await expect(shown.locator(".picture")).toHaveCount(0);

  for (const [rule, set] of [
    ["2(2)", "2, 3, 4"],
    ["3", "1-9"],
  ]) {
    const other = figure(page, `Theorem ${rule} on a set`);
    await other.getByRole("textbox").fill(set);
    await expect(other).toContainText("says nothing here");
    await expect(other.locator(".picture")).toHaveCount(0);
  }
});

test("Theorem 3 says which search comes to a set, if any does", async ({ page }) => {
  await expect(figure(page, "Theorem 3 outside its search")).toContainText(
    "10 + 20 = 30 and 1 + 2 = 3",
  );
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

test("the ten cases each give their reason, on paper too", async ({ page, context }) => {
  await unfold(page, "ten cases");
  const cases = figure(page, "The ten cases");
  expect(await followLinks(cases, await context.newPage())).toEqual(["3", "3", "3", "3"]);
  await page.emulateMedia({ media: "print" });
  for (const [reason, count] of [
    ["No: the smaller summands", 2],
    ["which passes 24", 4],
    ["Yes,", 4],
  ]) {
    await expect(cases.getByText(reason).filter({ visible: true })).toHaveCount(count);
  }
});

test("the bars show what the order does, and how little Theorem 3 adds", async ({ page }) => {
  const numbers = (name) => figure(page, name).locator(".number");
  const searched = ["435,083", "47,974", "26,819", "32,126"];
  await expect(numbers("Sets searched at n = 8")).toHaveText(searched);
  const spared = ["2,608,854", "83,709", "5,590"];
  await expect(numbers("Sets that Theorem 3 spares at n = 9")).toHaveText(spared);
});

test("the puzzle's hints use no word that is still to be taught", async ({ page }) => {
  const puzzle = figure(page, "Solve it by hand");
  await button(puzzle, "n = 5").click();
  for (const [presses, reason] of [
    [[], "The smallest number left cannot be a sum."],
    [[1, 2], "even the 8 smallest make 60, and the rest only 54"],
    [["Start again", 1, 5], "So the rest must be the sums."],
  ]) {
    for (const name of [...presses, "Hint"]) await button(puzzle, String(name)).click();
    await expect(puzzle).toContainText(reason);
    await expect(puzzle).not.toContainText(/theorem|\blow|high|S₁/i);
  }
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

test("neither an edited example nor another tab costs a set that the reader typed", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await other.goto(page.url());
  const [here, there] = [page, other].map((tab) => figure(tab, "Theorem 1 on a set"));
  await here.getByRole("textbox").clear();
  await here.getByRole("textbox").pressSequentially("11, 22, 33");
  await button(here, "Level").click();
  await here.getByRole("textbox").press("End");
  await here.getByRole("textbox").pressSequentially("00");
  await expect(there.getByRole("textbox")).toHaveValue("2, 3, 5, 7, 8, 900");
  // On its way, this passes through the first set.
  await there.getByRole("textbox").clear();
  await there.getByRole("textbox").pressSequentially("11, 22, 333");
  await page.reload();
  await here.getByText("Your earlier sets").click();
  await expect(here.locator("details button")).toHaveText(["2, 3, 5, 7, 8, 900", "11, 22, 33"]);
  await button(here, "11, 22, 33").click();
  await expect(here.locator("[data-effect]")).toHaveAttribute("data-partitions", "1");
});
