import { button, count, expect, expectCount, fixture, store, test } from "./support/test.js";

const KEY = "sumtriples:checkpoint:";
const stored = (page, problem) => page.evaluate((key) => localStorage.getItem(key), KEY + problem);
const slicesDone = async (page, problem) =>
  Number(/slices=(\d+)/.exec(await stored(page, problem))?.[1] ?? 0);

test("a paused count survives a reload, and a running one a closed tab", async ({
  page,
  context,
}) => {
  await page.goto("#/count?packings=43&threads=1");
  await button(page, "Count").click();
  await expect(page.locator(".run-panel .status")).toContainText("left");
  await button(page, "Pause").click();
  await expect.poll(() => slicesDone(page, "packings:43")).toBeGreaterThan(0);
  await page.reload();
  const paused = await slicesDone(page, "packings:43");
  await button(page, "Resume").click();
  await expect.poll(() => slicesDone(page, "packings:43")).toBeGreaterThan(paused);
  await page.close();

  const next = await context.newPage();
  await next.goto("#/count?packings=43&threads=2");
  await count(next, 16852166906);
  await expect(next.locator(".run-panel")).toContainText("% saved");
  expect(await stored(next, "packings:43")).toBeNull();
});

test("two tabs on one count leave a sound checkpoint", async ({ page, context }) => {
  const other = await context.newPage();
  for (const tab of [page, other]) {
    await tab.goto("#/count?packings=43&threads=1");
    await button(tab, "Count").click();
    await expect(tab.locator(".run-panel .status")).toContainText("left");
  }
  const seen = [];
  await expect
    .poll(
      async () => {
        seen.push(await slicesDone(page, "packings:43"));
        return new Set(seen).size;
      },
      { intervals: [100] },
    )
    .toBeGreaterThan(2);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  await other.close();
  await page.reload();
  await page.getByLabel("Threads").fill("2");
  await count(page, 16852166906);
  await expect(page.locator(".run-panel")).toContainText("% saved");
});

test("storage of version 1 opens whole", async ({ page }) => {
  await store(page, JSON.parse(await fixture("storage-v1.json")));
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await page.goto("#/count");
  const rows = page.locator(".results tbody tr");
  await expect(rows).toContainText(["{0.1, 0.2, 0.3}", "A002849, N = 13", "n = 8"]);
  await button(page, "Resume").click();
  await expectCount(page, 103372655);
  await expect(rows).toHaveCount(4);
});

test("what is damaged or foreign is refused and left as it was", async ({ page }) => {
  const line = JSON.parse(await fixture("storage-v1.json"))[`${KEY}n:13`];
  const entries = {
    [`${KEY}n:13`]: line.replace("sum=", "sum=1"),
    [`${KEY}n:12`]: line,
    "sumtriples:results": '{"version":2}',
    "sumtriples:theme": "sepia",
  };
  await store(page, entries);
  for (const [n, cause, value] of [
    [13, "damaged", 103372655],
    [12, "another problem", 10567748],
  ]) {
    await page.goto(`#/count?n=${n}`);
    await expect(page.locator("form .notice")).toContainText(cause);
    await count(page, value);
  }
  await expect(page.locator(".results")).toContainText("cannot be read");
  await expect(page.locator(".results tbody tr")).toHaveCount(2);
  await button(page, "Light or dark").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(page.getByText("dark from an earlier visit cannot be read")).toBeVisible();
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(entries);
});

test("two tabs keep each other's results, in the format of version 1", async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  await page.goto("#/count?n=4&threads=1");
  await other.goto("#/count?n=5&threads=1");
  await count(other, 21);
  await page.bringToFront();
  await count(page, 8);
  await button(page, "Light or dark").click();
  await expect(other.locator(".results tbody tr")).toContainText(["n = 4", "n = 5"]);
  const texts = await page.evaluate(() => ({ ...localStorage }));
  expect(texts["sumtriples:theme"]).toBe("dark");
  expect(JSON.parse(texts["sumtriples:results"])).toMatchObject({
    version: 1,
    results: [
      { kind: "n", text: "5", count: "21" },
      { kind: "n", text: "4", count: "8" },
    ],
  });
});

test("with storage blocked, results last until the page closes", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("denied", "SecurityError");
      },
    });
  });
  await page.goto("#/count?n=5");
  await count(page, 21);
  await expect(page.locator(".results")).toContainText("storage is blocked");
  await expect(page.locator(".results tbody tr")).toContainText(["n = 5"]);
});

test("full storage is reported, and the count goes on", async ({ page }) => {
  await page.goto("#/count?n=17");
  await page.evaluate(() => {
    for (let size = 1 << 23, key = 0; size > 0; key += 1) {
      try {
        localStorage.setItem(key, "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await button(page, "Count").click();
  await expect(page.locator(".run-panel")).toContainText("storage is full");
  const progress = () => page.locator("progress").evaluate((bar) => bar.value);
  await expect.poll(progress).toBeGreaterThan(await progress());
});
