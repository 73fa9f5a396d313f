// The best search against the sign sum, as n grows. What has not been run is estimated.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Engine } from "../../engine/engine.ts";
import { plainWasm } from "../../engine/plain.ts";
import { duration, grouped } from "../../shared/format.ts";
import { LogPlot, type Look, PlotKey, type Series } from "../../shared/plot/LogPlot.tsx";
import { useWork } from "../../shared/useWork.ts";
import { Figure, Head } from "./controls.tsx";
import { find, Result, RunMore, useIsRunning } from "./trials.tsx";

const SIZES = [8, 9, 12, 13, 16, 17];
const RUNNERS: ({ name: string; method: string } & Look)[] = [
  { name: "Search", method: "theorem3", colour: "shade-theorem3", mark: "square" },
  { name: "Sign sum", method: "sign-sum", colour: "solution", mark: "circle" },
];
const TICKS: Record<number, string> = {
  "-4": "0.1 ms",
  "-2": "10 ms",
  0: "1 s",
  2: "100 s",
  4: "3 h",
  6: "12 days",
  8: "3 years",
};

interface Time {
  n: number;
  /** 0 while it is unknown. */
  seconds: number;
  isEstimate: boolean;
}

export function Race(): JSX.Element {
  const isForecasting = useWork(forecastAll, []).state === "running";
  const columns = RUNNERS.map(({ method }) => timesOf(method));
  return (
    <Figure name="The work of both methods" isBusy={useIsRunning() || isForecasting}>
      <LogPlot
        title="Time to count, on one processor core"
        description="The times of the table below"
        xName="n"
        xs={SIZES}
        exponents={[-4, -2, 0, 2, 4, 6, 8]}
        height={280}
        labelOf={(exponent) => TICKS[exponent] ?? ""}
        series={RUNNERS.flatMap((runner, column) => seriesOf(runner, columns[column] ?? []))}
      />
      <p class="row">
        <PlotKey {...RUNNERS[0]}>Search, with the first lesson's theorems</PlotKey>
        <PlotKey {...RUNNERS[1]}>Sign sum</PlotKey>
      </p>
      <table class="race">
        <Head words={["n"]} numbers={["Partitions", "Search", "Choices of signs", "Sign sum"]} />
        <tbody>
          {SIZES.map((n, row) => (
            <tr key={n}>
              <th scope="row">{n}</th>
              <Result of={{ n, method: "sign-sum" }} show={({ count }) => grouped(count)} />
              <TimeCell method="theorem3" time={columns[0]?.[row] as Time} />
              <td class="number">{grouped(plainWasm.signChoices(n))}</td>
              <TimeCell method="sign-sum" time={columns[1]?.[row] as Time} />
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">
        Each line of the grid is 100 times the one below. Filled marks were measured on this machine
        just now. Hollow marks, and times in italics, are rough estimates from those.
      </p>
      <RunMore trials={[12, 13].map((n) => ({ n, method: "theorem3" }))}>
        Time the search for n = 12 and 13
      </RunMore>
    </Figure>
  );
}

/** The core's forecasts in seconds, which are for one particular machine. */
const forecasts = signal<Record<string, number>>({});

async function forecastAll(until: AbortSignal): Promise<void> {
  const engine = new Engine(1, until);
  for (const { method } of RUNNERS) {
    for (const n of SIZES.filter((n) => !forecasts.value[`${method} ${n}`])) {
      const { seconds } = await engine.plan({ choice: { kind: "n", text: String(n) }, method }, 1);
      forecasts.value = { ...forecasts.value, [`${method} ${n}`]: seconds };
    }
  }
}

/** Past the largest n that was measured, its time grows as the forecasts do. */
function timesOf(method: string): Time[] {
  const measured = (n: number): number | undefined => find({ n, method })?.seconds;
  const forecast = (n: number): number => forecasts.value[`${method} ${n}`] ?? Number.NaN;
  const last = SIZES.findLast(measured) ?? Number.POSITIVE_INFINITY;
  return SIZES.map((n) => {
    const estimate = n > last ? ((measured(last) ?? 0) * forecast(n)) / forecast(last) : 0;
    return { n, seconds: measured(n) ?? (estimate || 0), isEstimate: n > last };
  });
}

function seriesOf({ name, colour, mark }: (typeof RUNNERS)[number], times: Time[]): Series[] {
  const points = (some: Time[]): Series["points"] =>
    some.map(({ n, seconds }) => ({ x: n, y: seconds }));
  const measured = times.filter((time) => !time.isEstimate);
  const estimated = times.filter((time) => time.isEstimate);
  return [
    {
      name: `${name}, estimated`,
      colour,
      mark,
      isHollow: true,
      line: "dashed",
      points: points([...measured.slice(-1), ...estimated]),
    },
    { name, colour, mark, line: "solid", points: points(measured) },
  ];
}

function TimeCell({ method, time }: { method: string; time: Time }): JSX.Element {
  const { n, seconds, isEstimate } = time;
  if (!isEstimate) return <Result of={{ n, method }} show={() => duration(seconds)} />;
  return <td class="number estimate">{seconds ? plainWasm.roughDuration(seconds) : "running"}</td>;
}
