import { attempt } from "../engine/attempt.ts";
import { isFramed } from "../offline/register.ts";

/**
 * Takes a note as the page goes, and returns that of the page before if this is its reload.
 * Frames take none, since all those of one tab share a storage.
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
