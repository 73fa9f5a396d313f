// Each lesson as a handout: what its PDF says, from both browsers.

import { launch } from "puppeteer-core";
import { extractText, getDocumentProxy, getResolvedPDFJS } from "unpdf";
import { firefoxOptions } from "./support/browsers.js";
import { figure, finished, LESSONS, unfold } from "./support/lesson.js";
import { button, expect, test } from "./support/test.js";

/** Without spaces and ligatures, which each browser sets in its own way. */
const squeezed = (text) => text.normalize("NFKC").replace(/\s/g, "");

// PDF.js needs this to read fonts, and Node 20 lacks it.
ArrayBuffer.prototype.transferToFixedLength ??= function (length) {
  return this.slice(0, length);
};

const print = async (page) => getDocumentProxy(new Uint8Array(await page.pdf({ format: "A4" })));

/** No sheet of paper may end in a heading. */
async function printedText(page) {
  const sheets = (await extractText(await print(page))).text.map(squeezed);
  const headings = await page.$$eval("article :is(h2, h3, summary)", (all) =>
    all.map((each) => each.textContent),
  );
  const isLast = (heading) => sheets.some((sheet) => sheet.endsWith(squeezed(heading)));
  expect(headings.filter(isLast)).toEqual([]);
  return sheets.join("");
}

/** How many shapes are drawn on the sheet that has these words. */
async function printedShapes(page, words) {
  const [pdf, { OPS }] = await Promise.all([print(page), getResolvedPDFJS()]);
  const { text } = await extractText(pdf);
  const at = text.findIndex((sheet) => squeezed(sheet).includes(squeezed(words)));
  const { fnArray } = await (await pdf.getPage(at + 1)).getOperatorList();
  return fnArray.filter((step) => step === OPS.constructPath).length;
}

/** Runs in the page. The words between the formulas of every step of every proof. */
function wordsOfProofs() {
  return [...document.querySelectorAll(".proof li p")]
    .flatMap((paragraph) => [...paragraph.childNodes])
    .filter((node) => node.nodeType === Node.TEXT_NODE)
    .map((node) => node.data);
}

async function expectHandouts(page, site) {
  await page.goto(site + LESSONS.first);
  await page.waitForSelector("#next");
  await page.evaluate(() => document.fonts.ready.then(() => {}));
  const proofs = await page.evaluate(wordsOfProofs);
  expect(proofs.join()).toContain("contradicts step 1");
  const answer = (selector) => page.$eval(selector, (button) => button.click());
  await answer(".exercise fieldset button:nth-child(3)");
  await page.waitForSelector(".reasons");
  await answer(".reasons button:nth-of-type(2)");
  await page.waitForSelector(".question-tab.flawless");
  const first = await printedText(page);
  expect(first).not.toContain(squeezed("These are the last six numbers, which must balance"));
  // Firefox prints the words in a drawing as outlines.
  const isFirefox = await page.evaluate(() => navigator.userAgent.includes("Firefox"));
  if (!isFirefox) expect(first.match(/Question\d/g)).toHaveLength(7);
  for (const words of [...proofs, "The paper lists the ten ways", "A triple is forced"]) {
    expect(first.includes(squeezed(words)), words).toBe(true);
  }
  expect(first).not.toContain(squeezed("The table of groups"));

  await page.goto(site + LESSONS.second);
  await page.waitForSelector("#your-table");
  await page.$eval(".diagram input", (input) => input.focus());
  await page.keyboard.type("7654");
  const arcsUnopened = await printedShapes(page, "gives the sequence");
  const second = await printedText(page);
  expect(second).not.toContain("7654");
  expect(await page.$eval(".diagram input", (input) => input.value)).toBe("7654");
  await page.$$eval("summary", (all) => {
    for (const summary of all) summary.click();
  });
  await page.waitForFunction(() => document.getAnimations().length === 0);
  expect(arcsUnopened).toBe(await printedShapes(page, "gives the sequence"));
  for (const words of ["Worth of 3, 7, 9, 11", "the set has 2 partitions", "Skolem"]) {
    expect(second).toContain(squeezed(words));
  }
  expect(second).not.toContain(squeezed("A triple is forced"));
}

test("Chromium prints each lesson by itself, with every proof", ({ page, site }) =>
  expectHandouts(page, site));

test("Firefox prints each lesson by itself, with every proof", async ({ site }) => {
  const firefox = await launch(firefoxOptions);
  try {
    await expectHandouts(await firefox.newPage(), site);
  } finally {
    await firefox.close();
  }
});

for (const [name, link, result] of [
  ["What each rule spares", LESSONS.first, "198,883"],
  ["The work of both methods", LESSONS.second, "10,567,748"],
]) {
  test(`“${name}” prints as running until it is complete`, async ({ page }) => {
    // The counts wait until the test lets their worker start.
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      const started = new Promise((start) => addEventListener("start-counts", start));
      Worker.prototype.postMessage = function (...message) {
        started.then(() => postMessage.apply(this, message));
      };
    });
    await page.goto(link);
    await page.emulateMedia({ media: "print" });
    await expect(figure(page, name)).toContainText("running");
    const early = await printedText(page);
    expect(early).toContain("running");
    expect(early).not.toContain(result);

    await page.evaluate(() => dispatchEvent(new Event("start-counts")));
    await finished(page);
    const late = await printedText(page);
    expect(late).toContain(result);
    expect(late).not.toContain("running");
  });
}

test("the first prints with its folds open, every question, and no controls", async ({ page }) => {
  await page.goto(LESSONS.first);
  await unfold(page, "on any set");
  const open = page.locator("article details[open]");
  const folds = await page.locator("article details").count();
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(open).toHaveCount(folds);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(open).toHaveCount(1);

  const controls = [".masthead", "article nav", ".to-explore", ".numbers", ".begin a"].map((each) =>
    page.locator(`${each}:visible`),
  );
  for (const control of controls) await expect(control).not.toHaveCount(0);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  for (const control of controls) await expect(control).toHaveCount(0);
  await expect(page.locator(".exercise .board svg:visible")).toHaveCount(7);
  const isDrawn = (element) => element.checkVisibility();
  expect(await page.locator(".endings").evaluate(isDrawn)).toBe(true);
});

test("the second prints its worked tables in full, and the reader's own blank", async ({
  page,
}) => {
  await page.goto(LESSONS.second);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".scores tfoot b:visible")).toHaveText(["3", "−1", "−1", "3", "1"]);
  await expect(figure(page, "The table of groups").locator("li b:visible")).toHaveCount(12);
  const own = figure(page, "Your own table");
  await expect(own.locator("input:visible")).toHaveCount(12);
  await expect(own).not.toContainText("partition");
});

test("a map prints in light inks from the dark theme", async ({ page }) => {
  await page.goto("#/learn?section=naive");
  const box = page.locator("#naive .map-drawing .boxes").first();
  const topBar = () => box.evaluate((each) => getComputedStyle(each).fill);
  const light = await topBar();
  await button(page, "Light or dark").click();
  await expect.poll(topBar).not.toBe(light);
  await page.emulateMedia({ media: "print" });
  await expect.poll(topBar).toBe(light);
});
