// A set that a figure works on: one of its examples, or one that the reader types.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { attempt } from "../../engine/attempt.ts";
import { isKeystroke } from "../../shared/edits.ts";
import { Notice } from "../../shared/Notice.tsx";
import { written } from "../memory.ts";
import { Options } from "./controls.tsx";

/** Sets to try, by what they show. A figure starts on the first. */
export type Examples = Record<string, string>;

export const firstOf = (examples: Examples): string => Object.values(examples)[0] ?? "";

/** Gives what `read` makes of the set, unless it throws, and the controls that choose the set. */
export function useTriedSet<T>(
  key: string,
  examples: Examples,
  read: (text: string) => T,
): [T | undefined, JSX.Element] {
  const [text, setText] = written(key, firstOf(examples));
  const { value, error } = useMemo(() => attempt(() => read(text)), [text]);
  // All the sets that the reader has typed, one on each line, so that none replaces another.
  const [lines, setLines] = written(`${key}:own`);
  const own = lines.split("\n");
  const inSight = [text, ...Object.values(examples)];
  const earlier = [...new Set(own)].filter((each) => each.trim() && !inSight.includes(each));
  function type(next: string): void {
    const edited = isKeystroke(text, next) ? own.indexOf(text) : -1;
    setLines([next, ...own.filter((_, at) => at !== edited)].join("\n"));
    setText(next);
  }
  const controls = (
    <>
      <Options options={Object.entries(examples)} value={text} onValue={setText}>
        <input
          class="numbers"
          aria-label="Numbers to try"
          aria-invalid={!value}
          spellcheck={false}
          value={text}
          onInput={(event) => type(event.currentTarget.value)}
        />
      </Options>
      {earlier.length > 0 && (
        <details class="earlier screen-only">
          <summary>Your earlier sets ({earlier.length})</summary>
          <Options options={earlier.map((each) => [each, each])} value={text} onValue={setText} />
        </details>
      )}
      <Notice isError>{error}</Notice>
    </>
  );
  return [value, controls];
}
