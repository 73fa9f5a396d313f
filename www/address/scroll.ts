// How far down each link was left. The browser cannot restore that between views, because a view
// is not yet drawn when the address changes.

import { acrossReload } from "./reload.ts";

/** A view has settled once it has stayed in place for this many frames. */
const STEADY_FRAMES = 10;
const PATIENCE_MS = 5000;
const READER_MOVES = ["wheel", "touchstart", "pointerdown", "keydown"];

export class ScrollMemory {
  readonly #left = new Map<string, number>();
  /** Noted as it changes, because on Back some browsers scroll before they tell the page. */
  #top = scrollY;
  #holding: AbortController | undefined;

  constructor() {
    const note = (): void => {
      this.#top = scrollY;
    };
    addEventListener("scroll", note, { passive: true });
    addEventListener("click", note, { capture: true });
    addEventListener("click", ({ target }) => {
      // A link leads to the place that it names. Only a view's tab leads to where it was left.
      const anchor = target instanceof Element && target.closest("a:not([data-returns])");
      if (anchor instanceof HTMLAnchorElement) this.#left.delete(anchor.hash);
    });
    for (const move of READER_MOVES) {
      addEventListener(move, () => this.#holding?.abort(), { capture: true, passive: true });
    }
    // After a reload the browser gives up before a view has loaded and grown.
    const top = Number(acrossReload("scroll", () => `${scrollY}`));
    if (top > 0) this.#hold(top);
  }

  leave(fragment: string): void {
    this.#holding?.abort();
    this.#left.set(fragment, this.#top);
  }

  /** Whether the page is on its way back to where the reader left it. */
  get isRestoring(): boolean {
    return this.#holding?.signal.aborted === false;
  }

  /** Scrolls to where this link was left, or to the top. */
  restore(fragment: string): void {
    const top = this.#left.get(fragment);
    scrollTo({ top: top ?? 0 });
    if (top !== undefined) this.#hold(top);
  }

  /** Keeps the page there while the view loads and grows, but gives way to the reader. */
  #hold(top: number): void {
    const holding = new AbortController();
    this.#holding = holding;
    const deadline = performance.now() + PATIENCE_MS;
    let steady = 0;
    const look = (): void => {
      if (steady >= STEADY_FRAMES || performance.now() > deadline) holding.abort();
      if (holding.signal.aborted) return;
      const isThere = Math.abs(scrollY - top) < 1;
      if (!isThere) scrollTo({ top });
      steady = isThere && !document.querySelector("main [aria-busy=true]") ? steady + 1 : 0;
      requestAnimationFrame(look);
    };
    requestAnimationFrame(look);
  }
}
