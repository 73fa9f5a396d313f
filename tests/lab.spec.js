import { copyFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { SITE } from "../scripts/server/serve.js";
import { expectVerdict, field, GAP_RULE, lab, region, step } from "./support/lab.js";
import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  fixture,
  settled,
  store,
  tab,
  test,
} from "./support/test.js";

/** Never true, and hours of work to find so. */
const SLOW_RULE = `some i, j, k: ${"S1 / (S2 + ways(i) + j) * S2 / (k + S1) * ".repeat(10)}1 < 0`;

const searched = (page) => page.locator(".savings td.number");
const startFrom = (page, label) => page.getByLabel("Start from").selectOption({ label });

async function propose(page, rule, verdict = "unrefuted") {
  await field(page).fill(rule);
  await settled(page);
  await expectVerdict(page, verdict);
}

test("the challenges are met one after another, in any spelling, and stay met", async ({
  page,
}) => {
  await page.goto("#/lab");
  for (const [title, rule, proof] of [
    ["1. Too heavy to split", "S1 > S2", "Theorem 1"],
    ["2. Mend a false rule", "b₁ + b₂ₘ₊₁ > b₃ₘ && S₁ ≠ S₂", "Theorem 2(4)"],
    ["3. Count the odd numbers", "3m - odds < m", "at most two odd numbers"],
    ["4. Sharpen Theorem 2(2)", "some i: b(i) + b(2m+1-i) > b(3m)", "different partners"],
    ["5. The gap rule", GAP_RULE, "Each such swap"],
    ["6. Beat the paper", "not all j: ways(j) > 0", "in no triple at all"],
  ]) {
    await expect(region(page, title)).toBeVisible();
    await expect(region(page, "The proof")).toHaveCount(0);
    await propose(page, rule);
    await expect(region(page, "Verdict")).toContainText("Challenge met.");
    await button(page, "Read the proof").click();
    await expect(region(page, "The proof")).toContainText(proof);
    await expect(region(page, "The proof")).toBeInViewport();
    if (!title.startsWith("6"))
      await page
        .getByRole("link", { name: /^Next:/ })
        .last()
        .click();
  }
  await expect(region(page, "The limit")).toContainText("113,421 lead to a partition");
  await expect(region(page, "Your best rules")).toContainText("not all j: ways(j) > 0");
  await expectAccessible(page);

  await page.reload();
  await expect(step(page, "(met)")).toHaveCount(6);
  await step(page, "Odds").click();
  await expect(field(page)).toHaveValue("3m - odds < m");
});

test("a rule that is false, or saves too little, meets no challenge", async ({ page }) => {
  await page.goto(lab({ challenge: "sharpen" }));
  await expectVerdict(page, "unrefuted");
  await expect(page.locator(".outcome")).toContainText("at most 355,063 sets at n = 9. It misses");
  await page.getByRole("radio", { name: "a missed set" }).check();
  await expect(page.locator(".working")).toContainText("this set is not cut");
  await propose(page, "m < 3", "refuted");
  await expect(region(page, "The proof")).toHaveCount(0);
  await expect(step(page, "(met)")).toHaveCount(0);
});

test("hints come one at a time, and end in an answer that works", async ({ page }) => {
  await page.goto(lab({ challenge: "odds" }));
  for (const hint of [1, 2, 3]) {
    await expect(page.locator(".hints p")).toHaveCount(hint - 1);
    await button(page, `Hint ${hint} of 3`).click();
  }
  // A hint that was drawn anew would be read aloud again.
  const first = await page.locator(".hints p").first().elementHandle();
  await propose(page, "m > 0", "refuted");
  expect(await first.evaluate((hint) => hint.isConnected)).toBe(true);
  await expect(page.locator(".hints")).not.toContainText("odds > 2m");
  await button(page, "Show an answer").click();
  await button(page, "Try it").click();
  await expect(region(page, "Verdict")).toContainText("Challenge met.");
});

test("a counterexample is on the board, and leads to its moment in Explore", async ({ page }) => {
  await page.goto(lab({ rule: "m = 2 and b(1) + b(2m+1) > b(3m)", rules: "basic" }));
  await expectVerdict(page, "refuted");
  const set = await page.locator(".lost .tile").allTextContents();
  const triples = (await page.locator(".lost-partition").textContent()).split(",");
  const numbers = triples.map((triple) => triple.match(/\d+/g).map(Number));
  expect(numbers.filter(([x, y, z]) => x + y === z)).toHaveLength(2);
  expect(numbers.flat().sort((a, b) => a - b)).toEqual(set.map(Number));
  await expect(page.locator(".lost math").last()).toContainText(`${set[0]}+${set[4]}>${set[5]}`);
  await expect(page.locator(".savings, .map")).toHaveCount(0);
  await expectAccessible(page);

  await page.getByRole("link", { name: "See it in Explore" }).click();
  await expect(page.locator("main.explore .board .tile:is(.low, .high)")).toHaveText(set);
  await page.goBack();
  await expect(field(page)).toHaveValue("m = 2 and b(1) + b(2m+1) > b(3m)");
});

