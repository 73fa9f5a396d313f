// The field for a rule, with its mistake underlined or its formula below.

import type { JSX, RefObject } from "preact";
import { Formula } from "../shared/Formula.tsx";
import type { Trial } from "./useTrial.ts";
import { headlineOf, outcomeOf } from "./words.ts";

interface Props {
  field: RefObject<HTMLTextAreaElement | null>;
  text: string;
  trial: Trial;
  onType(text: string): void;
  onLoad(text: string): void;
}

export function Editor({ field, text, trial, onType, onLoad }: Props): JSX.Element {
  const { reading, isTyping, findings, isCurrent, work } = trial;
  // Half a rule is no mistake while it is being typed.
  const settled = isTyping ? undefined : reading;
  const mistake = settled?.kind === "mistake" ? settled : undefined;
  const warnings = settled?.kind === "rule" ? settled.warnings : [];
  const likely = settled?.likely;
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
          placeholder="type, or press the terms below"
          spellcheck={false}
          autocapitalize="off"
          autocomplete="off"
          enterkeyhint="go"
          aria-invalid={mistake !== undefined}
          aria-describedby="rule-mistake"
          onInput={(event) => onType(event.currentTarget.value)}
          onKeyDown={onKeyDown}
        />
      </div>
      <div class="rule-reading">
        {!reading && <p class="hint narrow-only">When you pause, your rule is put on trial.</p>}
        {reading?.kind === "rule" && <Formula tex={reading.tex} canBreak />}
        <p id="rule-mistake" class="bad" role="alert">
          {mistake?.message}
        </p>
      </div>
      <div class="rule-warnings" aria-live="polite">
        {warnings.map((warning) => (
          <p key={warning} class="notice">
            {warning}
          </p>
        ))}
        {likely && (
          <button key={likely} type="button" onClick={() => onLoad(likely)}>
            Change it to <code>{likely}</code>
          </button>
        )}
      </div>
      <div class="row rule-summary" data-verdict={current?.verdict}>
        {!current && <b class="narrow-only">{headlineOf({ work })}</b>}
        <b role="status" class={current?.isMet ? "met" : ""}>
          {current && `${headlineOf(trial)} ${outcomeOf(current, trial.isLinked)}`}
        </b>
        {current && (
          <button
            type="button"
            class="small narrow-only"
            onClick={() => document.getElementById("verdict")?.focus()}
          >
            See more
          </button>
        )}
      </div>
    </div>
  );
}

/** Puts a word where the caret is, with a space on either side. */
export function insert(field: HTMLTextAreaElement, word: string, takesFocus: boolean): void {
  const { value, selectionStart: start, selectionEnd: end } = field;
  const before = /[^\s(]$/.test(value.slice(0, start)) && word !== ")" ? " " : "";
  const after = /^[\s)]/.test(value.slice(end)) || word === "(" ? "" : " ";
  typeInto(field, before + word + after, start, end);
  // Focus would bring up a phone's keyboard, and would lose a keyboard's place among the keys.
  if (takesFocus) field.focus();
}

export function rewrite(field: HTMLTextAreaElement, text: string): void {
  if (text !== field.value) typeInto(field, text, 0, field.value.length);
}

/** Only `execCommand` edits a field so that Ctrl+Z still works, and it needs the focus. */
function typeInto(field: HTMLTextAreaElement, text: string, start: number, end: number): void {
  const focused = document.activeElement as HTMLElement;
  field.inputMode = "none";
  field.focus({ preventScroll: true });
  field.setSelectionRange(start, end);
  if (!document.execCommand("insertText", false, text)) {
    field.setRangeText(text, start, end, "end");
    field.dispatchEvent(new Event("input"));
  }
  if (focused !== field) field.blur();
  focused.focus({ preventScroll: true });
  field.inputMode = "text";
}
