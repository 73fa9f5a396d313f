// The plain wasm build, which the first view does without. On the page's own thread it reads sets
// and rules, plans counts, and works out the lessons' figures.

import { compile } from "./compile.ts";
import init from "./generated/plain/core.js";
import wasmUrl from "./generated/plain/core_bg.wasm?url";

export type * from "./generated/plain/core.js";

export * as plainWasm from "./generated/plain/core.js";

/** The compiled code, which unthreaded workers share. */
export const plainModule = once(() => compile(wasmUrl));

/** `plainWasm` can be called once this has settled. */
export const loadPlainWasm = once(async () => {
  await init({ module_or_path: await plainModule() });
});

/** Loads on the first call, and again only after a failure. */
function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () => {
    loading ??= load().catch((error) => {
      loading = undefined;
      throw error;
    });
    return loading;
  };
}
