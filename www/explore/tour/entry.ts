// When the tour is shown: if the link asks for it, or on a first visit to the bare address.

import { computed } from "@preact/signals";
import { isEmbedded, param, replaceUrl } from "../../address/address.ts";
import { isFramed } from "../../offline/register.ts";
import { storage } from "../../shared/storage.ts";
import { Stored, versioned } from "../../shared/stored.ts";

export const linkedStage = param("tour");
export const isTouring = computed(() => linkedStage.value !== undefined);

const seen = new Stored(
  "tour",
  false,
  versioned<boolean>(1, "seen", (value) => typeof value === "boolean"),
);

/** For when the visitor has done something in the tour, if only to leave it. */
export function noteTourTaken(): void {
  if (!seen.value) seen.update(() => true);
}

/** Anything in the storage tells of an earlier visit, even one to a release that had no tour. */
export function greetNewcomer(): void {
  const isBare = /^#?\/?$/.test(location.hash);
  const isFirstVisit = storage.texts.value.size === 0;
  // The address then names the tour, so a reload stays in it.
  if (isBare && isFirstVisit && !isEmbedded.value && !isFramed) replaceUrl({ tour: "1" });
}
