// The paper's four algorithms, run on this machine and set beside its tables.

import type { JSX } from "preact";
import { duration, grouped } from "../../shared/format.ts";
import { LogPlot, type Look, PlotKey, type Series } from "../../shared/plot/LogPlot.tsx";
import { PAPER_RULES, PRESETS, type Preset, partName, RuleIcon } from "../../shared/rules.tsx";
import { TableHead } from "../../shared/TableHead.tsx";
import type { Parent } from "../parts.tsx";
import { Figure } from "./controls.tsx";
import { PAPER, ROUNDED_FROM } from "./paper.ts";
import {
  ALGORITHMS,
  allFour,
  find,
  Result,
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
          title="Sets searched"
          description="Sets searched, plotted from the table below"
          exponents={[0, 2, 4, 6, 8, 10]}
          series={seriesOf("searched")}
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

function seriesOf(quantity: keyof typeof PAPER): Series[] {
  return ALGORITHMS.flatMap((method, column) => {
    const ours = SIZES.map((n) => ({ x: n, y: find({ n, method })?.[quantity] ?? 0 }));
    const printed = SIZES.map((n) => ({ x: n, y: PAPER[quantity][n]?.[column] ?? 0 }));
    return [
      { ...LOOKS[method], name: method, line: "solid", points: ours },
      { ...LOOKS[method], name: `${method}, printed`, isHollow: true, shift: 14, points: printed },
    ];
  });
}

function Comparison(): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a narrow screen
    <div class="table-frame" tabIndex={0}>
      <table class="comparison">
        <TableHead
          names={["n", "Algorithm", "Sets", "Paper", "Time", "Paper"]}
          numbers={[2, 3, 4, 5]}
        />
        {SIZES.map((n) => (
          <tbody key={n}>
            {ALGORITHMS.map((rules, row) => {
              const trial = { n, method: rules };
              const [calls, seconds] = [PAPER.searched[n]?.[row], PAPER.seconds[n]?.[row]];
              return (
                <tr key={rules}>
                  {row === 0 && <th rowSpan={ALGORITHMS.length}>{n}</th>}
                  <td class="nowrap">{["Naive", "Thm 1", "Thms 1, 2", "Thms 1–3"][row]}</td>
                  <Result of={trial} show={({ searched }) => grouped(searched)} />
                  <td class="number">
                    {calls && <PrintedCalls n={n} calls={calls} ours={find(trial)?.searched} />}
                  </td>
                  <Result of={trial} show={({ seconds }) => duration(seconds)} />
                  <td class="number">{seconds && duration(seconds)}</td>
                </tr>
              );
            })}
          </tbody>
        ))}
      </table>
    </div>
  );
}

function PrintedCalls(props: { n: number; calls: number; ours?: number }): JSX.Element {
  const { n, calls, ours } = props;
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
  const allOn = { n: SWITCHED_AT, method: "theorem3" };
  const all = find(allOn)?.searched;
  return (
    <Figure name="What each rule spares" caption={children}>
      <table>
        <TableHead
          names={[`Switched off, at n = ${SWITCHED_AT}`, "Sets searched", "So it spares"]}
          numbers={[1, 2]}
        />
        <tbody>
          <tr>
            <td>Nothing</td>
            <Result of={allOn} show={({ searched }) => grouped(searched)} />
            <td />
          </tr>
          {PAPER_RULES.map((rule) => (
            <tr key={rule}>
              <td>
                <RuleIcon rule={rule} /> {partName(rule)}
              </td>
              <Result of={without(rule)} show={({ searched }) => grouped(searched)} />
              <Result of={without(rule)} show={({ searched }) => grouped(searched - (all ?? 0))} />
            </tr>
          ))}
        </tbody>
      </table>
    </Figure>
  );
}
