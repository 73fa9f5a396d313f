// What the lesson remembers from one visit to the next. docs/formats.md has the formats.

import type { JSX } from "preact";
import type { Effect, Rule } from "../engine/page.ts";
import { Notice } from "../shared/Notice.tsx";
import { Stored, versioned } from "../shared/stored.ts";

export interface Place {
  section?: string;
  /** The part of it, if the reader was in one. */
  part?: string;
  /** The questions that the link named. */
  seed?: string;
}

/** The reader's latest answers to one question. */
export interface QuestionAttempt {
  what?: Effect | "nothing";
  why?: Rule[];
  /** How many answers so far were wrong. */
  misses: number;
}

/** The attempts at one seed's questions, by their numbers from 1. */
export interface PracticeSheet {
  seed: number;
  attempts: Record<number, QuestionAttempt>;
}

export const place = new Stored<Place>(
  "lesson-place",
  {},
  versioned(1, "place", ({ section = "", part = "", seed = "" }) =>
    [section, part, seed].every((text) => typeof text === "string"),
  ),
);

export const sheets = new Stored<PracticeSheet[]>(
  "practice",
  [],
  versioned(1, "sheets", (all) =>
    all.every(
      ({ seed, attempts }) => Number.isInteger(seed) && Object.values(attempts).every(isAttempt),
    ),
  ),
);

function isAttempt({ what = "nothing", why = [], misses }: QuestionAttempt): boolean {
  return typeof what === "string" && Array.isArray(why) && Number.isInteger(misses);
}

/** Says so if something, such as "Your practice", will be gone when the page closes. */
export function NotKept<T>({ what, stored }: { what: string; stored: Stored<T> }): JSX.Element {
  const { fault } = stored;
  return (
    <Notice>
      {fault === "unreadable" ? (
        <>
          {what} from an earlier visit cannot be read, so nothing new is stored in its stead.{" "}
          <button type="button" onClick={() => stored.clear()}>
            Discard it
          </button>
        </>
      ) : (
        fault && `${what} lasts only until this page closes, as the browser's storage is ${fault}.`
      )}
    </Notice>
  );
}
