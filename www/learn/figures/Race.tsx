// The best search against the sign sum, as n grows. What has not been run is estimated.

import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { Engine } from "../../engine/engine.ts";
import { plainWasm } from "../../engine/plain.ts";
import { duration, grouped } from "../../shared/format.ts";
import { LogPlot, type Look, PlotKey, type Series } from "../../shared/plot/LogPlot.tsx";
import { TableHead } from "../../shared/TableHead.tsx";
import { useWork } from "../../shared/useWork.ts";
import { Figure } from "./controls.tsx";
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

export function Race(): JSX.Element {
  const isForecasting = useWork(forecastAll, []).state === "running";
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
        series={RUNNERS.flatMap(seriesOf)}
      />
      <p class="row">
        <PlotKey {...RUNNERS[0]}>Search, with the first lesson's theorems</PlotKey>
        <PlotKey {...RUNNERS[1]}>Sign sum</PlotKey>
      </p>
      <table class="race">
        <TableHead
          names={["n", "Partitions", "Search", "Choices of signs", "Sign sum"]}
          numbers={[1, 2, 3, 4]}
        />
        <tbody>
          {SIZES.map((n) => (
            <tr key={n}>
              <th scope="row">{n}</th>
              <Result of={{ n, method: "sign-sum" }} show={({ count }) => grouped(count)} />
              <TimeCell method="theorem3" n={n} />
              <td class="number">{grouped(plainWasm.signChoices(n))}</td>
              <TimeCell method="sign-sum" n={n} />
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

/** Past the largest n that was measured, its time grows as the forecasts do. 0 while unknown. */
function estimate(n: number, method: string): number | undefined {
  const measured = (n: number): number => find({ n, method })?.seconds ?? 0;
  const forecast = (n: number): number => forecasts.value[`${method} ${n}`] ?? Number.NaN;
  const last = SIZES.findLast(measured) ?? n;
  return n > last ? (measured(last) * forecast(n)) / forecast(last) || 0 : undefined;
}

function seriesOf({ name, method, ...look }: (typeof RUNNERS)[number]): Series[] {
  const known = SIZES.filter((n) => estimate(n, method) === undefined).length;
  const all = SIZES.map((n) => ({
    x: n,
    y: find({ n, method })?.seconds ?? estimate(n, method) ?? 0,
  }));
  const [points, ahead] = [all.slice(0, known), all.slice(known - 1)];
  return [
    { ...look, name: `${name}, estimated`, isHollow: true, line: "dashed", points: ahead },
    { ...look, name, line: "solid", points },
  ];
}

function TimeCell({ n, method }: { n: number; method: string }): JSX.Element {
  const seconds = estimate(n, method);
  if (seconds === undefined)
    return <Result of={{ n, method }} show={(it) => duration(it.seconds)} />;
  return <td class="number estimate">{seconds ? plainWasm.roughDuration(seconds) : "running"}</td>;
}
