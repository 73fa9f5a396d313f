import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { ISOLATION_HEADERS } from "./server/headers.js";
import { emitServiceWorker, renamePage } from "./www/offline/plugins.ts";

/** The default mode writes the site. `single-file` then adds one page that holds everything. */
export default defineConfig(({ mode }) =>
  mode === "single-file"
    ? {
        plugins: [viteSingleFile(), renamePage("sumtriples.html")],
        resolve: { alias: { "./workers.ts": "./workers.inline.ts" } },
        // A page that is opened from disk cannot start a module worker.
        worker: { format: "iife" },
        build: { emptyOutDir: false },
        logLevel: "warn",
      }
    : {
        base: "./",
        plugins: [emitServiceWorker()],
        worker: {
          format: "es",
          // The pool's workers import the glue that their owner has already loaded.
          rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
        },
        server: { headers: ISOLATION_HEADERS },
        logLevel: "warn",
      },
);
