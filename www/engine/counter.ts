// The counting half of the core, which the first view does without. On the page's own thread it
// plans counts and does the tiny ones.

import { compile } from "./compile.ts";
import init from "./generated/plain/core.js";
import wasmUrl from "./generated/plain/core_bg.wasm?url";

export type { Count, Outcome, Page, Plan, Round } from "./generated/plain/core.js";
export * as counter from "./generated/plain/core.js";

/** The compiled code, which unthreaded workers share. */
export let counterModule: WebAssembly.Module;

export async function loadCounter(): Promise<void> {
  counterModule ??= await compile(wasmUrl);
  await init({ module_or_path: counterModule });
}
