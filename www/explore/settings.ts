// The reader's settings. They outlast a session, and only an event ever writes them.

import { computed, signal } from "@preact/signals";
import { link } from "../address/address.ts";
import type { Line } from "../shared/calls/Code.tsx";
import { Stored, versioned } from "../shared/stored.ts";

/** Steps a second. */
export const SPEEDS = [0.5, 1, 2, 5, 20, 200, 5000];
export const speed = signal(1);

/** The line of the code that was last run to. */
export const lastLine = signal<Pick<Line, "act" | "rules">>({ act: "partition" });
/** Whether the code has a line for each of the paper's tests. */
export const isCodeInFull = signal(false);

export const isHelpOpen = signal(false);
export const isProofOpen = computed(() => link.value.params.why === "1");
export const isLarge = computed(() => link.value.params.large === "1");
export const isGuessing = computed(() => link.value.params.guess === "1");
export const hasBars = computed(() => link.value.params.bars === "1");
export const shownPicture = computed(() => link.value.params.show);
export const hasCalls = computed(() => shownPicture.value === "calls");

/** The panels that can be open. Only earlier releases stored `code`, which now means the calls. */
export type Fold = "controls" | "code";

export const unfolded = new Stored<string[]>(
  "unfolded",
  [],
  versioned(1, "unfolded", (names) => names.every((name) => typeof name === "string")),
);

export function isUnfolded(fold: Fold): boolean {
  return unfolded.value.includes(fold);
}

export function setUnfolded(fold: Fold, isOpen: boolean): void {
  unfolded.update((names) => names.filter((name) => name !== fold).concat(isOpen ? fold : []));
}

/** Beside the map there is room for one panel, so the proof hides More. */
export const hidesMore = computed(() => isProofOpen.value && !hasCalls.value);
export const isMoreOpen = computed(() => isUnfolded("controls") && !hidesMore.value);
