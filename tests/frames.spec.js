// As a guest in a course's page, under the sandbox that the docs give.

import { readFile } from "node:fs/promises";
import { finished } from "./support/lesson.js";
import { button, count, expect, saved, settled, tab, test } from "./support/test.js";

const docs = await readFile("docs/formats.md", "utf8");
const [, SANDBOX] = /sandbox="([^"]+)"/.exec(docs);

/** The frame lies below the fold, on another origin, while the reader types in the host. */
async function embed(page, host, link) {
  const [site, course] = [await host(), await host()];
  const source = `${site.url.replace("localhost", "127.0.0.1")}#/${link}`;
  course.alter = () => `<!doctype html><input autofocus><div style="height: 2000px"></div>
    <iframe width="1300" height="600" sandbox="${SANDBOX}" src="${source}"></iframe>
    <div style="height: 2000px"></div>`;
  await page.goto(course.url);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("main h1")).toBeAttached();
  return frame;
}

const hostState = (page) => page.evaluate(() => ({ top: scrollY, entries: history.length }));

const USES = {
  async "explore?n=5&embed=1&why=1"(frame, page) {
    await frame.locator(".map-chart").click({ position: { x: 200, y: 40 } });
    await expect.poll(() => page.frames()[1].url()).toContain("at=");
    await button(frame, "More controls").click();
    await frame.locator(".step-number input").fill("7");
    await page.keyboard.press("Enter");
    await expect(frame.locator(".explanation")).toHaveAttribute("data-step", "7");
    const opening = page.context().waitForEvent("page");
    await frame.getByRole("link", { name: "Open in a new tab" }).click();
    // Only a tab that has left the sandbox gets threads.
    const own = await opening;
    await expect.poll(() => own.evaluate(() => crossOriginIsolated).catch(() => false)).toBe(true);
    await own.close();
  },
  async "explore?tour=2"(frame) {
    await frame.getByRole("navigation", { name: "Stages" }).getByRole("button").nth(2).click();
    await expect(frame.locator("main h1")).toBeFocused();
  },
  async "learn?section=theorem-2"(frame) {
    await expect(frame.locator("#theorem-2 > h2")).toBeInViewport();
    await finished(frame);
    await frame.getByRole("navigation", { name: "Contents" }).getByText("Practice").click();
    await expect(frame.locator("#practice > h2")).toBeInViewport();
    await expect(frame.locator("#practice")).toBeFocused();
    await tab(frame, "Lab").click();
    await expect(frame.locator("main.lab h1")).toBeVisible();
  },
  async "lab?challenge=weigh&n=4&rule=S1"(frame) {
    await frame.locator("#rule").fill("S1 >");
    await frame.getByRole("button", { name: /^S2/ }).click();
    await button(frame, "Read the proof").click();
    await expect(frame.locator("#proof h2")).toBeInViewport();
    await frame.getByRole("button", { name: "Read the proof" }).focus();
    await expect(frame.locator(".map[aria-busy=false]")).toBeAttached();
    await frame.locator(".map-chart").evaluate((chart) => chart.scrollIntoView());
    await frame.locator(".map-chart").click({ position: { x: 200, y: 40 } });
    await expect(frame.locator("main.explore")).toBeVisible();
  },
  async "count?n=9"(frame, page) {
    await count(frame, 20505);
    page.once("dialog", (dialog) => dialog.accept());
    const clear = frame.locator(".results").getByRole("button", { name: "Clear" });
    await clear.evaluate((button) => button.scrollIntoView());
    await clear.click();
    await expect(frame.locator(".results")).toHaveCount(0);
  },
  async "solutions?n=5"(frame, page) {
    expect(await saved(page, button(frame, "Save SVG"))).toContain("<svg");
    await button(frame, "Next").evaluate((next) => next.click());
    await expect(frame.locator(".gallery li strong").first()).toHaveText("13");
  },
};

for (const [link, use] of Object.entries(USES)) {
  test(`${link} works in a frame, and leaves its host alone`, async ({ page, host }) => {
    const frame = await embed(page, host, link);
    await page.frames()[1].evaluate(() => new Promise((done) => setTimeout(done, 300)));
    await expect(page.locator("input")).toBeFocused();
    const { top, entries } = await hostState(page);
    expect(top).toBe(0);

    await page.evaluate(() => scrollTo({ top: 1950 }));
    await settled(page);
    await use(frame, page);
    expect(await hostState(page)).toEqual({ top: 1950, entries });
  });
}
