// The partitions of one set by rank, from a worker that keeps what it has counted and found.

import type { Bridge } from "./bridge.ts";
import { openPlain } from "./open.ts";
import type { Lookup, Page } from "./plain.ts";
import type { PlainApi } from "./plain.worker.ts";

/** Requests take turns in rounds of this length, so none waits longer for another. */
const ROUND_MS = 100;

export type Unfinished = Exclude<Lookup, { stage: "done" }>;

export class PartitionPages {
  readonly set: string;
  readonly #life = new AbortController();
  #bridge: Promise<Bridge<PlainApi>> | undefined;

  constructor(set: string) {
    this.set = set;
  }

  /** Asking again after an abort goes on from where the search had got to. */
  async page(
    first: number,
    length: number,
    signal: AbortSignal,
    report: (lookup: Unfinished) => void,
  ): Promise<Page> {
    const bridge = await this.#connect();
    while (true) {
      signal.throwIfAborted();
      const lookup = await bridge.call<Lookup>((api) => api.look(first, length, ROUND_MS));
      if (lookup.stage === "done") return lookup.page;
      report(lookup);
    }
  }

  /** A uniformly random rank, once a page has come with a count. */
  async draw(): Promise<number | undefined> {
    const [seed = 0n] = crypto.getRandomValues(new BigUint64Array(1));
    return (await this.#connect()).call((api) => api.draw(seed));
  }

  close(): void {
    this.#life.abort();
  }

  /** After a failure, the next request starts another worker. */
  #connect(): Promise<Bridge<PlainApi>> {
    const forget = (): void => {
      this.#bridge = undefined;
    };
    if (!this.#bridge) {
      this.#bridge = openPlain(this.#life.signal).then(async (bridge) => {
        await bridge.call((api) => api.openPages(this.set));
        return bridge;
      });
      this.#bridge.then((bridge) => bridge.whenClosed(forget), forget);
    }
    return this.#bridge;
  }
}
