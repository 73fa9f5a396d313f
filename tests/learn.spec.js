// The lessons as a whole: their links, their length, the reader's place, and folds.

import { figure, finished, followLinks, LESSONS, unfold } from "./support/lesson.js";
import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  fixture,
  settled,
  store,
  tab,
  test,
} from "./support/test.js";

const RELEASED_SECTIONS = {
  puzzle: "The puzzle",
  naive: "Trying everything",
  "theorem-1": "Theorem 1",
  "theorem-2": "Theorem 2",
  "theorem-2-1": "part 1",
  "theorem-2-2": "part 2",
  "theorem-2-3": "part 3",
  "theorem-2-4": "part 4",
  "theorem-3": "Theorem 3",
  limits: "What the theorems cannot do",
  practice: "Practice",
  savings: "What each theorem buys",
  beyond: "Counting without looking",
  next: "Your turn",
  relatives: "Beyond the puzzle",
};

const contents = (page) => page.getByRole("navigation", { name: "Contents" });
const heading = (page, id) => page.locator(`#${id} > :is(h1, h2, h3)`).first();

test("the lesson loads only when opened, and every released link finds its topic", async ({
  page,
}) => {
  const requests = [];
  page.on("request", (request) => request.serviceWorker() || requests.push(request.url()));
  await page.goto("#/explore?n=4");
  await expect(page.locator(".explanation")).toBeVisible();
  expect(requests.join()).not.toMatch(/Learn|Formula/);
  await tab(page, "Learn").click();
  await expect(page.locator("math").first()).toBeVisible();
  expect(requests.join()).toContain("Learn");

  for (const [id, title] of Object.entries(RELEASED_SECTIONS)) {
    await page.goto(`#/learn?section=${id}`);
    await expect(heading(page, id)).toContainText(title);
    await expect(heading(page, id), id).toBeInViewport();
  }
  await expect(page.locator("#relatives summary")).toContainText(["Nickerson", "Any numbers"]);

  // On a fresh page, the figures above a section fill in without moving it.
  await page.reload();
  await expect(heading(page, "relatives")).toBeInViewport();
  await finished(page);
  await expect(heading(page, "relatives")).toBeInViewport();

  await page.goto("#/learn?section=app");
  await expect(page.getByText("The lesson has no such section")).toBeInViewport();
});

test("every link into Explore lands on the rule that it promises", async ({ page, context }) => {
  await page.goto("#/learn");
  await expect(page.locator("#next")).toBeVisible();
  const rules = await followLinks(page, await context.newPage());
  expect(new Set(rules)).toEqual(new Set([null, "1", "2.1", "2.2", "2.3", "2.4", "3"]));
  await expect(page.locator("#next a", { hasText: "Lab" })).toHaveAttribute("href", "#/lab");
});

test("the first lesson leads to the second, and Back returns to its end", async ({ page }) => {
  await page.goto(LESSONS.first);
  const onward = page.getByRole("link", { name: "Counting without looking" });
  await expect(page.locator("article > section").last()).toHaveId("practice");
  await finished(page);
  await onward.click();
  await expect(heading(page, "beyond")).toBeInViewport();
  await expect(page.locator("#practice")).toHaveCount(0);
  await expect(contents(page).getByRole("link").first()).toHaveText("Count too much, then cancel");
  await page.goBack();
  await expect(onward).toBeInViewport();

  await page.goto(LESSONS.second);
  await page.getByRole("link", { name: "the first" }).click();
  await expect(heading(page, "pruning")).toBeInViewport();
});

/** The rule of docs/lesson.md. */
const WORDS_A_MINUTE = 150;
const TASK_MINUTES = {
  ".by-hand": 2,
  ".exercise, .quiz": 1,
  ".plate:has(button):not(.by-hand, .practice, .quiz), .diagram input": 0.5,
};

/** Runs in the page. */
function measure(section, taskMinutes) {
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const all = (selector) => [...section.querySelectorAll(selector)];
  let words = all(".formula").filter(isShown).length;
  const texts = document.createTreeWalker(section, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { data, parentElement } = texts.currentNode;
    if (parentElement.closest("svg, [role=img], math, .unseen") || !isShown(parentElement))
      continue;
    words += data.split(/\s+/).filter((word) => /\w/.test(word)).length;
  }
  let tasks = 0;
  for (const [selector, minutes] of Object.entries(taskMinutes)) {
    tasks += minutes * all(selector).filter((each) => !each.closest("details")).length;
  }
  return { id: section.id, stated: Number(section.dataset.minutes), words, tasks };
}

