// Typing, pasting or dropping a set, and picking its column in a table.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { attempt, messageOf } from "../engine/attempt.ts";
import { type NumberSet, pageWasm } from "../engine/page.ts";
import type { Column, plainWasm } from "../engine/plain.ts";
import { plural } from "./format.ts";
import { Notice } from "./Notice.tsx";
import { useKept } from "./useKept.ts";
import { useWindowEvent } from "./useWindowEvent.ts";

/** A longer text goes into the link as the set that it stands for. */
const LONGEST_LINKED_TEXT = 400;

export interface FieldProps {
  text: string;
  error: string | undefined;
  onText(text: string): void;
}

interface SetDraft {
  typed: string;
  /** What stands for it in the link. */
  linked: string;
  set?: NumberSet;
  /** If the text is a table: its columns, the one picked, and why that one is no set. */
  columns: Column[];
  column?: Column;
  columnError?: string;
}

type Reader = typeof plainWasm;

function readDraft(reader: Reader, typed: string, picked?: Column): SetDraft {
  const read = (text: string): NumberSet | undefined =>
    attempt(() => pageWasm.readSet({ kind: "set", text })).value;
  const whole = read(typed);
  const columns = whole ? [] : reader.columnsToChoose(typed);
  const column = columns.find(
    ({ name, number }) => name === picked?.name && number === picked.number,
  );
  if (!column) {
    const linked = whole && typed.length > LONGEST_LINKED_TEXT ? whole.text : typed;
    return { typed, linked, set: whole, columns };
  }
  const { value: set, error } = attempt(() => {
    const { text, notes } = reader.readColumn(typed, column.number);
    return { ...pageWasm.readSet({ kind: "set", text }), notes };
  });
  if (!set) return { typed, linked: typed, columns, column, columnError: error };
  // The link holds the column and its name, and gives away nothing else of the table.
  const named = `${column.name}: ${set.text}`;
  const fits = named.length <= LONGEST_LINKED_TEXT && read(named)?.text === set.text;
  return { typed, linked: fits ? named : set.text, set, columns, column };
}

export function SetField({
  text,
  error,
  onText,
  reader,
}: FieldProps & { reader: Reader }): JSX.Element {
  const [kept, keep] = useKept<SetDraft | undefined>("picker:set", undefined);
  const [fileError, setFileError] = useState<string>();
  const { typed, set, columns, column, columnError } = useMemo(
    () => (kept?.linked === text ? kept : readDraft(reader, text)),
    [kept, text, reader],
  );

  function type(typed: string, picked = column): void {
    const draft = readDraft(reader, typed, picked);
    keep(draft);
    setFileError(undefined);
    onText(draft.linked);
  }

  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      // One byte past the limit is enough for the core to refuse the file.
      const bytes = await file.slice(0, reader.maxFileBytes() + 1).arrayBuffer();
      type(reader.decodeFile(new Uint8Array(bytes)));
    } catch (error) {
      setFileError(`${file.name}: ${messageOf(error)}`);
    }
  }

  // A file may be dropped anywhere. The browser would otherwise open it in place of the page.
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "drop") open(event.dataTransfer.files[0]);
  }
  useWindowEvent("dragover", onDrag);
  useWindowEvent("drop", onDrag);

  return (
    <>
      <div class="set-field">
        <textarea
          aria-label="Your numbers"
          aria-invalid={error !== undefined}
          placeholder="Numbers, fractions or ranges; or drop a file"
          rows={1}
          spellcheck={false}
          value={typed}
          onInput={(event) => type(event.currentTarget.value)}
        />
        <div class="set-tools">
          <label class="button">
            Open a file
            <input
              type="file"
              class="unseen"
              onChange={({ currentTarget }) => {
                open(currentTarget.files?.[0]).then(() => {
                  currentTarget.value = "";
                });
              }}
            />
          </label>
          {columns.length > 0 && (
            <select
              aria-label="Column"
              value={column?.number ?? 0}
              onChange={(event) =>
                type(
                  typed,
                  columns.find(({ number }) => String(number) === event.currentTarget.value),
                )
              }
            >
              <option value={0} disabled>
                Column
              </option>
              {columns.map(({ number, name }) => (
                <option key={number} value={number}>
                  {name.slice(0, 40) || `Column ${number}`}
                </option>
              ))}
            </select>
          )}
        </div>
      </div>
      <Notice isError>{fileError ?? columnError ?? error}</Notice>
      {set && (
        <p class="understood hint">
          Read as {plural(set.labels.length, "number")}: <span>{set.display}</span>
          {set.notes.length > 0 && `. ${set.notes.join(" ")}`}
        </p>
      )}
    </>
  );
}
