// The page's state, kept in step with the address bar.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { AddressBar } from "./history.ts";
import { type Link, type Params, readLink, type View, writeLink } from "./link.ts";
import { arrive, type Places, paramsOnReturn } from "./places.ts";
import { ScrollMemory } from "./scroll.ts";

export { paramsOf } from "./places.ts";

/** The one owner of the link. It lives as long as the page, and every change passes through it. */
class Address {
  readonly #bar = new AddressBar((fragment) => this.#follow(readLink(fragment)));
  readonly #places = signal(arrive(readLink(location.hash)));
  readonly #scroll = new ScrollMemory();
  readonly places: ReadonlySignal<Places> = this.#places;

  /** Changes the state in place. */
  readonly replaceUrl = (changes: Params): void => {
    const before = this.#link;
    this.#show({ ...before, params: { ...before.params, ...changes } });
    this.#bar.replace(this.#fragment);
  };

  /** Changes the state, and lets the browser's Back button undo that. */
  readonly pushUrl = (changes: Params): void => {
    const { view, params } = this.#link;
    this.#show({ view, params: { ...params, ...changes } });
    this.#bar.push(this.#fragment);
  };

  readonly reload = (): void => this.#bar.reload();

  /** For when another view has been drawn: scrolls to where the reader left it, or to the top. */
  readonly restoreScroll = (): void => this.#scroll.restore(this.#fragment);

  /** While this holds, a view should not scroll to a place that its link names. */
  readonly isReturning = (): boolean => this.#scroll.isRestoring;

  get #link(): Link {
    return this.#places.peek().link;
  }

  get #fragment(): string {
    return writeLink(this.#link.view, this.#link.params);
  }

  #follow(link: Link): void {
    this.#scroll.leave(this.#fragment);
    this.#show(link);
  }

  #show(link: Link): void {
    this.#places.value = arrive(link, this.#places.peek());
  }
}

const address = new Address();

export const { replaceUrl, pushUrl, reload, restoreScroll, isReturning } = address;

export const link = computed(() => address.places.value.link);
export const linkedView = computed(() => link.value.view);
export const linkFault = computed(() => link.value.fault);

/** The n or the set that the reader chose last, in any view. */
export const problem = computed(() => address.places.value.problem);

export const isEmbedded = computed(
  () => (link.value.params.embed ?? new URLSearchParams(location.search).get("embed")) === "1",
);

/** One parameter of the link. Its reader is not drawn again when another changes. */
export function param(name: keyof Params): ReadonlySignal<string | undefined> {
  return computed(() => link.value.params[name]);
}

/** The link to a view as the reader left it, with the problem that they have chosen since. */
export function linkBackTo(view: View, takesProblem: boolean): string {
  return writeLink(view, paramsOnReturn(address.places.value, view, takesProblem));
}

/** The address of this moment, with changes. */
export function addressWith(changes: Params): string {
  const { view, params } = link.value;
  return location.href.replace(/[?#].*/s, "") + writeLink(view, { ...params, ...changes });
}
