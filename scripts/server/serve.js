import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";
import { ISOLATION_HEADERS } from "./headers.js";

export const SITE = fileURLToPath(new URL("../../dist", import.meta.url));

/**
 * Serves the built page to this machine alone. Port 0 is any free one.
 * @param {number} port
 * @returns {Promise<{ server: import("node:http").Server, url: string }>}
 */
export async function serve(port) {
  // sirv lists the folder once and answers only for what it listed, so no path leads outside.
  const files = sirv(SITE, { etag: true });
  const server = createServer((request, response) => {
    response.setHeaders(new Headers({ ...ISOLATION_HEADERS, "Cache-Control": "no-cache" }));
    files(request, response);
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { server, url: `http://localhost:${address.port}/` };
}
