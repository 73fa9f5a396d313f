// Quantities against a whole number, on a log scale.

import { scaleLinear, scaleLog } from "d3-scale";
import type { ComponentChildren, JSX, Ref } from "preact";
import { useSize } from "../useSize.ts";
import "./plot.css";

const MARKS = {
  circle: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z",
  diamond: "M0-6L6 0 0 6-6 0z",
  square: "M-3.9-3.9h7.8v7.8h-7.8z",
  triangle: "M0-5.5L5.5 4.5H-5.5z",
};

export interface Look {
  /** A class that sets `--rule` to the colour, such as `shade-theorem1`. */
  colour?: string;
  mark?: keyof typeof MARKS;
  /** For what was not measured here: an estimate, or a printed figure. */
  isHollow?: boolean;
  line?: "solid" | "dashed";
}

export interface PlotPoint {
  x: number;
  /** A log scale has no place for 0, so such a point is left out. */
  y: number;
  /** Stands above the point, to its left. */
  note?: string;
}

export interface Series extends Look {
  name: string;
  points: PlotPoint[];
  /** Moves its marks to the right, clear of another series. */
  shift?: number;
}

interface Props {
  title: string;
  /** What the plot shows, for a reader who cannot see it. */
  description: string;
  /** The name of the horizontal axis, and its labelled values, rising. */
  xName: string;
  xs: number[];
  /** The labelled powers of ten, rising. The first and the last bound the plot. */
  exponents: number[];
  /** In place of 1, 100, 10⁴ and so on. */
  labelOf?(exponent: number): string;
  series: Series[];
  /** In sixteenths of a rem. The plot takes the width that it is given. */
  height?: number;
  svgRef?: Ref<SVGSVGElement>;
}

const [LEFT, TOP, BOTTOM, INSET] = [54, 36, 28, 18];

export function LogPlot(props: Props): JSX.Element {
  const { title, description, xName, xs, exponents, series, height = 250, svgRef } = props;
  const { labelOf = powerOfTen } = props;
  const [frame, size] = useSize<HTMLDivElement>();
  // In a closed fold it has no width yet, and may still be printed.
  const width = size?.width || 330;
  const x = scaleLinear([xs[0] ?? 0, xs.at(-1) ?? 1], [LEFT + INSET, width - INSET - 4]);
  const bounds = [exponents[0] ?? 0, exponents.at(-1) ?? 1].map((exponent) => 10 ** exponent);
  const y = scaleLog(bounds, [height - BOTTOM, TOP]).clamp(true);
  const placed = ({ points, shift = 0 }: Series) =>
    points.flatMap((at) => (at.y > 0 ? { ...at, place: `${x(at.x) + shift} ${y(at.y)}` } : []));
  return (
    <div class="log-plot" ref={frame}>
      <svg ref={svgRef} viewBox={`0 0 ${width} ${height}`} role="img" aria-label={description}>
        <g class="drawing">
          <text class="title" y={15}>
            {title}
          </text>
          {exponents.map((exponent) => (
            <g key={exponent} transform={`translate(${LEFT} ${y(10 ** exponent)})`}>
              <path class="grid" d={`M0 0H${width - LEFT}`} />
              <text x={-7} y={4.5} text-anchor="end">
                {labelOf(exponent)}
              </text>
            </g>
          ))}
          <text x={LEFT - 7} y={height - 5} text-anchor="end">
            <tspan font-style="italic">{xName}</tspan> =
          </text>
          {xs.map((each) => (
            <text key={each} x={x(each)} y={height - 5} text-anchor="middle">
              {each}
            </text>
          ))}
          {series.map((each) => {
            const { name, line, colour = "" } = each;
            const path = placed(each).map(({ place }, at) => `${at ? "L" : "M"}${place}`);
            return line && <path key={name} class={`trend ${line} ${colour}`} d={path.join("")} />;
          })}
          {series.map((each) => (
            <g key={each.name} data-series={each.name}>
              {placed(each).map(({ place, note }) => (
                <g key={place} transform={`translate(${place})`}>
                  <Mark {...each} />
                  {note && (
                    <text class="note" x={-9} y={-7} text-anchor="end">
                      {note}
                    </text>
                  )}
                </g>
              ))}
            </g>
          ))}
        </g>
      </svg>
    </div>
  );
}

/** A series' mark in a line of text, before its name. */
export function PlotKey({
  children,
  ...look
}: Look & { children: ComponentChildren }): JSX.Element {
  return (
    <span class="nowrap">
      <svg class="icon" viewBox="-8 -8 16 16" aria-hidden="true">
        <Mark {...look} />
      </svg>{" "}
      {children}
    </span>
  );
}

function Mark({ colour = "", mark, isHollow }: Look): JSX.Element | null {
  if (!mark) return null;
  return <path class={`plot-mark ${colour} ${isHollow ? "hollow" : ""}`} d={MARKS[mark]} />;
}

function powerOfTen(exponent: number): JSX.Element | string {
  if (Math.abs(exponent) <= 3) return String(Number(`1e${exponent}`));
  return (
    <>
      10
      <tspan dy={-5.5} font-size="0.78em">
        {String(exponent).replace("-", "−")}
      </tspan>
    </>
  );
}
