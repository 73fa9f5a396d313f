// The reader's settings. They outlast a session, and only an event ever writes them.

import { computed, signal } from "@preact/signals";
import { link } from "../address/address.ts";
import type { Rule } from "../engine/page.ts";
import { Stored, versioned } from "../shared/stored.ts";

/** Steps a second. */
export const SPEEDS = [0.5, 1, 2, 5, 20, 200, 5000];
export const speed = signal(1);

export type Breakpoint = Rule | "solution";
/** Where a run should stop. `Session.breakpoint` is where it will. */
export const wantedBreakpoint = signal<Breakpoint>("solution");

export const isHelpOpen = signal(false);
export const isProofOpen = computed(() => link.value.params.why === "1");
export const isLarge = computed(() => link.value.params.large === "1");

/** The parts that are folded away until the reader asks for them. */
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
