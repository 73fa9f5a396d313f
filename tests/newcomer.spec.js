// Explore for a reader who has never seen the problem: the first screen, the folds, "Why?", the
// tiles, and keys that go on working.

import { expectStep, explanation, open, openDebugger, part, theorem } from "./support/explore.js";
import { button, expect, expectAccessible, fixture, store, test } from "./support/test.js";

const tile = (page, number) => button(page.locator(".board"), String(number));

test("the first screen is calm", async ({ page }) => {
  await open(page, "n=4");
  const controls = page.locator(
    "main :is(a, button, input, select, textarea, summary):not(.board *)",
  );
  expect(await controls.filter({ visible: true }).count()).toBeLessThanOrEqual(16);
  await expect(page.locator("main")).not.toContainText(/2\(\d\)|S₁/, { useInnerText: true });
  await expect(page.getByRole("link", { name: "Take the tour" })).toHaveAttribute("href", /tour=1/);
});

test("the debugger starts folded, and the page remembers what was unfolded", async ({ page }) => {
  const folded = page.locator(".more-controls");
  await open(page, "n=4");
  await expect(folded).toHaveCount(0);
  await expectAccessible(page);
  for (const count of [1, 0]) {
    await button(page, "More controls").click();
    await page.reload();
    await expect(explanation(page)).toBeVisible();
    await expect(folded).toHaveCount(count);
  }
});

test("of the folds of version 1, the code opens the calls until another picture is chosen", async ({
  page,
}) => {
  await store(page, JSON.parse(await fixture("unfolded-v1.json")));
  await open(page, "n=4");
  await page.reload();
  await expect(page.locator(".code, .more-controls")).toHaveCount(2);
  await button(page, "Map").click();
  await page.reload();
  await expect(page.locator(".map-chart, .more-controls")).toHaveCount(2);
});

test("folds from a later release are reported and left alone", async ({ page }) => {
  const later = '{"version":2}';
  await store(page, { "sumtriples:unfolded": later });
  await open(page, "n=4");
  await expect(page.locator(".notice")).toContainText("cannot be read");
  await button(page, "More controls").click();
  await expect(page.locator(".more-controls")).toBeVisible();
  expect(await page.evaluate(() => localStorage["sumtriples:unfolded"])).toBe(later);
});

test("a key unfolds the control that it needs", async ({ page }) => {
  await open(page, "n=4");
  await page.keyboard.press("g");
  await expect(page.locator("#step-number")).toBeFocused();
});

test("Why? gives each rule's proof in the numbers of the step", async ({ page }) => {
  const proof = page.getByRole("region", { name: "Proof" });
  await open(page, "n=4");
  await expect(button(page, "Why?")).toHaveCount(0);
  await button(page, "Step").click();
  await button(page, "Why?").click();
  await expect(proof.locator(".picture")).toContainText(/at least 39.*at most 33/);
  await expectAccessible(page);
  await page.keyboard.press("ArrowRight");
  await expect(proof.locator(".picture")).toContainText("37");
  await page.keyboard.press("Home");
  await expect(proof).toContainText("36 is not more than 42");
  await button(page, "Close the proof").click();
  await expect(proof).toHaveCount(0);

  await openDebugger(page, "n=5");
  for (const [line, name, number] of [
    ["if S1 = S2: keep", "2(1)", "54"],
    ["b1 + b2m > b3m", "2(2)", "12"],
    ["b1 + b2m = b3m: keep", "2(3)", "12"],
    ["b1 + b2m+1 > b3m", "2(4)", "13"],
    ["m = 2 and", "3", "are gone"],
  ]) {
    await button(page, "Start").click();
    await page.locator(".code button", { hasText: line }).click();
    await button(page, "Why?").click();
    await expect(proof.getByRole("heading")).toContainText(`Theorem ${name}`);
    await expect(proof.locator(".picture")).toContainText(number);
    await button(page, "Close the proof").click();
  }
});

