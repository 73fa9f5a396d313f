// One partition in full: its picture, its triples, its sequence, and files of it.

import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { plainWasm } from "../engine/plain.ts";
import { Board } from "../shared/board/Board.tsx";
import { downloadPicture } from "../shared/download.ts";
import { grouped } from "../shared/format.ts";
import { WorkStatus } from "../shared/WorkStatus.tsx";
import { ArcDiagram } from "./ArcDiagram.tsx";
import type { Subject } from "./subject.ts";
import { type Triples, toLine } from "./triples.ts";
import { useSaving } from "./useSaving.ts";

/** The most triples that get tiles, and the most that are drawn or written out on the page. */
const MOST_TILED = 40;
const MOST_SHOWN = 1000;

interface Props {
  subject: Subject;
  triples: Triples;
}

export function Portrait({ subject, triples }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const { size, label, choice } = subject;
  const isShown = triples.length <= MOST_SHOWN;
  const shown = useMemo(() => triples.slice(0, isShown ? MOST_SHOWN : 30), [triples, isShown]);
  const line = toLine(shown, label);
  const [saving, save] = useSaving(triples, label);
  const sequence = useMemo(
    () => (isShown && size > 0 ? plainWasm.checkPartition(choice, line).sequence : undefined),
    [isShown, size, choice, line],
  );
  if (size === 0) return <p>With no numbers there is one partition, which has no triples.</p>;

  return (
    <>
      {triples.length <= MOST_TILED ? (
        <Board
          labels={Array.from({ length: size }, (_, index) => label(index))}
          placed={shown}
          svgRef={svg}
        />
      ) : (
        isShown && <ArcDiagram triples={shown} width={960} svgRef={svg} />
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
          <strong>
            Each triple's smallest number, written twice and that many places apart, gives a
            Nickerson sequence:
          </strong>{" "}
          {sequence.join(" ")}
        </p>
      )}
      <div class="row">
        <button type="button" onClick={() => save("csv")}>
          Save CSV
        </button>
        <button type="button" onClick={() => save("text")}>
          Save text
        </button>
        {isShown && (
          <button
            type="button"
            onClick={() => downloadPicture("sumtriples-partition.svg", svg.current)}
          >
            Save SVG
          </button>
        )}
      </div>
      <WorkStatus work={saving} name="Saving" />
    </>
  );
}
