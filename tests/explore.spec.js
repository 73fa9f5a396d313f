import { execFileSync } from "node:child_process";
import {
  boxes,
  expectStep,
  explanation,
  lineOf,
  open,
  openDebugger,
  overlapping,
  part,
  stepNumber,
  theorem,
} from "./support/explore.js";
import { button, expect, expectAccessible, saved, test } from "./support/test.js";

test("the page opens on n = 4, and its steps are the command's", async ({ page }) => {
  const trace = execFileSync("cargo", ["run", "--quiet", "--", "trace", "4", "--json"]);
  const steps = trace.toString().trim().split("\n").map(JSON.parse);
  expect(steps).toHaveLength(76);
  await page.goto("");
  await expect(page.getByRole("heading", { level: 1 })).toContainText(
    "Split 1, …, 12 into triples",
  );
  for (const { step, position, event, rule, effect, sentence, solutions } of steps) {
    await expectStep(page, String(step));
    if (position) await expect(page.locator(".aside")).toContainText(`${solutions} partition`);
    // The command credits Theorem 3 wherever it cuts. The page leads with Theorem 2 where that does.
    const isShared = rule === "3" && !["10.6", "10.7"].includes(position);
    const reason = effect ? sentence.replace(/ (Here|That rules|There is no such).*/, "") : "";
    const expected = { solution: "returns 1", deadEnd: "returns 0", return: "no more partners" };
    await expect(explanation(page)).toContainText(
      isShared ? "Theorem 3 would cut it too." : (expected[event] ?? reason),
    );
    await page.keyboard.press("ArrowRight");
  }
  await expect(page.locator(".totals")).toContainText("8 partitions");
});

test("the mouse drives it like a debugger", async ({ page }) => {
  await openDebugger(page, "n=4");
  const moves = [
    ["Step", 2],
    ["Step", 3],
    ["Back", 2],
    ["if none are left: return 1", 8],
    ["Step out", 9],
    ["Start", 1],
  ];
  for (const [name, step] of moves) {
    await button(page, name).click();
    await expectStep(page, String(step));
  }
  // Its empty box, below the tile.
  await button(page, "1 + 6 = 7: to come").click({ position: { x: 20, y: 66 } });
  await expectStep(page, "17");
  await expect(page.locator(".call > title").last()).toHaveText(
    "Call 2, on 2, 3, 4, 5, 8, 9, 10, 11, 12",
  );
  await button(page, "Step over").click();
  await expectStep(page, "27");

  const { x, y, width, height } = await page.getByLabel("Progress of the search").boundingBox();
  await page.mouse.click(x + width - 1, y + height / 2);
  await expect(explanation(page)).toContainText("The search is complete");
});

test("the keyboard does all of it", async ({ page }) => {
  await open(page, "n=4");
  const moves = [
    ["ArrowRight", 2],
    ["ArrowLeft", 1],
    ["s", 8],
    ["r", 13],
    ["ArrowUp", 14],
    ["End", 76],
    ["[", 72],
    ["Home", 1],
    ["]", 5],
    ["ArrowDown", 17],
  ];
  for (const [key, step] of moves) {
    await page.keyboard.press(key);
    await expectStep(page, String(step));
  }
  await page.keyboard.press("g");
  await page.keyboard.type("36\n");
  await expect(explanation(page)).toHaveAttribute("data-rule", "2.2");

  await page.keyboard.press("?");
  await expect(page.getByRole("dialog")).toContainText("Step over this call");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();

  for (const key of ["+", "+", "+", "+", " "]) await page.keyboard.press(key);
  await expectStep(page, "76");
  await expect(button(page, "Play")).toBeVisible();
});

test("each rule stops a run, and every panel shows it", async ({ page }) => {
  await openDebugger(page, "n=5");
  for (const [rule, line, tiles, areSumsCompared] of [
    ["1", "if S1 > S2: cut", "4 5 6 7 8 9 10 11 12 13 14 15", true],
    ["2.1", "if S1 = S2: keep", "2 3 4 7 8 9 10 11 12 13 14 15", true],
    ["2.2", "b1 + b2m > b3m: cut", "4 12 15", false],
    ["2.3", "b1 + b2m = b3m: keep", "3 12 15", true],
    ["2.4", "b1 + b2m+1 > b3m", "3 13 15", true],
    ["3", "m = 2 and S1 ≠ S2: cut", undefined, true],
  ]) {
    await button(page, "Start").click();
    await page.locator(".code button", { hasText: line }).click();
    await expect(explanation(page)).toHaveAttribute("data-rule", rule);
    await expect(page.locator(".code [aria-current]")).toContainText(line);
    await expect(page.locator(".call .reason")).toContainText(`Theorem ${rule[0]}`);
    await expect(page.locator(".tile.compared")).toHaveText(
      tiles?.split(" ") ?? Array(6).fill(/\d/),
    );
    await expect(page.locator(".bars :is(.level, .excess, .shortfall)")).toHaveCount(
      areSumsCompared ? 1 : 0,
    );
    await expectAccessible(page);
  }
});

