// The sets that are searched without a rule, with it, and with a perfect one.

import type { JSX } from "preact";
import { replaceUrl } from "../address/address.ts";
import type { Findings } from "../engine/lab.ts";
import { grouped, percent } from "../shared/format.ts";
import { Segments } from "../shared/Segments.tsx";
import { SIZES } from "./size.ts";
import { upTo } from "./words.ts";

export function SavingsChart(props: { findings: Findings; n: number }): JSX.Element | null {
  // Until the chosen search is counted, a smaller one stands in, under its own n.
  const savings = props.findings.savings.findLast(({ n }) => n > 1 && n <= props.n);
  if (!savings) return null;
  const { n, openedWithout: without, opened: searched, needed, goal, score } = savings;
  const rows = Object.entries({
    "Without your rule": without,
    "With your rule": searched,
    "The goal": goal,
    "With a perfect rule": needed,
  });
  const width = (sets: number): { width: string } => ({
    width: `${(100 * sets) / without}%`,
  });
  return (
    <div class="savings" data-n={n}>
      <div class="row">
        <h3>Sets searched for {upTo(n)}</h3>
        <Segments
          label="The size of the search"
          options={SIZES}
          chosen={n}
          onChoose={(size) => replaceUrl({ n: String(size) })}
        >
          {(size) => `n = ${size}`}
        </Segments>
      </div>
      {n < props.n && <p class="hint">n = {props.n} is not counted yet.</p>}
      <table>
        <tbody>
          {rows.map(
            ([name, sets], row) =>
              sets !== undefined && (
                <tr key={name} class={row === 1 ? "yours" : undefined}>
                  <th scope="row">{name}</th>
                  <td class="number">{grouped(sets)}</td>
                  <td>
                    <div class="savings-bar">
                      <i class="shade-leads" style={width(needed)} />
                      <i class="shade-vain" style={width(sets - needed)} />
                      {row === 1 && <i class="shade-ownRule" style={width(without - sets)} />}
                    </div>
                  </td>
                </tr>
              ),
          )}
        </tbody>
      </table>
      {score !== undefined && (
        <p class="score">
          <b>{percent(score)}</b> of the way to a perfect rule.
        </p>
      )}
    </div>
  );
}
