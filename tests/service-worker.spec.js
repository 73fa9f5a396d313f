// The service worker leaves nobody worse off than they would be without it.

import { chromiumOptions } from "./support/browsers.js";
import { count, expect, test, threadsAtWork } from "./support/test.js";

// Only the whole browser has the caches that a service worker must get on with.
test.use({ launchOptions: chromiumOptions });

const LINK = "#/count?n=13&threads=2";
const isIsolated = (page) => page.evaluate(() => crossOriginIsolated).catch(() => false);

async function visit(page, site) {
  await page.goto(site.url + LINK);
  await expect.poll(() => isIsolated(page)).toBe(true);
}

const keptFiles = (page) =>
  page.evaluate(async () => {
    const all = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
    return (await Promise.all(all.map((cache) => cache.keys()))).flat().map(({ url }) => url);
  });

const FULL = `() => Promise.reject(new DOMException("no room", "QuotaExceededError"))`;
for (const [fault, script] of Object.entries({
  "is full": `Cache.prototype.put = Cache.prototype.addAll = ${FULL};`,
  "cannot be read": `CacheStorage.prototype.match = ${FULL};`,
  "is forbidden": `Object.defineProperty(self, "caches", { get() { throw new Error("no"); } });`,
})) {
  test(`storage that ${fault} costs neither the page nor the threads`, async ({ page, host }) => {
    const site = await host();
    site.alter = (name, contents) => (name === "service-worker.js" ? script + contents : contents);
    await visit(page, site);
    await count(page, 103372655);
    expect(await threadsAtWork(page)).toBe(2);
  });
}

test("a stand-in for a missing file is not kept, and a later visit completes the release", async ({
  page,
  host,
}) => {
  const site = await host();
  await page.context().route("**/LearnView-*.js", (route) => {
    return route.fulfill({ contentType: "text/html", body: "<h1>Not here</h1>" });
  });
  await visit(page, site);
  expect(await keptFiles(page)).not.toContain(site.url);
  await page.context().unrouteAll();
  await page.reload();
  await expect.poll(() => keptFiles(page)).toContain(site.url);
  site.close();
  await page.reload();
  await page.getByRole("link", { name: "Learn" }).click();
  await expect(page.locator("#practice")).toBeVisible();
});

test("only our own files get the headers", async ({ page, host }) => {
  const site = await host();
  await visit(page, site);
  const theirs = ["notes.html", "assets/notes.html", "assets/week-exercise.html", "index.html"];
  site.alter = (name, contents) => (theirs.includes(name) ? "<h1>Notes</h1>" : contents);
  for (const name of theirs) {
    const response = await page.goto(site.url + name);
    await expect(page.getByRole("heading")).toHaveText("Notes");
    expect(response.headers(), name).not.toHaveProperty("cross-origin-embedder-policy");
    const fetched = (name) => fetch(name).then(({ headers }) => [...headers.keys()].join());
    expect(await page.evaluate(fetched, site.url + name), name).not.toContain("cross-origin");
  }
});

test("a teacher's own front page is never replaced by ours", async ({ page, host }) => {
  const site = await host({ hasIndex: false });
  site.alter = (name, contents) => (name === "" ? "Notes" : contents);
  await page.goto(`${site.url}index.html`);
  await expect.poll(() => isIsolated(page)).toBe(true);
  const kept = await keptFiles(page);
  expect(kept).toContain(`${site.url}index.html`);
  expect(kept).not.toContain(site.url);
});

test("the host's own service worker in the same folder stays", async ({ page, host }) => {
  const site = await host();
  const theirs = { "notes.html": "<h1>Notes</h1>", "theirs.js": "// Does nothing." };
  site.alter = (name, contents) => theirs[name] ?? contents;
  await page.goto(`${site.url}notes.html`);
  await page.evaluate(async () => {
    await navigator.serviceWorker.register("theirs.js");
    await navigator.serviceWorker.ready;
  });
  await page.goto(site.url + LINK);
  await count(page, 103372655);
  const scripts = await page.evaluate(async () => {
    const { installing, waiting, active } = await navigator.serviceWorker.ready;
    return [installing, waiting, active].flatMap((worker) => worker?.scriptURL ?? []);
  });
  expect(scripts).toEqual([`${site.url}theirs.js`]);
});
