// Saves a partition as a file. A million triples take seconds, so they are written in pieces.

import { useState } from "preact/hooks";
import type { Triple } from "../engine/page.ts";
import { toCsv } from "../shared/csv.ts";
import { download } from "../shared/download.ts";
import { useWork, type Work, type WorkFunction } from "../shared/useWork.ts";
import type { Subject } from "./subject.ts";
import { type Triples, toLine } from "./triples.ts";

/** So many triples are written between two chances for the page to draw and to listen. */
const PIECE = 10_000;

type FileKind = "csv" | "text";

export function useSaving(
  triples: Triples,
  label: Subject["label"],
): [Work<void>, (kind: FileKind) => void] {
  const [request, setRequest] = useState<{ task: WorkFunction<void> }>();
  const work = useWork(request?.task, [request]);
  return [work, (kind) => setRequest({ task: saveAs(kind, triples, label) })];
}

function saveAs(kind: FileKind, triples: Triples, label: Subject["label"]): WorkFunction<void> {
  const write = (piece: Triple[]): string =>
    kind === "csv" ? toCsv(piece.map((triple) => triple.map(label))) : toLine(piece, label);
  return async (signal, report) => {
    const texts: string[] = [];
    for (let done = 0; done < triples.length; done += PIECE) {
      if (done > 0) {
        report({ label: "Writing the file", share: done / triples.length });
        await new Promise((resolve) => setTimeout(resolve));
        signal.throwIfAborted();
      }
      texts.push(write(triples.slice(done, done + PIECE)));
    }
    if (kind === "text") download("sumtriples-partition.txt", `${texts.join(" ")}\n`);
    else
      download("sumtriples-partition.csv", toCsv([["x", "y", "z"]]) + texts.join(""), "text/csv");
  };
}
