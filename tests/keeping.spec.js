// Explore keeps what the reader chose: the zoom, the step and the theorems.

import { drawn, expectStep, open, stepNumber, theorem } from "./support/explore.js";
import { expect, settled, test } from "./support/test.js";

test("a switch, and Back from another n, keep the zoom", async ({ page }) => {
  for (const view of ["branch=16", "zoom=0.1000-0.2000"]) {
    await open(page, `n=8&at=16&${view}`);
    await theorem(page, 3).click();
    await drawn(page);
    await open(page, "n=5");
    await page.goBack();
    await drawn(page);
    await settled(page);
    expect(page.url()).toContain(`at=16&${view}`);
  }
});

test("a zoomed map's figures say that they are the branch's", async ({ page }) => {
  await open(page, "n=8&at=16&branch=16");
  await expect(page.locator(".searched")).toContainText("sets searched in this branch");
});

test("a theorem that a set refuses is still on afterwards", async ({ page }) => {
  await open(page, "n=4");
  await page.getByLabel("Your own set").check();
  await expect(theorem(page, 3)).toBeDisabled();
  await theorem(page, 1).uncheck();
  await theorem(page, 1).check();
  await page.getByLabel("Your own set").uncheck();
  await expect(theorem(page, 3)).toBeChecked();
});

test("a slip in the n, or a look at one's own set, does not lose the step", async ({ page }) => {
  await open(page, "n=8&at=16.14");
  const step = await stepNumber(page);
  const field = page.getByLabel("n", { exact: true });
  await field.fill("88");
  await expect(page.locator(".notice")).toBeVisible();
  await field.fill("8");
  await expectStep(page, step);
  await page.getByLabel("Your own set").check();
  await expectStep(page, "1");
  await page.getByLabel("Your own set").uncheck();
  await expectStep(page, step);
});

test("brackets work where they need Option", async ({ page }) => {
  await open(page, "n=4");
  await page.locator("body").dispatchEvent("keydown", { key: "]", code: "Digit6", altKey: true });
  await expectStep(page, "5");
});

test("a frame says that it must be pressed before the keys work", async ({ page, site }) => {
  await page.route("**/slide", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<iframe src="${site}#/explore?n=4&embed=1" width="800" height="700"></iframe>`,
    }),
  );
  await page.goto("slide");
  const hint = page.frameLocator("iframe").getByText("Press here to use the keys");
  await hint.click();
  await expect(hint).toBeHidden();
  await page.keyboard.press("PageDown");
  await expectStep(page.frameLocator("iframe"), "2");
});

test("taking the tour and skipping it does not lose the step", async ({ page }) => {
  await open(page, "n=5&at=7.10&rules=basic");
  const step = await stepNumber(page);
  await page.getByRole("link", { name: "Take the tour" }).click();
  await page.getByRole("link", { name: "Skip the tour" }).click();
  await expectStep(page, step);
});