test("a theorem's switch states its rule and its score, and Theorem 2's parts unfold", async ({
  page,
}) => {
  await open(page, "n=4");
  await expect(theorem(page, 1)).toHaveAccessibleDescription(/low numbers add up to more/);
  const scores = page.locator(".theorems .score");
  await expect(scores).toHaveText(["spares 78 sets", "spares 10 more", "spares 3 more"]);
  await theorem(page, 2).uncheck();
  await expect(scores).toHaveText(["spares 78 sets", "off", "spares 12 more"]);
  const noRoom = await part(page, "2(2)");
  await expect(noRoom).toHaveAccessibleName(/^No room: Theorem 2\(2\) Give up if/);
  await noRoom.check();
  await expect(page).toHaveURL(/rules=1,2\.2,3$/);
  await expect(theorem(page, 2)).toBeChecked();
  await expectAccessible(page);
});

test("a tile becomes the smallest number's partner, or says why not", async ({ page }) => {
  await open(page, "n=4");
  for (const [number, text] of [
    [1, "1 is the smallest number left"],
    [12, "1 + 12 = 13, which is not among the numbers left"],
    [2, "Place 1 + 2 = 3"],
    [5, "Theorem 1 allows no more triples here"],
    ["Go back to this call", "Start with all 12 numbers"],
    [5, "Place 1 + 5 = 6"],
    [7, "2 + 7 = 9 adds up, but Theorem 2 shows"],
    [8, "Place 2 + 8 = 10"],
    [9, "Place 3 + 9 = 12"],
    [7, "A partition!"],
  ]) {
    // A caller's row is pressed on its first tile.
    await tile(page, number).click({ position: { x: 8, y: 8 } });
    await expect(explanation(page)).toContainText(text);
  }
  await expectStep(page, "8");
  await page.goBack();
  await expectStep(page, "7");
  await page.keyboard.press("ArrowLeft");
  await expectStep(page, "6");
});

test("the step keys work after a field, a switch or a menu", async ({ page }) => {
  await open(page, "n=4&rules=naive");
  const uses = {
    field: async () => {
      await page.getByLabel("n", { exact: true }).fill("");
      await page.keyboard.type("5");
    },
    switch: () => theorem(page, 3).click(),
    menu: async () => {
      await button(page, "More controls").click();
      await page.getByLabel("Speed").focus();
      await page.keyboard.press("Home");
    },
    box: () => page.getByLabel("Your own set").click(),
    set: async () => {
      await page.getByLabel("Your numbers").fill("");
      await page.keyboard.type("1-12");
    },
  };
  for (const use of Object.values(uses)) {
    await use();
    for (const [key, step] of [
      ["ArrowRight", "2"],
      ["ArrowLeft", "1"],
    ]) {
      await page.keyboard.press(key);
      await expectStep(page, step);
    }
  }
});

test("a field keeps the keys that edit it, and a clicked switch gives up Space", async ({
  page,
}) => {
  await open(page, "n=4");
  const field = page.getByLabel("n", { exact: true });
  await field.fill("3");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("1");
  await expect(field).toHaveValue("13");
  const theorem3 = page.getByRole("switch", { name: "Theorem 3" });
  await theorem3.click();
  await page.keyboard.press(" ");
  await expect(button(page, "Pause")).toBeVisible();
  await expect(theorem3).not.toBeChecked();
});

test("Space plays after a click on a button, and presses one that the keyboard reached", async ({
  page,
}) => {
  for (const name of ["Why?", "Start", "More controls"]) {
    await open(page, "n=8&at=2");
    await button(page, name).click();
    await page.keyboard.press(" ");
    await button(page, "Pause").click();
  }
  await button(page, "Start").focus();
  await page.keyboard.press(" ");
  await expectStep(page, "1");
  await expect(button(page, "Play")).toBeVisible();
});

test("the letter keys work on a Cyrillic layout", async ({ page }) => {
  await open(page, "n=4");
  await page.locator("body").dispatchEvent("keydown", { key: "ы", code: "KeyS" });
  await expectStep(page, "8");
  await page.locator("body").dispatchEvent("keydown", { key: "ъ", code: "BracketRight" });
  await expectStep(page, "12");
});

test("beside the map, the proof and More take turns", async ({ page }) => {
  const panels = page.locator(".why-panel, .more-controls");
  await open(page, "n=4&at=2");
  for (const [name, panel] of [
    ["More controls", /more-controls/],
    ["Why?", /why-panel/],
    ["More controls", /more-controls/],
  ]) {
    await button(page, name).click();
    await expect(panels).toHaveClass([panel]);
  }
});
