// Explore in any window: projectors, zoomed pages, phones and embeds.

import { boxes, drawn, expectStep, open, overlapping, touch } from "./support/explore.js";
import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  settled,
  test,
} from "./support/test.js";

const WINDOWS = [
  [1920, 1080],
  [1366, 768],
  [1024, 768],
  [960, 540],
  [911, 512],
  [844, 390],
  [683, 384],
  [390, 844],
  [700, 500, "&embed=1"],
  [800, 700, "&embed=1"],
];
const PANELS = "main :is(h1, .top > a, .picker, .panel, .bench > .board-panel)";
const PARTS =
  "main :is(.pictures, .map figcaption, .map-chart, .theorems > *, .tree-frame, .legend, " +
  ".tree-tools, .call-tools > *, .controls > *)";
const SIXTY_DECIMALS = Array.from({ length: 60 }, (_, index) => (1.25 * (index + 1)).toFixed(2));

/** On screen, and not under anything else. */
async function expectInSight(...targets) {
  for (const target of targets) {
    await expect(target).toBeInViewport({ ratio: 0.99 });
    const isOnTop = (element) => {
      const { left, bottom, width } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(left + width / 2, bottom - 4));
    };
    expect(await target.evaluate(isOnTop)).toBe(true);
  }
}

function essentials(page) {
  return [page.locator(".board"), page.locator(".sentence"), button(page, "Step")];
}

async function expectNoOverlap(page) {
  await settled(page);
  // On a phone the controls float over whatever scrolls by, until the page's end.
  await page.evaluate(() => scrollTo(0, document.documentElement.scrollHeight));
  expect(overlapping(await boxes(page, PANELS))).toEqual([]);
  expect(overlapping(await boxes(page, PARTS))).toEqual([]);
  for (const { height } of await boxes(page, ".map-chart, .tree-frame, .why-panel")) {
    expect(height).toBeGreaterThan(120);
  }
  await expectNoSidewaysScroll(page);
  await page.evaluate(() => scrollTo(0, 0));
}

/** Steps on to the end of the search. */
async function overflowingSteps() {
  const panel = document.querySelector(".explanation");
  const step = document.querySelector(".controls .primary");
  const found = [];
  while (!panel.textContent.includes("The search is complete")) {
    step.click();
    await new Promise(requestAnimationFrame);
    if (panel.scrollHeight > panel.clientHeight) found.push(panel.dataset.step);
  }
  return found;
}

for (const [width, height, embed = ""] of WINDOWS) {
  test(`${width}×${height}${embed}: the board, the sentence and Step are in sight`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page, `n=4${embed}`);
    await page.evaluate(() => document.fonts.ready);
    await expectNoOverlap(page);
    const layout = () => boxes(page, `${PANELS}, .map-chart`);
    const first = await layout();
    for (let step = 2; step <= 9; step++) {
      await page.keyboard.press("ArrowRight");
      await expectStep(page, String(step));
      await expectInSight(...essentials(page));
      expect(await layout(), "no panel jumps").toEqual(first);
    }
    expect(await page.evaluate(overflowingSteps), "steps too long for their panel").toEqual([]);

    await open(page, `n=13&at=20.25.10.30&show=both${embed}`);
    await button(page, "More controls").click();
    await expectNoOverlap(page);
    await expectInSight(...essentials(page));
    await open(page, `n=4&at=5&why=1${embed}`);
    await expectNoOverlap(page);

    await open(page, `n=4&show=calls${embed}`);
    await button(page, "More controls").click();
    await expectNoOverlap(page);
    await expectInSight(...essentials(page));
    if (height > 480 && width > 640) await expectInSight(page.locator(".code"));
    expect(await page.evaluate(overflowingSteps), "steps too long beside the calls").toEqual([]);
  });
}

