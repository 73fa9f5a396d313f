// The Lab misreads no rule in silence, and loses none of the reader's work.

import { expectVerdict, field, GAP_RULE, lab, region, step } from "./support/lab.js";
import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  fixture,
  store,
  test,
} from "./support/test.js";

const proof = (page) => region(page, "The proof");
const stored = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.includes(":lab"))
      .sort(),
  );

async function bringBack(page, rule) {
  const earlier = page.locator("details", { hasText: "Your earlier rules" });
  if ((await earlier.getAttribute("open")) === null) await earlier.locator("summary").click();
  await button(earlier, rule).click();
  await expect(field(page)).toHaveValue(rule);
}

async function storeFixtures(page) {
  const texts = await Promise.all(["lab-v1.json", "lab-drafts-v1.json"].map(fixture));
  await store(page, Object.assign(...texts.map((text) => JSON.parse(text))));
}

test("a warning says how the rule is read, and one press gives the likely rule", async ({
  page,
}) => {
  await page.goto(lab({ challenge: "gap" }));
  await field(page).fill("0 < (S2-S1)/2 < b2m+1 - b2m");
  await expect(page.locator(".rule-warnings p")).toHaveText("“b2m+1” is read as b(2m) + 1.");
  await expectVerdict(page, "unrefuted");
  await expectAccessible(page);
  await button(page, "Change it to 0 < (S2-S1)/2 < b(2m+1) - b2m").click();
  await expect(proof(page)).toBeVisible();
  await expect(page.locator(".rule-warnings")).toBeEmpty();
});

test("a refusal offers its rewrite", async ({ page }) => {
  await page.goto(lab({ challenge: "odds" }));
  await field(page).fill("odds > 2 m");
  await expect(page.getByRole("alert")).toContainText("Try “odds > 2 * m”.");
  await button(page, "Change it to odds > 2 * m").click();
  await expect(proof(page)).toBeVisible();
});

test("the convenient forms can be typeset", async ({ page }) => {
  const rule =
    "m = 1 and all i in 2..m: abs(min(evens, max)) > floor(count(j in 1..i: b(j) in set)) or m ∉ set";
  await page.goto(lab({ rule }));
  await expect(page.locator(".rule-reading math")).toContainText(/abs.*floor.*count.*∈.*∉/);
  await expect(page.locator(".working math")).toBeVisible();
});

test("a linked rule is only tried, until it is adopted or edited", async ({ page }) => {
  await storeFixtures(page);
  const before = await stored(page);
  await page.goto(lab({ challenge: "weigh", rule: "low > high" }));
  await expectVerdict(page, "unrefuted");
  await button(page, "Back to my rule").click();
  await expect(field(page)).toHaveValue("S2 < S1");

  await page.goto(lab({ challenge: "gap", rule: GAP_RULE }));
  await expect(page.locator(".outcome")).toHaveText("This rule would meet the challenge.");
  await expect(proof(page)).toHaveCount(0);
  await expect(step(page, "The gap (met)")).toHaveCount(0);
  await expectAccessible(page);
  expect(await stored(page)).toEqual(before);
  await button(page, "Adopt it").click();
  await expect(proof(page)).toBeVisible();

  await page.goto(lab({ challenge: "odds", rule: "odds > 3m" }));
  await step(page, "Odds").click();
  await expect(field(page)).toHaveValue("odds >");
  await page.goBack();
  await expect(field(page)).toHaveValue("odds > 3m");
  await field(page).fill("odds > 2m");
  await expect(step(page, "Odds (met)")).toBeVisible();
});

test("answers and drafts come back after a reload", async ({ page }) => {
  await page.goto(lab({ challenge: "weigh" }));
  await field(page).fill("low > high");
  await expect(proof(page)).toBeVisible();
  await step(page, "Odds").click();
  await expect(field(page)).toHaveValue("");
  await field(page).fill("evens <");
  await step(page, "Free play").click();
  await page.reload();
  await page.goto(lab({ challenge: "odds" }));
  await expect(field(page)).toHaveValue("evens <");
  await page.goto(lab({ challenge: "weigh" }));
  await expect(field(page)).toHaveValue("low > high");

  await field(page).fill("low >");
  await expect(page).toHaveURL(/rule=low\+%3E$/);
  await page.reload();
  await expect(field(page)).toHaveValue("low >");
  await expect(button(page, "Adopt it")).toHaveCount(0);
  await bringBack(page, "low > high");
});

