import { useLayoutEffect, useRef } from "preact/hooks";

/** Listens from the first paint on, so that no key is lost on a slow machine. */
export function useWindowEvent<Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
  options?: EventListenerOptions,
): void {
  const latest = useRef(listener);
  latest.current = listener;
  useLayoutEffect(() => {
    const listen = (event: WindowEventMap[Type]): void => latest.current(event);
    addEventListener(type, listen, options);
    return () => removeEventListener(type, listen, options);
  }, [type]);
}
