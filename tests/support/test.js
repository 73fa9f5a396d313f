// Every test gets the built site, and fails if its page throws or asks another host for anything.

import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/server/serve.js";
import { startHost } from "./host.js";

export { expect };

export const test = base.extend({
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
    async ({}, use) => {
      const { server, url } = await serve(0);
      await use(url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),

  // biome-ignore lint/correctness/noEmptyPattern: as above
  host: async ({}, use) => {
    const hosts = [];
    await use(async (options) => hosts[hosts.push(await startHost(options)) - 1]);
    for (const host of hosts) host.close();
  },

  /** Whether the bare address may open the tour. Otherwise it stands for a link to Explore. */
  isNewcomer: [false, { option: true }],
  context: async ({ context, isNewcomer }, use) => {
    if (!isNewcomer) {
      await context.addInitScript(() => {
        const isBare = location.protocol.startsWith("http") && !location.hash;
        if (isBare) history.replaceState(null, "", "#/explore");
      });
    }
    await use(context);
  },

  /** A test that provokes an error empties this list. */
  faults: [
    async ({ context }, use) => {
      const faults = [];
      context.on("weberror", (fault) => faults.push(fault.error().message));
      context.on("request", (request) => {
        const { protocol, hostname } = new URL(request.url());
        const isLocal = ["localhost", "127.0.0.1"].includes(hostname);
        if (protocol.startsWith("http") && !isLocal) faults.push(request.url());
      });
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

export function button(scope, name) {
  return scope.getByRole("button", { name, exact: true });
}

export async function expectCount(page, value) {
  const result = page.locator("#count-result");
  await expect(result).toHaveAttribute("data-value", String(value), { timeout: 120_000 });
}

/** Presses Count and waits for this result. */
export async function count(page, value) {
  await button(page, "Count").click();
  await expectCount(page, value);
}

/** Waits until the page has drawn all that it was going to, so that an absence means something. */
export function settled(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame += 1) await new Promise(requestAnimationFrame);
  });
}

export function tab(page, name) {
  return page.getByRole("navigation", { name: "Views" }).getByRole("link", { name });
}

/** Opens the page with these entries in its storage. */
export async function store(page, entries) {
  await page.goto("");
  await page.evaluate((entries) => Object.assign(localStorage, entries), entries);
  await page.reload();
}

export async function threadsAtWork(page) {
  const work = await page
    .locator("li[data-work]")
    .evaluateAll((all) => all.map((li) => li.dataset.work));
  return work.filter((each) => Number(each) > 0).length;
}

/** The text of the file that a click saves. */
export async function saved(page, trigger) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFile(await download.path(), "utf8");
}

export async function expectAccessible(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await new AxeBuilder({ page }).analyze();
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(found, colorScheme).toEqual([]);
  }
}

export async function expectNoSidewaysScroll(page) {
  const excess = () => document.documentElement.scrollWidth - document.documentElement.clientWidth;
  expect(await page.evaluate(excess)).toBe(0);
}

export function fixture(name) {
  return readFile(new URL(`../fixtures/${name}`, import.meta.url), "utf8");
}
