import fc from "fast-check";
import { KEYS, VIEWS, writeLink } from "../www/address/link.ts";
import { expect, fixture, settled, test } from "./support/test.js";

const SEEDED = { seed: 108235, numRuns: 1000 };

test("no link breaks a view", async ({ page }) => {
  const values = fc.constantFrom(
    "",
    "0",
    "1",
    "2",
    "4",
    "5",
    "13",
    "64",
    "65",
    "-1",
    "1e3",
    " 4 ",
    "+4",
    "4.0",
    "٤",
    "9".repeat(40),
    "1-6",
    "1,2",
    "1/0",
    "2.3",
    "5.end",
    "naive",
    "practice",
    "mend",
    "S1 > S2",
    "b(1/0",
    "constructor",
    "<i>",
  );
  const links = fc.tuple(
    fc.constantFrom(...VIEWS),
    fc.dictionary(fc.constantFrom(...KEYS), values, { minKeys: 2, maxKeys: 5 }),
  );
  await page.goto("");
  for (const [view, params] of fc.sample(links, { ...SEEDED, numRuns: 200 })) {
    const link = writeLink(view, params);
    await page.goto(link);
    // The heading of the link before must not pass for this one's.
    await settled(page);
    const isExplore = view === "explore" || params.embed === "1";
    const shown = isExplore ? (params.tour === undefined ? "explore" : "tour") : view;
    await expect(page.locator(`main.${shown} h1`), link).toBeVisible();
  }
});

test("links of version 1 open as they did", async ({ page }) => {
  for (const [link, selector, text] of JSON.parse(await fixture("links-v1.json"))) {
    await page.goto("about:blank");
    await page.goto(link);
    await expect(page.locator(selector).first(), link).toContainText(text);
    await settled(page);
    await expect(page.locator(".notice"), link).toHaveCount(0);
  }
});
