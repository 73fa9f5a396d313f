// The threaded build. Its pool starts here, because the page's own thread may not wait for it.

import { expose } from "comlink";
import { compile } from "./compile.ts";
import { countWorker } from "./countWorker.ts";
import init, {
  Count,
  Estimator,
  initThreadPool,
  reportFaultsTo,
  reserveMemory,
} from "./generated/threaded/core.js";
import wasmUrl from "./generated/threaded/core_bg.wasm?url";

let memory: WebAssembly.Memory;

const api = {
  ...countWorker({ Count, Estimator }, () => memory),

  async load(): Promise<void> {
    memory = (await init({ module_or_path: await compile(wasmUrl) })).memory;
  },

  async startPool(threads: number, faultChannel: string): Promise<void> {
    reserveMemory(threads);
    await initThreadPool(threads);
    reportFaultsTo(faultChannel);
  },
};

export type ThreadedApi = typeof api;
expose(api);
