import { PRESETS } from "../shared/rules.tsx";

/** The titles of the core's methods. */
export const METHODS: Record<string, string> = {
  auto: "Fastest",
  "sign-sum": "Sign sum",
  memo: "Memoised search",
  ...PRESETS,
};

export function methodTitle(method: string): string {
  return (Object.hasOwn(METHODS, method) && METHODS[method]) || method;
}
