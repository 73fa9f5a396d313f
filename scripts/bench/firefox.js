// Counts in the installed Firefox, which only Puppeteer can drive.

import { setTimeout } from "node:timers/promises";
import { launch } from "puppeteer-core";
import { firefoxOptions } from "../../tests/support/browsers.js";
import { timeCount } from "./browser.js";
import { installProbes } from "./probes.js";

/** @import { Task } from "./native.js" */
/** @import { Run } from "./report.js" */

/** Firefox does not tell when it rests. By then Count has drawn its map and filled its table. */
const SETTLING_MS = 3000;
const TRIES = 4;

export async function openFirefox() {
  const firefox = await launch({
    ...firefoxOptions,
    defaultViewport: { width: 1366, height: 768 },
  });
  return {
    version: await firefox.version(),
    close: () => firefox.close(),

    /** @type {(task: Task, site: string) => Promise<Run>} */
    async count({ n, method, threads }, site) {
      // Under remote control Firefox sometimes fails to start a pool, and counts on one thread.
      for (let tries = 0; tries < TRIES; tries += 1) {
        const tab = await firefox.newPage();
        await tab.evaluateOnNewDocument(installProbes);
        await tab.goto(`${site}#/count?n=${n}&method=${method}&threads=${threads}`);
        await tab.waitForSelector("button.primary");
        await setTimeout(SETTLING_MS);
        const run = await tab.evaluate(timeCount, false);
        const shares = await tab.$$("li[data-work]");
        await tab.close();
        if (shares.length === threads) return run;
      }
      throw new Error("Firefox did not start its threads.");
    },
  };
}
