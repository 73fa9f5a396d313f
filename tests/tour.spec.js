import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  fixture,
  settled,
  tab,
  test,
} from "./support/test.js";

test.use({ isNewcomer: true });

/** The link to each stage, and the presses of the main button that stay in it. */
const STAGES = [
  ["1", "Show a solution"],
  ["3", "Start the search"],
  ["calls"],
  ["5", "Show the best try"],
  ["6", "Switch it on"],
  ["7", "Show the best try"],
  ["8", "Switch it on"],
  ["11", "For any six?", "Switch it on"],
];
const WINDOWS = ["1920x1080", "1366x768", "1024x768", "960x540", "911x512", "844x390", "683x384"];
const OTHERS = ["1366x650", "768x1024"];
const PHONES = ["390x844", "360x640", "360x560"];
const EMBEDS = ["700x500", "800x700"];

const remark = (page) => page.locator(".tour-remark");
const heading = (page) => page.getByRole("heading", { level: 1 });
const exit = (page, name) => page.locator(".tour-frame").getByRole("link", { name, exact: true });
const stored = (page) => page.evaluate(() => ({ ...localStorage }));

/** Calls `look` in each state of each stage. Motion must be reduced, so that the search is quick. */
async function inEveryState(page, look) {
  for (const [at, [link, ...presses]] of STAGES.entries()) {
    await page.goto(`#/explore?tour=${link}`);
    await expect(page.locator("[aria-current=step]")).toHaveAccessibleName(RegExp(`^${at + 1}`));
    for (const press of [undefined, ...presses]) {
      if (press) await button(page, press).click();
      await settled(page);
      await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
      await look(`tour=${link} ${press ?? ""}`);
    }
  }
}

/** A search that shares no code with the page: each partition, and how many sets it looks at. */
function search(left, placed = [], result = { partitions: [], sets: 0 }) {
  result.sets += 1;
  if (left.length === 0) result.partitions.push(placed.join(" "));
  const [x, ...rest] = left;
  for (const y of rest.filter((y) => rest.includes(x + y))) {
    const others = rest.filter((each) => each !== y && each !== x + y);
    search(others, [...placed, `${x}+${y}=${x + y}`], result);
  }
  return result;
}
const TRUTH = search(Array.from({ length: 12 }, (_, index) => index + 1));

/** From the bare address to Explore, with one way of pressing things. */
async function takeTheTour(page, press) {
  const pressAll = async (...names) => {
    for (const name of names) await press(button(page, String(name)));
  };
  await page.goto("");
  await pressAll(5, 3);
  await expect(remark(page)).toContainText("3 + 5 = 8");
  await pressAll("Show a solution");
  await expect(page.getByRole("img")).toHaveAccessibleName(/^Placed: 1 \+ 5 = 6, 2 \+ 8 = 10/);

  await pressAll("Ask the computer", "One step");
  await expect(remark(page)).toContainText("1 + 2 = 3");
  await expect(page.locator(".map .veil")).toHaveAttribute("d", /^M/);
  await pressAll("Go on");
  await expect(remark(page)).toContainText(`exactly ${TRUTH.partitions.length} partitions`);
  await expect(remark(page)).toContainText(`31 green sets, of ${TRUTH.sets}`);

  await pressAll("Next", "Step");
  await expect(page.locator(".calls-words")).toContainText("This call returns 1");
  await pressAll("Next", 9, 11, 12);
  await expect(remark(page)).toContainText("The sums make 32, the summands 40");
  await pressAll(10);
  await expect(remark(page)).toContainText("only 33, against 39");

  async function switchOn(number, searched) {
    await press(page.getByRole("switch", { name: `Theorem ${number}` }));
    await expect(remark(page)).toContainText(`${searched} of ${TRUTH.sets} sets`);
  }
  await pressAll("Next");
  await switchOn(1, 45);

  await pressAll("Next", 11, 4);
  await expect(remark(page)).toContainText("11 + 4 = 15 is too large");
  await pressAll(10, 3);
  await expect(remark(page)).toContainText("Even 10 + 3 = 13 is more than 12");
  await expect(page.locator(".room .over")).toHaveText("103");

  await pressAll("Next");
  await expect(page.locator(".picture .over")).toHaveText(["113", "123"]);
  await switchOn(2, 35);

  await pressAll("Next");
  await expect(page.locator(".picture")).toContainText("1 and 2 are gone");
  await pressAll("For any six?");
  await expect(page.locator(".picture")).toContainText("10 + 20 = 30 and 1 + 2 = 3");
  await switchOn(3, 32);
  await press(exit(page, "Explore"));
  await expect(page).toHaveURL(/#\/explore\?n=4$/);
  await expect(page.getByRole("switch", { checked: true })).toHaveCount(3);
  await expect(button(page, "Step")).toBeVisible();
}

test("the tour can be taken with a mouse", ({ page }) =>
  takeTheTour(page, (target) => target.click()));

test("the tour can be taken with Tab, the arrows and Enter", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await takeTheTour(page, async (target) => {
    const keyTowards = (element) => {
      const focused = document.activeElement;
      if (focused === element) return "Enter";
      if (element.closest("[role=toolbar]")?.contains(focused)) return "ArrowRight";
      const isBehind =
        element.compareDocumentPosition(focused) === Node.DOCUMENT_POSITION_FOLLOWING;
      return isBehind ? "Shift+Tab" : "Tab";
    };
    for (let presses = 0; presses < 30; presses += 1) {
      const key = await target.evaluate(keyTowards);
      await page.keyboard.press(key);
      if (key === "Enter") return;
    }
    throw new Error(`The keyboard does not reach ${target}`);
  });
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });
  test("the tour can be taken by touch", async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await takeTheTour(page, (target) => target.tap());
  });
});