test("a link's rule gets its savings and its map, for each n and choice of rules", async ({
  page,
}) => {
  await page.goto(lab({ rule: GAP_RULE, n: "8", rules: "basic" }));
  await expectVerdict(page, "unrefuted");
  await expect(region(page, "Verdict")).toContainText(/Tried on [\d,]+ different sets.*not proof/);
  await expect(searched(page)).toHaveText(["49,059", "29,482", "16,059"]);
  await expect(page.locator(".savings .score")).toContainText("59.3%");
  await expect(region(page, "Map")).toContainText("29,482 of 49,059 sets");
  await expect(page.locator(".map .theorems")).toContainText("Your rule");

  await page.getByRole("radio", { name: "n = 4" }).check();
  await expect(searched(page)).toHaveText(["45", "33", "31"]);
  await expect(region(page, "Map")).toContainText("33 of 45 sets");
  await page.getByRole("switch", { name: "Theorem 1" }).uncheck();
  await expect(page).toHaveURL(/n=4&rules=naive/);
  await startFrom(page, "Theorem 1");
  await expect(field(page)).toHaveValue("S1 > S2");
  await expect(searched(page).nth(1)).toHaveText("45");
});

test("Theorem 3 is false outside the search", async ({ page }) => {
  await page.goto(lab({ rules: "basic" }));
  await startFrom(page, "Theorem 3");
  await expectVerdict(page, "search-only");
  await expect(page.locator(".lost .tile")).toHaveText(["1", "2", "3", "4", "5", "7"]);
  await expect(searched(page).nth(1)).toHaveText("317,383");
});

test("a rule that holds only in the search says so, and its set opens in Explore", async ({
  page,
}) => {
  await page.goto(lab({ challenge: "weigh" }));
  for (const [rule, size] of [
    ["m = 2 and S1 != S2 or S1 > S2", 6],
    ["m = 21 or S1 > S2", 63],
  ]) {
    await propose(page, rule, "search-only");
    await expect(region(page, "Verdict")).toContainText(
      "but false for other sets.Challenge met, for that search only.",
    );
    const set = await page.locator(".lost .tile").allTextContents();
    expect(set).toHaveLength(size);
    await page.getByRole("link", { name: "See it in Explore" }).click();
    await expect(page.locator("main.explore .board .tile:is(.low, .high)")).toHaveText(set);
    await page.goBack();
  }
});

test("a rule can be built from the keys, which show their values", async ({ page }) => {
  await page.goto("#/lab");
  await button(page, "S1 low total 18").click();
  await button(page, "S2 high total 16").click();
  await field(page).evaluate((field) => field.setSelectionRange(2, 2));
  await button(page, ">").click();
  await expect(field(page)).toHaveValue("S1 > S2 ");
  await expect(page.locator(".rule-reading math msub")).toHaveText(["S1", "S2"]);
  await expect(page.locator(".working")).toContainText("18>16is true");
});

test("a mistake is underlined, and the text stays text", async ({ page }) => {
  const rule = "S₁ > 😀 <img src=x onerror=alert(1)>";
  await page.goto(lab({ rule }));
  await expect(page.locator(".rule-field mark")).toHaveText("😀");
  await expect(page.getByRole("alert")).toContainText("Expected a number or a term");
  await expect(field(page)).toHaveValue(rule);
  await expect(page.locator("main img")).toHaveCount(0);
  await expectAccessible(page);
  for (const [rule, limit] of [
    ["m+".repeat(5000), "at most 500 characters"],
    ["(".repeat(21), "at most 20 deep"],
    [`m > ${"9".repeat(16)}`, "at most 10^15"],
  ]) {
    await page.goto(lab({ rule }));
    await expect(page.getByRole("alert")).toContainText(limit);
    await expectNoSidewaysScroll(page);
  }
});

test("every piece of the language can be typeset", async ({ page }) => {
  const rule =
    "not (all i, j: -b(i/2) % 2 != ways(j) * odds) and (sum(1, m) <= 2(S1 - S2) or 1 >= m = 0) " +
    `and ${"m+".repeat(150)}1 < 0`;
  await page.goto(lab({ rule }));
  await expect(page.locator(".rule-reading mfrac")).toHaveCount(1);
  await expect(page.locator(".working math")).toBeVisible();
  const hidden = (formula) => formula.scrollWidth - formula.clientWidth;
  expect(await page.locator(".rule-reading .formula").evaluate(hidden)).toBe(0);
  await expectNoSidewaysScroll(page);
});

test("slow work shows progress, can be cancelled, and ends with its text", async ({ page }) => {
  await page.goto(lab({ rule: SLOW_RULE }));
  await expect(page.getByRole("progressbar", { name: "The trial" })).toBeVisible();
  await expect(region(page, "Verdict")).toContainText("On trial…");
  await button(page, "Cancel").click();
  await expect(page.locator("main")).not.toContainText("On trial");
  await expect.poll(() => page.workers().length).toBe(0);
  await expect(region(page, "Verdict")).not.toContainText("Unrefuted");

  await button(page, "Go on").click();
  await expect.poll(() => page.workers().length).toBe(1);
  const ended = new Promise((resolve) => page.workers()[0].once("close", resolve));
  await propose(page, "m > 0", "refuted");
  await ended;
});

