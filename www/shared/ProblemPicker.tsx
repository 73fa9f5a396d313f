// Choosing n, or typing, pasting or dropping a set.

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Choice, ChoiceKind } from "../engine/page.ts";
import { loadReader, reader } from "../engine/reader.ts";
import { Notice } from "./Notice.tsx";
import { Segments } from "./Segments.tsx";
import { type FieldProps, SetField } from "./SetField.tsx";
import "./picker.css";

const KINDS: Record<ChoiceKind, { label: string; example: string }> = {
  n: { label: "1, …, 3n", example: "4" },
  set: { label: "Your own set", example: "1-10, 13, 16" },
  packings: { label: "Largest packings", example: "13" },
};

interface Props {
  choice: Choice;
  /** Why the view cannot use the choice. */
  error: string | undefined;
  /** Without it, the choice is between an n and a set. */
  kinds?: ChoiceKind[];
  onChoose(choice: Choice): void;
}

export function ProblemPicker({ choice, error, kinds, onChoose }: Props): JSX.Element {
  // Switching to another kind and back loses nothing.
  const typed = useRef<Partial<Record<ChoiceKind, string>>>({}).current;
  typed[choice.kind] = choice.text;
  const field = {
    text: choice.text,
    error,
    onText: (text: string) => onChoose({ ...choice, text }),
  };
  const [isLoading, setLoading] = useState(false);
  // What to choose once the reader has loaded. Leaving the view forgets it.
  const wanted = useRef<ChoiceKind>(undefined);
  useEffect(
    () => () => {
      wanted.current = undefined;
    },
    [],
  );

  // Waiting here keeps the view, and the focus, in place while the reader loads.
  async function switchTo(kind: ChoiceKind): Promise<void> {
    wanted.current = kind;
    if (kind === "set" && !reader.value) {
      setLoading(true);
      // After a failure the view tries again, and reports it.
      await loadReader().catch(() => {});
    }
    setLoading(false);
    if (wanted.current === kind) onChoose({ kind, text: typed[kind] ?? KINDS[kind].example });
  }

  const chosen = isLoading ? "set" : choice.kind;
  return (
    <div class="picker row" aria-busy={isLoading}>
      {kinds ? (
        <Segments label="Which numbers" options={kinds} chosen={chosen} onChoose={switchTo}>
          {(kind) => KINDS[kind].label}
        </Segments>
      ) : (
        <label class="nowrap">
          <input
            type="checkbox"
            checked={chosen === "set"}
            onChange={() => switchTo(chosen === "set" ? "n" : "set")}
          />{" "}
          {KINDS.set.label}
        </label>
      )}
      {isLoading ? (
        <span class="hint">Loading…</span>
      ) : choice.kind === "set" && reader.value ? (
        <SetField {...field} reader={reader.value} />
      ) : (
        <SizeField name={choice.kind === "n" ? "n" : "N"} {...field} />
      )}
    </div>
  );
}

function SizeField({ name, text, error, onText }: FieldProps & { name: string }): JSX.Element {
  return (
    <>
      <label class="size-field">
        <span aria-hidden="true">
          <var>{name}</var> =
        </span>
        <input
          aria-label={name}
          aria-invalid={error !== undefined}
          inputMode="numeric"
          autoComplete="off"
          style={`--digits: ${Math.max(2, text.length)}`}
          value={text}
          onInput={(event) => onText(event.currentTarget.value)}
        />
        {name === "n" && <small aria-hidden="true">triples</small>}
      </label>
      <Notice isError>{error}</Notice>
    </>
  );
}
