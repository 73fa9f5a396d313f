// The ways in which threaded wasm fails in the field, each provoked by a host that alters a file.

import { ISOLATION_HEADERS } from "../server/headers.js";
import { button, count, expect, test, threadsAtWork } from "./support/test.js";

test.use({ serviceWorkers: "block" });

/** Puts code at the head of every script, where it acts only in the pool's threads or their owner. */
function inWorkers(code) {
  return (name, contents) =>
    contents && name.endsWith(".js") ? `if (!self.document) { ${code} };${contents}` : contents;
}

async function openOn(page, host, alter, query = "n=12&threads=2") {
  const site = await host({ headers: { ...ISOLATION_HEADERS, "Cache-Control": "no-store" } });
  const mend = site.alter;
  site.alter = alter;
  await page.goto(`${site.url}#/count?${query}`);
  return () => {
    site.alter = mend;
  };
}

for (const [fault, alter] of Object.entries({
  "the threaded worker does not load": (name, contents) =>
    name.includes("threaded.worker") ? null : contents,
  "the pool's workers do not load": (name, contents) =>
    name.includes("workerHelpers") ? null : contents,
  "shared memory is refused": inWorkers(
    'WebAssembly.Memory = function () { throw new RangeError("no memory"); }',
  ),
})) {
  test(`if ${fault}, one thread takes over and the page says so`, async ({
    page,
    host,
    faults,
  }) => {
    await openOn(page, host, alter);
    await count(page, 10567748);
    await expect(page.getByText("Counting on one thread: the threads did not start")).toBeVisible();
    faults.length = 0;
  });
}

test("a browser with no shared memory, as WebKitGTK, counts on one thread", async ({ page }) => {
  await page.addInitScript(() => delete globalThis.SharedArrayBuffer);
  await page.goto("#/count?n=12");
  await count(page, 10567748);
  await expect(page.getByText("this browser cannot share memory")).toBeVisible();
});

test("if no worker loads, the count fails clearly and the next one works", async ({
  page,
  host,
}) => {
  const mend = await openOn(page, host, (name, contents) =>
    name.includes(".worker") ? null : contents,
  );
  await button(page, "Count").click();
  await expect(page.getByRole("alert")).toContainText("a worker could not be loaded");
  mend();
  await count(page, 10567748);
});

test("if a pool thread dies, the count fails clearly and the next one works", async ({
  page,
  host,
  faults,
}) => {
  // The kernel looks at the clock after every slice. Only a pool thread is sent this message.
  const dies = `addEventListener("message", ({ data }) => {
    if (data.type === "wasm_bindgen_worker_init") Date.now = () => { throw new WebAssembly.RuntimeError("unreachable"); };
  })`;
  const mend = await openOn(page, host, inWorkers(dies), "n=13&threads=2");
  await button(page, "Count").click();
  await expect(page.getByRole("alert")).toContainText("the engine failed: unreachable");
  await expect(page.locator("#count-result")).toHaveCount(0);
  mend();
  await count(page, 103372655);
  expect(await threadsAtWork(page)).toBe(2);
  faults.length = 0;
});

test("if memory cannot grow, the count fails clearly and the next one works", async ({
  page,
  host,
  faults,
}) => {
  // 10 MB hold the pool's stacks, but not the tables of n = 20.
  const small = `self.Memory ??= WebAssembly.Memory;
    WebAssembly.Memory = function (limits) { return new Memory({ ...limits, maximum: 160 }); }`;
  await openOn(page, host, inWorkers(small), "n=20&threads=2");
  await button(page, "Count").click();
  await button(page, "Start anyway").click();
  await expect(page.getByRole("alert")).toContainText("memory");
  await page.getByLabel("n", { exact: true }).fill("9");
  await count(page, 20505);
  faults.length = 0;
});

test("twenty rounds of start and cancel leave no workers or memory behind", async ({ page }) => {
  await page.goto("#/count?n=16&threads=2");
  const panel = page.locator(".run-panel");
  const memory = [];
  for (let round = 0; round < 20; round += 1) {
    // Another number of threads needs another pool, so half of the rounds replace it.
    await page.getByLabel("Threads").fill(round % 4 < 2 ? "3" : "2");
    await button(page, "Count").click();
    await expect(panel.locator("li[data-work]").first()).toBeVisible();
    memory.push(Number(await panel.getAttribute("data-memory")));
    await button(page, "Cancel").click();
  }
  await expect.poll(() => page.workers().length).toBe(3);
  expect(memory.at(-1)).toBeLessThanOrEqual(1.1 * memory[3]);
});

test("a browser without wasm SIMD is told what it needs", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly with SIMD");
});
