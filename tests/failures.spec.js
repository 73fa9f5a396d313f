// The ways in which threaded wasm fails in the field, each provoked by a host that alters a file.

import { ISOLATION_HEADERS } from "../scripts/server/headers.js";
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

// The kernel looks at the clock after every slice. Only a pool thread is sent this message.
const TRAP = `addEventListener("message", ({ data }) => {
  if (data.type === "wasm_bindgen_worker_init") Date.now = () => { throw new WebAssembly.RuntimeError("unreachable"); };
})`;

for (const [query, value] of [
  ["n=13", 103372655],
  ["n=9&method=naive", 20505],
]) {
  test(`if a pool thread traps, one thread finishes ${query}`, async ({ page, host, faults }) => {
    const mend = await openOn(page, host, inWorkers(TRAP), `${query}&threads=2`);
    await count(page, value);
    await expect(page.getByText("one thread: the threads failed (unreachable)")).toBeVisible();
    mend();
    // The pool is not tried again unasked.
    await page.goto(page.url().replace(query, "n=12"));
    await count(page, 10567748);
    expect(await threadsAtWork(page)).toBe(1);
    await button(page, "Use threads next time").click();
    await page.getByLabel("n", { exact: true }).fill("13");
    await count(page, 103372655);
    expect(await threadsAtWork(page)).toBe(2);
    faults.length = 0;
  });
}

test("after a trap in the middle of a count, no progress is lost", async ({
  page,
  host,
  faults,
}) => {
  // The pool's owner traps in the third round of the count. A rehearsal's rounds are shorter.
  const trap = `addEventListener("message", ({ data }) => {
    const isRound = data.path?.[0] === "advance" && data.argumentList[0].value > 100;
    if (isRound && (self.rounds = (self.rounds ?? 0) + 1) === 3)
      Date.now = () => { throw new WebAssembly.RuntimeError("unreachable"); };
  })`;
  const alter = (name, contents) =>
    name.includes("threaded.worker") ? inWorkers(trap)(name, contents) : contents;
  await openOn(page, host, alter, "packings=43&threads=2");
  await page.evaluate(() => {
    window.seen = [];
    new MutationObserver(() => {
      const bar = document.querySelector(".run-panel progress");
      if (bar) seen.push([bar.value, document.body.textContent.includes("threads failed")]);
    }).observe(document.body, { subtree: true, attributes: true, childList: true });
  });
  await count(page, 16852166906);
  const seen = await page.evaluate(() => window.seen);
  expect(seen.some(([share, hasFailed]) => share > 0 && !hasFailed)).toBe(true);
  expect(seen.at(-1)[1]).toBe(true);
  const shares = seen.map(([share]) => share);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  faults.length = 0;
});

test("if shared memory cannot grow, the count goes on without it", async ({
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
  await expect(page.getByText(/Counting on one thread: the threads failed.*memory/)).toBeVisible();
  await expect(page.locator(".run-panel")).toContainText("1 thread at work");
  await button(page, "Cancel").click();
  await page.getByLabel("n", { exact: true }).fill("9");
  await count(page, 20505);
  faults.length = 0;
});

for (const [link, method, begin, recover] of [
  [
    "count?n=9&threads=1",
    "advance",
    (page) => button(page, "Count").click(),
    (page) => count(page, 20505),
  ],
  [
    "solutions?n=4",
    "look",
    () => {},
    async (page) => {
      await button(page, "Try again").click();
      await expect(page.locator(".gallery li")).toHaveCount(8);
    },
  ],
  [
    "learn",
    "advance",
    (page) => page.getByText("Compare with the paper's tables").click(),
    async (page) => {
      await button(page, "Try again").click();
      await expect(page.getByTitle("Matches exactly")).toHaveCount(4);
    },
  ],
]) {
  test(`a worker that falls silent in ${link} is given up and replaced`, async ({ page }) => {
    await page.addInitScript((method) => {
      // A call to the method is lost, and a minute of the watchdog's ticks passes at once.
      window.isSilent = true;
      const ticks = new Map();
      const { setInterval, clearInterval } = window;
      window.setInterval = (tick, delay) => {
        const id = setInterval(tick, delay);
        ticks.set(id, tick);
        return id;
      };
      window.clearInterval = (id) => {
        ticks.delete(id);
        clearInterval(id);
      };
      for (const { prototype } of [Worker, MessagePort]) {
        const { postMessage } = prototype;
        prototype.postMessage = function (message, ...rest) {
          if (!isSilent || message?.path?.[0] !== method)
            return postMessage.call(this, message, ...rest);
          setTimeout(() => {
            for (let second = 0; second < 60; second += 1)
              for (const tick of ticks.values()) tick();
          });
        };
      }
    }, method);
    await page.goto(`#/${link}`);
    await begin(page);
    await expect(page.getByRole("alert")).toContainText("a worker did not answer");
    await page.evaluate(() => {
      window.isSilent = false;
    });
    await recover(page);
  });
}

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

test("a count on more threads than fit in memory uses fewer, and says so", async ({ page }) => {
  await page.goto("#/count?n=21&threads=32");
  const notice = page.getByText(/uses \d+ of the 32 threads, as many as fit in memory/);
  const fitting = Number(/\d+/.exec(await notice.textContent()));
  await button(page, "Count").click();
  await button(page, "Start anyway").click();
  await expect.poll(() => threadsAtWork(page), { timeout: 100_000 }).toBeGreaterThan(1);
  expect(await threadsAtWork(page)).toBeLessThanOrEqual(fitting);
  await expect(page.getByText("Counting on one thread")).toHaveCount(0);
});

test("a browser without wasm SIMD is told what it needs", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText("needs WebAssembly with SIMD");
});
