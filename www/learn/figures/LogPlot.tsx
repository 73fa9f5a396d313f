// One quantity of the four algorithms against n, on a log scale, beside the paper's figures.

import type { JSX } from "preact";
import { PRESETS, type Preset } from "../../shared/rules.tsx";
import { PAPER, type Printed } from "./paper.ts";
import type { Trials } from "./useTrials.ts";

const [WIDTH, HEIGHT, LEFT, TOP, BOTTOM] = [330, 250, 52, 26, 26];
const ALGORITHMS = Object.keys(PRESETS) as Preset[];

/** An algorithm has the colour and shape of the last theorem that it adds. */
const LOOKS: Record<Preset, [className: string, path: string]> = {
  naive: ["", "M0-5.5L5.5 4.5H-5.5z"],
  basic: ["theorem-1", "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0z"],
  theorem2: ["theorem-2", "M0-6L6 0 0 6-6 0z"],
  theorem3: ["theorem-3", "M-3.6-3.6h7.2v7.2h-7.2z"],
};

interface Props {
  title: string;
  quantity: keyof Printed;
  sizes: number[];
  /** The labelled powers of ten, rising. The first and last bound the plot. */
  ticks: [exponent: number, label: string][];
  find: Trials["find"];
}

export function LogPlot({ title, quantity, sizes, ticks, find }: Props): JSX.Element {
  const [least, most] = [ticks[0]?.[0] ?? 0, ticks.at(-1)?.[0] ?? 1];
  const [first, last] = [sizes[0] ?? 0, sizes.at(-1) ?? 1];
  const x = (n: number): number => LEFT + 14 + ((n - first) / (last - first)) * (WIDTH - LEFT - 44);
  const y = (exponent: number): number =>
    HEIGHT - BOTTOM - (Math.max(0, exponent - least) / (most - least)) * (HEIGHT - BOTTOM - TOP);
  const points = (source: (n: number) => Printed | undefined, shift: number): string[] =>
    sizes.flatMap((n) => {
      const value = source(n)?.[quantity];
      return value ? `${x(n) + shift} ${y(Math.log10(value))}` : [];
    });
  return (
    <svg
      class="plot"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${title}, plotted from the table below`}
    >
      <text class="title" y={14}>
        {title}
      </text>
      {ticks.map(([exponent, label]) => (
        <g key={exponent} transform={`translate(${LEFT} ${y(exponent)})`}>
          <path class="grid" d={`M0 0H${WIDTH - LEFT}`} />
          <text x={-5} y={4} text-anchor="end">
            {label}
          </text>
        </g>
      ))}
      <text x={LEFT - 5} y={HEIGHT - 6} text-anchor="end">
        n =
      </text>
      {sizes.map((n) => (
        <text key={n} x={x(n)} y={HEIGHT - 6} text-anchor="middle">
          {n}
        </text>
      ))}
      {ALGORITHMS.map((rules) => {
        const [className, shape] = LOOKS[rules];
        const ours = points((n) => find({ n, rules }), 0);
        return (
          <g key={rules} class={className}>
            {ours.length > 1 && <path class="trend" d={`M${ours.join("L")}`} />}
            {points((n) => PAPER[rules][n], 14).map((at) => (
              <path key={at} class="printed" d={shape} transform={`translate(${at})`} />
            ))}
            {ours.map((at) => (
              <path key={at} class="ours" d={shape} transform={`translate(${at})`} />
            ))}
          </g>
        );
      })}
    </svg>
  );
}

export function PlotKey({ rules }: { rules: Preset }): JSX.Element {
  const [className, shape] = LOOKS[rules];
  return (
    <span class={`nowrap ${className}`}>
      <svg class="icon" viewBox="-8 -8 16 16" aria-hidden="true">
        <path class="ours" d={shape} />
      </svg>{" "}
      {PRESETS[rules]}
    </span>
  );
}