for (const [forward, back] of [
  ["ArrowRight", "ArrowLeft"],
  ["PageDown", "PageUp"],
]) {
  test(`${forward} and ${back} step, and each stage is read from its heading`, async ({ page }) => {
    await page.goto("");
    await expect(heading(page)).toHaveText("Can you use every number?");
    await page.keyboard.press(forward);
    await expect(remark(page)).toContainText("That is one partition");
    await page.keyboard.press(forward);
    await expect(heading(page)).toHaveText("The computer tries everything");
    await expect(heading(page)).toBeFocused();
    await page.keyboard.press(back);
    await expect(heading(page)).toHaveText("Can you use every number?");
  });
}

test("each released link opens the stage that holds its matter", async ({ page }) => {
  const matters = [
    "Split 1 to 12",
    "How many are there?",
    "Start the search",
    "31 green sets",
    "1 + 2 = 3 is hopeless",
    "That is Theorem 1",
    "Hopeless in another way",
    "Just enough room",
    "low + low = high",
    "That is Theorem 2",
    "Theorem 3: the last six",
  ];
  for (const [at, matter] of matters.entries()) {
    await page.goto(`#/explore?tour=${at + 1}`);
    await expect(page.locator("main")).toContainText(matter);
  }
});

test("the browser's Back goes back a stage, and Esc leaves", async ({ page }) => {
  await page.goto("");
  await button(page, "Show a solution").click();
  await button(page, "Ask the computer").click();
  await page.goBack();
  await expect(heading(page)).toHaveText("Can you use every number?");
  await page.keyboard.press("Escape");
  await expect(button(page, "Step")).toBeVisible();
});

test("the search can be paused and skipped, and is not read aloud as it plays", async ({
  page,
}) => {
  await page.clock.install();
  await page.goto("#/explore?tour=3");
  await expect(button(page, "Start the search")).toBeVisible();
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await button(page, "Start the search").click();
  await expect(remark(page)).toHaveAttribute("aria-live", "off");
  await button(page, "Pause").click();
  await page.clock.runFor(5000);
  await expect(remark(page)).toContainText("1 + 2 = 3");
  await button(page, "Go on").click();
  await button(page, "Skip to the result").click();
  await expect(remark(page)).toContainText(`exactly ${TRUTH.partitions.length} partitions`);
  await expect(remark(page)).toHaveAttribute("aria-live", "polite");
});

test("the tour has at most 350 words, and explains each before using it", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const terms = "triple partition search set summand low high cut force".split(" ");
  const [known, passages] = [[], new Set()];
  await inEveryState(page, async (name) => {
    known.push(...(await page.locator("dfn").allTextContents()).map((w) => w.replace(/s$/, "")));
    const shown = page.locator(".tour-words > *, .tour-remark, .rods p, .calls-words p");
    const texts = await shown.allTextContents();
    for (const text of texts) passages.add(text);
    const used = terms.filter((term) => new RegExp(`\\b${term}`, "i").test(texts.join(" ")));
    expect(known, name).toEqual(expect.arrayContaining(used));
  });
  expect(known).toEqual(expect.arrayContaining(terms));
  await expect(page.locator(".tour-head nav button")).toHaveCount(STAGES.length);
  // As in the lessons, a number or a formula is one word, and a drawing is none. Its captions count.
  const words = [...passages]
    .join(" ")
    .replace(/\s[+=−]\s/g, "")
    .match(/\S+/g);
  expect(words.length).toBeLessThanOrEqual(350);
});

