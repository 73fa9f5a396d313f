// Counts what large calls of the search return, in a few workers at once.

import type { Bridge } from "./bridge.ts";
import type { PlainApi } from "./plain.worker.ts";

const MOST_WORKERS = 4;

/** What a call returned, or why that is not known. */
export type Returned = bigint | "counting" | "too large" | "failed";

export class CallCounter {
  readonly #set: string;
  readonly #onValue: (position: string, value: Returned) => void;
  readonly #life = new AbortController();
  readonly #idle: Bridge<PlainApi>[] = [];
  readonly #inHand = new Set<string>();
  #waiting: string[] = [];

  constructor(set: string, onValue: (position: string, value: Returned) => void) {
    this.#set = set;
    this.#onValue = onValue;
  }

  /** Counts the calls at these positions in this order, in place of any that were waiting. */
  want(positions: string[]): void {
    this.#waiting = positions.filter((position) => !this.#inHand.has(position));
    this.#start();
  }

  close(): void {
    this.#waiting = [];
    this.#life.abort();
  }

  #start(): void {
    const free = Math.min(navigator.hardwareConcurrency, MOST_WORKERS) - this.#inHand.size;
    for (const position of this.#waiting.splice(0, free)) this.#settle(position);
  }

  async #settle(position: string): Promise<void> {
    this.#inHand.add(position);
    const value = await this.#count(position).catch((): Returned => "failed");
    this.#inHand.delete(position);
    if (!this.#life.signal.aborted) this.#onValue(position, value);
    this.#start();
  }

  async #count(position: string): Promise<Returned> {
    // The first view does without the workers' code.
    const { openPlain } = await import("./open.ts");
    const bridge = this.#idle.pop() ?? (await openPlain(this.#life.signal));
    const digits = await bridge.call((api) => api.countCall(this.#set, position));
    this.#idle.push(bridge);
    return digits === undefined ? "too large" : BigInt(digits);
  }
}
