// The part of the benchmark that times the map.

import { duration, median, printTable } from "./report.js";

/** @import { Page } from "@playwright/test" */
/** @typedef {{ first: number, final: number, stall: number, soon?: number[] }} Drawn */

const RUNS = 5;
/** The sets searched at n = 13: with no rules (by other dives), with Theorem 1 (the paper's), and with all. */
const SETS_AT_13 = [1.28e11, 4.36e9, 1_736_435_843];

/** @type {[string, string, string][]} */
const CHANGES = [
  ...[4, 5, 8, 9, 10, 12, 13, 17, 21].map(
    (n) => /** @type {[string, string, string]} */ ([`A new n = ${n}`, "n=1", `n=${n}`]),
  ),
  ["n = 9, all rules off", "n=9", "n=9&rules=naive"],
  ["n = 9, compared with Theorem 1", "n=9", "n=9&against=basic"],
];

/** @type {import("./main.js").Part} */
export async function map({ browser }) {
  const rows = [];
  let misses = "";
  for (const [name, from, to] of CHANGES) {
    /** @type {Drawn[]} */
    const runs = [];
    while (runs.length < RUNS) {
      runs.push(await browser.visit(`explore?${from}`, (page) => change(page, to)));
    }
    const times = /** @type {const} */ (["first", "final", "stall"]).map((figure) =>
      duration(median(runs.map((run) => ({ seconds: run[figure] }))).seconds),
    );
    rows.push([name, ...times]);
    if (to !== "n=13") continue;
    const worst = SETS_AT_13.map((known, at) =>
      Math.max(...runs.map(({ soon }) => Math.abs((soon?.[at] ?? 0) / known - 1))),
    );
    misses = worst.map((miss) => `${(100 * miss).toFixed(1)}%`).join(", ");
  }
  printTable("The map in Chromium", ["", "First picture", "Final picture", "Longest stall"], rows);
  console.log(
    `At n = 13 after a second, the sets with no rules, Theorem 1 and all three miss by at most ${misses}\n`,
  );
}

/** @type {(page: Page) => Promise<void>} */
export function mapped(page) {
  return page.locator("main:not(:has([aria-busy=true])) .map-drawing").waitFor();
}

/**
 * From a change of the link to the end of the frames that paint the first picture and the last.
 * @type {(page: Page, query: string) => Promise<Drawn>}
 */
async function change(page, query) {
  await mapped(page);
  await page.waitForTimeout(1000);
  return page.evaluate(async (query) => {
    const { now, appearance, painted, longestStall } = window.probes;
    const drawn = (/** @type {string} */ selector) =>
      appearance(selector).then(() => new Promise(requestAnimationFrame).then(painted));
    const figure = (/** @type {string} */ selector, name = "data-value") =>
      Number(document.querySelector(selector)?.getAttribute(name));
    const begun = appearance(".map.stale");
    const first = begun.then(() => drawn(".map:not(.stale)"));
    const final = begun.then(() => drawn(".map[aria-busy=false]"));
    const soon = new Promise((resolve) => setTimeout(resolve, 1000)).then(() => {
      const all = figure(".searched", "data-all");
      return [all, all - figure(".score"), figure(".searched")];
    });
    const start = now();
    location.hash = `#/explore?${query}`;
    const stall = await longestStall(Promise.all([final, soon]));
    return { stall, first: (await first) - start, final: (await final) - start, soon: await soon };
  }, query);
}
