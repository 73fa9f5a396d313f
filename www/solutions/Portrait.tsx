// One partition in full: its picture, its triples, its sequence, and files of it.

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { core, type Triple } from "../engine/core.ts";
import { Board } from "../shared/board/Board.tsx";
import { download, downloadCsv, downloadSvg } from "../shared/download.ts";
import { grouped } from "../shared/format.ts";
import { ArcDiagram } from "./ArcDiagram.tsx";
import type { Subject } from "./subject.ts";

/** The most triples that get tiles, and the most that are drawn or written out on the page. */
const MOST_TILED = 40;
const MOST_SHOWN = 1000;

interface Props {
  subject: Subject;
  triples: Triple[];
}

export function Portrait({ subject, triples }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const { size, label, choice } = subject;
  const isShown = triples.length <= MOST_SHOWN;
  const terms = (triples: Triple[]): string[] =>
    triples.map(([x, y, z]) => `${label(x)}+${label(y)}=${label(z)}`);
  const line = terms(triples.slice(0, isShown ? undefined : 30)).join(" ");
  const sequence = useMemo(
    () => (isShown && size > 0 ? core.checkPartition(choice, line).sequence : undefined),
    [isShown, size, choice, line],
  );
  if (size === 0) return <p>With no numbers there is one partition, which has no triples.</p>;

  const saveCsv = (): void =>
    downloadCsv("sumtriples-partition.csv", [
      ["x", "y", "z"],
      ...triples.map((each) => each.map(label)),
    ]);
  return (
    <>
      {triples.length <= MOST_TILED ? (
        <Board
          labels={Array.from({ length: size }, (_, index) => label(index))}
          placed={triples}
          svgRef={svg}
        />
      ) : (
        isShown && <ArcDiagram triples={triples} width={960} svgRef={svg} />
      )}
      <p class="line">
        {line}
        {!isShown && " …"}
      </p>
      {!isShown && (
        <p class="hint">
          These are the first of {grouped(triples.length)} triples. The page shows at most{" "}
          {grouped(MOST_SHOWN)}; the files hold them all.
        </p>
      )}
      {sequence && (
        <p class="sequence">
          <strong>Nickerson sequence:</strong> {sequence.join(" ")}
        </p>
      )}
      <div class="row">
        <button type="button" onClick={saveCsv}>
          Save CSV
        </button>
        <button
          type="button"
          onClick={() => download("sumtriples-partition.txt", `${terms(triples).join(" ")}\n`)}
        >
          Save text
        </button>
        {isShown && (
          <button
            type="button"
            onClick={() => downloadSvg("sumtriples-partition.svg", svg.current)}
          >
            Save SVG
          </button>
        )}
      </div>
    </>
  );
}
