// The lesson's practice: what happens, and then one reason why.

import { figure, followLinks } from "./support/lesson.js";
import { button, expect, store, test } from "./support/test.js";

/** The sets that seed 1 has drawn since its release, with their answers. */
const SEED_1 = [
  ["6 7 8 9 10 11 14 16 21", "The choice narrows", "2(1)"],
  ["5 6 7 8 12 15 16 18 20 22 23 24", "It is cut", "2(4)"],
  ["7 9 12 15 22 23", "It is cut", "2(4)", "3"],
  ["7 9 11 12 13 14 15 17 21 22 23 24", "It is cut", "1", "2(3)", "2(4)"],
  ["7 8 9 14 18 20", "It is cut", "2(2)"],
  ["7 10 13 17 23 24", "A triple is forced", "2(3)"],
  ["5 6 7 8 9 11 12 13 18 21 22 24", "No rule applies"],
];

/** Words from the reason that stands for each rule. */
const REASONS = {
  1: "outweigh",
  "2(1)": "Low and high balance",
  "2(2)": "together overshoot",
  "2(3)": "exactly the largest",
  "2(4)": "No high number has room",
  3: "the last six numbers",
};

const sets = (page) =>
  page
    .locator(".exercise")
    .evaluateAll((all) =>
      all.map((each) =>
        [...each.querySelectorAll(".tile:not(.overshoot)")].map((t) => t.textContent).join(" "),
      ),
    );

async function open(page, number) {
  await page.getByRole("button", { name: new RegExp(`^Question ${number}`) }).click();
  return figure(page, `Question ${number}`);
}

const giveReason = (question, rule) =>
  question.getByRole("button", { name: REASONS[rule] }).click();

test.beforeEach(({ page }) => page.goto("#/learn?section=practice"));

test("right answers pass, lead to their place in Explore, and are kept", async ({
  page,
  context,
}) => {
  await expect.poll(() => sets(page)).toEqual(SEED_1.map(([set]) => set));
  for (const [at, [, what, ...why]] of SEED_1.entries()) {
    const question = figure(page, `Question ${at + 1}`);
    await button(question, what).click();
    if (why.length > 0) await giveReason(question, why[0]);
    await expect(question.getByRole("link")).toBeVisible();
    await expect(question.locator(".feedback p")).toHaveCount(why.length || 1);
    await button(page, "Next question").click();
  }
  const score = page.locator(".practice-score");
  await expect(score).toHaveText("7 of 7 solved, 7 at the first try. You know the rules.");
  const rules = await followLinks(page.locator("#practice"), await context.newPage());
  expect(rules).toEqual(["2.1", "2.4", "2.4", "1", "2.2", "2.3", null]);

  await page.reload();
  await expect(score).toContainText("You know the rules.");
  await page.evaluate(() => {
    Math.random = () => 0;
  });
  await button(page, "New questions").click();
  await expect(page).toHaveURL(/seed=2$/);
  await expect(score).toHaveText("");
  expect(await sets(page)).not.toEqual(SEED_1.map(([set]) => set));
  await page.goto("#/learn?section=practice&seed=1");
  await expect(score).toContainText("You know the rules.");
  await button(page, "Clear my answers").click();
  await expect(score).toHaveText("");
  await button(page, "Bring my answers back").click();
  await expect(score).toContainText("You know the rules.");
});

test("a new sheet stays in hand, and the old one within reach", async ({ page }) => {
  await button(figure(page, "Question 1"), "It is cut").click();
  await button(page, "New questions").click();
  await expect(page.getByText("Your earlier sheets")).toBeVisible();
  const fresh = await sets(page);
  await page.goto("#/learn?section=signs");
  await page.reload();
  await page.goto("#/learn?section=practice");
  await expect.poll(() => sets(page)).toEqual(fresh);
  await page.getByRole("link", { name: "Seed 1", exact: true }).click();
  await expect(figure(page, "Question 1")).toContainText("Not quite");
});

