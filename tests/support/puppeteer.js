// Steps for a tab that Puppeteer drives.

import { expect } from "./test.js";

export const press = (tab, name) => tab.locator(`::-p-xpath(//button[.="${name}"])`).click();

/**
 * Under remote control, though not otherwise, Firefox sometimes hangs as it starts a pool, and the
 * page falls back to one thread. Only that is ever tried again.
 */
const FIREFOX_POOL_RETRIES = 4;
const POOL_HUNG = "the threads did not start (a worker did not answer";

export async function count(tab, retries = FIREFOX_POOL_RETRIES) {
  await press(tab, "Count");
  await tab.waitForSelector("#count-result", { timeout: 120_000 });
  const [browser, text] = await tab.evaluate(() => [
    navigator.userAgent,
    document.body.textContent,
  ]);
  if (retries > 0 && browser.includes("Firefox") && text.includes(POOL_HUNG)) {
    console.warn("Firefox's pool hung, so the count is tried again.");
    await tab.reload();
    return count(tab, retries - 1);
  }
  return tab.evaluate(() => ({
    value: document.querySelector("#count-result").dataset.value,
    threads: document.querySelectorAll("li[data-work]:not([data-work='0'])").length,
  }));
}

export async function expectIsolated(tab) {
  await expect.poll(() => tab.evaluate(() => crossOriginIsolated).catch(() => false)).toBe(true);
}
