// Pages of partitions for the view. A request ends as soon as the view asks for another.

import { Catalogue, type Unfinished } from "../engine/catalogue.ts";
import type { Page } from "../engine/plain.ts";
import { grouped } from "../shared/format.ts";
import { type Progress, useWork, type Work } from "../shared/useWork.ts";

/** Holds the last set's catalogue while another view is shown, so a return repeats no search. */
class CataloguePage {
  #catalogue: Catalogue | undefined;

  open(set: string): Catalogue {
    if (this.#catalogue?.set !== set) {
      this.#catalogue?.close();
      this.#catalogue = new Catalogue(set);
    }
    return this.#catalogue;
  }
}

const shelf = new CataloguePage();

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
          shelf.open(set).page(first, length, signal, (lookup) => {
            report(describe(lookup, first + 1));
          }),
    [set, first, length],
  );
}

/** A uniformly random rank, for a set whose page has come with a count. */
export function drawRank(set: string): Promise<number | undefined> {
  return shelf.open(set).draw();
}

function describe(lookup: Unfinished, wanted: number): Progress {
  if (lookup.stage === "counting") return { label: "Counting the partitions", share: lookup.share };
  const label = `Searching for number ${grouped(wanted)}: ${grouped(lookup.passed)} passed`;
  return { label, share: Math.min(1, lookup.passed / wanted) };
}