test("any one sound reason is right, and the others are shown afterwards", async ({ page }) => {
  const sound = SEED_1[3].slice(2);
  for (const rule of sound) {
    const question = await open(page, 4);
    await expect(question.getByText("Why?")).toHaveCount(0);
    await button(question, "It is cut").click();
    await expect(question.locator(".feedback")).not.toContainText("Theorem");
    await giveReason(question, rule);
    await expect(page.locator(".practice-score")).toHaveText("1 of 7 solved, 1 at the first try.");
    const others = sound.filter((other) => other !== rule);
    const told = question.locator(".feedback p");
    await expect(told).toContainText([rule, ...others].map((each) => `Theorem ${each}.`));
    await expect(told.filter({ hasText: "Also right" })).toHaveCount(2);
    await button(page, "Clear my answers").click();
  }
});

test("answers that were stored as several ticks are judged by the same rule", async ({ page }) => {
  const attempts = {
    3: { what: "cut", why: ["3"], misses: 1 },
    4: { what: "cut", why: ["1", "2.3", "2.4"], misses: 0 },
    5: { what: "cut", why: ["1", "2.2"], misses: 1 },
  };
  const sheets = JSON.stringify({ version: 1, sheets: [{ seed: 1, attempts }] });
  await store(page, { "sumtriples:practice": sheets });
  await page.goto("#/learn?section=practice");
  await expect(page.locator(".practice-score")).toHaveText("2 of 7 solved, 1 at the first try.");
  await expect(await open(page, 5)).toContainText("Theorem 1, which does not apply.");
});

test("each slip is explained", async ({ page }) => {
  let question = await open(page, 5);
  await button(question, "The choice narrows").click();
  await expect(question).toContainText("would narrow the choice, but another rule does more.");
  await button(question, "It is cut").click();
  await giveReason(question, "1");
  await expect(question).toContainText("That is Theorem 1, which does not apply.");
  await giveReason(question, "3");
  await expect(question).toContainText("That is Theorem 3, which would only narrow the choice.");
  await giveReason(question, "2(2)");
  await expect(page.locator(".practice-score")).toHaveText("1 of 7 solved, 0 at the first try.");

  question = await open(page, 6);
  await button(question, "It is cut").click();
  await expect(question).toContainText("No rule cuts this set.");
  await button(question, "No rule applies").click();
  await expect(question).toContainText("At least one rule applies.");
});

test("trying every button solves all, and does not pass", async ({ page }) => {
  for (const [at, [, what, ...why]] of SEED_1.entries()) {
    const question = await open(page, at + 1);
    await button(question, "It is cut").click();
    if (what !== "It is cut") await button(question, what).click();
    if (why.length > 0) await giveReason(question, why[0]);
  }
  await expect(page.locator(".practice-score")).toHaveText(
    "7 of 7 solved, 4 at the first try. Try new questions, to be sure.",
  );
});

test("cleared answers come back, even after a reload and new answers", async ({ page }) => {
  const question = figure(page, "Question 1");
  for (const answer of ["It is cut", "No rule applies"]) {
    await button(question, answer).click();
    await button(page, "Clear my answers").click();
  }
  await button(page, "New questions").click();
  await page.reload();
  await page.getByRole("link", { name: "Seed 1", exact: true }).click();
  await button(question, "A triple is forced").click();
  for (const answer of ["No rule applies", "It is cut", "A triple is forced"]) {
    await button(page, "Bring my answers back").click();
    await expect(question.getByRole("button", { pressed: true })).toHaveText(answer);
  }
});

test("new questions leave another tab's alone, and Back undoes them", async ({ page, context }) => {
  const first = SEED_1.map(([set]) => set);
  await button(figure(page, "Question 1"), "It is cut").click();
  const other = await context.newPage();
  await other.goto(page.url());
  await button(other, "New questions").click();
  await button(figure(other, "Question 1"), "It is cut").click();
  await expect(page.getByText("Your earlier sheets")).toBeVisible();
  expect(await sets(page)).toEqual(first);
  await other.goBack();
  await expect.poll(() => sets(other)).toEqual(first);
});
