import { attempt } from "../engine/attempt.ts";
import { isFramed } from "../offline/register.ts";

/**
 * Stores `note()` when the page closes. After a reload, returns the note stored before it.
 * Frames store nothing, since all frames of a tab share one storage.
 */
export function acrossReload(name: string, note: () => string): string | undefined {
  if (isFramed) return undefined;
  const key = `sumtriples:${name}`;
  addEventListener("pagehide", () => attempt(() => sessionStorage.setItem(key, note())));
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const before = attempt(() => sessionStorage.getItem(key)).value;
  attempt(() => sessionStorage.removeItem(key));
  return (arrival?.type === "reload" && before) || undefined;
}
