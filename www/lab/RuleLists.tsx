// The reader's rules. A press puts one in the field.

import type { ComponentChildren, JSX } from "preact";
import { percent } from "../shared/format.ts";
import { contents } from "./challenges.tsx";
import { isSame } from "./desk.ts";
import { type Draft, notebook, type ScoredRule } from "./notebook.ts";

const MOST_RANKED = 10;

interface Props {
  onLoad(draft: Draft): void;
}

export function EarlierRules(
  props: Props & { earlier: Draft[]; answer?: string },
): JSX.Element | null {
  if (props.earlier.length === 0) return null;
  return (
    <details>
      <summary>Your earlier rules ({props.earlier.length})</summary>
      <ol class="rule-list">
        {props.earlier.map((draft) => (
          <Row key={draft.rule} draft={draft} onLoad={props.onLoad}>
            {draft.rule === props.answer && <small class="good">met the challenge</small>}
          </Row>
        ))}
      </ol>
    </details>
  );
}

/** A score means something only beside the same `rules` of the paper. */
export function BestRules({ rules, onLoad }: Props & { rules: string }): JSX.Element | null {
  const entries = ranked(notebook.value.best.filter((entry) => entry.rules === rules));
  const forget = (entry: Draft): void =>
    notebook.update(({ met, best }) => ({ met, best: best.filter((it) => !isSame(it, entry)) }));
  if (entries.length === 0) return null;
  return (
    <section class="panel later" aria-labelledby="best-title">
      <h2 id="best-title">Your best rules</h2>
      <p class="hint">Scored at n = {contents().judgedN}, with the same theorems on as now.</p>
      <ol class="rule-list">
        {entries.map((entry) => (
          <Row key={entry.rule} draft={entry} onLoad={onLoad}>
            {entry.verdict === "search-only" && <small class="hint">in the search only</small>}
            <b>{percent(entry.score)}</b>
            <button
              type="button"
              class="quiet"
              aria-label={`Forget ${entry.rule}`}
              onClick={() => forget(entry)}
            >
              Forget
            </button>
          </Row>
        ))}
      </ol>
    </section>
  );
}

/** Of two rules that do equally well, the shorter is shown. */
function ranked(entries: ScoredRule[]): ScoredRule[] {
  const isLevel = (a: ScoredRule, b: ScoredRule): boolean =>
    a.score === b.score && a.verdict === b.verdict;
  return entries
    .toSorted((a, b) => b.score - a.score || a.rule.length - b.rule.length)
    .filter((each, at, all) => all.findIndex((other) => isLevel(each, other)) === at)
    .slice(0, MOST_RANKED);
}

function Row(props: Props & { draft: Draft; children: ComponentChildren }): JSX.Element {
  return (
    <li>
      <button type="button" class="quiet" onClick={() => props.onLoad(props.draft)}>
        <code>{props.draft.rule}</code>
      </button>
      {props.children}
    </li>
  );
}
