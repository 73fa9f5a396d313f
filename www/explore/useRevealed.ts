import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** For a panel that may open out of sight. Only a press scrolls to it: a link opens at the top. */
export function useRevealed(): RefObject<HTMLElement | null> {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (navigator.userActivation?.isActive) panel.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return panel;
}
