// The part of the benchmark that drives the Lab.

import { duration, median, megabytes, printTable } from "./report.js";

/** @import { Page } from "@playwright/test" */

const RUNS = 3;

/** Each rule with the paper's that are on, and the sets that it must open at n = 9. */
const RULES = [
  ["S1 > S2", "basic", "401,092"],
  ["odds > 2m", "basic", "399,106"],
  ["some i: b(i) + b(2m+1-i) > b(3m)", "basic", "355,063"],
  ["m = 2 and S1 != S2", "basic", "317,383"],
  ["ways(3m) = 0", "basic", "293,641"],
  ["0 < (S2 - S1)/2 < b(2m+1) - b(2m)", "basic", "230,312"],
  ["some i: ways(i) = 0", "basic", "200,640"],
  ["b1 + b(2m+1) > b(3m)", "basic", undefined],
  ["S1 > S2", "naive", "401,092"],
];

/** @type {import("./main.js").Part} */
export async function lab({ browser }) {
  const rows = [];
  for (const [rule = "", rules = "", opened] of RULES) {
    /** @type {Awaited<ReturnType<typeof measure>>[]} */
    const runs = [];
    while (runs.length < RUNS) {
      runs.push(await browser.visit(`lab?rules=${rules}`, (page) => measure(page, rule)));
    }
    if (runs.some((run) => run.opened !== opened)) throw new Error(`${rule} was miscounted.`);
    const times = /** @type {const} */ (["first", "verdict", "map", "stall"]).map((name) =>
      duration(median(runs.map((run) => ({ seconds: run[name] }))).seconds),
    );
    const bytes = Math.max(...runs.map((run) => run.bytes));
    rows.push([`\`${rule}\``, rules, ...times, megabytes(bytes)]);
  }
  const heads = ["First result", "Full verdict", "With its map", "Longest stall", "Memory"];
  printTable("The Lab in Chromium, from the end of the pause", ["Rule", "On", ...heads], rows);
}

/**
 * Enter ends the pause. The memory is the sum of the page's heap and of all wasm memories: the
 * page's, the trial's, and that of the larger of the maps before and after it.
 * @param {Page} page
 * @param {string} rule
 */
async function measure(page, rule) {
  await page.locator(".rule-map[data-memory] .map[aria-busy=false]").waitFor();
  const bytesOf = async (/** @type {string} */ selector) =>
    Math.max(0, ...(await page.locator(selector).evaluateAll(memoriesOf)));
  const mapBefore = await bytesOf(".rule-map");
  const times = await page.locator("#rule").evaluate(async (field, rule) => {
    const { now, appearance, longestStall } = window.probes;
    Object.assign(field, { value: rule }).dispatchEvent(new Event("input"));
    await new Promise(requestAnimationFrame);
    const first = appearance(".verdict :is(.savings, .lost)");
    const verdict = appearance(".verdict[data-finished]");
    const map = appearance(
      "[data-verdict=refuted][data-finished], [data-finished] + .rule-map .map[aria-busy=false]",
    );
    const start = now();
    field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
    return {
      stall: await longestStall(map),
      first: (await first) - start,
      verdict: (await verdict) - start,
      map: (await map) - start,
      opened: document.querySelector(".yours .number")?.textContent ?? undefined,
    };
  }, rule);
  await page.waitForTimeout(100);
  const workers = (await bytesOf(".verdict")) + Math.max(mapBefore, await bytesOf(".rule-map"));
  return { ...times, bytes: workers + (await pageBytes(page)) };
}

/** @type {(elements: Element[]) => number[]} */
const memoriesOf = (elements) => elements.map((each) => Number(each.getAttribute("data-memory")));

/** @type {(page: Page) => Promise<number>} */
async function pageBytes(page) {
  const devtools = await page.context().newCDPSession(page);
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  const expression = "WebAssembly.Memory.prototype";
  const { objectId = "" } = (await devtools.send("Runtime.evaluate", { expression })).result;
  const { objects } = await devtools.send("Runtime.queryObjects", { prototypeObjectId: objectId });
  const { result } = await devtools.send("Runtime.callFunctionOn", {
    objectId: objects.objectId,
    functionDeclaration: "function () { return this.map((each) => each.buffer.byteLength); }",
    returnByValue: true,
  });
  return /** @type {number[]} */ (result.value).reduce((sum, bytes) => sum + bytes, usedSize);
}
