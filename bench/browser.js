// The built site in Chromium. Each measurement gets a fresh profile, and is timed inside the page.

import { chromium } from "@playwright/test";
import { serve } from "../server/serve.js";
import { chromiumOptions } from "../tests/support/browsers.js";

export async function openBrowser() {
  const { server, url } = await serve(0);
  const browser = await chromium.launch(chromiumOptions);
  return {
    version: browser.version(),

    async visit(link, measure) {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await page.addInitScript(installProbes);
      await page.goto(`${url}#/${link}`);
      const result = await measure(page);
      await page.close();
      return result;
    },

    async close() {
      await browser.close();
      server.close();
    },
  };
}

function installProbes() {
  const now = () => performance.now() / 1000;

  /** Resolves when the element appears, to the seconds since the page began to load. */
  const appearance = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)) return;
        observer.disconnect();
        resolve(now());
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });

  /** Resolves once the frame that is under way has been laid out and painted. */
  const painted = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(now());
      port2.postMessage(null);
    });

  /** The longest time for which the page could not have answered the user, until `end`. */
  async function longestStall(end) {
    let [last, longest] = [now(), 0];
    const timer = setInterval(() => {
      longest = Math.max(longest, now() - last);
      last = now();
    }, 10);
    await end;
    clearInterval(timer);
    return longest;
  }

  const press = (name) =>
    [...document.querySelectorAll("button")].find((each) => each.textContent === name).click();

  const opened = appearance(".sentence").then(() =>
    new Promise(requestAnimationFrame).then(painted),
  );
  window.probes = { now, appearance, painted, longestStall, press, opened };

  const { instantiate } = WebAssembly;
  WebAssembly.instantiate = async (...args) => {
    const result = await instantiate(...args);
    window.probes.memory ??= (result.instance ?? result).exports.memory;
    return result;
  };
}

/** From the click on Count to the result on screen, on a page that has just loaded. */
export function countInPage(browser, { n, method = "sign-sum", threads }) {
  return browser.visit(`count?n=${n}&method=${method}&threads=${threads}`, async (page) => {
    await page.locator("button.primary").waitFor();
    await page.waitForLoadState("networkidle");
    return page.evaluate(async () => {
      const { now, appearance, longestStall, press } = window.probes;
      const [start, end] = [now(), appearance("#count-result")];
      press("Count");
      return {
        stall: await longestStall(end),
        seconds: (await end) - start,
        count: document.querySelector("#count-result").dataset.value,
        bytes: Number(document.querySelector(".run-panel").dataset.memory),
      };
    });
  });
}

/** From the click on Cancel to the result of a small count, which needs the same threads. */
export function cancelInPage(browser, threads) {
  return browser.visit(`count?n=17&threads=${threads}`, async (page) => {
    await page.locator("button.primary").click();
    await page.locator("li[data-work]").first().waitFor();
    return page.evaluate(async (link) => {
      const { now, appearance, press } = window.probes;
      const start = now();
      press("Cancel");
      location.hash = link;
      await appearance("form:has(.primary:enabled):not(:has(.long))");
      press("Count");
      return { seconds: (await appearance("#count-result")) - start };
    }, `#/count?n=4&threads=${threads}`);
  });
}
