// Pages of partitions for the view. A request ends as soon as the view asks for another.

import { PartitionPages, type Unfinished } from "../engine/partitionPages.ts";
import type { Page } from "../engine/plain.ts";
import { grouped } from "../shared/format.ts";
import { type Progress, useWork, type Work } from "../shared/useWork.ts";

/** Kept while another view is shown, so a return repeats no search. */
let last: PartitionPages | undefined;

function pagesOf(set: string): PartitionPages {
  if (last?.set !== set) {
    last?.close();
    last = new PartitionPages(set);
  }
  return last;
}

/** The partitions of a set from that rank on. */
export function usePage(
  set: string | undefined,
  first: number | undefined,
  length: number,
): Work<Page> {
  return useWork(
    set === undefined || first === undefined
      ? undefined
      : (signal, report) =>
          pagesOf(set).page(first, length, signal, (lookup) => {
            report(describe(lookup, first + 1));
          }),
    [set, first, length],
  );
}

/** A uniformly random rank, for a set whose page has come with a count. */
export function drawRank(set: string): Promise<number | undefined> {
  return pagesOf(set).draw();
}

function describe(lookup: Unfinished, wanted: number): Progress {
  if (lookup.stage === "counting") return { label: "Counting the partitions", share: lookup.share };
  const label = `Searching for number ${grouped(wanted)}: ${grouped(lookup.passed)} passed`;
  return { label, share: Math.min(1, lookup.passed / wanted) };
}
