// The part of the benchmark that checks a class's answers, with the command and in the page.

import { spawnSync } from "node:child_process";
import { COMMAND, timeCommand } from "./native.js";
import { duration, printTable, times, typical } from "./report.js";

/** @import { Browser } from "./browser.js" */
/** @import { Run } from "./report.js" */

/** @type {Record<string, (answer: string, student: number) => string>} */
const LAYOUTS = {
  "Labelled lines": (answer, student) => `Student ${student}: ${answer}`,
  "A form's export": (answer, student) =>
    `12/24/2026 10:15:02,Student ${student},"${answer.replaceAll(" ", ", ")}"`,
};

/** @type {import("./main.js").Part} */
export async function checker({ browser }) {
  const partitions = timeCommand(COMMAND, ["list", "5"]).stdout.split("\n");
  /** @type {(student: number) => string} */
  const answer = (student) => (student % 10 ? partitions[student % partitions.length] : "") ?? "";
  const places = {
    Command: inCommand,
    Page: (/** @type {string} */ text, /** @type {number} */ size) => inPage(browser, text, size),
  };
  const rows = [];
  for (const [layout, line] of Object.entries(LAYOUTS)) {
    for (const [place, check] of Object.entries(places)) {
      const measure = (/** @type {number} */ size) => {
        const text = Array.from({ length: size }, (_, at) => line(answer(at + 1), at + 1));
        return () => check(text.join("\n"), size);
      };
      const [small, large] = await typical(measure(1000), measure(10_000));
      const growth = times(large.seconds / small.seconds);
      rows.push([layout, place, duration(small.seconds), duration(large.seconds), growth]);
    }
  }
  const heads = ["Layout", "In", "1,000 answers", "10,000 answers", "Growth"];
  printTable("Checking answers for n = 5, of which every tenth is empty", heads, rows);
}

/** @type {(text: string, size: number) => Run} */
function inCommand(input, size) {
  const start = performance.now();
  const { stderr } = spawnSync(COMMAND, ["check", "-"], { input, maxBuffer: 1e8 });
  const seconds = (performance.now() - start) / 1000;
  expectTally(String(stderr), `${size - size / 10} valid, ${size / 10} not`);
  return { seconds };
}

/**
 * From the paste to the tally. The browser's own layout of the pasted text is not counted.
 * @type {(browser: Browser, text: string, size: number) => Promise<Run>}
 */
function inPage(browser, text, size) {
  return browser.visit("solutions?n=5", async (page) => {
    const seconds = await page.locator(".checker textarea").evaluate(async (field, value) => {
      Object.assign(field, { value }).getBoundingClientRect();
      const [start, end] = [window.probes.now(), window.probes.appearance(".verdicts")];
      field.dispatchEvent(new Event("input"));
      return (await end) - start;
    }, text);
    const status = await page.locator(".checker [role=status]").innerText();
    expectTally(status.replaceAll(",", ""), `${size / 10} of ${size} are not valid`);
    return { seconds };
  });
}

/** @type {(said: string, tally: string) => void} */
function expectTally(said, tally) {
  if (!said.includes(tally)) throw new Error(`Expected “${tally}”, but got: ${said}`);
}
