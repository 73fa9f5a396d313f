// The reader's place: in each view while another is shown, and in the address bar.

import { expectStep } from "./support/explore.js";
import { figure } from "./support/lesson.js";
import { button, expect, fixture, settled, store, tab, test } from "./support/test.js";

const scrollTop = (page) => page.evaluate(() => Math.round(scrollY));

/** Presses a tab where it stands. `click` would scroll to it first, and so hide a fault. */
async function leaveFor(page, name) {
  const { x, y, width, height } = await tab(page, name).boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
  await expect(page.locator(`main.${name.toLowerCase()} h1`)).toBeVisible();
}

test("Explore keeps its moment and rules, by tab and by Back", async ({ page }) => {
  await page.goto("#/explore?n=5&rules=basic");
  for (let step = 0; step < 3; step += 1) await button(page, "Step").click();
  for (const goBack of [() => tab(page, "Explore").click(), () => page.goBack()]) {
    await leaveFor(page, "Count");
    await expect(page.getByLabel("n", { exact: true })).toHaveValue("5");
    await goBack();
    await expectStep(page, "4");
    await expect(page).toHaveURL(/#\/explore\?n=5&rules=basic&at=/);
  }
});

test("a changed n carries over, with the settings and without the old place", async ({ page }) => {
  await page.goto("#/explore?n=5&rules=basic&at=6");
  await expect(page.locator(".explanation")).toBeVisible();
  await page.goto("#/solutions?n=5&page=2&pick=14");
  await expect(page.locator(".gallery li")).toHaveCount(9);
  await leaveFor(page, "Count");
  await page.getByLabel("n", { exact: true }).fill("8");
  await leaveFor(page, "Learn");
  await expect(tab(page, "Solutions")).toHaveAttribute("href", "#/solutions?n=8");
  await leaveFor(page, "Explore");
  await expect(page).toHaveURL(/#\/explore\?n=8&rules=basic$/);
  await expectStep(page, "1");
});

test("Count opens on n = 13 unless another n was chosen, and Explore keeps its own", async ({
  page,
}) => {
  await page.goto("#/explore?n=4");
  await leaveFor(page, "Count");
  await expect(page.getByLabel("n", { exact: true })).toHaveValue("13");
  await leaveFor(page, "Explore");
  await expect(page.getByLabel("n", { exact: true })).toHaveValue("4");
  await page.getByLabel("n", { exact: true }).fill("8");
  await leaveFor(page, "Count");
  await expect(page.locator("main.count .map-drawing")).toContainText("all 24 numbers");
});

test("Count keeps its problem, its method and what was typed", async ({ page }) => {
  await page.goto("#/count?packings=13&method=memo");
  const subproblem = page.getByRole("textbox", { name: "Subproblem" });
  await subproblem.fill("3");
  await leaveFor(page, "Explore");
  await leaveFor(page, "Count");
  await expect(page).toHaveURL(/#\/count\?packings=13&method=memo$/);
  await expect(subproblem).toHaveValue("3");
});

for (const [name, link, ready, top] of [
  ["Learn", "#/learn?section=theorem-1", "#practice", 4321],
  ["Solutions", "#/solutions?n=9&page=3&pick=30", ".gallery li", 900],
  ["Explore", "#/explore?n=4", ".explanation", 150],
]) {
  test(`${name} keeps its scroll position, by tab and by Back`, async ({ page }) => {
    await page.setViewportSize({ width: 390, height: 600 });
    await page.goto(link);
    await expect(page.locator(ready).first()).toBeVisible();
    await settled(page);
    await page.evaluate((top) => scrollTo({ top }), top);
    await settled(page);
    for (const goBack of [() => leaveFor(page, name), () => page.goBack()]) {
      await leaveFor(page, "Count");
      expect(await scrollTop(page)).toBe(0);
      await goBack();
      await expect(page.locator(ready).first()).toBeVisible();
      await settled(page);
      await expect.poll(() => scrollTop(page)).toBe(top);
    }
    // The page does not hold on against the reader.
    await page.mouse.move(5, 300);
    await page.mouse.wheel(0, -100);
    await expect.poll(() => scrollTop(page)).toBeLessThan(top);
  });
}

test("each lesson keeps its place, through the other lesson and through a link", async ({
  page,
}) => {
  async function scrollTo(id) {
    await page.locator(`#${id}`).evaluate((section) => section.scrollIntoView());
    await settled(page);
  }
  async function expectPlaces(...sections) {
    await page.goto("about:blank");
    await page.goto("#/learn");
    const links = page.getByRole("link", { name: "Go on from" });
    await expect(links).toHaveCount(sections.length);
    const hrefs = await links.evaluateAll((all) => all.map((link) => link.hash.split("=")[1]));
    expect(hrefs.sort()).toEqual(sections);
  }
  await store(page, JSON.parse(await fixture("lesson-v2.json")));
  await expectPlaces("groups", "theorem-2-3");

  await page.goto("#/learn?section=your-table");
  await expect(figure(page, "Your own table").getByRole("textbox").first()).toHaveValue("-1");
  await expect(figure(page, "All the totals").getByRole("textbox")).toHaveValue("1-6");
  await settled(page);
  await scrollTo("even-triples");
  await page.goto("#/lab?challenge=odds");
  await page.getByRole("link", { name: "Theorem 1 is on" }).click();
  await expect(page.locator("#theorem-1")).toBeFocused();
  await settled(page);
  await scrollTo("theorem-2");
  await page.getByRole("navigation", { name: "Contents" }).getByText("Practice").click();
  await settled(page);
  await expectPlaces("even-triples", "theorem-2-3");

  await scrollTo("theorem-3");
  await expectPlaces("even-triples", "theorem-3");
});

for (const [manner, isLoud] of [
  ["with an error", true],
  ["in silence", false],
]) {
  test(`the address catches up after writes are refused ${manner}`, async ({ page }) => {
    await page.goto("#/solutions?n=8");
    await expect(page.locator(".gallery li")).toHaveCount(12);
    await page.evaluate((isLoud) => {
      window.refused = 0;
      history.pushState = history.replaceState = () => {
        window.refused += 1;
        if (isLoud) throw new DOMException("Too many writes", "SecurityError");
      };
    }, isLoud);
    await button(page, "Next").click();
    await expect(page.locator(".gallery li strong").first()).toHaveText("13");
    await expect.poll(() => page.evaluate(() => window.refused)).toBeGreaterThan(1);
    await expect(page).toHaveURL(/n=8$/);
    await page.evaluate(() => {
      delete history.pushState;
      delete history.replaceState;
    });
    await expect(page).toHaveURL(/n=8&page=2$/);
    // The move still got its own entry.
    await page.goBack();
    await expect(page.locator(".gallery li strong").first()).toHaveText("1");
  });
}
