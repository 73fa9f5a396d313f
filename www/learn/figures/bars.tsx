// Small bar charts of sets searched and spared, all counted on the reader's machine.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { plainWasm } from "../../engine/plain.ts";
import { grouped } from "../../shared/format.ts";
import { ruleClass } from "../../shared/rules.tsx";
import { Figure } from "./controls.tsx";
import { find, SWITCHED_AT, useIsRunning } from "./trials.tsx";

/** The number is missing until its count has run. */
type Bar = [name: string, sets: number | undefined, colour: string];

export function Orders({ n }: { n: number }): JSX.Element {
  const [plain, pruned] = useMemo(
    () => ["naive", "theorem2"].map((rules) => plainWasm.searchedLargestFirst(n, rules)),
    [n],
  );
  const bars: Bar[] = [
    ["Smallest first", find({ n, method: "naive" })?.searched, "shade-vain"],
    ["Largest first", plain, "shade-vain"],
    [
      "Smallest first, Theorems 1 and 2",
      find({ n, method: "theorem2" })?.searched,
      ruleClass("2.1"),
    ],
    ["Largest first, Theorems 1 and 2", pruned, ruleClass("2.1")],
  ];
  return <Bars name={`Sets searched at n = ${n}`} bars={bars} />;
}

export function Theorem3Gains(): JSX.Element {
  const n = SWITCHED_AT;
  function bar(name: string, ...methods: string[]): Bar {
    const [before, after] = methods.map((method) => find({ n, method })?.searched);
    return [name, before && after && before - after, ruleClass("3")];
  }
  const bars = [
    bar("Alone", "naive", "3"),
    bar("After Theorem 1", "basic", "1,3"),
    bar("After Theorems 1 and 2", "theorem2", "theorem3"),
  ];
  return <Bars name={`Sets that Theorem 3 spares at n = ${n}`} bars={bars} />;
}

function Bars({ name, bars }: { name: string; bars: Bar[] }): JSX.Element {
  const most = Math.max(1, ...bars.map(([, sets = 0]) => sets));
  const missing = useIsRunning() ? "running" : "not run";
  return (
    <Figure name={name} caption={`${name}.`}>
      <table class="bar-chart">
        <tbody>
          {bars.map(([label, sets, colour]) => (
            <tr key={label} class={colour}>
              <th scope="row">{label}</th>
              <td class="number">{sets === undefined ? missing : grouped(sets)}</td>
              <td>{sets && <div style={{ width: `${(100 * sets) / most}%` }} />}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Figure>
  );
}
