// One glance at each view, for `npm run test:quick`.

import { button, count, expect, test } from "./support/test.js";

test("each view opens and works", async ({ page }) => {
  await page.goto("#/explore?n=4");
  await button(page, "Step").click();
  await expect(page.locator(".explanation")).toHaveAttribute("data-step", "2");
  await page.goto("#/count?n=9");
  await count(page, 20505);
  await page.goto("#/solutions?n=4");
  await expect(page.locator(".gallery li")).toHaveCount(8);
  await page.goto("#/lab?rule=S1>S2&n=4");
  await expect(page.locator("main")).toContainText("Unrefuted");
  await page.goto("#/learn");
  await expect(page.locator(".board svg").first()).toBeVisible();
});
