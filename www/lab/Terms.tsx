// The whole language as keys, each term with its meaning and its value in a set on show.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Findings } from "../engine/lab.ts";
import { plainWasm, type Working } from "../engine/plain.ts";
import { Formula } from "../shared/Formula.tsx";
import { Segments } from "../shared/Segments.tsx";

const TERMS = {
  S1: "low total",
  S2: "high total",
  m: "triples still to place",
  odds: "how many are odd",
  "b(1)": "smallest",
  "b(3m)": "largest",
  "b(2m)": "last low",
  "b(2m+1)": "first high",
  "sum(1, 3)": "b(1) + b(2) + b(3)",
  "ways(1)": "possible triples with b(1)",
};

const SIGNS = {
  "<": "is less than",
  "<=": "is at most",
  "=": "equals",
  "!=": "does not equal",
  ">=": "is at least",
  ">": "is more than",
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "divided by",
  "%": "remainder after dividing by",
  "(": "open a bracket",
  ")": "close a bracket",
  and: "both are true",
  or: "at least one is true",
  not: "what follows is false",
  "some i:": "what follows is true for at least one i from 1 to 3m",
  "all i:": "what follows is true for every i from 1 to 3m",
};

interface Props {
  example: number[];
  /** Those of the rule in the field, or of the one before. */
  findings?: Findings;
  isCurrent: boolean;
  onPress(word: string, isByMouse: boolean): void;
}

export function Terms({ example, findings, isCurrent, onPress }: Props): JSX.Element {
  const sets: Record<string, Working | undefined> = {
    "the example": findings?.example,
    "the lost set": findings?.counterexample?.working,
    "a missed set": findings?.verdict === "refuted" ? undefined : findings?.missed,
  };
  const names = Object.keys(sets).filter((name, at) => at === 0 || sets[name]);
  const [wanted, setWanted] = useState("");
  const chosen = names.includes(wanted) ? wanted : "the example";
  const working = sets[chosen];
  const set = working?.set ?? example;
  const press = (word: string) => (event: Event) =>
    onPress(word, (event as PointerEvent).pointerType === "mouse");
  return (
    <div class="terms">
      <div class="row">
        <Numbers set={set} />
        <div class="working">
          {names.length > 1 && (
            <Segments
              label="The set that the terms are worked out in"
              options={names}
              chosen={chosen}
              onChoose={(name) => setWanted(name)}
            >
              {(name) => name}
            </Segments>
          )}
          {working && isCurrent && (
            <>
              <Formula tex={working.tex} canBreak />
              <span class="hint">
                {working.isCut
                  ? "is true, so this set is cut."
                  : "is false, so this set is not cut."}
              </span>
            </>
          )}
        </div>
      </div>
      <div class="rule-keys">
        {Object.entries(TERMS).map(([term, meaning]) => (
          <button key={term} type="button" onClick={press(term)}>
            <code>{term}</code> <span>{meaning}</span>{" "}
            <b>{plainWasm.termValue(term, Uint32Array.from(set))}</b>
          </button>
        ))}
      </div>
      <div class="rule-keys">
        {Object.entries(SIGNS).map(([sign, meaning]) => (
          <button key={sign} type="button" title={meaning} onClick={press(sign)}>
            <code>{sign}</code>
          </button>
        ))}
      </div>
      <details>
        <summary>More of the language</summary>
        <p>
          <code>b(i)</code> is the i-th smallest number left. The smallest two thirds are low, and
          the rest high. <code>some i:</code> and <code>all i:</code> run through i = 1, …, 3m.{" "}
          <code>!=</code> is “not equal”, and <code>%</code> the remainder. You can also write{" "}
          <code>evens</code>, <code>abs(…)</code>, <code>S1 is odd</code>,{" "}
          <code>b(1) + b(2) in set</code>, <code>count(i: …)</code> and <code>some i in 1..m:</code>
        </p>
      </details>
    </div>
  );
}

/** Each number under its name, with the low apart from the high. */
function Numbers({ set }: { set: number[] }): JSX.Element {
  const lows = (2 * set.length) / 3;
  const part = (name: string, first: number, end: number): JSX.Element => (
    <div class={`named-numbers ${name}`}>
      <ol aria-label={`The ${name} numbers`}>
        {set.slice(first, end).map((number, at) => (
          <li key={number}>
            <small aria-hidden="true">
              <var>b</var>
              <sub>{first + at + 1}</sub>
            </small>
            <b>{number}</b>
          </li>
        ))}
      </ol>
      <small aria-hidden="true">{name}</small>
    </div>
  );
  return (
    <div class="row">
      {part("low", 0, lows)}
      {part("high", lows, set.length)}
    </div>
  );
}
