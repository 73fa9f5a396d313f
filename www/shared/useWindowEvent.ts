import { useLayoutEffect } from "preact/hooks";

/** Listens from the first paint on, so that no key is lost on a slow machine. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: EventListenerOptions,
): void {
  useLayoutEffect(() => {
    addEventListener(type, listener, options);
    return () => removeEventListener(type, listener, options);
  });
}
