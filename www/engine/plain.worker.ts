// The plain build, for counts where there are no threads, for browsing solutions and the Lab.

import { expose, proxy } from "comlink";
import { countWorker } from "./countWorker.ts";
import init, {
  Count,
  countCall,
  Estimator,
  mapRule,
  PartitionPages,
  RuleTrial,
  workRule,
} from "./generated/plain/core.js";

let memory: WebAssembly.Memory;

const api = {
  ...countWorker({ Count, Estimator }, () => memory),
  countCall,
  workRule,
  memoryBytes: (): number => memory.buffer.byteLength,

  async load(module: WebAssembly.Module): Promise<void> {
    memory = (await init({ module_or_path: module })).memory;
  },

  // These objects stay in the worker, and the page calls their methods.
  pages: (set: string) => proxy(new PartitionPages(set)),
  map: (rule: string | undefined, rules: string, n: number) => proxy(mapRule(rule, rules, n)),
  trial: (rule: string, rules: string, challenge?: string) =>
    proxy(new RuleTrial(rule, rules, challenge)),
};

export type PlainApi = typeof api;
expose(api);
