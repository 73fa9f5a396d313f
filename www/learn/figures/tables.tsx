// The paper's four algorithms, run on this machine and set beside its tables.

import type { JSX } from "preact";
import { duration, grouped } from "../../shared/format.ts";
import { LogPlot, type Look, PlotKey, type Series } from "../../shared/plot/LogPlot.tsx";
import { PRESETS, type Preset, RULES, RuleIcon, ruleName } from "../../shared/rules.tsx";
import type { Parent } from "../parts.tsx";
import { Figure } from "./controls.tsx";
import { PAPER, type Printed, ROUNDED_FROM } from "./paper.ts";
import {
  ALGORITHMS,
  allFour,
  find,
  RunMore,
  SWITCHED_AT,
  useIsRunning,
  without,
} from "./trials.tsx";

const SIZES = [4, 5, 8, 9, 12];

/** An algorithm has the colour and shape of the last theorem that it adds. */
const LOOKS: Record<Preset, Look> = {
  naive: { mark: "triangle" },
  basic: { colour: "shade-theorem1", mark: "circle" },
  theorem2: { colour: "shade-theorem2", mark: "diamond" },
  theorem3: { colour: "shade-theorem3", mark: "square" },
};

/** Its children are its caption. */
export function Algorithms({ children }: Parent): JSX.Element {
  const axis = { xName: "n", xs: SIZES };
  return (
    <Figure name="The four algorithms" isBusy={useIsRunning()}>
      <div class="plots">
        <LogPlot
          {...axis}
          title="Calls"
          description="Calls, plotted from the table below"
          exponents={[0, 2, 4, 6, 8, 10]}
          series={seriesOf("calls")}
        />
        <LogPlot
          {...axis}
          title="Time"
          description="Time, plotted from the table below"
          exponents={[-5, -3, -1, 1, 3]}
          labelOf={(exponent) => (exponent < 3 ? duration(10 ** exponent) : `${10 ** exponent} s`)}
          series={seriesOf("seconds")}
        />
      </div>
      <p class="row">
        {ALGORITHMS.map((rules) => (
          <PlotKey key={rules} {...LOOKS[rules]}>
            {PRESETS[rules]}
          </PlotKey>
        ))}
      </p>
      <div class="hint">{children}</div>
      <RunMore trials={allFour(12)}>Run n = 12 too (a few minutes)</RunMore>
      <Comparison />
    </Figure>
  );
}

function seriesOf(quantity: keyof Printed): Series[] {
  const points = (source: (n: number) => Printed | undefined): Series["points"] =>
    SIZES.map((n) => ({ x: n, y: source(n)?.[quantity] ?? 0 }));
  return ALGORITHMS.flatMap((method) => [
    { ...LOOKS[method], name: method, line: "solid", points: points((n) => find({ n, method })) },
    {
      ...LOOKS[method],
      name: `${method}, printed`,
      isHollow: true,
      shift: 14,
      points: points((n) => PAPER[method][n]),
    },
  ]);
}

function Comparison(): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a narrow screen
    <div class="table-frame" tabIndex={0}>
      <table class="comparison">
        <thead>
          <tr>
            <th>n</th>
            <th>Algorithm</th>
            <th class="number">Calls</th>
            <th class="number">Paper</th>
            <th class="number">Time</th>
            <th class="number">Paper</th>
          </tr>
        </thead>
        {SIZES.map((n) => (
          <tbody key={n}>
            {ALGORITHMS.map((rules, row) => {
              const [ours, printed] = [find({ n, method: rules }), PAPER[rules][n]];
              return (
                <tr key={rules}>
                  {row === 0 && <th rowSpan={ALGORITHMS.length}>{n}</th>}
                  <td class="nowrap">{["Naive", "Thm 1", "Thms 1, 2", "Thms 1–3"][row]}</td>
                  <td class="number">{ours && grouped(ours.calls)}</td>
                  <td class="number">
                    {printed && <PrintedCalls n={n} calls={printed.calls} ours={ours?.calls} />}
                  </td>
                  <td class="number">{ours && duration(ours.seconds)}</td>
                  <td class="number">{printed && duration(printed.seconds)}</td>
                </tr>
              );
            })}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function PrintedCalls({
  n,
  calls,
  ours,
}: {
  n: number;
  calls: number;
  ours?: number;
}): JSX.Element {
  const isRounded = n >= ROUNDED_FROM;
  const isMatch = calls === (isRounded && ours ? ours - (ours % 1e6) : ours);
  const text = isRounded ? `${grouped(calls / 1e6)} million` : grouped(calls);
  return isMatch ? (
    <strong class="good" title={isRounded ? "Matches the printed digits" : "Matches exactly"}>
      ✓ {text}
    </strong>
  ) : (
    <span>{text}</span>
  );
}

/** Its children are its caption. */
export function Contributions({ children }: Parent): JSX.Element {
  const all = find({ n: SWITCHED_AT, method: "theorem3" })?.searched;
  return (
    <Figure name="What each rule spares" caption={children}>
      <table>
        <thead>
          <tr>
            <th>Switched off</th>
            <th class="number">Sets searched at n&nbsp;=&nbsp;{SWITCHED_AT}</th>
            <th class="number">So it spares</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>Nothing</td>
            <td class="number">{all && grouped(all)}</td>
            <td />
          </tr>
          {RULES.map((rule) => {
            const sets = find(without(rule))?.searched;
            return (
              <tr key={rule}>
                <td class="nowrap">
                  <RuleIcon rule={rule} /> {ruleName(rule)}
                </td>
                <td class="number">{sets && grouped(sets)}</td>
                <td class="number">{sets && all && grouped(sets - all)}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Figure>
  );
}
