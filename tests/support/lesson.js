// What the lesson's tests share.

import { expect } from "./test.js";

export const LESSONS = { first: "#/learn", second: "#/learn?section=beyond" };

export const finished = (page) => expect(page.locator("main [aria-busy=true]")).toHaveCount(0);

export const figure = (page, name) => page.getByRole("figure", { name, exact: true });

export const unfold = (page, title) => page.locator("summary", { hasText: title }).click();

/** Opens each link in another tab, finds the promised rule there, and returns those rules. */
export async function followLinks(scope, tab) {
  const links = await scope
    .locator("a.to-explore")
    .evaluateAll((all) => all.map((a) => [a.href, a.dataset.rule ?? null]));
  for (const [href, rule] of links) {
    await tab.goto("about:blank");
    await tab.goto(href);
    expect(await tab.locator(".explanation").getAttribute("data-rule"), href).toBe(rule);
    await expect(tab.locator(".explanation .notice, [role=alert]"), href).toHaveCount(0);
  }
  // A tab in the background gets few frames, and each click waits for two.
  await tab.context().pages()[0].bringToFront();
  return links.map(([, rule]) => rule);
}
