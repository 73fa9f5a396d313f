// The field for a rule, with its mistake underlined or its formula below.

import type { JSX, RefObject } from "preact";
import { Formula } from "../shared/Formula.tsx";
import { Warnings } from "./RuleNotes.tsx";
import type { Trial } from "./useTrial.ts";
import { summaryOf } from "./words.ts";

interface Props {
  field: RefObject<HTMLTextAreaElement | null>;
  text: string;
  trial: Trial;
  onEdit(text: string): void;
}

export function Editor({ field, text, trial, onEdit }: Props): JSX.Element {
  const { reading, isTyping, findings, isCurrent } = trial;
  // Half a rule is no mistake while it is being typed.
  const mistake = reading?.kind === "mistake" && !isTyping ? reading : undefined;
  const [before, at, after] = mistake?.parts ?? [text];
  const current = isCurrent ? findings : undefined;
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    trial.tryNow();
  }
  return (
    <div class="editor">
      <label for="rule">Cut the branch when</label>
      <div class="rule-field">
        {/* A copy of the text lies under the field, to carry the underline and set the height. */}
        <div>
          <p aria-hidden="true">
            {before}
            {mistake && <mark>{at || " "}</mark>}
            {after}{" "}
          </p>
          <textarea
            id="rule"
            ref={field}
            rows={1}
            value={text}
            placeholder="type a rule, or press the terms below"
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            enterkeyhint="go"
            aria-invalid={mistake !== undefined}
            aria-describedby="rule-mistake"
            onInput={(event) => onEdit(event.currentTarget.value)}
            onKeyDown={onKeyDown}
          />
        </div>
      </div>
      <div class="rule-reading">
        {reading?.kind === "rule" && <Formula tex={reading.tex} canBreak />}
        {!reading && <span class="hint">Your rule will appear here as a formula.</span>}
        <p id="rule-mistake" class="bad" role="alert">
          {mistake?.message}
        </p>
      </div>
      <Warnings trial={trial} onEdit={onEdit} />
      <div class={`rule-summary ${current?.verdict ?? ""}`}>
        <p role="status">{current && summaryOf(current, trial.isLinked)}</p>
        {current && (
          <button type="button" onClick={() => document.getElementById("verdict")?.focus()}>
            See more
          </button>
        )}
      </div>
    </div>
  );
}

/** Puts a word where the caret is, with a space on either side, and returns the new text. */
export function insert(field: HTMLTextAreaElement, word: string): string {
  const { value, selectionStart: start, selectionEnd: end } = field;
  const before = /[^\s(]$/.test(value.slice(0, start)) && word !== ")" ? " " : "";
  const after = /^[\s)]/.test(value.slice(end)) || word === "(" ? "" : " ";
  field.setRangeText(before + word + after, start, end, "end");
  return field.value;
}
