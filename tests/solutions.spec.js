import {
  button,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  saved,
  test,
} from "./support/test.js";

const gallery = (page) => page.locator(".gallery");
const featured = (page) => page.locator(".featured");

/** Checks a line such as `1+2=3` without the core. */
function expectPartition(line, n) {
  const triples = line
    .trim()
    .split(" ")
    .map((triple) => triple.split(/[+=]/).map(Number));
  expect(triples.filter(([x, y, z]) => x + y !== z)).toEqual([]);
  const numbers = triples.flat().sort((a, b) => a - b);
  expect([numbers.length, numbers.every((number, at) => number === at + 1)]).toEqual([3 * n, true]);
}

test("the partitions come page by page, with the sequences marked", async ({ page }) => {
  await page.goto("#/solutions?n=5");
  const [cards, lines] = [page.locator(".gallery li"), []];
  let sequences = 0;
  for (const length of [12, 9]) {
    await expect(cards).toHaveCount(length);
    lines.push(...(await cards.locator(".line").allTextContents()));
    sequences += await cards.locator(".tag").count();
    if (length === 12) await button(page, "Next").click();
  }
  for (const line of lines) expectPartition(line, 5);
  expect([new Set(lines).size, sequences]).toEqual([21, 10]);
  await expect(button(page, "Next")).toBeDisabled();
  await cards.last().getByRole("button").click();
  await expect(featured(page).locator(".line")).toHaveText(lines.at(-1));
  await expectAccessible(page);
  await page.setViewportSize({ width: 390, height: 844 });
  await expectNoSidewaysScroll(page);
});

test("a page's number is read as it is written, and Next keeps the focus", async ({ page }) => {
  await page.goto("#/solutions?n=9");
  await expect(gallery(page)).toContainText("of 1,709");
  await gallery(page).getByLabel("Page").fill("1,708");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/page=1708/);
  await button(page, "Next").press("Enter");
  await expect(gallery(page).locator("li strong").last()).toHaveText("20,505");
  await expect(button(page, "Next")).toBeDisabled();
  await expect(button(page, "Next")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(gallery(page).getByLabel("Page")).toHaveValue("1,709");
});

test("a random draw goes into the link", async ({ page }) => {
  await page.goto("#/solutions?n=9");
  await button(page, "Draw one at random").click();
  await expect(featured(page).getByRole("heading")).toHaveText(/^Partition [\d,]+ of 1, …, 27/);
  const line = await featured(page).locator(".line").textContent();
  expectPartition(line, 9);
  await page.reload();
  await expect(featured(page).locator(".line")).toHaveText(line);
});

test("1..48 and 1..99 get a partition, and 1..33 the reason", async ({ page }) => {
  for (const n of [16, 33]) {
    await page.goto(`#/solutions?n=${n}`);
    await expect(featured(page).locator(".tile")).toHaveCount(3 * n);
    expectPartition(await featured(page).locator(".line").textContent(), n);
    // The button is also off while the page loads, so wait for the reason.
    await expect(page.getByText(n === 16 ? "needs a count" : "too large to browse")).toBeVisible();
    await expect(button(page, "Draw one at random")).toBeDisabled();
  }
  await page.goto("#/solutions?n=11");
  await expect(page.getByRole("region", { name: "No partition" })).toContainText("odd");
});

test("a large partition is saved whole", async ({ page }) => {
  await page.goto("#/solutions?n=100000");
  expectPartition(await saved(page, button(page, "Save text")), 100000);
});

test("a far page shows progress, can be cancelled, and never blocks a nearer one", async ({
  page,
}) => {
  await page.goto("#/solutions?n=16&page=100000000");
  const bar = gallery(page).getByRole("progressbar");
  const progress = () => bar.evaluate((bar) => bar.value);
  await expect.poll(progress).toBeGreaterThan(0);
  await expect(gallery(page)).toContainText(/number 1,199,999,989: [\d,]+ passed/);
  await expectAccessible(page);
  const reached = await progress();
  await button(gallery(page), "Cancel").click();
  await expect(gallery(page)).toContainText("The search was cancelled");
  await button(gallery(page), "Go on").click();
  await expect.poll(progress).toBeGreaterThan(reached);

  await gallery(page).getByLabel("Page").fill("2");
  // The search goes on under the reader's hands.
  await expect.poll(progress).toBeGreaterThan(await progress());
  await expect(gallery(page).getByLabel("Page")).toHaveValue("2");
  await page.keyboard.press("Enter");
  await expect(gallery(page).locator("li strong").first()).toHaveText("13");
  for (const line of await gallery(page).locator(".line").allTextContents())
    expectPartition(line, 16);
});

test("a far pick blocks neither the gallery nor another set", async ({ page }) => {
  await page.goto("#/solutions?n=16&pick=100000000000");
  await expect(gallery(page).locator("li")).toHaveCount(12);
  await expect(featured(page).getByRole("progressbar")).toBeVisible();
  await page.getByLabel("n", { exact: true }).fill("4");
  await expect(gallery(page).locator("li")).toHaveCount(8);
  await expect.poll(() => page.workers().length).toBe(1);
});

test("pages agree, in whatever order they are asked for", async ({ page }) => {
  const linesOf = async (query, first) => {
    await page.goto(`#/solutions?${query}`);
    await expect(gallery(page).locator("li strong").first()).toHaveText(first);
    return gallery(page).locator(".line").allTextContents();
  };
  // The first set is ranked, and the second is searched from its start.
  for (const n of [12, 16]) {
    const far = await linesOf(`n=${n}&page=5000&pick=59990`, "59,989");
    await expect(featured(page).locator(".line")).toHaveText(far[1]);
    await page.goto("about:blank");
    const before = await linesOf(`n=${n}&page=4999`, "59,977");
    expect(await linesOf(`n=${n}&page=5000`, "59,989")).toEqual(far);
    expect(new Set([...before, ...far]).size).toBe(24);
  }
});

test("saving a million triples shows progress and can be cancelled", async ({ page }) => {
  await page.goto("#/solutions?n=1000000");
  const downloads = [];
  page.on("download", (download) => downloads.push(download.suggestedFilename()));
  // From inside the page, so that the press comes before the end on any machine.
  await button(page, "Save CSV").evaluate(async (save) => {
    save.click();
    const find = () => document.querySelector(".work-status:has(progress[value]) button");
    while (!find()) await new Promise((resolve) => setTimeout(resolve));
    find().click();
  });
  await expect(featured(page)).toContainText("Saving was cancelled");
  expect(await saved(page, button(page, "Save text"))).toMatch(/^1\+\d+=\d+ 2\+/);
  expect(downloads).toEqual(["sumtriples-partition.txt"]);
});