test("neither a press nor a classmate's rule costs a draft or an answer", async ({ page }) => {
  await storeFixtures(page);
  await page.goto(lab({ challenge: "weigh" }));
  await field(page).fill("m > 7 or");
  for (const name of [/^Hint 1/, /^Hint 2/, /^Hint 3/, "Show an answer", "Try it"]) {
    await page.getByRole("button", { name }).click();
  }
  await expect(page.locator(".outcome")).toContainText("Challenge met.");
  await page.goBack();
  await expect(field(page)).toHaveValue("m > 7 or");
  await expect(button(page, "Adopt it")).toHaveCount(0);

  await page.goto(lab({ challenge: "weigh", rule: "low > high" }));
  await field(page).press("End");
  await field(page).press(" ");
  await expect(page.locator(".outcome")).toContainText("Challenge met.");
  await page.reload();
  for (const rule of ["m > 7 or", "S2 < S1"]) await bringBack(page, rule);

  await page.goto(lab({ rules: "basic" }));
  await button(region(page, "Your best rules"), "ways(3m) = 0").click();
  await bringBack(page, "ways(3m) =");
  await expect(page).toHaveURL(/rules=naive/);
});

test("two tabs each keep their own rule, even through a hasty reload", async ({
  page,
  context,
}) => {
  await page.goto(lab({ challenge: "odds" }));
  await field(page).fill("odds >");
  await expect(page).toHaveURL(/rule=odds/);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(field(other)).toHaveValue("odds >");
  for (const [each, rule] of [
    [page, "odds > m"],
    [other, "odds > 3"],
  ]) {
    await expect(button(each, "Adopt it")).toHaveCount(0);
    await field(each).fill(rule);
    await each.reload();
    await expect(field(each)).toHaveValue(rule);
  }
  await expect(field(page)).toHaveValue("odds > m");
  for (const each of [page, other]) await expect(button(each, "Adopt it")).toHaveCount(0);
});

test("one's own theorems come back with one's rule, in version 2 too", async ({ page }) => {
  await store(page, JSON.parse(await fixture("lab-drafts-v2.json")));
  await page.goto(lab({ rule: "S1 > S2", rules: "theorem3" }));
  await button(page, "Back to my rule").click();
  await expect(field(page)).toHaveValue("ways(3m) =");
  await expect(page).toHaveURL(/#\/lab\?rules=naive$/);
  await bringBack(page, "odds > 2m");
  await expect(page.getByRole("switch", { name: "Theorem 1" })).toBeChecked();
});

test("Ctrl+Z undoes a key, a whole rule, and the typing before them", async ({ page }) => {
  await page.goto(lab({ rules: "basic" }));
  await field(page).pressSequentially("m");
  await button(page, ">").click();
  const key = page.getByRole("button", { name: /^S2/ });
  await key.press("Enter");
  await expect(key).toBeFocused();
  await page.getByLabel("Start from").selectOption({ label: "Theorem 1" });
  for (const text of ["S1 > S2", "m > S2 ", "m > ", "m"]) {
    await expect(field(page)).toHaveValue(text);
    await field(page).press("ControlOrMeta+z");
  }
  await expect(field(page)).toHaveValue("");
});

test("drafts of version 1 open, and progress can be cleared", async ({ page }) => {
  await storeFixtures(page);
  await page.goto("#/lab");
  await step(page, "Free play").click();
  await expect(field(page)).toHaveValue("ways(3m) =");
  await expect(page.getByRole("switch", { name: "Theorem 1" })).not.toBeChecked();
  await step(page, "Weigh (met)").click();
  await button(page, "Clear my progress").click();
  expect(await stored(page)).toHaveLength(2);
  await page.getByRole("button", { name: /^Delete all/ }).click();
  await expect(step(page, "(met)")).toHaveCount(0);
  await expect(field(page)).toHaveValue("");
  expect(await stored(page)).toEqual([]);
});

test("while a slow rule runs, the figures shown are the ones named", async ({ page }) => {
  const slow = "S1 / (S2 + ways(i) + j) * S2 / (k + S1) * ".repeat(4);
  await page.goto(lab({ rule: `some i, j, k: ${slow}1 < 0`, n: "9" }));
  await expect(page.locator(".savings")).toBeVisible();
  await button(page, "Cancel").click();
  const n = await page.locator(".savings").getAttribute("data-n");
  await expect(page.getByRole("radio", { name: `n = ${n}` })).toBeChecked();
  await expect(page.locator(".verdict")).toContainText("n = 9 is not counted yet.");
});

test("a long fraction stays in its panel", async ({ page }) => {
  await page.goto(lab({ rule: `(${"S1 + b(1) + ".repeat(30)}1)/2 > 0` }));
  await expectVerdict(page, "refuted");
  const spilling = (panels) =>
    panels.filter((panel) => panel.scrollWidth > panel.clientWidth).length;
  expect(await page.locator(".panel").evaluateAll(spilling)).toBe(0);
  await field(page).fill("m >");
  await expect(page.locator(".verdict")).toContainText("Your last trial");
  expect(await page.locator(".panel").evaluateAll(spilling)).toBe(0);
  await expectNoSidewaysScroll(page);
});

test("with the clipboard blocked, the link is shown", async ({ page }) => {
  await page.goto(lab({ rule: "m=1" }));
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("blocked"));
  });
  await button(page, "Copy a link to this rule").click();
  await expect(page.getByLabel("copy this link")).toHaveValue(/^http.*#\/lab\?rule=m%3D1$/);
});
