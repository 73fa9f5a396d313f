// The page's wasm build, on the page's own thread, for calls that return at once.

import { compile } from "./compile.ts";
import init from "./generated/page/core.js";
import wasmUrl from "./generated/page/core_bg.wasm?url";

export type * from "./generated/page/core.js";
export * as pageWasm from "./generated/page/core.js";

/** A module whose one function uses a SIMD instruction. */
const SIMD_PROBE = Uint8Array.of(
  ...[0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0],
  ...[10, 8, 1, 6, 0, 65, 0, 253, 15, 11],
);

export async function loadPageWasm(): Promise<void> {
  if (!globalThis.WebAssembly?.validate(SIMD_PROBE)) {
    throw new Error(
      "This browser cannot run sumtriples, which needs WebAssembly with SIMD. " +
        "Current versions of Chrome, Edge, Firefox and Safari have it, unless it is switched off.",
    );
  }
  await init({ module_or_path: await compile(wasmUrl) });
}
