import { useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../engine/attempt.ts";

const modules = new Map<unknown, unknown>();

/**
 * Code that the first view can do without, once it has come. A failure to load is thrown, as any
 * other fault of a view. `load` must be the same function each time.
 */
export function useLoaded<T>(load: () => Promise<T>): T | undefined {
  const [outcome, setOutcome] = useState<{ fault?: string }>();
  useLayoutEffect(() => {
    if (modules.has(load)) return;
    load().then(
      (module) => {
        modules.set(load, module);
        setOutcome({});
      },
      (error) => setOutcome({ fault: messageOf(error) }),
    );
  }, [load]);
  if (outcome?.fault !== undefined) throw new Error(outcome.fault);
  return modules.get(load) as T | undefined;
}
