// Checks the partitions that the user pastes.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { attempt } from "../engine/attempt.ts";
import { type Each, plainWasm } from "../engine/plain.ts";
import { grouped } from "../shared/format.ts";
import { Select } from "../shared/Select.tsx";
import type { Subject } from "./subject.ts";
import { usePasted } from "./usePasted.ts";
import { Picture, Sentence, sign, type Verdict, Verdicts, withOdd } from "./Verdicts.tsx";

const EXAMPLES = {
  Triples: "1+5=6 2+8=10 3+9=12 4+7=11",
  "A Skolem sequence": "4 5 1 1 4 3 5 2 3 2",
  "Several at once":
    "(1, 5, 6), (2, 9, 11), (3, 7, 10), (4, 8, 12)\n1 5 6 / 2 8 10 / 3 9 12 / 4 7 12\n2 3 1 2 1 3",
};

const PARTS: [Each, string][] = [
  ["line", "each line"],
  ["block", "each block of lines"],
  ["column", "each column"],
  ["all", "the whole text"],
];

/** Checks against the reader's own set. Without one, each partition suggests its 1, …, 3n. */
export function Checker({ subject }: { subject: Subject | undefined }): JSX.Element {
  const [pasted, setPasted] = usePasted();
  const { text, each, column } = pasted;
  const ownSet = subject?.choice.kind === "set" ? subject : undefined;
  const set = ownSet?.set?.text;
  const answer = useMemo(
    () => (text.trim() ? attempt(() => plainWasm.checkAll(text, set, each, column)) : undefined),
    [text, set, each, column],
  );
  const { findings, notes = [], columns = [], hasDoubts } = answer?.value ?? {};
  const verdicts = useMemo(() => withOdd(findings ?? [], subject?.n), [findings, subject]);
  const isValid = verdicts.length > 0 && verdicts.every((verdict) => sign(verdict) === "✓");
  const [only] = verdicts.length === 1 ? verdicts : [];
  // A choice is about one text, so it goes when another is pasted over it.
  const setText = (next: string): void =>
    setPasted(Math.abs(next.length - text.length) < 2 ? { ...pasted, text: next } : { text: next });
  return (
    <section class="panel checker" aria-label="Check a partition">
      <h2>Check your own</h2>
      <label>
        Paste one partition, or a class's answers: triples such as 1+5=6 or {"{1, 5, 6}"}, or a
        Skolem (Nickerson) sequence. {ownSet && "Each is checked against your set above."}
        <textarea
          rows={2}
          spellcheck={false}
          value={text}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      {(each || column || text.trim().includes("\n")) && (
        <div class="row">
          <Select
            label="One answer is"
            options={[["", hasDoubts && !each ? "(choose)" : "what the text marks"], ...PARTS]}
            value={each}
            onChoose={(value) => setPasted({ ...pasted, each: (value as Each) || undefined })}
          />
          {(columns.length > 1 || column) && (
            <Select
              label="Column"
              options={[["", "as found"], ...columns]}
              value={column}
              onChoose={(value) => setPasted({ ...pasted, column: value || undefined })}
            />
          )}
        </div>
      )}
      <p role="status">
        {answer && (
          <strong class={isValid ? "good" : "bad"}>
            {only ? sign(only) : isValid ? "✓" : "✗"} {answer.error ?? summary(verdicts)}
          </strong>
        )}{" "}
        {only && <Sentence verdict={only} />}
      </p>
      {notes.length > 0 && <p class="hint">{notes.join(" ")}</p>}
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
      {only && <Picture verdict={only} ownSet={ownSet} />}
      {verdicts.length > 1 && <Verdicts verdicts={verdicts} ownSet={ownSet} />}
    </section>
  );
}

function summary(verdicts: Verdict[]): string {
  const signs = verdicts.map(sign);
  const all = grouped(signs.length);
  if (signs.length === 1) {
    if (signs[0] === "✓") return "That is a partition.";
    return signs[0] === "✗" ? "That fails the check." : "That could not be read.";
  }
  const some = (mark: string, one: string, several = one): string | undefined => {
    const count = signs.filter((each) => each === mark).length;
    return count ? `${grouped(count)} of ${all} ${count === 1 ? one : several}.` : undefined;
  };
  const faults = [
    some("✗", "is not valid", "are not valid"),
    some("≠", "splits another set", "split another set"),
    some("?", "could not be read"),
  ].filter(Boolean);
  return faults.join(" ") || (signs.length === 2 ? "Both are valid." : `All ${all} are valid.`);
}