for (const [name, link] of Object.entries(LESSONS)) {
  test(`the ${name} lesson takes as long as it says`, async ({ page }) => {
    await page.goto(link);
    await expect(page.locator("h1")).toBeVisible();
    await finished(page);
    const total = { stated: 0, minutes: 0, words: 0 };
    for (const section of await page.locator("article > :is(header, section)").all()) {
      const { id, stated, words, tasks } = await section.evaluate(measure, TASK_MINUTES);
      const minutes = words / WORDS_A_MINUTE + tasks;
      expect.soft(Math.abs(stated - minutes), `${id} takes ${minutes}`).toBeLessThan(1);
      total.stated += stated;
      total.minutes += minutes;
      total.words += words;
    }
    await expect(page.locator(".begin")).toContainText(`About ${total.stated} minutes`);
    expect(Math.abs(total.stated - total.minutes)).toBeLessThan(1);
    expect(total.stated).toBeLessThanOrEqual(30);
    expect(total.words).toBeLessThanOrEqual(2500);
  });
}

test("the contents follow the reader, who goes on from there next time", async ({ page }) => {
  await page.goto("#/learn");
  await page.getByRole("link", { name: "Begin" }).click();
  const current = contents(page).locator("[aria-current]");
  await expect(current).toHaveText("The puzzle");
  await page.locator("#theorem-2-4").evaluate((part) => part.scrollIntoView());
  await expect(current).toContainText("Theorem 2");

  await page.goto("about:blank");
  await page.goto("#/learn");
  await expect(page.locator("h1")).toBeInViewport();
  await page.getByRole("link", { name: "Go on from “Theorem 2" }).click();
  await expect(heading(page, "theorem-2-4")).toBeInViewport();
  await expect(page.locator("#theorem-2-4")).toBeFocused();

  // On a phone they are a bar, which opens.
  await page.setViewportSize({ width: 390, height: 844 });
  await contents(page).getByRole("button").click();
  await contents(page).getByRole("link", { name: "Practice" }).click();
  await expect(heading(page, "practice")).toBeInViewport();
  await expect(contents(page).getByRole("button")).toHaveText("8 of 8 Practice");
  await expect(contents(page).getByRole("link")).toHaveCount(0);
});

test("what the first release of the lesson's storage holds opens whole", async ({ page }) => {
  await store(page, JSON.parse(await fixture("lesson-v1.json")));
  await page.goto("#/learn");
  await expect(page.getByRole("link", { name: "Go on from" })).toHaveAttribute(
    "href",
    "#/learn?section=theorem-2-3&seed=1",
  );
  await expect(page.locator("#practice")).toContainText("1 of 7 solved, 1 at the first try.");
  await expect(button(figure(page, "Question 2"), "A triple is forced")).toHaveAttribute(
    "aria-pressed",
    "true",
  );
});

test("a place that was stored before there were two lessons still opens", async ({ page }) => {
  for (const [place, id] of [
    [{ section: "beyond" }, "beyond"],
    [{ section: "beyond", part: "relatives" }, "relatives"],
    [{ section: "next" }, "next"],
  ]) {
    await page.goto("about:blank");
    await store(page, { "sumtriples:lesson-place": JSON.stringify({ version: 1, place }) });
    await page.goto(LESSONS.first);
    await page.getByRole("link", { name: "Go on from" }).click();
    await expect(heading(page, id)).toBeInViewport();
  }
});

test("storage that cannot be read is reported and left alone", async ({ page }) => {
  const stored = {
    "sumtriples:lesson-place": '{"version":2,"place":{}}',
    "sumtriples:practice": '{"version":1,"sheets":[{"seed":1,"attempts":{"1":null}}]}',
  };
  await store(page, stored);
  await page.goto("#/learn?section=practice");
  await button(figure(page, "Question 1"), "It is cut").click();
  await expect(figure(page, "Question 1")).toContainText("Not quite");
  await expect(page.getByText("from an earlier visit cannot be read")).toHaveCount(2);
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(stored);
  await button(page.locator("#practice"), "Discard it").click();
  await expect(page.getByText("from an earlier visit cannot be read")).toHaveCount(1);
});

test("folds start closed, and they and the figures wait during a look elsewhere", async ({
  page,
}) => {
  await page.goto("#/learn?section=theorem-3");
  await expect(heading(page, "theorem-3")).toBeVisible();
  await expect(page.locator("article details[open]")).toHaveCount(0);
  await expect(figure(page, "The ten cases")).toBeHidden();
  await unfold(page, "ten cases");
  const numbers = figure(page, "Theorem 3 on a set").getByRole("textbox");
  await numbers.fill("4-9");
  await tab(page, "Solutions").click();
  await expect(numbers).toHaveCount(0);
  await tab(page, "Learn").click();
  await expect(figure(page, "The ten cases")).toBeVisible();
  await expect(numbers).toHaveValue("4-9");
});

for (const [name, link, press] of [
  ["first", LESSONS.first, "The choice narrows"],
  ["second", LESSONS.second, "Sign of 2"],
]) {
  test(`the ${name} lesson is accessible with everything open, and fits a phone`, async ({
    page,
  }) => {
    await page.goto(link);
    await page.getByRole("button", { name: press }).first().click();
    await page.locator("article details").evaluateAll((all) => {
      for (const fold of all) fold.open = true;
    });
    await finished(page);
    await expectAccessible(page);
    for (const width of [390, 320]) {
      await page.setViewportSize({ width, height: 844 });
      await settled(page);
      await expectNoSidewaysScroll(page);
    }
  });
}
