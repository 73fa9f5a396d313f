// The part of the benchmark that drives Explore.

import { mapped } from "./map.js";
import { duration, median, megabytes, printTable } from "./report.js";

/** @import { Page } from "@playwright/test" */

/** @type {import("./main.js").Part} */
export async function explore({ browser }) {
  /** @type {Record<string, string>[]} */
  const columns = [];
  for (const n of [4, 13, 17]) columns.push(await browser.visit(`explore?n=${n}`, measure));
  const rows = Object.keys(columns.at(-1) ?? {}).map((name) => [
    name,
    ...columns.map((column) => column[name] ?? ""),
  ]);
  printTable("Explore in Chromium, with the map on", ["", "n = 4", "n = 13", "n = 17"], rows);
}

/** Deep in a search, with steps to come. The large ones are where most values are missing. */
const DEEP = { 4: "5.8.9", 13: "38.35.33.30.28", 17: "50.47.45.42.40.37.35.32" };

/** @type {import("./main.js").Part} */
export async function calls({ browser }) {
  const steps = [];
  for (const [n, deep] of Object.entries(DEEP)) {
    const times = [];
    for (const at of ["", deep]) {
      times.push(
        await browser.visit(`explore?n=${n}&at=${at}&show=calls`, async (page) => {
          await page.evaluate(untilCounted);
          await browser.idle();
          return stepTime(page, "ArrowRight");
        }),
      );
    }
    steps.push([`n = ${n}`, ...times]);
  }
  printTable("A step with the calls showing", ["", "From the root", "Deep in the search"], steps);

  const moves = [];
  for (const [name, from, to] of [
    ["Stepping over 1 + 9 = 10, just entered", "9", "10"],
    ["A jump to the end", "", "end"],
    ["A jump deep into the last branch", "", DEEP[13]],
  ]) {
    const runs = [];
    while (runs.length < 3) {
      runs.push(await browser.visit("explore?n=13&show=calls", (page) => jump(page, from, to)));
    }
    const stall = Math.max(...runs.map((run) => run.stall));
    moves.push([name ?? "", duration(median(runs).seconds), duration(stall)]);
  }
  printTable("Values at n = 13", ["", "Until they show", "Longest stall"], moves);
}

/**
 * From a change of the link until the values are there: that of `from`, or else all of them.
 * @type {(page: Page, from?: string, to?: string) => Promise<{ seconds: number, stall: number }>}
 */
async function jump(page, from, to) {
  await page.locator(".score", { hasText: "about" }).first().waitFor();
  await page.waitForTimeout(3000);
  return page.evaluate(
    async ([from, to]) => {
      const { now, appearance, longestStall } = window.probes;
      /** @type {(at?: string) => Promise<unknown>} */
      const goTo = (at) => {
        location.hash = `#/explore?n=13&at=${at}&show=calls`;
        return appearance(".turn.done");
      };
      if (from) await goTo(from);
      const start = now();
      const value = from ? `.turn.done[data-position="${from}"]` : ".calls:has(.turn.done)";
      const end = appearance(`${value}:not([data-value=counting], :has([data-value=counting]))`);
      goTo(to);
      return { stall: await longestStall(end), seconds: (await end) - start };
    },
    [from, to],
  );
}

async function untilCounted() {
  const isCounted = () => document.querySelector(".calls svg:not(:has([data-value=counting]))");
  while (!isCounted()) await new Promise((resolve) => setTimeout(resolve, 200));
}

/** @type {(page: Page) => Promise<Record<string, string>>} */
async function measure(page) {
  await mapped(page);
  /** @type {Record<string, string>} */
  const figures = {
    "From navigation to the first view": duration(await page.evaluate(() => window.probes.opened)),
    "A step forward, from the root": await stepTime(page, "ArrowRight"),
    "A step back": await stepTime(page, "ArrowLeft"),
  };
  const press = (/** @type {string} */ name) =>
    page.getByRole("button", { name, exact: true }).click();
  await press("More controls");
  await page.getByLabel("Map and tree").check();
  await mapped(page);
  figures["A step with the tree too"] = await stepTime(page, "ArrowRight");
  await press("Map");
  if (await page.locator(".step-number", { hasText: "of" }).count()) return figures;

  await goToStep(page, 1000);
  figures["Wasm and JavaScript memory at step 1,000"] = await memory(page);
  await goToStep(page, 1_000_000);
  figures["Wasm and JavaScript memory at step 1,000,000"] = await memory(page);
  figures["A step forward, near step 1,000,000"] = await stepTime(page, "ArrowRight");
  figures["A step back, near step 1,000,000"] = await stepTime(page, "ArrowLeft");

  await page.locator("#step-number").fill("1000000000000");
  await page.keyboard.press("Enter");
  const stall = await page.evaluate(() =>
    window.probes.longestStall(new Promise((resolve) => setTimeout(resolve, 2000))),
  );
  await page.getByRole("button", { name: "Pause" }).click();
  return { ...figures, "Longest stall during a run": duration(stall) };
}

/**
 * The median time from a key, at the start of a frame, to the end of that frame's painting.
 * @type {(page: Page, key: string) => Promise<string>}
 */
async function stepTime(page, key) {
  const runs = await page.evaluate(async (key) => {
    const runs = [];
    while (runs.length < 41) {
      // A brisk user's pace.
      await new Promise((resolve) => setTimeout(resolve, 200));
      await new Promise(requestAnimationFrame);
      const start = window.probes.now();
      dispatchEvent(new KeyboardEvent("keydown", { key }));
      runs.push({ seconds: (await window.probes.painted()) - start });
    }
    return runs;
  }, key);
  return duration(median(runs).seconds);
}

/** @type {(page: Page, step: number) => Promise<void>} */
async function goToStep(page, step) {
  await page.locator("#step-number").fill(String(step));
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Play" }).waitFor();
  const reached = await page.locator("#step-number").inputValue();
  if (reached !== String(step)) throw new Error(`Step ${reached} is not step ${step}.`);
  await mapped(page);
}

/** @type {(page: Page) => Promise<string>} */
async function memory(page) {
  // Animations hold on to the nodes that they move.
  await page.waitForTimeout(1000);
  await page.requestGC();
  const devtools = await page.context().newCDPSession(page);
  const { usedSize } = await devtools.send("Runtime.getHeapUsage");
  const wasm = await page.evaluate(() => window.probes.memory?.buffer.byteLength);
  return `${megabytes(wasm)} + ${megabytes(usedSize)}`;
}
