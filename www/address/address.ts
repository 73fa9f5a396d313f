// The page's state, kept in step with the address bar.

import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { AddressBar } from "./history.ts";
import { type Link, type Params, readLink, type View, writeLink } from "./link.ts";
import { arrive, paramsOnReturn } from "./places.ts";
import { ScrollMemory } from "./scroll.ts";

export { paramsOf } from "./places.ts";

const bar = new AddressBar((fragment) => {
  scroll.leave(currentFragment());
  show(readLink(fragment));
});
const scroll = new ScrollMemory();
/** Only `show` changes it. */
const places = signal(arrive(readLink(location.hash)));

function show(next: Link): void {
  places.value = arrive(next, places.peek());
}

function currentFragment(): string {
  return writeLink(link.peek().view, link.peek().params);
}

/** Changes the state in place. */
export function replaceUrl(changes: Params): void {
  const before = link.peek();
  show({ ...before, params: { ...before.params, ...changes } });
  bar.replace(currentFragment());
}

/** Changes the state, and lets the browser's Back button undo that. */
export function pushUrl(changes: Params): void {
  const { view, params } = link.peek();
  show({ view, params: { ...params, ...changes } });
  bar.push(currentFragment());
}

export const reload = (): void => bar.reload();

/** For when another view has been drawn: scrolls to where the reader left it, or to the top. */
export const restoreScroll = (): void => scroll.restore(currentFragment());

/** While this holds, a view should not scroll to a place that its link names. */
export const isReturning = (): boolean => scroll.isRestoring;

export const link = computed(() => places.value.link);
export const linkedView = computed(() => link.value.view);
export const linkFault = computed(() => link.value.fault);

/** The n or the set that the reader chose last, in any view. */
export const problem = computed(() => places.value.problem);

export const isEmbedded = computed(
  () => (link.value.params.embed ?? new URLSearchParams(location.search).get("embed")) === "1",
);

/** One parameter of the link. A component that reads it is not redrawn for the others. */
export function param(name: keyof Params): ReadonlySignal<string | undefined> {
  return computed(() => link.value.params[name]);
}

/** The link to a view as the reader left it, with the problem that they have chosen since. */
export function linkBackTo(view: View, takesProblem: boolean): string {
  return writeLink(view, paramsOnReturn(places.value, view, takesProblem));
}

/** The address of this moment, with changes. */
export function addressWith(changes: Params): string {
  const { view, params } = link.value;
  return location.href.replace(/[?#].*/s, "") + writeLink(view, { ...params, ...changes });
}
