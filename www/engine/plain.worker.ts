// The plain build, for counts where there are no threads, for browsing solutions and the Lab.

import { expose } from "comlink";
import { countWorker } from "./countWorker.ts";
import init, {
  Count,
  countCall,
  Estimator,
  type Lookup,
  PartitionPages,
} from "./generated/plain/core.js";
import { labWorker } from "./labWorker.ts";

let memory: WebAssembly.Memory;
let pages: PartitionPages;

const api = {
  ...countWorker({ Count, Estimator }, () => memory),
  ...labWorker,
  countCall,
  memoryBytes: (): number => memory.buffer.byteLength,

  async load(module: WebAssembly.Module): Promise<void> {
    memory = (await init({ module_or_path: module })).memory;
  },

  openPages(set: string): void {
    pages = new PartitionPages(set);
  },

  look: (first: number, length: number, milliseconds: number): Lookup =>
    pages.look(first, length, milliseconds),
  draw: (seed: bigint): number | undefined => pages.draw(seed),
};

export type PlainApi = typeof api;
expose(api);
