// Checks the partitions that the user pastes.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { attempt } from "../engine/attempt.ts";
import { type Finding, plainWasm } from "../engine/plain.ts";
import { grouped } from "../shared/format.ts";
import { useKept } from "../shared/useKept.ts";
import { Portrait } from "./Portrait.tsx";
import { readSubject, type Subject } from "./subject.ts";

/** So many verdicts are listed at first, and so many more with each press. */
const LISTED = 20;

const EXAMPLES = {
  Triples: "1+5=6 2+8=10 3+9=12 4+7=11",
  "A Skolem sequence": "4 5 1 1 4 3 5 2 3 2",
  "Several at once":
    "(1, 5, 6), (2, 9, 11), (3, 7, 10), (4, 8, 12)\n1 5 6 / 2 8 10 / 3 9 12 / 4 7 12\n2 3 1 2 1 3",
};

/** Checks against the reader's own set. Without one, each partition suggests its 1, …, 3n. */
export function Checker({ ownSet }: { ownSet: Subject | undefined }): JSX.Element {
  const [text, setText] = useKept("solutions:checker", "");
  const set = ownSet?.set?.text;
  const answer = useMemo(
    () => (text.trim() ? attempt(() => plainWasm.checkAll(text, set)) : undefined),
    [text, set],
  );
  const findings = answer?.value?.findings ?? [];
  const notes = answer?.value?.notes.join(" ");
  const isValid = findings.length > 0 && findings.every(({ triples }) => triples);
  const [only] = findings.length === 1 ? findings : [];
  return (
    <section class="panel checker" aria-label="Check a partition">
      <h2>Check your own</h2>
      <label>
        Paste one partition, or a class's answers: triples such as 1+5=6 or {"{1, 5, 6}"}, or a
        Skolem (Nickerson) sequence.{" "}
        {ownSet
          ? "Each is checked against your set above."
          : "Each is checked against the 1, …, 3n that its numbers suggest."}
        <textarea
          rows={2}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <p role="status">
        {answer && (
          <strong class={isValid ? "good" : "bad"}>
            {only ? sign(only) : isValid ? "✓" : "✗"} {answer.error ?? summary(findings)}
          </strong>
        )}{" "}
        {only && <Sentence finding={only} />}
      </p>
      {notes && <p class="hint">{notes}</p>}
      {!answer && !ownSet && (
        <div class="row">
          <span class="hint">Try an example:</span>
          {Object.entries(EXAMPLES).map(([name, example]) => (
            <button key={name} type="button" onClick={() => setText(example)}>
              {name}
            </button>
          ))}
        </div>
      )}
      {only && <Picture finding={only} ownSet={ownSet} />}
      {findings.length > 1 && <Verdicts findings={findings} ownSet={ownSet} />}
    </section>
  );
}

function summary(findings: Finding[]): string {
  const failed = findings.filter(({ triples }) => !triples);
  const [first] = failed;
  const all = grouped(findings.length);
  if (findings.length === 1) {
    if (!first) return "That is a partition.";
    return first.isReadable ? "That fails the check." : "That could not be read.";
  }
  if (!first) return findings.length === 2 ? "Both are valid." : `All ${all} are valid.`;
  const unread = failed.filter(({ isReadable }) => !isReadable).length;
  const wrong = failed.length - unread;
  return [
    wrong > 0 && `${grouped(wrong)} of ${all} ${wrong === 1 ? "is" : "are"} not valid.`,
    unread > 0 && `${grouped(unread)} of ${all} could not be read.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** An answer that could not be read is neither right nor wrong. */
function sign({ triples, isReadable }: Finding): string {
  if (triples) return "✓";
  return isReadable ? "✗" : "?";
}

function Sentence({ finding: { label, sentence } }: { finding: Finding }): JSX.Element {
  return (
    <>
      {label && (
        <strong translate={false} style={{ overflowWrap: "anywhere" }}>
          <bdi>{label}</bdi>:{" "}
        </strong>
      )}
      {sentence}
    </>
  );
}

function Verdicts({ findings, ownSet }: { findings: Finding[]; ownSet?: Subject }): JSX.Element {
  const [limit, setLimit] = useState(LISTED);
  const [drawn, setDrawn] = useState<Finding>();
  // In a long list the faults come first, so that none hides behind the button.
  const entries = useMemo(() => {
    const numbered = findings.map((finding, at) => ({ finding, number: at + 1 }));
    const rank = (finding: Finding): number =>
      Number(findings.length > LISTED && !!finding.triples);
    return numbered.sort((a, b) => rank(a.finding) - rank(b.finding));
  }, [findings]);
  return (
    <>
      <ol class="verdicts">
        {entries.slice(0, limit).map(({ finding, number }) => (
          <li key={number}>
            <div class="row">
              <strong class={finding.triples ? "good" : "bad"}>
                {sign(finding)} {grouped(number)}
              </strong>
              <span>
                <Sentence finding={finding} />{" "}
                <span class="hint nowrap">Line {grouped(finding.line)}</span>
              </span>
              {finding.triples && (
                <button
                  type="button"
                  aria-label={`Draw number ${number}`}
                  aria-expanded={finding === drawn}
                  onClick={() => setDrawn(finding === drawn ? undefined : finding)}
                >
                  Draw
                </button>
              )}
            </div>
            {finding === drawn && <Picture finding={finding} ownSet={ownSet} />}
          </li>
        ))}
      </ol>
      {entries.length > limit && (
        <button type="button" onClick={() => setLimit(limit + LISTED)}>
          Show more ({grouped(entries.length - limit)} left)
        </button>
      )}
    </>
  );
}

function Picture({ finding, ownSet }: { finding: Finding; ownSet?: Subject }): JSX.Element | null {
  const { triples } = finding;
  const subject = useMemo(
    () => triples && (ownSet ?? readSubject({ kind: "n", text: String(triples.length) })),
    [triples, ownSet],
  );
  return subject && triples ? <Portrait subject={subject} triples={triples} /> : null;
}