test("a laptop's screen holds everything, with no scrolling", async ({ page }) => {
  const queries = ["n=4", "n=13&at=20.25.10.30", "n=21&show=tree", "n=8&large=1"];
  const panels = ["show=both&why=1", "show=calls", "show=calls&why=1", "show=calls&large=1"];
  for (const more of [false, true]) {
    if (more) await button(page, "More controls").click();
    for (const query of [...queries, ...panels.map((each) => `n=4&at=5.8.9&${each}`)]) {
      await open(page, query);
      expect(await page.evaluate(() => document.documentElement.scrollHeight), query).toBe(768);
      await expectInSight(page.locator(".theorems"), button(page, "Step"));
    }
  }
});

test("a filled window is the map's, however small", async ({ page }) => {
  for (const [width, height] of [
    [683, 384],
    [390, 844],
  ]) {
    await page.setViewportSize({ width, height });
    await open(page, "n=8&rules=naive&large=1");
    await expectInSight(page.locator(".map-chart"), button(page, "Step"));
    expect((await boxes(page, ".map-chart"))[0].height).toBeGreaterThan(0.36 * height);
  }
});

test("sixty decimals leave the tree its room", async ({ page }) => {
  await open(page, `set=${SIXTY_DECIMALS}&show=tree`);
  await expectInSight(...essentials(page), page.locator(".node.current"));
  await expect(page.locator(".tree-frame")).toBeInViewport({ ratio: 0.6 });
  await expectNoOverlap(page);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  async function middleOf(page, selector) {
    await page.locator(selector).evaluate((each) => each.scrollIntoView({ block: "center" }));
    const [{ x, y, width, height }] = await boxes(page, selector);
    return [x + width / 2, y + height / 2];
  }

  test("a strip of the map is in sight while stepping, and Why? scrolls nothing", async ({
    page,
  }) => {
    await open(page, "n=4");
    await button(page, "Step").tap();
    await expectInSight(...essentials(page));
    await expect(page.locator(".map-chart")).toBeInViewport({ ratio: 0.9 });
    await button(page, "Why?").tap();
    await expectInSight(...essentials(page), page.locator(".why-panel h3"));
    expect(await page.evaluate(() => scrollY)).toBe(0);
  });

  test("touch steps, and picks in the tree", async ({ page }) => {
    await open(page, "n=4&show=tree");
    await button(page, "Step").tap();
    await expectStep(page, "2");
    await middleOf(page, ".tree-frame");
    await button(page, "1+4=5").tap();
    await expectStep(page, "4");
    await expectAccessible(page);
  });

  for (const [show, selector] of [
    ["tree", ".tree-frame"],
    ["map", ".map-chart"],
  ]) {
    test(`a swipe over the ${show} scrolls the page`, async ({ page }) => {
      await open(page, `n=8&show=${show}`);
      const [x, y] = await middleOf(page, selector);
      const before = await page.evaluate(() => scrollY);
      await touch(page, (way) => [[x, y + 150 * way]]);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeLessThan(before - 80);
    });
  }

  test("a sideways swipe pans the tree", async ({ page }) => {
    await open(page, "n=8&show=tree");
    const [x, y] = await middleOf(page, ".tree-frame");
    const across = async () => (await boxes(page, ".node.current"))[0].x;
    const before = await across();
    await touch(page, (way) => [[x - 100 * way, y]]);
    await expect.poll(across).toBeLessThan(before - 60);
  });

  test("the tree's frame cuts through no row, and keeps the current set", async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await open(page, "n=8&show=tree");
    await drawn(page);
    for (let step = 2; step <= 12; step++) {
      await button(page, "Step").tap();
      await expectStep(page, String(step));
      const [frame] = await boxes(page, ".tree-frame > svg");
      const isCut = ({ top, bottom }) => top < frame.top && bottom > frame.top;
      await expect.poll(async () => (await boxes(page, ".node > rect")).filter(isCut)).toEqual([]);
      const [current] = await boxes(page, ".node.current");
      expect(current.top).toBeGreaterThan(frame.top);
      expect(current.bottom).toBeLessThan(frame.bottom);
    }
  });
});
