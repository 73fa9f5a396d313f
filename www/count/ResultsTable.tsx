import type { JSX } from "preact";
import { toCsv } from "../shared/csv.ts";
import { download } from "../shared/download.ts";
import { duration, grouped } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { TableHead } from "../shared/TableHead.tsx";
import { methodTitle } from "./methods.ts";
import { BY_ARGUMENT, nameOf } from "./problems.ts";
import { results, toCsvRows } from "./results.ts";

export function ResultsTable(): JSX.Element | null {
  const { value: all, fault } = results;
  if (all.length === 0 && !fault) return null;
  return (
    <section class="panel results" aria-label="Your results">
      <h2>Your results</h2>
      <Notice>
        {fault === "unreadable"
          ? "The stored results cannot be read, and are left as they are. Export new ones to keep them."
          : fault &&
            `The browser's storage is ${fault}, so these results are not stored. Export them to keep them.`}
      </Notice>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
      <div class="table-frame" tabIndex={0}>
        <table>
          <TableHead
            names={["Problem", "Result", "Published", "Method", "Threads", "Time"]}
            numbers={[1, 4, 5]}
          />
          <tbody>
            {all.toReversed().map((row, index) => (
              <tr key={index}>
                <td title={nameOf(row)}>{nameOf(row)}</td>
                <td class="number">{grouped(row.count)}</td>
                <td>{row.published && (row.published === row.count ? "✓ same" : "✗ differs")}</td>
                <td>{row.method === BY_ARGUMENT ? "No count needed" : methodTitle(row.method)}</td>
                <td class="number">{row.threads}</td>
                <td class="number">
                  {row.resumed ? "resumed" : row.seconds > 0 && duration(row.seconds)}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row">
        <button
          type="button"
          onClick={() => download("sumtriples-results.csv", toCsv(toCsvRows(all)), "text/csv")}
        >
          Export CSV
        </button>
        <button
          type="button"
          class="quiet"
          onClick={() => confirm("Clear all results?") && results.clear()}
        >
          Clear
        </button>
      </div>
    </section>
  );
}
