// Focus, scrolling and history in a frame also act on the page around it. In a frame, this
// replaces them for all views with versions that stay inside.

import { isFramed } from "../offline/register.ts";

export function spareTheHost(): void {
  if (!isFramed) return;
  history.pushState = (...entry) => history.replaceState(...entry);
  addEventListener("click", followInPlace);

  Element.prototype.scrollIntoView = function (options) {
    reveal(this, typeof options === "object" && options.block === "nearest");
  };
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (!document.hasFocus()) return;
    focus.call(this, { ...options, preventScroll: true });
    if (!options?.preventScroll) reveal(this, true);
  };
}

/** Does what a press of a link with this fragment does. */
export function followLink(fragment: string): void {
  location[isFramed ? "replace" : "assign"](fragment);
}

function followInPlace(event: MouseEvent): void {
  const anchor = (event.target as Element).closest("a");
  const isPlain = !(event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey);
  if (!anchor || anchor.target || !isPlain) return;
  if (anchor.getAttribute("href")?.startsWith("#")) {
    event.preventDefault();
    followLink(anchor.hash);
  } else {
    anchor.target = "_blank";
  }
}

/** Scrolls what lies around an element, up to this page's own window. */
function reveal(element: Element, isLeastMove: boolean): void {
  for (let box = element.parentElement; box; box = box.parentElement) {
    const edge = box === document.documentElement ? 0 : box.getBoundingClientRect().top;
    const padding = Number.parseFloat(getComputedStyle(box).scrollPaddingTop) || 0;
    const { top, bottom } = element.getBoundingClientRect();
    const [toTop, toBottom] = [top - edge - padding, bottom - edge - box.clientHeight];
    box.scrollTop += isLeastMove ? Math.min(toTop, Math.max(toBottom, 0)) : toTop;
  }
}
