// Where the reader is, and where they last were in each view. It knows nothing of the browser.

import type { Choice } from "../engine/page.ts";
import { type Link, type Params, settingsOf, type View } from "./link.ts";

export interface Places {
  link: Link;
  /** The n or the set of the link. A link without either keeps the last one. */
  problem: Choice;
  /** The last parameters of each view that has been shown, and the problem that they belong to. */
  last: Partial<Record<View, { params: Params; problem: Choice }>>;
}

const FIRST_PROBLEM: Choice = { kind: "n", text: "4" };
/** Count is first seen with the paper's search. A link without a method means the fastest. */
const FIRST_PARAMS: Partial<Record<View, Params>> = { count: { method: "theorem3" } };

export function arrive(link: Link, before?: Places): Places {
  const { n, set } = link.params;
  const carried = before?.problem ?? FIRST_PROBLEM;
  const named: Choice =
    set !== undefined
      ? { kind: "set", text: set }
      : n !== undefined
        ? { kind: "n", text: n }
        : carried;
  // The same problem stays the same object, so that no view reads it again.
  const problem = isSame(named, carried) ? carried : named;
  return {
    link,
    problem,
    last: { ...before?.last, [link.view]: { params: link.params, problem } },
  };
}

/** The parameters of a link back to a view. If the problem has changed, only its settings stay. */
export function paramsOnReturn(places: Places, view: View, takesProblem: boolean): Params {
  const first = { params: FIRST_PARAMS[view] ?? {}, problem: places.problem };
  const { params, problem } = places.last[view] ?? first;
  if (view === places.link.view) return params;
  // Count has an n of its own, until the reader chooses one.
  if (view === "count" && places.problem === FIRST_PROBLEM) return params;
  if (!takesProblem) return settingsOf(params);
  const chosen = paramsOf(places.problem);
  if (!isSame(problem, places.problem)) return { ...settingsOf(params), ...chosen };
  return params.packings === undefined ? { ...params, ...chosen } : params;
}

export function paramsOf({ kind, text }: Choice): Params {
  return { n: undefined, set: undefined, packings: undefined, [kind]: text };
}

function isSame(a: Choice, b: Choice): boolean {
  return a.kind === b.kind && a.text === b.text;
}
