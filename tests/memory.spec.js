import { count, expect, test } from "./support/test.js";

// Safari 26.2 is reported to trap if it does.
test("the threads' memory does not grow in the usual counts", async ({ page }) => {
  await page.goto("#/count?n=9");
  await page.getByLabel("Threads").fill("2");
  const sizes = new Set();
  for (const [n, value] of Object.entries({ 9: 20505, 12: 10567748, 13: 103372655 })) {
    await page.getByLabel("n", { exact: true }).fill(n);
    await count(page, value);
    sizes.add(Number(await page.locator(".run-panel").getAttribute("data-memory")));
  }
  expect(sizes.size).toBe(1);
  expect([...sizes][0]).toBeGreaterThan(20 << 20);
});