test("the pseudocode lists the rules that can act, in the paper's order", async ({ page }) => {
  await openDebugger(page, "n=4");
  const titles = () =>
    page
      .locator(".code [title*=Theorem]")
      .evaluateAll((all) => all.map(({ title }) => title.replace(/.*(?=Theorem)/, "")));
  const theorems = (...numbers) => numbers.map((number) => `Theorem ${number}`);
  await expect.poll(titles).toEqual(theorems(1, "2(2)", "2(3)", "2(3)", "2(4)", "2(1)", 3));
  await (await part(page, "2(1)")).uncheck();
  await expect.poll(titles).toEqual(theorems(1, "2(2)", "2(3)", "2(3)", "2(4)", 3, 3));
});

test("a run to a line that never acts again says so", async ({ page }) => {
  await openDebugger(page, "n=4&at=11");
  await lineOf(page, "3").click();
  await expect(explanation(page)).toContainText("ended before that line acted again");
  await expectStep(page, "76");
});

test("playing ends with its session", async ({ page }) => {
  await open(page, "n=8");
  await button(page, "Play").click();
  await expect(button(page, "Pause")).toBeVisible();
  await theorem(page, 3).uncheck();
  await expect(page).toHaveURL(/rules=theorem2/);
  await button(page, "Play").click();
  await expect(button(page, "Pause")).toBeVisible();
  // Time for many steps. A session that played on would throw, since its stepper is freed.
  for (const key of "+++++") await page.keyboard.press(key);
  await expectStep(page, /\d{3}/);
});

test("a cut shows what it saved, and switching it off opens that", async ({ page }) => {
  await open(page, "n=4&at=2&show=tree&why=1");
  await button(page, "Show the current set").click();
  await expect(page.locator(".node.spared")).toHaveCount(6);
  for (const number of [1, 2, 3]) await theorem(page, number).uncheck();
  await expect(page).toHaveURL(/rules=naive&at=2&/);
  await expect(explanation(page)).toContainText("Find a triple for 4");
  await expect(page.locator(".node.spared")).toHaveCount(0);
  await (await part(page, "2(2)")).check();
  await expect(page).toHaveURL(/rules=2\.2&at=2&/);
  await expect(explanation(page)).toHaveAttribute("data-rule", "2.2");
});

test("the link restores the moment, and Back undoes a jump", async ({ page }) => {
  await open(page, "n=8");
  await page.keyboard.press("s");
  await expect(explanation(page)).toContainText("A partition!");
  const [first, totals] = [await stepNumber(page), await page.locator(".totals").textContent()];
  expect(first).toMatch(/^\d+$/);
  expect(totals).toBe("1 partition so far");
  await page.keyboard.press("s");
  await expect(page.locator(".totals")).toContainText("2 partitions");
  expect(await stepNumber(page)).not.toBe(first);
  await page.goBack();
  await expectStep(page, first);
  await page.reload();
  await expectStep(page, first);
  await expect(page.locator(".totals")).toHaveText(totals);
});

test("going to a step is exact at n = 9", async ({ page }) => {
  const trace = execFileSync(
    "cargo",
    ["run", "--quiet", "--", "trace", "9", "--json", "--limit", "3000"],
    { maxBuffer: 1e8 },
  );
  const { position } = JSON.parse(trace.toString().trim().split("\n").at(-1));
  await open(page, "n=9");
  await page.keyboard.press("g");
  await page.keyboard.type("3000\n");
  await expect(page).toHaveURL(new RegExp(`at=${position}$`));
  await page.keyboard.press("End");
  await expect(page.locator(".totals")).toContainText("20,505 partitions");
});

test("a run through a huge tree can be stopped", async ({ page }) => {
  await open(page, "n=17&rules=naive");
  await button(page, "More controls").click();
  await page.keyboard.press("s");
  await expectStep(page, /\d{6}/);
  await button(page, "Pause").click();
  const stopped = Number(await stepNumber(page));
  await button(page, "Step").click();
  await expectStep(page, String(stopped + 1));
  await page.keyboard.press("]");
  await expect(page.locator("#step-number")).toHaveValue("");
  await expect(page.locator(".totals")).toContainText("unknown");
});

