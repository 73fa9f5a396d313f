#!/usr/bin/env node
import { existsSync } from "node:fs";
import { parseArgs } from "node:util";
import { SITE, serve } from "./serve.js";

/** Saved counts belong to one address, so the port stays the same whenever it is free. */
const USUAL_PORT = 8235;
const USAGE = `Usage: sumtriples-explorer [--port PORT]
Serves the explorer on localhost, at port ${USUAL_PORT} if that is free.`;

async function main() {
  const { port, help } = parseArgs({
    options: { port: { type: "string" }, help: { type: "boolean", short: "h" } },
  }).values;
  if (help) return console.log(USAGE);
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535)) {
    throw new Error(`“${port}” is no port: give a whole number from 0 to 65535.`);
  }
  if (!existsSync(SITE)) throw new Error("The page is not built. Run `npm run build`.");
  const { url } = await (port ? serve(Number(port)) : serve(USUAL_PORT).catch(() => serve(0)));
  console.log(`sumtriples is at ${url}\nPress Ctrl-C to stop.`);
}

main().catch((error) => {
  console.error(`error: ${error.message}`);
  process.exitCode = 2;
});
