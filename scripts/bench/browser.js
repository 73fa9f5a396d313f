// The built site in Chromium. Each measurement gets a fresh profile, and is timed inside the page.

import { setTimeout } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../../tests/support/browsers.js";
import { serve } from "../server/serve.js";
import { installProbes } from "./probes.js";
import { clockWorkers } from "./workers.js";

/** @import { Page } from "@playwright/test" */
/** @import { Task } from "./native.js" */
/** @import { Measure, Run } from "./report.js" */
/** @typedef {Awaited<ReturnType<typeof openBrowser>>} Browser */

export async function openBrowser() {
  const { server, url } = await serve(0);
  const browser = await chromium.launch(chromiumOptions);
  const devTools = await browser.newBrowserCDPSession();

  /** That of all the browser's processes so far. */
  async function processorSeconds() {
    const { processInfo } = await devTools.send("SystemInfo.getProcessInfo");
    return processInfo.reduce((total, { cpuTime }) => total + cpuTime, 0);
  }

  /** Waits until those processes rest, or five seconds at most. */
  async function idle() {
    for (let tries = 0; tries < 25; tries += 1) {
      const before = await processorSeconds();
      await setTimeout(200);
      if ((await processorSeconds()) - before < 0.03) return;
    }
  }

  /** @type {(link: string, site?: string) => Promise<Page>} */
  async function open(link, site = url) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(installProbes);
    // A new window keeps Chromium busy for a second or two, which is not the page's work.
    await idle();
    await page.goto(`${site}#/${link}`);
    return page;
  }

  return {
    version: browser.version(),
    url,
    open,
    idle,
    processorSeconds,

    /** @type {<T>(link: string, measure: (page: Page) => Promise<T>) => Promise<T>} */
    async visit(link, measure) {
      const page = await open(link);
      const result = await measure(page);
      await page.close();
      return result;
    },

    async clockWorkers() {
      const { processInfo } = await devTools.send("SystemInfo.getProcessInfo");
      return clockWorkers(processInfo.map(({ id }) => id));
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** @type {(browser: Browser, task: Task) => Promise<Run>} */
export async function countInPage(browser, task) {
  const count = await readyToCount(browser, task);
  return count();
}

/**
 * Loads a page. The measure that it returns runs once, from the click on Count to the result on screen.
 * `site` is the address of another build. The paper's search is watched unless `isUnwatched`.
 * @type {(browser: Browser, task: Task, options?: { site?: string, isUnwatched?: boolean }) => Promise<Measure>}
 */
export async function readyToCount(browser, { n, method = "sign-sum", threads }, options = {}) {
  const page = await browser.open(`count?n=${n}&method=${method}&threads=${threads}`, options.site);
  await page.locator("button.primary").waitFor();
  await page.waitForLoadState("networkidle");
  // Count warms up its threads and fills its table as it opens, which is no part of a count.
  await browser.idle();
  return async () => {
    const workerSeconds = await browser.clockWorkers();
    const before = await browser.processorSeconds();
    const run = await page.evaluate(timeCount, options.isUnwatched);
    const allSeconds = (await browser.processorSeconds()) - before;
    const timed = { ...run, allSeconds, workerSeconds: workerSeconds(threads) };
    await page.close();
    return timed;
  };
}

/**
 * From the click on Cancel to the result of a small count, which needs the same threads.
 * @type {(browser: Browser, task: Task) => Promise<Run>}
 */
export function cancelInPage(browser, { n, method = "sign-sum", threads }) {
  return browser.visit(`count?n=${n}&method=${method}&threads=${threads}`, async (page) => {
    await page.locator("button.primary").waitFor();
    await browser.idle();
    await page.locator("button.primary").click();
    await page.locator("li[data-work]").first().waitFor();
    return page.evaluate(async (link) => {
      const { now, appearance, press } = window.probes;
      const start = now();
      press("Cancel");
      location.hash = link;
      await appearance("form:has(.primary:enabled):has([href$=beyond]):not(:has(.long))");
      press("Count");
      return { seconds: (await appearance("#count-result")) - start };
    }, `#/count?n=4&threads=${threads}`);
  });
}

/**
 * Runs in the page: from the click on Count to the result on screen.
 * @type {(isUnwatched?: boolean) => Promise<Run>}
 */
export async function timeCount(isUnwatched) {
  const { now, appearance, longestStall, press } = window.probes;
  const [start, end] = [now(), appearance("#count-result")];
  if (isUnwatched)
    appearance(".watch").then(() =>
      document.querySelector(".watch")?.querySelector("input")?.click(),
    );
  press("Count");
  return {
    stall: await longestStall(end),
    seconds: (await end) - start,
    count: document.querySelector("#count-result")?.getAttribute("data-value") ?? "",
    bytes: Number(document.querySelector(".run-panel")?.getAttribute("data-memory")),
  };
}
