// The proofs under "Why?": pictures that are true to their numbers and fit, and the words after them.

import { boxes, open } from "./support/explore.js";
import { expect, expectNoSidewaysScroll, settled, test } from "./support/test.js";

const WINDOWS = ["1920x1080", "1366x768", "1024x768", "960x540", "911x512", "844x390", "683x384"];
const SMALL = ["390x844", "390x720", "700x500", "800x700"];
/** Each rule, on six numbers, on 63 and on fractions. */
const CASES = [
  "n=4&at=2",
  "set=20-82",
  "n=4&at=5",
  "n=4&at=8.5",
  "set=30-70,200-221",
  "n=4&at=5.8",
  "set=30-71,200-220",
  "set=1/2,2/3,3/4,5/6,7/3,5/2",
  "n=4&at=10.6",
  "n=21&rules=3&at=2.5.10.38.39.42.40.36.43.44.46.30.32.35.41.28.31.37.33",
];

/** Runs in the page. What is drawn, with each label read as a number. */
function drawing() {
  const value = ({ textContent }) => textContent.split("/").reduce((a, b) => a / b) * 1;
  const rows = [...document.querySelectorAll(".rod-row:not(:has(.unknown, .gone))")].map((row) => {
    const wall = Number.parseFloat(getComputedStyle(row.parentElement, "::before").left);
    return {
      values: [...row.children].map(value),
      lengths: [...row.children].map((rod) => rod.getBoundingClientRect().width / wall),
      isOver: row.matches(".over"),
    };
  });
  const scales = [...document.querySelectorAll(".scale")].map((scale) => ({
    totals: [...scale.querySelectorAll("b")].map(value),
    tilt: new DOMMatrix(getComputedStyle(scale.querySelector("g")).transform).b,
  }));
  const largest = Math.max(...[...document.querySelectorAll(".picture .high")].map(value));
  return { rows, scales, largest };
}

test("rods are as long as their numbers, and a scale sinks on its heavier side", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const query of CASES) {
    await open(page, `${query}&why=1`);
    await settled(page);
    const { rows, scales, largest } = await page.evaluate(drawing);
    expect(rows.length + scales.length, query).toBeGreaterThan(0);
    for (const { values, lengths, isOver } of rows) {
      expect(lengths, query).toEqual(values.map((each) => expect.closeTo(each / largest, 2)));
      expect(isOver, query).toBe(values.reduce((a, b) => a + b) > largest);
    }
    for (const { totals, tilt } of scales) {
      expect(Math.sign(tilt), query).toBe(Math.sign(totals[1] - totals[0]));
    }
  }
});

test("each picture and its sentence fit their panel in any window", async ({ page }) => {
  for (const query of CASES) {
    await open(page, `${query}&why=1`);
    for (const size of [...WINDOWS, ...SMALL]) {
      const [width, height] = size.split("x").map(Number);
      await page.setViewportSize({ width, height });
      await settled(page);
      const [panel, ...parts] = await boxes(page, ".why-panel, .drawings > *, .rod-row b, .moral");
      const isOut = ({ left, right, top, bottom }) =>
        left < panel.left || right > panel.right || top < panel.top || bottom > panel.bottom;
      expect.soft(parts.filter(isOut), `${query} at ${size}`).toEqual([]);
      await expectNoSidewaysScroll(page);
    }
  }
});

test("on a phone the whole proof is part of the page, with no scroller of its own", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await open(page, "n=4&at=10.6&why=1");
  await page.getByText("The proof in words").click();
  const [panel, link] = await boxes(page, ".why-panel, .why-panel a");
  expect(link.bottom).toBeLessThan(panel.bottom);
  const hidden = (body) => body.scrollHeight - body.clientHeight;
  expect(await page.locator(".why-panel > div").evaluate(hidden)).toBe(0);
});

test("“Why?” proves every kind of firing without a symbol, in a picture and in words", async ({
  page,
}) => {
  for (const [query, moral, ending] of [
    ["set=4-9", "outweigh the heaviest sums", "if low outweighs high"],
    ["set=2,3,4", "outweigh the heaviest sums", "if low outweighs high"],
    ["n=4&at=5", "every triple is low + low = high", "these must balance"],
    ["set=3,4,6,20,21,22", "3 + 20 = 23 overshoots 22", "more than the largest"],
    ["set=2,3,5,7,8,9", "7 has room for no partner but 2", "fixes its triple"],
    ["set=2,3,4,12,13,14", "2 + 12 = 14 only just fits", "fixes its triple"],
    ["set=3,4,5,6,11,13", "3 + 11 = 14 overshoots 13", "balance the high ones"],
    ["n=4&at=10.6", "9 and 12, so the scale must balance, but", "both high numbers"],
    ["n=4&rules=3&at=8.5", "must balance, and it does", "both high numbers"],
  ]) {
    await page.goto(`#/explore?${query}&why=1`);
    await expect(page.locator(".moral"), query).toContainText(moral);
    await expect(page.locator(".proof li").last(), query).toContainText(ending);
    await expect(page.locator(".why-panel math")).toHaveCount(0);
  }
});

test("for a set of one's own, it says why Theorem 3 is silent", async ({ page }) => {
  await open(page, "set=1,2,3,4,10,14&rules=3&why=1");
  await expect(page.locator(".reasons")).toContainText("only in the search of 1, …, 3n");
});
