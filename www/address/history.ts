// The address bar and the Back button. Browsers limit changes of address, so a change may have to
// wait, and only the latest one is then written.

import { attempt } from "../engine/attempt.ts";
import { acrossReload } from "./reload.ts";

/** A change of address slows the frame that it is in, and Safari refuses over ten a second. */
const WRITE_DELAY_MS = 150;
/** Older Safari allows 100 changes in 30 seconds, and a sandboxed frame allows none. */
const RETRY_DELAY_MS = 1000;

export class AddressBar {
  /** The fragment that the page last read or wrote. */
  #shown = location.hash;
  #pending: { fragment: string; isNewEntry: boolean } | undefined;
  #timer: number | undefined;

  /** `onMove` is called for each change that the page did not write: a link, Back, or typing. */
  constructor(onMove: (fragment: string) => void) {
    const follow = (): void => {
      this.#settle();
      onMove(location.hash);
    };
    // This comes before `hashchange`, and so before a delayed write could undo the move.
    addEventListener("popstate", follow);
    addEventListener("hashchange", () => location.hash !== this.#shown && follow());
    // The entry that a click leaves behind must be up to date.
    addEventListener("click", () => this.#write(), { capture: true });
    // A reload asks for the address as it stood, which may be a keystroke behind.
    const latest = acrossReload("address", () => this.#pending?.fragment ?? location.hash);
    if (latest) attempt(() => history.replaceState(null, "", latest));
    this.#settle();
  }

  replace(fragment: string): void {
    this.#pending = { isNewEntry: false, ...this.#pending, fragment };
    this.#timer ??= window.setTimeout(() => this.#write(), WRITE_DELAY_MS);
  }

  push(fragment: string): void {
    this.#write();
    this.#pending = { fragment, isNewEntry: true };
    this.#write();
  }

  reload(): void {
    this.#write();
    if (this.#pending) location.replace(this.#pending.fragment);
    location.reload();
  }

  #write(): void {
    if (!this.#pending) return;
    const { fragment, isNewEntry } = this.#pending;
    try {
      const method = isNewEntry ? "pushState" : "replaceState";
      if (fragment !== location.hash) history[method](null, "", fragment);
    } catch {
      // Some browsers refuse in silence, so the address itself is the test.
    }
    if (fragment === location.hash) {
      this.#settle();
    } else {
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#write(), RETRY_DELAY_MS);
    }
  }

  #settle(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#pending = undefined;
    this.#shown = location.hash;
  }
}
