import { copyFile, readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { SITE } from "../scripts/server/serve.js";
import { chromiumOptions } from "./support/browsers.js";
import { button, count, expect, test, threadsAtWork } from "./support/test.js";

// Only the whole browser has the caches that a service worker must get on with.
test.use({ launchOptions: chromiumOptions });

const isIsolated = (page) => page.evaluate(() => crossOriginIsolated).catch(() => false);
const cacheNames = (page) => page.evaluate(() => caches.keys());

function countLoads(page) {
  const loads = { total: 0 };
  page.on("domcontentloaded", () => loads.total++);
  return loads;
}

test("a plain host under a subpath gets threads with one reload, then works offline", async ({
  page,
  host,
}) => {
  const { url, close } = await host();
  const loads = countLoads(page);
  await page.goto(`${url}#/count?n=13&threads=2`);
  await expect.poll(() => isIsolated(page)).toBe(true);
  await count(page, 103372655);
  expect([await threadsAtWork(page), loads.total]).toEqual([2, 2]);

  close();
  await page.reload();
  await count(page, 103372655);
  expect(await threadsAtWork(page)).toBe(2);
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.locator("#practice")).toBeVisible();
});

test("the page never reloads during a count", async ({ page, host }) => {
  const site = await host();
  let release;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  site.alter = async (name, contents) =>
    name === "service-worker.js" ? held.then(() => contents) : contents;
  const loads = countLoads(page);
  await page.goto(`${site.url}#/count?n=17`);
  await button(page, "Count").click();
  release();
  await expect(button(page, "Reload")).toBeDisabled();
  await button(page, "Cancel").click();
  expect(loads.total).toBe(1);
  await button(page, "Reload").click();
  await expect.poll(() => isIsolated(page)).toBe(true);
});

test("a new release replaces the old without mixing their files", async ({ page, host }) => {
  const site = await host();
  await page.goto(`${site.url}#/explore?n=5`);
  await expect.poll(() => isIsolated(page)).toBe(true);
  const [oldCache] = await cacheNames(page);

  // The next release is the same site with a prefix on every hashed name.
  const hashed = /[\w.-]+-[\w-]{8}\.(?:js|css|wasm|woff2)/g;
  site.locate = (name) =>
    name.startsWith("assets/")
      ? name.replace(/\/(next\.)?/, (_, next) => (next ? "/" : "/gone."))
      : name;
  site.alter = (name, contents) =>
    contents && /\.(html|js|css)$/.test(name)
      ? String(contents).replace(hashed, "next.$&").replace('"id":"', '"id":"next')
      : contents;

  // The open page goes on with its own release, though the host no longer has it.
  await page.getByRole("link", { name: "Count" }).click();
  await count(page, 21);

  await page.reload();
  await count(page, 21);
  const names = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  expect(names.filter((name) => !name.includes("/next."))).toEqual([]);
  // The browser looks for a new worker only once a page has been at rest for a while.
  const newCache = oldCache.replace(/\w+$/, "next$&");
  await expect.poll(() => cacheNames(page)).toContain(newCache);
  await expect(async () => {
    await page.reload();
    await expect.poll(() => cacheNames(page), { timeout: 5000 }).toEqual([newCache]);
  }).toPass();
  site.close();
  await page.reload();
  await count(page, 21);
});

test("a frame on another origin works on one thread, and offers a new tab", async ({
  page,
  host,
}) => {
  const [site, course] = [await host(), await host()];
  const frames = ["count?n=12", "explore?n=4&embed=1"].map(
    (link) =>
      `<iframe width="1200" height="640" src="${site.url.replace("localhost", "127.0.0.1")}#/${link}"></iframe>`,
  );
  course.alter = () => frames.join("");
  await page.goto(course.url);
  const [counting, embedded] = [0, 1].map((at) => page.frameLocator("iframe").nth(at));
  await count(counting, 10567748);
  await expect(counting.getByText("Counting on one thread")).toBeVisible();
  await expect(counting.getByRole("link", { name: "Open in a new tab" })).toHaveAttribute(
    "href",
    /#\/count\?n=12$/,
  );
  await button(embedded, "Step").click();
  await expect(embedded.locator(".explanation")).toHaveAttribute("data-rule", "1");
  await expect(embedded.getByRole("navigation")).toHaveCount(0);
});

test("with service workers and storage blocked, the unthreaded build counts", async ({
  page,
  host,
}) => {
  await page.addInitScript(() => {
    const blocked = {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    };
    Object.defineProperty(window, "localStorage", blocked);
    Object.defineProperty(navigator, "serviceWorker", blocked);
  });
  await page.goto(`${(await host()).url}#/count?n=13`);
  await count(page, 103372655);
  expect(await threadsAtWork(page)).toBe(1);
  await expect(page.getByText("Counting on one thread")).toContainText("Open in a new tab");
  await expect(page.locator(".results")).toContainText("Export them to keep them");
  await button(page, "Light or dark").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
});

test("the single file works from disk with no network", async ({ page, context }, testInfo) => {
  // A copy elsewhere, so that nothing beside it can help.
  const path = testInfo.outputPath("sumtriples.html");
  await copyFile(`${SITE}/sumtriples.html`, path);
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(path)}#/explore?n=12`);
  await button(page, "Step").click();
  await expect(page.locator(".explanation")).toHaveAttribute("data-step", "2");
  await page.getByRole("link", { name: "Count" }).click();
  await count(page, 10567748);
  await page.goto(`${pathToFileURL(path)}#/solutions?n=4`);
  await expect(page.locator(".gallery li")).toHaveCount(8);
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.getByTitle("Matches exactly")).toHaveCount(4);
});

test("the first view needs at most 250 kB compressed", async ({ page }) => {
  await page.goto("");
  await expect(page.locator(".board svg")).toBeVisible();
  const urls = await page.evaluate(async () => {
    await document.fonts.ready;
    return performance.getEntriesByType("resource").map(({ name }) => name);
  });
  const paths = ["/index.html", ...urls.map((url) => new URL(url).pathname)];
  expect(paths.join()).toContain(".wasm");
  const sizes = await Promise.all(
    paths.map(async (path) => gzipSync(await readFile(SITE + path)).length),
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(250_000);
});
