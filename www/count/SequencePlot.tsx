import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { downloadPicture } from "../shared/download.ts";
import { grouped } from "../shared/format.ts";
import { IconButton } from "../shared/IconButton.tsx";
import { LogPlot, PlotKey, type PlotPoint } from "../shared/plot/LogPlot.tsx";
import { indices, SEQUENCES, type SequenceKind, type SequenceProps } from "./problems.ts";
import { type Term, termsOf } from "./terms.ts";

const COUNTED = { mark: "circle" } as const;
const ESTIMATED = { mark: "circle", isHollow: true } as const;
const EXPONENTS = [0, 3, 6, 9, 12, 15, 18];
/** The steps between the labels of the index. */
const STEPS: Record<SequenceKind, number> = { n: 3, packings: 9 };

export function SequencePlot({ kind, threads }: SequenceProps): JSX.Element {
  const { name, letter, id, lastShown } = SEQUENCES[kind];
  const svg = useRef<SVGSVGElement>(null);
  const terms = termsOf(kind, threads);
  const points = (sizeOf: (term: Term) => string | number | undefined): PlotPoint[] =>
    terms
      .map((term) => ({ x: Number(term.choice.text), y: Number(sizeOf(term)) }))
      .filter(({ y }) => y > 0);
  const counted = points(({ result }) => result?.count);
  const estimated = points(({ estimate }) => estimate?.estimate);
  const last = counted.at(-1);
  // The note has room only above the highest point. Past 2⁵³ a number no longer has every digit.
  if (last && Number.isSafeInteger(last.y) && counted.every(({ y }) => y <= last.y)) {
    last.note = grouped(last.y);
  }
  const onward = [...counted.slice(-1), ...estimated.filter(({ x }) => x > (last?.x ?? 0))];
  return (
    <figure>
      <LogPlot
        svgRef={svg}
        title={`${name}, on a log scale`}
        description={`${name} against ${letter}, plotted from the table`}
        xName={letter}
        xs={indices(0, lastShown).filter((index) => index % STEPS[kind] === 0)}
        exponents={EXPONENTS}
        height={300}
        series={[
          { name: "onward", points: onward.map(({ x, y }) => ({ x, y })), line: "dashed" },
          { name: "counted", points: counted, line: "solid", ...COUNTED },
          { name: "estimated", points: estimated, ...ESTIMATED },
        ]}
      />
      <figcaption class="row">
        <PlotKey {...COUNTED}>Counted here</PlotKey>
        <PlotKey {...ESTIMATED}>Estimated</PlotKey>
        <IconButton
          icon="download"
          label="Save the plot as SVG"
          onClick={() => downloadPicture(`sumtriples-${id}.svg`, svg.current)}
        />
      </figcaption>
    </figure>
  );
}
