// Opening Explore, and the parts of it that several specs read.

import { button, expect } from "./test.js";

export const explanation = (page) => page.locator(".explanation");

export const stepNumber = (page) => explanation(page).getAttribute("data-step");

export function expectStep(page, number) {
  return expect(explanation(page)).toHaveAttribute("data-step", number);
}

export const theorem = (page, number) => page.getByRole("switch", { name: `Theorem ${number}` });

/** The check box of a part of Theorem 2. */
export async function part(page, name) {
  const unfold = button(page, "Theorem 2: its parts");
  if ((await unfold.getAttribute("aria-expanded")) === "false") await unfold.click();
  return page.getByRole("checkbox", { name: `Theorem ${name}` });
}

/** Returns once the picture is drawn too. */
export async function open(page, query) {
  await page.goto(`#/explore?${query}`);
  await expect(explanation(page)).toBeVisible();
  await drawn(page);
}

export async function drawn(page) {
  await expect(page.locator("main [aria-busy=true]")).toHaveCount(0);
}

/** With the calls, the paper's tests and every control. */
export async function openDebugger(page, query) {
  await open(page, `${query}&show=calls`);
  await button(page, "More controls").click();
  await button(page, "The paper's tests").click();
}

/** The first line of the code that stands for this rule, such as "2(3)". */
export const lineOf = (page, name) =>
  page.locator(`.code button[title$="Theorem ${name}"]`).first();

/** Each open call's loop, as the values of its partners: "↓" is being tried, "_" to come. */
export function loops(page) {
  const signs = { path: "↓", ahead: "_", spared: "/" };
  return page
    .locator(".call")
    .evaluateAll(
      (calls, signs) =>
        calls.map((call) =>
          [...call.querySelectorAll(".turn")]
            .map((turn) => turn.dataset.value ?? signs[turn.classList[1]])
            .join(" "),
        ),
      signs,
    );
}

export function boxes(page, selector) {
  return page
    .locator(selector)
    .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
}

/** Those of the boxes that share more than an edge with another. */
export function overlapping(all) {
  const meets = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  return all.filter((a) => all.some((b) => a !== b && meets(a, b)));
}

/** Moves fingers over the screen. `at` gives their points for each share of the way. */
export async function touch(page, at) {
  const devtools = await page.context().newCDPSession(page);
  for (let part = 0; part <= 10; part++) {
    const touchPoints = at(part / 10).map(([x, y], id) => ({ x, y, id }));
    const type = part === 0 ? "touchStart" : "touchMove";
    await devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
