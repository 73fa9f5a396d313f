// The core on the page's own thread, for calls that return at once.

import init from "./generated/plain/core.js";
import wasmUrl from "./generated/plain/core_bg.wasm?url";

export type * from "./generated/plain/core.js";
export * as core from "./generated/plain/core.js";

/** A module whose one function uses a SIMD instruction. */
const SIMD_PROBE = Uint8Array.of(
  ...[0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0],
  ...[10, 8, 1, 6, 0, 65, 0, 253, 15, 11],
);

/** The compiled core, which workers share. */
export let coreModule: WebAssembly.Module;
export let coreMemory: WebAssembly.Memory;

export async function loadCore(): Promise<void> {
  if (!globalThis.WebAssembly?.validate(SIMD_PROBE)) {
    throw new Error(
      "This browser cannot run sumtriples, which needs WebAssembly with SIMD. " +
        "Current versions of Chrome, Edge, Firefox and Safari have it, unless it is switched off.",
    );
  }
  const response = await fetch(wasmUrl);
  if (!response.ok) throw new Error(`The engine could not be loaded: HTTP ${response.status}.`);
  // Not streamed, because some hosts send wasm under the wrong type.
  coreModule = await WebAssembly.compile(await response.arrayBuffer());
  coreMemory = (await init({ module_or_path: coreModule })).memory;
}
