// The page among what browsers and course sites do to it: translation, sandboxes, forced colours.

import { explanation, open } from "./support/explore.js";
import { button, expect, settled, tab, test } from "./support/test.js";

/** Puts each element's text in capitals, now and later, by changing the page as this browser does. */
function translate(browser) {
  const isNew = (node) => node instanceof Text && node.data !== node.data.toUpperCase();
  const ways = {
    Chrome(parent) {
      for (const text of [...parent.childNodes].filter(isNew)) {
        const font = document.createElement("font");
        font.appendChild(document.createElement("font")).append(text.data.toUpperCase());
        text.replaceWith(font);
      }
    },
    // It takes all the children out, and uses the first text nodes again for the merged texts.
    Firefox(parent) {
      const children = [...parent.childNodes];
      const [texts, merged] = [children.filter((node) => node instanceof Text), []];
      for (const node of children) {
        node.remove();
        if (!(node instanceof Text)) merged.push(node);
        else if (typeof merged.at(-1) === "string") merged.push(merged.pop() + node.data);
        else merged.push(node.data);
      }
      const reuse = (data) => Object.assign(texts.shift(), { data: data.toUpperCase() });
      for (const each of merged) parent.append(typeof each === "string" ? reuse(each) : each);
    },
    Safari(parent) {
      const children = [...parent.childNodes];
      for (const text of children.filter((node) => node instanceof Text)) {
        text.before(text.data.toUpperCase());
        text.remove();
      }
      for (const text of [...parent.childNodes]) {
        if (text instanceof Text && text.previousSibling instanceof Text) {
          text.previousSibling.data += text.data;
          text.remove();
        }
      }
    },
  };
  function pass() {
    for (const parent of document.body.querySelectorAll("#app *")) {
      const isSkipped = parent.closest("font, math, textarea, option");
      if (!isSkipped && [...parent.childNodes].some(isNew)) ways[browser](parent);
    }
    setTimeout(pass, 30);
  }
  pass();
}

for (const [link, use, sign] of [
  [
    "explore?n=4",
    async (page) => {
      for (let step = 0; step < 8; step++) await button(page, /^Step$/i).click({ delay: 50 });
      await page.getByLabel("n", { exact: true }).fill("5");
      await page.keyboard.press("Escape");
      await page.keyboard.press("End");
    },
    /21 partitions in all.*114 of 777/is,
  ],
  ["lab?rule=&rules=naive&n=5", (page) => page.locator("textarea").fill("S1 > S2"), /190 of 777/i],
  ["solutions?n=4", (page) => page.getByLabel("n", { exact: true }).fill("5"), /21 partitions/i],
  ["count?n=4", (page) => page.getByLabel("n", { exact: true }).fill("-1"), /negative/i],
  ["explore?tour=5", (page) => button(page, /Show the best try/i).click(), /only 33, against 39/i],
]) {
  test(`translated, ${link} says what it says untranslated`, async ({ context }) => {
    const texts = [];
    for (const browser of [undefined, "Chrome", "Firefox", "Safari"]) {
      const page = await context.newPage();
      await page.goto(`#/${link}`);
      await expect(page.locator("main h1")).toBeVisible();
      if (browser) await page.evaluate(translate, browser);
      await use(page);
      await expect(page.locator("main")).toContainText(sign);
      await expect(page.locator("main [aria-busy=true]")).toHaveCount(0);
      if (browser) await expect(page.locator("main h1")).not.toContainText(/[a-z]/);
      const compared = link.startsWith("count") ? page.locator("main form") : page.locator("main");
      texts.push(() => compared.evaluate((each) => each.textContent.toUpperCase()));
    }
    for (const text of texts.slice(1)) {
      await expect(async () => expect(await text()).toBe(await texts[0]())).toPass();
    }
  });
}

for (const link of ["learn", "learn?section=theorem-1", "count"]) {
  test(`a reload of ${link} keeps the scroll position`, async ({ page }) => {
    await page.setViewportSize({ width: 800, height: 400 });
    await page.goto(`#/${link}`);
    await expect(page.locator("main h1")).toBeAttached();
    // Count's key grows with its first picture, and the browser would scroll along with that.
    if (link === "count") await expect(page.locator(".map-drawing")).toBeAttached();
    await settled(page);
    await page.evaluate(() => scrollTo(0, 600));
    await page.reload();
    await expect(page.locator("main h1")).toBeAttached();
    await expect(page.locator("main .splash")).toHaveCount(0);
    await settled(page);
    await expect.poll(() => page.evaluate(() => Math.abs(scrollY - 600))).toBeLessThan(2);
  });
}

async function framed(page, host, sandbox, link) {
  const [site, course] = [await host(), await host()];
  course.alter = () =>
    `<iframe width="1300" height="720" sandbox="${sandbox}" src="${site.url}#/${link}"></iframe>`;
  await page.goto(course.url);
  return [page.frameLocator("iframe"), site.url];
}

test("a frame that may not load the page says so, with a way out", async ({ page, host }) => {
  const [frame, url] = await framed(page, host, "allow-scripts", "explore?n=5");
  await expect(frame.getByRole("alert")).toContainText("allow-same-origin");
  await expect(frame.getByRole("link")).toHaveAttribute("href", `${url}#/explore?n=5`);
});

test("a frame that may not save says so, with a way out", async ({ page, host }) => {
  const [frame, url] = await framed(page, host, "allow-scripts allow-same-origin", "solutions?n=4");
  await button(frame, "Save SVG").click();
  await expect(frame.locator(".save-remark")).toContainText(
    `forbids it. Open in a new tab: ${url}`,
  );
});

test("the Lab's map is saved even if the reader leaves at once", async ({ page }) => {
  await page.goto("#/lab?rule=S1>S2&rules=naive&n=9");
  await expect(page.locator(".rule-map")).toContainText("401,092 of");
  const saving = page.waitForEvent("download");
  await button(page, "Save the map as SVG").evaluate((save) => {
    save.click();
    location.hash = "#/count";
  });
  expect((await saving).suggestedFilename()).toBe("sumtriples-map-9.svg");
});

test("in forced colours the rows' bars and the chosen tabs can be seen", async ({ page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await open(page, "n=5&bars=1");
  await expect(explanation(page)).toBeVisible();
  const fills = await page
    .locator(".map-bars rect")
    .evaluateAll((all) => all.map((bar) => getComputedStyle(bar).fill));
  expect(new Set(fills).size).toBe(7);
  for (const [chosen, other] of [
    [tab(page, "Explore"), tab(page, "Count")],
    [button(page, "Map"), button(page, "Tree")],
  ]) {
    await expect(chosen).toHaveCSS("outline-style", "solid");
    await expect(other).toHaveCSS("outline-style", "none");
  }
});
