// The format of links, which docs/formats.md describes. Any text reads as some link.

export const VIEWS = ["explore", "learn", "lab", "count", "solutions"] as const;
export type View = (typeof VIEWS)[number];

/**
 * The keys, in the order in which they are written. A setting outlasts a change of the n or the
 * set. The others name that problem or a place in it, and are dropped with it.
 */
const KINDS = {
  challenge: "setting",
  rule: "setting",
  n: "problem",
  set: "problem",
  packings: "problem",
  rules: "setting",
  at: "place",
  show: "setting",
  against: "setting",
  branch: "place",
  zoom: "place",
  bars: "setting",
  branches: "setting",
  large: "setting",
  why: "setting",
  guess: "setting",
  tour: "place",
  method: "setting",
  threads: "setting",
  page: "place",
  pick: "place",
  section: "setting",
  seed: "setting",
  embed: "setting",
} as const satisfies Record<string, "problem" | "place" | "setting">;
export const KEYS = Object.keys(KINDS) as (keyof typeof KINDS)[];
export type Params = Partial<Record<keyof typeof KINDS, string>>;

export interface Link {
  view: View;
  params: Params;
  /** What could not be understood. */
  fault?: string;
}

/** A link without `v` has this version. */
const VERSION = "1";

export function readLink(fragment: string): Link {
  const [, name = "", query] = /^#?\/?([^?]*?)\/?(?:\?(.*))?$/s.exec(fragment) ?? [];
  const search = new URLSearchParams(query);
  const params: Params = {};
  for (const key of KEYS) {
    const value = search.get(key);
    if (value !== null) params[key] = value;
  }
  const view = VIEWS.find((view) => view === (name || "explore"));
  if (!view) {
    return { view: "explore", params, fault: "The link names no view, so this is Explore." };
  }
  if ((search.get("v") ?? VERSION) !== VERSION) {
    return { view, params, fault: "The link is from a newer release, so parts may be missing." };
  }
  return { view, params };
}

export function writeLink(view: View, params: Params = {}): string {
  const search = new URLSearchParams();
  for (const key of KEYS) {
    const value = params[key];
    if (value !== undefined) search.set(key, value);
  }
  // Commas and slashes are safe in a fragment, and a set is easier to read with them.
  const query = search.toString().replaceAll("%2C", ",").replaceAll("%2F", "/");
  return query ? `#/${view}?${query}` : `#/${view}`;
}

export function settingsOf(params: Params): Params {
  const keys = KEYS.filter((key) => KINDS[key] === "setting");
  return Object.fromEntries(keys.map((key) => [key, params[key]]));
}

/** A parameter that is a whole number within these bounds. */
export function readWhole(
  text: string | undefined,
  least: number,
  most: number,
): number | undefined {
  const value = /^\d+$/.test(text?.trim() ?? "") ? Number(text) : Number.NaN;
  return value >= least && value <= most ? value : undefined;
}
