// The reader of typed sets. It comes with the plain build, since the first view does without both.

import { signal } from "@preact/signals";
import { pageWasm } from "./page.ts";
import type { plainWasm } from "./plain.ts";

/** Until it has a value, `pageWasm` understands only the short `text` of a set. */
export const reader = signal<typeof plainWasm | undefined>(undefined);

export async function loadReader(): Promise<void> {
  const { plainWasm, loadPlainWasm } = await import("./plain.ts");
  await loadPlainWasm();
  pageWasm.borrowReader(plainWasm.readText);
  reader.value = plainWasm;
}