test("each challenge keeps its text, and the Lab its place", async ({ page }) => {
  await page.goto(lab({ challenge: "odds", n: "5" }));
  await field(page).fill("odds >");
  await step(page, "Free play").click();
  await expect(field(page)).toHaveValue("");
  await step(page, "Odds").click();
  await tab(page, "Explore").click();
  await tab(page, "Lab").click();
  await expect(field(page)).toHaveValue("odds >");
  await expect(region(page, "Map")).toContainText("190 sets");
});

test("a damaged link opens the nearest place, and says so", async ({ page }) => {
  await page.goto(lab({ challenge: "constructor", rules: "9", n: "6" }));
  await expect(page.locator(".notice")).toHaveText([
    /no such challenge/,
    /not a rule/,
    /this is 8/,
  ]);
  await expect(region(page, "Free play")).toBeVisible();
});

test("a notebook of version 1 opens whole, and grows", async ({ page }) => {
  await store(page, JSON.parse(await fixture("lab-v1.json")));
  await page.goto("#/lab");
  await expect(region(page, "2. Mend a false rule")).toBeVisible();
  await step(page, "Weigh (met)").click();
  await expect(field(page)).toHaveValue("S2 < S1");

  await page.goto(lab({ rules: "basic" }));
  const best = region(page, "Your best rules").getByRole("listitem");
  await expect(best).toHaveText([/^ways.*37.3%/, /^m = 2.*in the search only29.0%/]);
  await propose(page, GAP_RULE);
  await button(page, "Forget ways(3m) = 0").click();
  await expect(best).toHaveText([/^0 <.*59.3%/, /29.0%/]);
});

test("a notebook that cannot be read is left as it is", async ({ page }) => {
  const later = '{"version":2,"notebook":[]}';
  await store(page, { "sumtriples:lab": later });
  await page.goto(lab({ challenge: "odds", rule: "odds > 2m" }));
  await button(page, "Adopt it").click();
  await expect(region(page, "The proof")).toBeVisible();
  await expect(page.locator(".notice")).toContainText("cannot be read");
  expect(await page.evaluate(() => localStorage["sumtriples:lab"])).toBe(later);

  await button(page, "Discard it").click();
  await expect(page.locator(".outcome")).toContainText("Challenge met.");
  await page.reload();
  await expect(step(page, "Odds (met)")).toBeVisible();
});

test("five tabs and the Lab fit a small phone", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto(lab({ challenge: "sharpen" }));
  await expectVerdict(page, "unrefuted");
  for (const name of ["Explore", "Learn", "Lab", "Count", "Solutions"]) {
    await expect(tab(page, name)).toBeInViewport({ ratio: 1 });
  }
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);

  await page.addStyleTag({ content: ":root { font-size: 200% }" });
  await expect(tab(page, "Solutions")).toBeInViewport({ ratio: 1 });
});

test("the first screen has the challenge, the field and the verdict, in few words", async ({
  page,
}) => {
  await page.goto("#/lab");
  for (const name of ["1. Too heavy to split", "Your rule", "Verdict"]) {
    await expect(region(page, name)).toBeInViewport({ ratio: 1 });
  }
  const words = (await page.locator("body").innerText()).match(/\p{L}{2,}/gu);
  expect(words.length).toBeLessThan(170);
});

test("a phone's first screen has the verdict and the first keys, which keep their place", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 720 });
  await page.goto("#/lab");
  const [summary, key] = [page.locator(".rule-summary"), button(page, "S2 high total 16")];
  await expect(summary).toHaveText("No verdict yet");
  for (const part of [field(page), summary, key]) await expect(part).toBeInViewport({ ratio: 1 });
  const { y } = await key.boundingBox();
  await propose(page, "m > 0", "refuted");
  await expect(summary).toContainText("Refuted. It would lose a partition.");
  await expect(summary).toBeInViewport({ ratio: 1 });
  expect(Math.abs((await key.boundingBox()).y - y)).toBeLessThan(4);
  await button(summary, "See more").click();
  await expect(page.locator(".lost")).toBeInViewport();
});

test("the Lab loads only when it is opened, and then works offline", async ({ page, context }) => {
  const requested = [];
  page.on("request", (request) => requested.push(request.url()));
  await page.goto("#/explore?n=4");
  await expect(page.locator("main.explore h1")).toBeAttached();
  expect(requested.filter((url) => url.includes("LabView"))).toEqual([]);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);
  await tab(page, "Lab").click();
  await propose(page, "m = 1", "refuted");
  expect(requested.filter((url) => url.includes("LabView"))).not.toEqual([]);
});

test("the Lab works in the single file", async ({ page, context }, testInfo) => {
  const path = testInfo.outputPath("sumtriples.html");
  await copyFile(`${SITE}/sumtriples.html`, path);
  await context.setOffline(true);
  await page.goto(pathToFileURL(path) + lab({ rule: "ways(3m) = 0", n: "5", rules: "basic" }));
  await expectVerdict(page, "unrefuted");
  await expect(region(page, "Map")).toContainText("146 of 190 sets");
});
