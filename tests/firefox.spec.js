// Playwright drives only its own patched Firefox, so Puppeteer drives the installed one.

import { copyFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { SITE } from "../scripts/server/serve.js";
import { firefoxOptions } from "./support/browsers.js";
import { count, expectIsolated, press } from "./support/puppeteer.js";
import { test as base, expect } from "./support/test.js";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
  tab: async ({}, use) => {
    const firefox = await launch(firefoxOptions);
    await use(await firefox.newPage());
    await firefox.close();
  },
});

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
  await expectIsolated(tab);
  expect(await count(tab)).toEqual({ value: "103372655", threads: 2 });
});

test("Firefox steps and counts in the unthreaded single file", async ({ tab }, testInfo) => {
  const path = testInfo.outputPath("sumtriples.html");
  await copyFile(`${SITE}/sumtriples.html`, path);
  await tab.goto(`${pathToFileURL(path)}#/explore?n=13`);
  await press(tab, "Step");
  await tab.waitForFunction(() => document.querySelector(".explanation").dataset.step === "2");
  await tab.locator("nav a[href*=count]").click();
  expect(await count(tab)).toEqual({ value: "103372655", threads: 1 });
});

test("Firefox tries a rule in the Lab, and maps it", async ({ tab, site }) => {
  await tab.goto(`${site}#/lab?n=5&rules=basic`);
  await tab.locator("#rule").fill("ways(3m) = 0");
  await tab.waitForSelector("[data-finished] + .rule-map .map[aria-busy=false]", { timeout: 0 });
  expect(await tab.$eval(".rule-map", (map) => map.textContent)).toContain("146 of 190 sets");
});