test("only a first visit to the bare address opens the tour unasked", async ({ page }) => {
  async function open(link) {
    await page.goto("about:blank");
    await page.goto(link);
    await expect(heading(page)).toBeVisible();
    return page.locator("main").getAttribute("class");
  }
  for (const link of ["#/explore", "#/explore?n=4&at=6.8", "#/explore?embed=1", "?embed=1"]) {
    expect(await open(link), link).toContain("explore");
  }
  expect(await open("")).toBe("tour");
  expect(await open(""), "after doing nothing in it").toBe("tour");
  await expect(page).toHaveURL(/tour=1$/);
  await page.reload();
  await exit(page, "Skip the tour").click();
  await expect(button(page, "Step")).toBeVisible();
  expect(await stored(page)).toEqual(JSON.parse(await fixture("tour-v1.json")));
  expect(await open("")).toContain("explore");
  expect(await open("#/explore?tour=1")).toBe("tour");

  const later = { "sumtriples:tour": '{"version":2}' };
  await page.evaluate((entries) => Object.assign(localStorage, entries), later);
  expect(await open("")).toContain("explore");
  expect(await open("#/explore?tour=99")).toBe("tour");
  await settled(page);
  expect(await stored(page)).toEqual(later);
});

test("the reload that brings threads stays in the tour", async ({ page, host }) => {
  await page.goto((await host()).url);
  const isReloaded = () => page.evaluate(() => crossOriginIsolated).catch(() => false);
  await expect.poll(isReloaded).toBe(true);
  await expect(heading(page)).toHaveText("Can you use every number?");
});

test("a frame never opens the tour unasked", async ({ page, host }) => {
  const [site, course] = [await host(), await host()];
  course.alter = () => `<iframe width="1200" height="640" src="${site.url}"></iframe>`;
  await page.goto(course.url);
  await expect(button(page.frameLocator("iframe"), "Step")).toBeVisible();
});

test("the tour can end in the lesson, and Explore's tab then leads to Explore", async ({
  page,
}) => {
  await page.goto("#/explore?tour=11");
  await button(page, "For any six?").click();
  await button(page, "Switch it on").click();
  await exit(page, "Read the proofs").click();
  await expect(page.locator("main.learn h1")).toBeVisible();
  await tab(page, "Explore").click();
  await expect(button(page, "Step")).toBeVisible();
});

test("the free board answers every pair, takes back, and gives hints", async ({ page }) => {
  const play = async (...names) => {
    for (const name of names) await button(page, String(name)).click();
  };
  await page.goto("");
  await play(12, 4);
  await expect(remark(page)).toContainText("16 is not on the board. To make 12, add 4 and 8.");
  await play(2, 1, "Hint");
  await expect(button(page, "3")).toHaveCount(0);
  await expect(remark(page)).toContainText(/^Hopeless.*smallest make 39, and the rest only 33/);
  await play(4, 5, 6, 7);
  await expect(remark(page)).toContainText("13 is not on the board");
  await play("Take one back", 5, 7);
  await expect(page.getByRole("img")).toHaveAccessibleName("Placed: 1 + 2 = 3, 5 + 7 = 12.");

  await play("Start again", 2, 5, 1, 8, "Hint");
  await expect(remark(page)).toContainText(/^Hopeless.*even 3\s\+\s10 is more than 12/);

  // These leave six numbers that Theorem 3 would cut, wrongly, since the order is not the search's.
  await play("Start again", 3, 9, 4, 7, "Hint");
  await expect(remark(page)).toContainText("Try 1 + 5 = 6.");
  await play(8, 2, 5, 1);
  await expect(remark(page)).toContainText("That is one partition");
});

/** The parts that are out of the window or lie over each other, and buttons that miss their tiles. */
function faultsOfLayout() {
  const parts = [
    ...document.querySelectorAll(
      `.tour-head > *, .tour-words, .tour-board .board-sheet, .tour-remark,
       .tour-figure > :not(.picture, .calls-figure), :is(.drawings, .calls-figure) > *,
       .tour-tools > *, .tour-way > *`,
    ),
  ].filter((part) => part.checkVisibility());
  const box = (part) => part.getBoundingClientRect();
  const name = (part) => part.className || part.textContent;
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const isOut = ({ left, right, top, bottom }) =>
    left < 0 || top < 0 || right > innerWidth || bottom > innerHeight;
  const tiles = [...document.querySelectorAll(".tile.key text")].filter((text) => {
    const { x, y, width, height } = box(text);
    const key = document.elementFromPoint(x + width / 2, y + height / 2);
    return key?.ariaLabel !== text.textContent;
  });
  return [
    ...parts.filter((part) => isOut(box(part))).map((part) => `out: ${name(part)}`),
    ...parts.flatMap((a, at) =>
      parts.slice(0, at).flatMap((b) => (overlap(box(a), box(b)) ? `${name(a)} / ${name(b)}` : [])),
    ),
    ...tiles.map((text) => `no button on ${text.textContent}`),
  ];
}

test("every stage fits every window", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await inEveryState(page, async (name) => {
    for (const size of [...WINDOWS, ...OTHERS, ...PHONES, ...EMBEDS]) {
      const [width, height] = size.split("x").map(Number);
      await page.setViewportSize({ width, height });
      await settled(page);
      expect.soft(await page.evaluate(faultsOfLayout), `${name} at ${size}`).toEqual([]);
      await expectNoSidewaysScroll(page);
    }
  });
});

test("axe finds nothing in any stage", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await inEveryState(page, () => expectAccessible(page));
});
