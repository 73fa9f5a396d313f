// The build's part in working offline.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { type Plugin, transformWithOxc } from "vite";
import { ISOLATION_HEADERS } from "../../scripts/server/headers.js";

const SOURCE = "www/offline/worker/service-worker.ts";

/** Writes the service worker, with the list of this release's files. */
export function emitServiceWorker(): Plugin {
  return {
    name: "emit-service-worker",
    enforce: "post",
    async generateBundle(_, bundle) {
      const files = Object.keys(bundle).filter((name) => name.startsWith("assets/"));
      const entry = Object.values(bundle).find((file) => file.type === "chunk" && file.isEntry);
      const id = createHash("sha256").update(files.sort().join()).digest("hex").slice(0, 16);
      const release = { id, entry: entry?.fileName, files, headers: ISOLATION_HEADERS };
      const { code } = await transformWithOxc(await readFile(SOURCE, "utf8"), SOURCE);
      // Firefox takes only a classic script, in which nothing can be exported.
      const script = code.replace("export {};", "");
      const source = `const RELEASE = ${JSON.stringify(release)};\n${script}`;
      this.emitFile({ type: "asset", fileName: "service-worker.js", source });
    },
  };
}

/** Writes the page under another name, beside the site's own, with no link to the site's files. */
export function standAlone(fileName: string): Plugin {
  return {
    name: "stand-alone",
    enforce: "post",
    transformIndexHtml: {
      order: "pre",
      handler: (html) => html.replace(/\s*<link rel="(manifest|apple-touch-icon|license)".*/g, ""),
    },
    generateBundle(_, bundle) {
      const page = bundle["index.html"];
      if (page?.type !== "asset") throw new Error("The build has no page.");
      delete bundle["index.html"];
      this.emitFile({ type: "asset", fileName, source: page.source });
    },
  };
}
