// The parts of the benchmark that count.

import { cancelInPage, countInPage, readyToCount } from "./browser.js";
import { countByDancingLinks } from "./dancing-links.js";
import { countNatively, countOnOneCore, timeCommand } from "./native.js";
import {
  agreedCount,
  duration,
  medians,
  megabytes,
  paired,
  printTable,
  ratio,
  times,
  typical,
} from "./report.js";

/** @import { Task } from "./native.js" */
/** @import { Run } from "./report.js" */
/** @import { Part } from "./main.js" */

const METHODS = ["sign-sum", "memo", "theorem3", "theorem2", "basic"];
const PAIRED_SECONDS = { command: 40, page: 180 };

/** @type {Part} */
export async function methods({ browser, threads, isLong }) {
  const n = 12;
  const [peer] = await typical(() => countByDancingLinks(n));
  const rows = [];
  for (const method of isLong ? [...METHODS, "naive"] : METHODS) {
    const runs = await typical(
      () => countNatively({ n, method, threads: 1 }),
      () => countNatively({ n, method, threads }),
      () => countInPage(browser, { n, method, threads }),
    );
    agreedCount([peer, ...runs]);
    const durations = runs.map(({ seconds }) => duration(seconds));
    rows.push([method, ...durations, times(peer.seconds / runs[0].seconds)]);
  }
  printTable(
    `Every method at n = ${n}`,
    [
      "Method",
      "Native, 1 thread",
      `Native, ${threads} threads`,
      `Chromium, ${threads} threads`,
      "One thread against dancing-links",
    ],
    [...rows, ["dancing-links, in Node", duration(peer.seconds), "", "", times(1)]],
  );
}

/** @type {Part} */
export async function page({ browser, threads }) {
  /** @type {Record<string, (task: Task) => ReturnType<typeof countInPage | typeof countNatively>>} */
  const measures = { Native: countNatively, Chromium: (task) => countInPage(browser, task) };
  const rows = [];
  for (const [place, measure] of Object.entries(measures)) {
    const [one, all] = await typical(
      () => measure({ n: 13, threads: 1 }),
      () => measure({ n: 13, threads }),
    );
    agreedCount([one, all]);
    const durations = [one, all].map(({ seconds }) => duration(seconds));
    const stall = all.stall ? duration(all.stall) : "";
    rows.push([place, ...durations, times(one.seconds / all.seconds), megabytes(all.bytes), stall]);
  }
  printTable(
    "The sign sum at n = 13",
    ["", "1 thread", `${threads} threads`, "Gain", "Memory", "Longest stall of the page"],
    rows,
  );
  const [{ seconds }] = await typical(() => cancelInPage(browser, { n: 17, threads }));
  console.log(`From Cancel at n = 17 to the result of another count: ${duration(seconds)}\n`);
}

/** @type {Part} */
export async function view({ browser, threads, otherSite }) {
  const search = { n: 13, method: "theorem3", threads };
  const runs = [];
  for (const isUnwatched of [false, true]) {
    runs.push(await (await readyToCount(browser, search, { isUnwatched }))());
  }
  // The threads do the same work either way, so their time cancels the machine's swings of speed.
  const costs = runs.map(({ allSeconds = 0, workerSeconds = 0 }) => allSeconds / workerSeconds);
  printTable(
    `theorem3 at n = 13 in Chromium, on ${threads} threads`,
    ["", "From click to result", "The browser's processor time over the threads'"],
    runs.map(({ seconds }, at) => [
      at ? "Not watched" : "Watched",
      duration(seconds),
      costs[at]?.toFixed(3) ?? "",
    ]),
  );
  if (otherSite) {
    const rows = [];
    for (const task of [
      { n: 13, threads },
      { n: 12, method: "theorem3", threads },
    ]) {
      const builds = await paired(
        () => readyToCount(browser, task),
        () => readyToCount(browser, task, { site: otherSite }),
        PAIRED_SECONDS.page,
      );
      rows.push(sideBySide(`${task.method ?? "sign-sum"} at n = ${task.n}`, builds));
    }
    printTable(`Against ${otherSite}`, ["", "This build", "The other", "Ratio"], rows);
  }
}

/**
 * The command against another build of it, such as the last release.
 * @type {Part}
 */
export async function other({ threads, otherCommand }) {
  if (!otherCommand) return;
  /** @type {Task[]} */
  const tasks = [
    { n: 20, threads, shard: "7777/20000" },
    { n: 16, threads, shard: "11/32" },
    { n: 13, threads },
    { n: 12, threads, method: "theorem3" },
  ];
  const rows = [];
  for (const task of tasks) {
    const builds = await paired(
      () => () => countNatively(task),
      () => () => countNatively(task, otherCommand),
      PAIRED_SECONDS.command,
    );
    const name = `${task.method ?? "sign-sum"} at n = ${task.n} ${task.shard ?? ""}`;
    rows.push([
      ...sideBySide(name, builds),
      ...medians(builds).map(({ bytes }) => megabytes(bytes)),
    ]);
  }
  const heads = ["", "This build", "The other", "Ratio", "Memory", "The other's"];
  printTable(`Against ${otherCommand}, on ${threads} threads`, heads, rows);
}

/**
 * The closest of those comparisons again, with both builds on one core at once.
 * @type {Part}
 */
export async function close({ otherCommand }) {
  if (!otherCommand || process.platform !== "linux") return;
  const rows = [];
  for (const { rounds, ...task } of [
    { n: 13, method: "sign-sum", threads: 1, rounds: 30 },
    { n: 12, method: "theorem3", threads: 1, rounds: 7 },
  ]) {
    const pairs = [];
    while (pairs.length < rounds) pairs.push(await countOnOneCore(task, otherCommand));
    agreedCount(pairs.flat());
    rows.push(sideBySide(`${task.method} at n = ${task.n}`, pairs));
  }
  printTable("Processor time on a shared core", ["", "This build", "The other", "Ratio"], rows);
}

/** @type {(name: string, pairs: [Run, Run][]) => string[]} */
function sideBySide(name, pairs) {
  return [name, ...medians(pairs).map(({ seconds }) => duration(seconds)), ratio(pairs)];
}

/** @type {Part} */
export async function kernel() {
  console.log(`${timeCommand("cargo", ["bench", "--quiet", "--bench", "peak"]).stdout}\n`);
}

/** @type {Part} */
export async function growth({ browser, threads, isLong }) {
  const rows = [];
  for (const n of isLong ? [16, 17] : [16]) {
    const runs = await typical(
      () => countNatively({ n, threads }),
      () => countInPage(browser, { n, threads }),
    );
    const figures = runs.flatMap(({ seconds, bytes }) => [duration(seconds), megabytes(bytes)]);
    rows.push([n, agreedCount(runs), ...figures]);
  }
  printTable(
    `The sign sum on ${threads} threads`,
    ["n", "Count", "Native", "Peak memory", "Chromium", "Wasm memory"],
    rows,
  );
}
