// A static host like a teacher's: any subpath, no special headers, and faults on request.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { SITE } from "../../scripts/server/serve.js";

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** `login` is a user name and a password. A host with no index does not answer for a folder. */
export async function startHost(options = {}) {
  const { prefix = "/course/week 3/", headers = {}, login, hasIndex = true } = options;
  const host = {
    /** Given a file's name and contents, returns other contents, or `null` to withhold it. */
    alter: (_name, contents) => contents,
    /** Given a requested name, returns the file that answers for it. */
    locate: (name) => name,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
  const server = createServer(async (request, response) => {
    const credentials = login && `Basic ${btoa(`${login.username}:${login.password}`)}`;
    if (login && request.headers.authorization !== credentials) {
      response.writeHead(401, { "WWW-Authenticate": 'Basic realm="Course"' });
      return response.end("401 Unauthorized");
    }
    const path = decodeURIComponent(new URL(request.url, host.url).pathname);
    const name = path.slice(prefix.length) || (hasIndex ? "index.html" : "");
    const stored = await readFile(join(SITE, host.locate(name))).catch(() => null);
    const contents = path.startsWith(prefix) ? await host.alter(name, stored) : null;
    const type = TYPES[extname(name)] ?? "application/octet-stream";
    response.writeHead(contents ? 200 : 404, { ...headers, "Content-Type": type });
    response.end(contents);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  host.url = new URL(prefix, `http://localhost:${server.address().port}`).href;
  return host;
}
