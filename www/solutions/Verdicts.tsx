// The checker's verdicts, each with the text that it judged.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Finding } from "../engine/plain.ts";
import { grouped } from "../shared/format.ts";
import { Portrait } from "./Portrait.tsx";
import { readSubject, type Subject } from "./subject.ts";

/** So many verdicts are listed at first, and so many more with each press. */
const LISTED = 20;

export interface Verdict extends Finding {
  /** The n of most answers, if this one is valid but splits another set. */
  usualN?: number;
}

/** The set that the answers are checked against, if the reader has given one. */
type OwnSet = { ownSet?: Subject };

/** Marks the answers that split another set than most. The page's own n breaks a tie. */
export function withOdd(findings: Finding[], pageN: number | undefined): Verdict[] {
  const votes = new Map([[pageN, 0.5]]);
  for (const { n } of findings) if (n) votes.set(n, (votes.get(n) ?? 0) + 1);
  const [usualN] = [...votes].reduce((most, each) => (each[1] > most[1] ? each : most));
  return findings.map((it) => (it.triples && it.n && it.n !== usualN ? { ...it, usualN } : it));
}

/** An answer that could not be read is neither right nor wrong. */
export function sign({ triples, isReadable, usualN }: Verdict): string {
  if (triples) return usualN ? "≠" : "✓";
  return isReadable ? "✗" : "?";
}

export function Sentence({ verdict }: { verdict: Verdict }): JSX.Element {
  const { label, sentence, usualN, line, text } = verdict;
  return (
    <>
      {label && (
        <strong translate={false} style={{ overflowWrap: "anywhere" }}>
          <bdi>{label}</bdi>:{" "}
        </strong>
      )}
      {sentence}
      {usualN && ` But the class's set is 1, …, ${grouped(3 * usualN)}.`}{" "}
      <span class="judged">
        Line {grouped(line)}
        {text && ": "}
        <bdi translate={false}>{text}</bdi>
      </span>
    </>
  );
}

export function Verdicts({ verdicts, ownSet }: OwnSet & { verdicts: Verdict[] }): JSX.Element {
  const [limit, setLimit] = useState(LISTED);
  const [drawn, setDrawn] = useState<Verdict>();
  // In a long list the faults come first, so that none hides behind the button.
  const entries = useMemo(() => {
    const numbered = verdicts.map((verdict, at) => ({ verdict, number: at + 1 }));
    const rank = (verdict: Verdict): number =>
      Number(verdicts.length > LISTED && sign(verdict) === "✓");
    return numbered.sort((a, b) => rank(a.verdict) - rank(b.verdict));
  }, [verdicts]);
  return (
    <>
      <ol class="verdicts">
        {entries.slice(0, limit).map(({ verdict, number }) => (
          <li key={number}>
            <div class="row">
              <strong class={sign(verdict) === "✓" ? "good" : "bad"}>
                {sign(verdict)} {grouped(number)}
              </strong>
              <span>
                <Sentence verdict={verdict} />
              </span>
              {verdict.triples && (
                <button
                  type="button"
                  aria-label={`Draw number ${number}`}
                  aria-expanded={verdict === drawn}
                  onClick={() => setDrawn(verdict === drawn ? undefined : verdict)}
                >
                  Draw
                </button>
              )}
            </div>
            {verdict === drawn && <Picture verdict={verdict} ownSet={ownSet} />}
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

export function Picture({ verdict, ownSet }: OwnSet & { verdict: Verdict }): JSX.Element | null {
  const { triples } = verdict;
  const subject = useMemo(
    () => triples && (ownSet ?? readSubject({ kind: "n", text: String(triples.length) })),
    [triples, ownSet],
  );
  return subject && triples ? <Portrait subject={subject} triples={triples} /> : null;
}
