// The second lesson's figures and questions, each against what the prose says of it.

import { figure, finished, LESSONS, unfold } from "./support/lesson.js";
import { button, expect, test } from "./support/test.js";

const flip = (scope, even) => scope.getByRole("button", { name: `Sign of ${even}` }).click();

test.beforeEach(({ page }) => page.goto(LESSONS.second));

test("flipping the signs cancels the false arrangements, and the count appears", async ({
  page,
}) => {
  const scores = figure(page, "Scores that cancel");
  const shortcut = figure(page, "A total without arrangements");
  const averages = scores.locator("td.mean");
  for (const [even, total] of [
    [2, "−1"],
    [4, "3"],
    [2, "−1"],
  ]) {
    await expect(averages).toHaveText(["?", "?", "?", "?"], { useInnerText: true });
    await flip(even === 2 ? scores : shortcut, even);
    await expect(scores.locator("tfoot .now")).toHaveText(total);
    await expect(shortcut.getByRole("status").locator("strong")).toHaveText(total);
  }
  await expect(averages).toHaveText(["0", "1", "0", "1"], { useInnerText: true });
  await expect(scores.getByRole("status")).toContainText("the set has 1 partition.");

  await button(scores, "No partition").click();
  for (const even of [4, 8, 4]) await flip(scores, even);
  await expect(scores.getByRole("status")).toContainText("the set has 0 partitions.");
  await expect(shortcut).toContainText("In 1, 3, 4, 5, 7, 8");

  const totals = figure(page, "All the totals");
  await expect(totals.getByRole("listitem")).toHaveCount(64);
  await expect(totals).toContainText("512 ÷ 64 = 8. The Count view finds 8 partitions.");
  await button(totals, "n = 5").click();
  await expect(totals).toContainText("÷ 128 = 21. The Count view finds 21 partitions.");
  for (const [set, first] of [
    ["2,4,6,8,10,12", "18"],
    ["1,2,3,4,6,8,10,12,20", "49"],
    ["2,4,6,8,10,16", "12.5"],
  ]) {
    await totals.getByRole("textbox").fill(set);
    await expect(totals.getByRole("listitem").first()).toHaveText(first);
  }
  await totals.getByRole("textbox").fill("1-24");
  await expect(totals.getByRole("alert")).toContainText("up to 15 whole numbers");
});

test("both methods are timed here, and what is only estimated says so", async ({ page }) => {
  const race = figure(page, "The work of both methods");
  const cells = (n) =>
    race.locator("tr", { has: page.getByRole("rowheader", { name: n }) }).locator("td");
  await expect(cells("13")).toHaveText(["103,372,655", /^about/, "524,288", /^[\d.]+ m?s$/]);
  await expect(cells("17")).toHaveText(["not run", /^about/, "33,554,432", /^about/]);
  await finished(page);
  await button(race, "Time the search for n = 12 and 13").click();
  await expect(race).toContainText("Running n = 12");
  await button(race, "Cancel").click();
  await expect(race).toContainText("The run was cancelled.");
});

test("each entry of the table is made from smaller ones, and the tables give the count", async ({
  page,
}) => {
  const table = figure(page, "The table of groups");
  const expectEntries = (selector, texts) =>
    expect(table.locator(selector)).toHaveText(texts, { useInnerText: true });
  for (const even of [2, 4]) await flip(table, even);
  await expectEntries("li button", ["1", ...Array(11).fill("?")]);
  for (let step = 0; step < 7; step += 1) await button(table, "Step").click();
  await expectEntries("li.now", ["3, 5, 7, 11 −2"]);
  await expectEntries("li.used", ["5, 7 1", "5, 11 1", "7, 11 −1"]);
  await expectEntries(".working .products b", [
    "(+1)",
    "(−1)",
    "(−1)",
    "(+1)",
    "(0)",
    "(+1)",
    "−2",
  ]);
  await button(table, "Back").click();
  await expectEntries("li.used", ["5, 7 1", "5, 9 −1", "7, 9 1"]);

  await table.locator("li button").last().click();
  await button(table, "Step").click();
  const totals = figure(page, "All the totals");
  for (const [set, count] of [
    ["1-7, 9, 11", "2 partitions"],
    ["1, 3-5, 7-9, 11, 12", "0 partitions"],
    ["1, 3-7, 9-11", "1 partition"],
  ]) {
    for (const each of [table, totals]) await each.getByRole("textbox").fill(set);
    await expect(table.locator(".working")).toContainText(`the set has ${count}.`);
    await expect(totals).toContainText(`The Count view finds ${count}.`);
  }
  await table.getByRole("textbox").fill("1-12");
  await expect(table.getByRole("alert")).toContainText("six odd numbers and three even ones");
  await expect(table.locator(".diagram, .working")).toHaveCount(0);
  await button(table, "Two partitions").click();
  await page.reload();
  await table.getByText("Your earlier sets").click();
  await button(table, "1-12").click();
  await expect(table.getByRole("textbox")).toHaveValue("1-12");
  await expect(figure(page, "The size of the table")).toContainText("Together524,28710,945");
});

test("the reader works a table, with help if asked, and gets the count", async ({ page }) => {
  const table = figure(page, "Your own table");
  const entries = table.getByRole("textbox");
  await entries.nth(1).fill("1");
  await expect(entries.nth(1)).toHaveAttribute("aria-invalid", "true");
  await button(table, "Show how for 5, 9").click();
  await expect(table).toContainText("5 and 9 can take 4.");
  // Worked by hand, with the sign of 4 at −1.
  for (const [at, worth] of "1,−1,+1,(+1),0,–1,3,- 1,(-2),1,0,-4".split(",").entries()) {
    await expect(table).not.toContainText("partitions");
    await entries.nth(at).fill(worth);
    await expect(table).toContainText(`${at + 1} of 12 right.`);
  }
  await page.reload();
  await expect(table).toContainText("the set has 2 partitions.");
  await flip(table, 2);
  await expect(table).toContainText("0 of 12 right.");
});

test("each question has one right answer, and replies to the others", async ({ page }) => {
  for (const [at, right] of ["0", "It is never left to the end"].entries()) {
    const quiz = page.locator(".quiz").nth(at);
    await expect(quiz.getByRole("button")).toHaveCount(3);
    for (const answer of await quiz.getByRole("button").allInnerTexts()) {
      await button(quiz, answer).click();
      await expect(quiz.getByRole("status")).toHaveText(
        answer === right ? /^✓ Right\. \w/ : /^✗ Not quite\. \w/,
      );
    }
  }
});

test("the puzzle's relatives answer", async ({ page }) => {
  await unfold(page, "Nickerson");
  await expect(figure(page, "Nickerson sequences")).toContainText("Of the 8 partitions, 6 are");
  await unfold(page, "left over");
  await expect(figure(page, "Largest collections")).toContainText("4 triples, in 40 ways");
  await unfold(page, "Any numbers");
  const any = figure(page, "All rules on a set");
  for (const name of ["Fractions", "Decimals"]) {
    await button(any, name).click();
    await expect(any.locator("[data-effect]")).toHaveAttribute("data-partitions", "1");
  }
});
