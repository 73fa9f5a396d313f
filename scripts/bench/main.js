// `npm run bench`: prints the tables of docs/performance.md. Everything in one run is comparable.

import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { openBrowser } from "./browser.js";
import { checker } from "./checker.js";
import { close, growth, kernel, methods, other, page, view } from "./counting.js";
import { calls, explore } from "./explore.js";
import { lab } from "./lab.js";
import { map } from "./map.js";
import { timeCommand } from "./native.js";
import { duration } from "./report.js";
import { search } from "./search.js";

/** @import { Browser } from "./browser.js" */
/** @typedef {(setting: { browser: Browser, threads: number, isLong?: boolean, otherSite?: string, otherCommand?: string }) => Promise<void>} Part */

/** @type {Record<string, Part>} */
const PARTS = {
  search,
  other,
  close,
  methods,
  page,
  view,
  kernel,
  growth,
  explore,
  calls,
  map,
  lab,
  checker,
};
const USAGE = `usage: npm run bench -- [${Object.keys(PARTS).join("] [")}] [--long] [--peer COMMAND] [--other-site URL] [--other-command PATH]`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    long: { type: "boolean" },
    peer: { type: "string" },
    "other-site": { type: "string" },
    "other-command": { type: "string" },
  },
});
if (!positionals.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(USAGE);
  process.exit(2);
}

const browser = await openBrowser();
const threads = availableParallelism();
console.log(`${cpus()[0]?.model}, ${threads} threads, Chromium ${browser.version}\n`);
timePeer();
for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) {
  const { long: isLong, "other-site": otherSite, "other-command": otherCommand } = values;
  await PARTS[name]?.({ browser, threads, isLong, otherSite, otherCommand });
  timePeer();
}
await browser.close();

/** It runs on both sides of each part, which also shows how steady the machine is. */
function timePeer() {
  if (!values.peer) return;
  console.log(`${values.peer}: ${duration(timeCommand("sh", ["-c", values.peer]).seconds)}\n`);
}
