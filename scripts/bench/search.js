// The paper's search against another build, side by side, and what must not have got worse.

import { cancelInPage, readyToCount } from "./browser.js";
import { openFirefox } from "./firefox.js";
import { countNatively } from "./native.js";
import { alternating, duration, medians, megabytes, paired, printTable, ratio } from "./report.js";

/** @import { Task } from "./native.js" */
/** @import { Run } from "./report.js" */
/** @import { Part } from "./main.js" */

const SIGN_SUM_SECONDS = { native: 10, page: 30 };
const CANCELS = 3;

/** @type {Part} */
export async function search({ browser, threads, otherSite, otherCommand }) {
  if (!otherSite || !otherCommand) return;
  /** @type {string[][]} */
  const rows = [];
  /** @type {(place: string, task: Task, pairs: [Run, Run][]) => void} */
  function add(place, { method, n }, pairs) {
    const [own, gains] = [pairs.map(([run]) => run), pairs.map(([a, b]) => [b, a])];
    const [bytes, stall] = [own.map((it) => it.bytes ?? 0), own.map((it) => it.stall ?? 0)];
    rows.push([
      `${method} at n = ${n}, ${place}`,
      ...medians(pairs).map(({ seconds }) => duration(seconds)),
      ratio(/** @type {[Run, Run][]} */ (gains)),
      megabytes(Math.max(...bytes)),
      stall.some(Boolean) ? duration(Math.max(...stall)) : "",
    ]);
  }
  /** @type {(n: number, method: string) => Task} */
  const taskOf = (n, method) => ({ n, method, threads });
  const [best, signSum] = [taskOf(13, "theorem3"), taskOf(13, "sign-sum")];

  // A slow build's run takes up to a minute, so there is time for only a few.
  for (const [task, runs] of /** @type {[Task, number][]} */ ([
    [best, 3],
    [taskOf(12, "basic"), 3],
    [taskOf(12, "naive"), 1],
  ])) {
    const own = () => countNatively(task);
    add("native", task, await alternating(own, () => countNatively(task, otherCommand), runs));
  }

  const native = (/** @type {string | undefined} */ command) => () => () =>
    countNatively(signSum, command);
  add(
    "native",
    signSum,
    await paired(native(undefined), native(otherCommand), SIGN_SUM_SECONDS.native),
  );

  /** @type {(task: Task, site?: string) => ReturnType<typeof readyToCount>} */
  const ready = (task, site) => readyToCount(browser, task, { site });
  /** @type {(site?: string) => () => Promise<Run>} */
  const watched = (site) => async () => (await ready(best, site))();
  add("Chromium, watched", best, await alternating(watched(), watched(otherSite), 2));
  add(
    "Chromium",
    signSum,
    await paired(
      () => ready(signSum),
      () => ready(signSum, otherSite),
      SIGN_SUM_SECONDS.page,
    ),
  );

  const firefox = await openFirefox();
  const task = taskOf(12, "theorem3");
  const own = () => firefox.count(task, browser.url);
  add(
    `${firefox.version}, watched`,
    task,
    await alternating(own, () => firefox.count(task, otherSite), 2),
  );
  await firefox.close();

  const heads = ["", "This build", "The other", "Times as fast", "Most memory", "Longest stall"];
  printTable(`Against ${otherCommand} and ${otherSite}, on ${threads} threads`, heads, rows);
  const cancels = [];
  while (cancels.length < CANCELS) cancels.push((await cancelInPage(browser, best)).seconds);
  const longest = duration(Math.max(...cancels));
  console.log(`From Cancel of theorem3 to the result of another count, at most: ${longest}\n`);
}
