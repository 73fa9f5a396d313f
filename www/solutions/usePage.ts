// The partitions of a set by rank, from a worker that keeps what it has counted and found.

import { inWorker } from "../engine/open.ts";
import type { Lookup, Page } from "../engine/plain.ts";
import { grouped } from "../shared/format.ts";
import { useWork, type Work, type WorkFunction } from "../shared/useWork.ts";

/** Requests take turns in rounds of this length, so none waits longer for another. */
const ROUND_MS = 100;

function open(set: string) {
  const life = new AbortController();
  return { set, life, call: inWorker((api) => api.pages(set), life.signal) };
}

/** Kept while another view is shown, so a return repeats no search. */
let last: ReturnType<typeof open> | undefined;

function workerFor(set: string): ReturnType<typeof open> {
  if (last?.set !== set) {
    last?.life.abort();
    last = open(set);
  }
  return last;
}

/** From the rank `first` on. A request ends as soon as the view asks for another. */
export function usePage(
  set: string | undefined,
  first: number | undefined,
  length: number,
): Work<Page> {
  const isAsked = set !== undefined && first !== undefined;
  return useWork(isAsked ? findPage(set, first, length) : undefined, [set, first, length]);
}

/** Asking again after an abort goes on from where the search had got to. */
function findPage(set: string, first: number, length: number): WorkFunction<Page> {
  return async (until, report) => {
    const { call } = workerFor(set);
    while (true) {
      until.throwIfAborted();
      const lookup = await call<Lookup>((pages) => pages.look(first, length, ROUND_MS));
      if (lookup.stage === "done") return lookup.page;
      if (lookup.stage === "counting") {
        report({ label: "Counting the partitions", share: lookup.share });
      } else {
        const label = `Searching for number ${grouped(first + 1)}: ${grouped(lookup.passed)} passed`;
        report({ label, share: Math.min(1, lookup.passed / (first + 1)) });
      }
    }
  };
}

/** A uniformly random rank, for a set whose page has come with a count. */
export function drawRank(set: string): Promise<number | undefined> {
  const [seed = 0n] = crypto.getRandomValues(new BigUint64Array(1));
  return workerFor(set).call((pages) => pages.draw(seed));
}
