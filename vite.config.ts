import globalData from "@csstools/postcss-global-data";
import customMedia from "postcss-custom-media";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { ISOLATION_HEADERS } from "./scripts/server/headers.js";
import { mathsFont } from "./scripts/vite/maths-font.ts";
import { notices } from "./scripts/vite/notices.ts";
import { outlines } from "./scripts/vite/outlines.ts";
import { emitServiceWorker, standAlone } from "./www/offline/plugins.ts";
import { compileProse } from "./www/shared/prose/plugin.ts";

const css = {
  postcss: { plugins: [globalData({ files: ["www/styles/screens.css"] }), customMedia()] },
};

/** The default mode writes the site. `single-file` then adds one page that holds everything. */
export default defineConfig(({ mode }) => {
  const isSingleFile = mode === "single-file";
  const { gather, write } = notices(isSingleFile);
  return isSingleFile
    ? {
        plugins: [
          compileProse(),
          outlines(),
          mathsFont(),
          write,
          viteSingleFile(),
          standAlone("sumtriples.html"),
        ],
        css,
        resolve: { alias: { "./workers.ts": "./workers.inline.ts" } },
        // A page that is opened from disk cannot start a module worker.
        worker: { format: "iife", plugins: () => [gather] },
        build: { emptyOutDir: false },
        logLevel: "warn",
      }
    : {
        base: "./",
        css,
        publicDir: "www/public",
        plugins: [compileProse(), outlines(), mathsFont(), write, emitServiceWorker()],
        worker: {
          format: "es",
          plugins: () => [gather],
          // The pool's workers import the glue that their owner has already loaded.
          rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
        },
        server: { headers: ISOLATION_HEADERS },
        logLevel: "warn",
      };
});
