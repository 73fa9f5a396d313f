// Cuts the maths font down to what formulas use. It keeps its table of maths metrics.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import subset from "subset-font";
import type { Plugin } from "vite";

const SOURCE = "@fontsource/noto-sans-math/files/noto-sans-math-latin-400-normal.woff2";

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, at) => first + at));

/** ASCII, the italic letters, and the signs of the lessons and the Lab. */
const CHARACTERS = `${range(0x20, 0x7e)}${range(0x1d434, 0x1d467)}ℎ\u00a0−±×·⋅…⋯≤≥≠≡≢≈∈∉∑∏∀∃¬∧∨∣⌊⌋→⇒′\u0338`;

/** Writes the file that formula.css names. */
export function mathsFont(): Plugin {
  return {
    name: "maths-font",
    async buildStart() {
      const font = readFileSync(createRequire(import.meta.url).resolve(SOURCE));
      mkdirSync("target", { recursive: true });
      writeFileSync(
        "target/maths.woff2",
        await subset(font, CHARACTERS, { targetFormat: "woff2" }),
      );
    },
  };
}
