// Playwright drives only its own patched Firefox, so Puppeteer drives the installed one.

import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { SITE } from "../server/serve.js";
import { firefoxOptions } from "./support/browsers.js";
import { test as base, expect } from "./support/test.js";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
  tab: async ({}, use) => {
    const firefox = await launch(firefoxOptions);
    await use(await firefox.newPage());
    await firefox.close();
  },
});

const press = (tab, name) => tab.locator(`::-p-xpath(//button[.="${name}"])`).click();

async function count(tab) {
  await press(tab, "Count");
  await tab.waitForSelector("#count-result", { timeout: 120_000 });
  return tab.evaluate(() => ({
    value: document.querySelector("#count-result").dataset.value,
    threads: document.querySelectorAll("li[data-work]:not([data-work='0'])").length,
  }));
}

test("Firefox cancels a count, then counts n = 13 on two threads", async ({ tab, site }) => {
  await tab.goto(`${site}#/count?n=17&threads=2`);
  await press(tab, "Count");
  await tab.waitForSelector("li[data-work]");
  await press(tab, "Cancel");
  await tab.waitForSelector("[data-state=cancelled]");
  await tab.locator("input[aria-label=n]").fill("13");
  expect(await count(tab)).toEqual({ value: "103372655", threads: 2 });
});

test("Firefox gets threads from the service worker on a plain host", async ({ tab, host }) => {
  await tab.goto(`${(await host()).url}#/count?n=13&threads=2`);
  await expect.poll(() => tab.evaluate(() => crossOriginIsolated).catch(() => false)).toBe(true);
  expect(await count(tab)).toEqual({ value: "103372655", threads: 2 });
});

test("Firefox steps and counts in the unthreaded single file", async ({ tab }) => {
  await tab.goto(`${pathToFileURL(`${SITE}/sumtriples.html`)}#/explore?n=13`);
  await press(tab, "Step");
  await tab.waitForFunction(() => document.querySelector("#step-number").value === "2");
  await tab.locator("nav a[href*=count]").click();
  expect(await count(tab)).toEqual({ value: "103372655", threads: 1 });
});
