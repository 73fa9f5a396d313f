// What the lessons remember from one visit to the next. docs/formats.md has the formats.

import { signal } from "@preact/signals";
import { options } from "preact";
import type { Effect, Rule } from "../engine/page.ts";
import { Stored, versioned } from "../shared/stored.ts";

/** A printed lesson is a handout: its folds are open, and it has none of the reader's answers. */
export const isPrinting = signal(false);
for (const moment of ["beforeprint", "afterprint"]) {
  addEventListener(moment, () => {
    // Firefox copies the page as soon as this returns, so it has to be drawn at once.
    const usual = options.debounceRendering;
    options.debounceRendering = (draw) => draw();
    isPrinting.value = moment === "beforeprint";
    options.debounceRendering = usual;
  });
}

interface Place {
  /** A section or a part, as in a link. */
  section: string;
  /** Only a place of version 1 names the questions. */
  seed?: string;
}

/** The reader's latest answers to one question. */
export interface QuestionAttempt {
  what?: Effect | "nothing";
  why?: Rule[];
  /** How many answers so far were wrong. */
  misses: number;
}

/** By the questions' numbers, from 1. */
export type Attempts = Record<number, QuestionAttempt>;

const isText = (text: unknown): boolean => typeof text === "string";
const isPlace = ({ section, seed = "" }: Place): boolean => isText(section) && isText(seed);
const isAttempt = ({ what = "nothing", why = [], misses }: QuestionAttempt): boolean =>
  isText(what) && Array.isArray(why) && Number.isInteger(misses);

/** One for each lesson that has been begun. */
export const places = new Stored<Place[]>(
  "lesson-place",
  [],
  versioned(2, "places", (all) => all.every(isPlace), {
    1: ({ place: { section, part, seed } }: { place: Partial<Place> & { part?: string } }) =>
      section ? [{ section: part || section, seed }] : [],
  }),
);

export interface Sheet {
  seed: number;
  attempts: Attempts;
  /** The answers that were cleared, each time, latest first. */
  cleared?: Attempts[];
}

const isSheet = ({ seed, attempts, cleared = [] }: Sheet): boolean =>
  Number.isInteger(seed) && [attempts, ...cleared].flatMap(Object.values).every(isAttempt);

/** The last is the one in hand. */
export const sheets = new Stored<Sheet[]>(
  "practice",
  [],
  versioned(1, "sheets", (all) => all.every(isSheet)),
);

export const writing = new Stored<Record<string, string>>(
  "lesson-writing",
  {},
  versioned(1, "writing", (all) => Object.values(all).every(isText)),
);

/** What the reader has put into a figure, and the way to change it. */
export function written(key: string, initial = ""): [string, (text: string) => void] {
  const text = isPrinting.value ? initial : (writing.value[key] ?? initial);
  return [text, (text) => writing.update((all) => ({ ...all, [key]: text }))];
}
