// The plain build, for counts where there are no threads, for browsing solutions and the Lab.

import { expose } from "comlink";
import { countWorker } from "./countWorker.ts";
import init, { Catalogue, Count, Estimator, type Lookup } from "./generated/plain/core.js";
import { labWorker } from "./labWorker.ts";

let memory: WebAssembly.Memory;
let catalogue: Catalogue;

const api = {
  ...countWorker({ Count, Estimator }, () => memory),
  ...labWorker,
  memoryBytes: (): number => memory.buffer.byteLength,

  async load(module: WebAssembly.Module): Promise<void> {
    memory = (await init({ module_or_path: module })).memory;
  },

  openCatalogue(set: string): void {
    catalogue = new Catalogue(set);
  },

  look: (first: number, length: number, milliseconds: number): Lookup =>
    catalogue.look(first, length, milliseconds),
  draw: (seed: bigint): number | undefined => catalogue.draw(seed),
};

export type PlainApi = typeof api;
expose(api);
