// All the partitions, a page at a time, in the order of the search.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { paramsOf, pushUrl } from "../address/address.ts";
import { readWhole } from "../address/link.ts";
import type { Page } from "../engine/plain.ts";
import { toCsv } from "../shared/csv.ts";
import { download } from "../shared/download.ts";
import { grouped, plural } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import type { Work } from "../shared/useWork.ts";
import { WorkStatus } from "../shared/WorkStatus.tsx";
import { ArcDiagram } from "./ArcDiagram.tsx";
import type { Subject } from "./subject.ts";

export const PAGE_LENGTH = 12;
/** The marks in 1,709, 1.709 and 1 709. */
const THOUSANDS = /[,.'\s](?=\d{3}\b)/g;

interface Props {
  subject: Subject;
  page: Work<Page>;
  pageNumber: number;
  /** The number of the partition that is shown in full. */
  pick: number | undefined;
}

export function Gallery({ subject, page, pageNumber, pick }: Props): JSX.Element {
  // Progress draws the gallery again and again, which must not undo what is being typed.
  const [typed, setTyped] = useState<string>();
  const { solutions = [], count, refusal } = page.value ?? {};
  const first = (pageNumber - 1) * PAGE_LENGTH + 1;
  const pages = count === undefined ? undefined : Math.ceil(Number(count) / PAGE_LENGTH);
  const isEmpty = page.value && solutions.length === 0;
  if (isEmpty && (count === "0" || pageNumber === 1)) {
    return <NoPartition reason="The search tried every way." />;
  }

  const turn = (number: number): void =>
    pushUrl({ ...paramsOf(subject.choice), page: number > 1 ? String(number) : undefined });
  const isLast = pages ? pageNumber >= pages : solutions.length < PAGE_LENGTH;
  // A button that became `disabled` would drop the focus.
  const turner = (name: string, to: number, isOff: boolean): JSX.Element => (
    <button type="button" aria-disabled={isOff} onClick={() => isOff || turn(to)}>
      {name}
    </button>
  );
  function show(number: number): void {
    pushUrl({ ...paramsOf(subject.choice), pick: String(number) });
    scrollTo({ top: 0 });
  }
  function saveCsv(): void {
    const rows = solutions.flatMap(({ triples }, at) =>
      triples.map((triple) => [String(first + at), ...triple.map(subject.label)]),
    );
    const text = toCsv([["partition", "x", "y", "z"], ...rows]);
    download("sumtriples-partitions.csv", text, "text/csv");
  }

  return (
    <section class="panel gallery" aria-label="All partitions" aria-busy={page.state === "running"}>
      <div class="row">
        <h2>{count ? plural(count, "partition") : "Partitions"}, in the order of the search</h2>
        {(pages !== 1 || pageNumber > 1) && (
          <>
            {turner("Previous", Math.min(pageNumber - 1, pages ?? Infinity), pageNumber === 1)}
            <label>
              Page{" "}
              <input
                inputMode="numeric"
                size={Math.max(2, grouped(pages ?? pageNumber).length)}
                value={typed ?? grouped(pageNumber)}
                onInput={({ currentTarget }) => setTyped(currentTarget.value)}
                onChange={({ currentTarget }) => {
                  setTyped(undefined);
                  turn(
                    readWhole(currentTarget.value.replace(THOUSANDS, ""), 1, 1e14) ?? pageNumber,
                  );
                }}
              />
              {pages !== undefined && ` of ${grouped(pages)}`}
            </label>
            {turner("Next", pageNumber + 1, !!page.value && isLast)}
          </>
        )}
      </div>
      <Notice>{isEmpty && `The partitions end before page ${grouped(pageNumber)}.`}</Notice>
      <WorkStatus work={page} name="The search" />
      <ol>
        {solutions.map(({ triples, line, sequence }, at) => (
          <li key={line}>
            <button
              type="button"
              aria-current={first + at === pick}
              onClick={() => show(first + at)}
            >
              <span class="row">
                <strong>{grouped(first + at)}</strong>
                {sequence && (
                  <span
                    class="tag"
                    title="Its smallest summands are 1, …, n, so it makes a Nickerson sequence"
                  >
                    sequence
                  </span>
                )}
              </span>
              <ArcDiagram triples={triples} width={220} />
              <span class="line">{line}</span>
            </button>
          </li>
        ))}
      </ol>
      {refusal && <p class="hint">{refusal}</p>}
      {solutions.length > 0 && (
        <div class="row">
          <button type="button" onClick={saveCsv}>
            Save this page as CSV
          </button>
        </div>
      )}
    </section>
  );
}

export function NoPartition({ reason }: { reason: string }): JSX.Element {
  return (
    <section class="panel" aria-label="No partition">
      <h2>There is no partition</h2>
      <p>{reason}</p>
    </section>
  );
}
