// Writes the licences of all that a build holds: npm packages, the fonts, and the wasm's crates.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { create, type Font } from "fontkit";
import type { Plugin, Rolldown } from "vite";

const PREFACE = `Notices for sumtriples

The terms of A108235, A002849 and A004075 with which counts are compared are from The On-Line
Encyclopedia of Integer Sequences (https://oeis.org), by the OEIS Foundation and the entries'
contributors. They are under the licence CC BY-SA 4.0:
https://creativecommons.org/licenses/by-sa/4.0/

The WebAssembly holds parts of Rust's standard library, by the Rust Project's contributors, and the
scripts hold helpers from Vite and Rolldown, by VoidZero Inc. and their contributors. These are used
under the MIT licence, whose terms stand below.`;

interface Work {
  name: string;
  version: string;
  license: string;
  folder: string;
}

/**
 * Each worker is bundled apart, so `gather` goes among the workers' plugins, and `write` among the
 * page's. The site gets a file of notices. A single file gets them inside it.
 */
export function notices(isSingleFile: boolean): { gather: Plugin; write: Plugin } {
  const folders = new Set<string>();
  function gather(bundle: Rolldown.OutputBundle): void {
    for (const file of Object.values(bundle)) {
      for (const source of file.type === "chunk" ? file.moduleIds : file.originalFileNames) {
        const [folder] = /^[^\0]*node_modules\/(@[^/]+\/)?[^/]+/.exec(source) ?? [];
        if (folder) folders.add(folder);
      }
    }
  }
  return {
    gather: { name: "gather-notices", generateBundle: (_, bundle) => gather(bundle) },
    write: {
      name: "write-notices",
      enforce: "post",
      generateBundle(_, bundle) {
        gather(bundle);
        // A font that is inlined in a style sheet, or cut down, leaves no trace in the bundle.
        folders.add("node_modules/@fontsource-variable/source-sans-3");
        folders.add("node_modules/@fontsource/noto-sans-math");
        const source = noticesOf([...[...folders].map(npmPackage), ...crates()]);
        const page = bundle["index.html"];
        if (isSingleFile && page?.type === "asset") {
          page.source += `<!--\n${source.replace(/--!?>/g, "- ->")}-->\n`;
        } else {
          // The mark tells a browser that this is UTF-8, which few hosts do.
          this.emitFile({ type: "asset", fileName: "notices.txt", source: `\ufeff${source}` });
        }
      },
    },
  };
}

function npmPackage(folder: string): Work {
  return { ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")), folder };
}

function crates(): Work[] {
  const cargo = (command: string): string =>
    execFileSync("cargo", `${command} --all-features --locked --quiet`.split(" "), {
      encoding: "utf8",
      maxBuffer: Infinity,
    });
  const target = "wasm32-unknown-unknown";
  const tree = cargo(
    `tree --package sumtriples-wasm --target ${target} --edges normal,no-proc-macro --prefix none`,
  );
  const linked = new Set(tree.match(/^\S+ v\S+/gm));
  const all: (Work & { source: string | null; manifest_path: string })[] = JSON.parse(
    cargo(`metadata --format-version 1 --filter-platform ${target}`),
  ).packages;
  return all
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** Works with the same text share one copy of it. */
function noticesOf(works: Work[]): string {
  const own = readFileSync("LICENSE", "utf8").trim();
  const titlesByText = new Map<string, Set<string>>();
  for (const work of works.toSorted((a, b) => a.name.localeCompare(b.name, "en"))) {
    const text = licenceOf(work);
    const titles = titlesByText.get(text) ?? new Set();
    titlesByText.set(text, titles.add(`${work.name} ${work.version} (${work.license})`));
  }
  const sections = [...titlesByText].map(([text, titles]) => [...titles, "", text].join("\n"));
  return `${[PREFACE, `sumtriples\n\n${own}`, ...sections].join(`\n\n${"=".repeat(80)}\n`)}\n`;
}

function licenceOf({ name, license, folder }: Work): string {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|notice)/i.test(file.name))
    .map((file) => file.name);
  if (files.length === 0 && !license) throw new Error(`${name} is bundled, but has no licence.`);
  // Where there is a choice of licences, we take MIT.
  const hasMit = files.some((file) => /mit/i.test(file));
  const chosen = files.filter((file) => !(hasMit && /apache/i.test(file))).sort();
  const texts = chosen.map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (name.startsWith("@fontsource")) texts.unshift(copyrightOf(join(folder, "files")));
  return texts.join("\n\n") || "The package names its licence, and includes no text of it.";
}

/** A font's package may leave out the line that its licence asks for. The font itself has it. */
function copyrightOf(folder: string): string {
  const file = readdirSync(folder).find((name) => /-latin-\w+-normal\.woff2$/.test(name));
  return (create(readFileSync(join(folder, file ?? ""))) as Font).copyright ?? "";
}
