import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { link, paramsOf, problem, pushUrl, replaceUrl } from "../address/address.ts";
import { readWhole } from "../address/link.ts";
import { attempt } from "../engine/attempt.ts";
import { grouped } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { ProblemPicker } from "../shared/ProblemPicker.tsx";
import { WorkStatus } from "../shared/WorkStatus.tsx";
import { Checker } from "./Checker.tsx";
import { Gallery, NoPartition, PAGE_LENGTH } from "./Gallery.tsx";
import { Portrait } from "./Portrait.tsx";
import { readSubject, type Subject } from "./subject.ts";
import { construct } from "./triples.ts";
import { drawRank, usePage } from "./usePage.ts";
import "./solutions.css";

export function SolutionsView(): JSX.Element {
  const choice = problem.value;
  const { value: subject, error } = useMemo(() => attempt(() => readSubject(choice)), [choice]);
  return (
    <>
      <h1>See the partitions</h1>
      <div class="panel">
        <ProblemPicker
          choice={choice}
          error={error}
          onChoose={(next) => replaceUrl({ ...paramsOf(next), page: undefined, pick: undefined })}
        />
      </div>
      {subject?.obstacle && <NoPartition reason={subject.obstacle} />}
      {subject && !subject.obstacle && <Partitions subject={subject} />}
      <Checker subject={subject} />
    </>
  );
}

function Partitions({ subject }: { subject: Subject }): JSX.Element {
  const { params } = link.value;
  const { n, set } = subject;
  const pageNumber = readWhole(params.page, 1, 1e14) ?? 1;
  // With nothing picked, {1, …, 3n} shows its constructed partition, which needs no search.
  const pick =
    readWhole(params.pick, 1, Number.MAX_SAFE_INTEGER) ?? (n === undefined ? 1 : undefined);
  const picked = usePage(set?.text, pick && pick - 1, 1);
  const page = usePage(set?.text, (pageNumber - 1) * PAGE_LENGTH, PAGE_LENGTH);
  const constructed = useMemo(() => (n === undefined ? undefined : construct(n)), [n]);
  const solution = picked.value?.solutions[0];
  const isWaiting = picked.state !== "idle" && picked.state !== "done";
  const triples = solution?.triples ?? (isWaiting ? undefined : constructed);

  async function draw(): Promise<void> {
    const rank = set && (await drawRank(set.text).catch(() => undefined));
    // If the worker has failed, asking for the page again starts another or says why not.
    if (rank === undefined) page.restart();
    else pushUrl({ ...paramsOf(subject.choice), pick: String(rank + 1) });
  }

  return (
    <>
      {(triples || isWaiting) && (
        <section
          class="panel featured"
          aria-label="One partition"
          aria-busy={picked.state === "running"}
        >
          <div class="row">
            <h2>
              {solution || isWaiting
                ? `Partition ${grouped(pick ?? 1)}`
                : "A constructed partition"}
              {n !== undefined && n > 0 && ` of 1, …, ${grouped(subject.size)}`}
            </h2>
            <button type="button" disabled={!Number(page.value?.count)} onClick={draw}>
              Draw one at random
            </button>
            {(solution || isWaiting) && constructed && (
              <button type="button" onClick={() => pushUrl({ pick: undefined })}>
                Construct one
              </button>
            )}
          </div>
          <Notice>
            {picked.value && !solution && `There is no partition number ${params.pick}.`}
          </Notice>
          {triples ? (
            <Portrait subject={subject} triples={triples} />
          ) : (
            <WorkStatus work={picked} name="The search" />
          )}
        </section>
      )}
      {set ? (
        <Gallery {...{ subject, page, pageNumber }} pick={solution && pick} />
      ) : (
        <p class="hint">
          A set of more than 64 numbers is too large to browse or to draw from at random.
        </p>
      )}
    </>
  );
}