for (const [query, message, step] of [
  ["n=4&at=5.x.9", "nearest one", "5"],
  ["n=4&at=2.5", "nearest one", "2"],
  ["n=4&at=99", "nearest one", "1"],
  ["n=4&rules=7", "All valid rules are on", "1"],
  ["n=4&against=7", "compares with no rules", "1"],
  ["n=-1", "negative", "1"],
  ["n=4.5", "whole", "1"],
  ["n=", "0 to 21", "1"],
  ["n=1000", "21", "1"],
  ["set=1,2,<b>x</b>", "<b>x</b>", "1"],
  ["n=4&v=2", "newer release", "1"],
]) {
  test(`the damaged link ${query} opens with a message`, async ({ page }) => {
    await open(page, query);
    await expect(page.locator(".notice")).toContainText(message);
    await expectStep(page, step);
  });
}

test("the calls and the tree export as pictures that stand alone", async ({ page, context }) => {
  await open(page, "n=4&at=6.8&show=tree");
  await button(page, "More controls").click();
  for (const [name, text] of [
    ["calls", "high 23"],
    ["tree", "2+8=10"],
  ]) {
    const svg = await saved(page, button(page, `Save the ${name} as SVG`));
    expect(svg).not.toMatch(/var\(|class=|light-dark/);
    const viewer = await context.newPage();
    await viewer.goto(`data:image/svg+xml,${encodeURIComponent(svg)}`);
    await expect(viewer.locator("parsererror")).toHaveCount(0);
    const key = name === "tree" ? "dead end" : "cut by Theorem 2";
    for (const hasText of [text, "partitions of 1, …, 12, with Theorems 1, 2 and 3", key]) {
      await expect(viewer.locator("text", { hasText })).toBeVisible();
    }
  }
});

test("the tree pans and zooms, and no labels overlap", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "n=13&at=20.25.22.30&show=tree");
  await button(page, "Show the current set").click();
  await expect.poll(() => page.locator(".node").count()).toBeGreaterThan(60);
  expect(overlapping(await boxes(page, ".node > rect"))).toEqual([]);

  const current = page.locator(".node.current > rect");
  const before = await current.boundingBox();
  await page.mouse.move(before.x + 5, before.y + 5);
  await page.mouse.down();
  await page.mouse.move(before.x + 65, before.y + 5);
  await page.mouse.up();
  expect((await current.boundingBox()).x - before.x).toBeCloseTo(60, -1);
  await button(page, "Zoom in").click();
  await expect
    .poll(async () => (await current.boundingBox()).width)
    .toBeGreaterThan(1.2 * before.width);
});

test("a sum that overshoots lands on its own tile, if it has one", async ({ page }) => {
  for (const [query, sum, tiles] of [
    ["n=8&at=2.14.15.13.17", "24", 10],
    ["n=8&at=3.16.14", "26", 16],
  ]) {
    await open(page, query);
    await expect(page.locator(".tile.overshoot")).toHaveText(sum);
    await expect(page.locator(".tile")).toHaveCount(tiles);
  }
});

test("a partition is written out", async ({ page }) => {
  await open(page, "n=4&at=5.8.9.7&show=calls");
  await expect(page.locator(".call .notes > :first-child")).toHaveText([
    "1 + 5 = 6",
    "2 + 8 = 10",
    "3 + 9 = 12",
    "4 + 7 = 11",
  ]);
});

test("a set that is cut does not count as searched", async ({ page }) => {
  await openDebugger(page, "n=4&at=2");
  await expect(page.locator(".searched")).toContainText("1 set searched so far");
  await page.keyboard.press("End");
  await expect(page.locator(".searched")).toContainText("32 sets searched in all");
});

test("the tree opens every branch, up to its stated size", async ({ page }) => {
  const trace = execFileSync("cargo", ["run", "--quiet", "--", "trace", "4", "--json"]);
  const steps = trace.toString().trim().split("\n").map(JSON.parse);
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "n=4&show=tree&at=end");
  await button(page, "Open every branch").click();
  await expect(page).toHaveURL(/branches=all/);
  await expect(page.locator(".node")).toHaveCount(steps.filter((s) => s.event !== "return").length);
  await expect(page.locator(".node .star")).toHaveCount(8);
  for (const node of await page.locator(".node > rect").all()) await expect(node).toBeInViewport();
  expect(overlapping(await boxes(page, ".node > rect"))).toEqual([]);
  await expectAccessible(page);
  await button(page, "4+7: a partition").first().click();
  await expect(page).toHaveURL(/at=5\.8\.9\.7&/);
  await page.getByLabel("n", { exact: true }).fill("8");
  await expect(page.locator(".tree-panel .notice")).toContainText("up to 1,000 sets");
});
