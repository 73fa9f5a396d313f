import type { JSX } from "preact";
import { download, downloadCsv } from "../shared/download.ts";
import { duration, grouped } from "../shared/format.ts";
import { Notice } from "../shared/Notice.tsx";
import { methodTitle } from "./methods.ts";
import { nameOf, SEQUENCES } from "./problems.ts";
import { clearResults, results, resultsFault, toBFile, toCsvRows } from "./results.ts";

export function ResultsTable(): JSX.Element | null {
  const all = results.value;
  if (all.length === 0 && !resultsFault.value) return null;
  const kinds = (["n", "packings"] as const).filter((kind) => all.some((row) => row.kind === kind));
  return (
    <section class="panel results" aria-label="Your results">
      <h2>Your results</h2>
      <Notice>{resultsFault.value}</Notice>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a narrow screen */}
      <div class="table-frame" tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th>Problem</th>
              <th class="number">Result</th>
              <th>Published</th>
              <th>Method</th>
              <th class="number">Threads</th>
              <th class="number">Time</th>
            </tr>
          </thead>
          <tbody>
            {all.toReversed().map((row, index) => (
              <tr key={index}>
                <td title={nameOf(row)}>{nameOf(row)}</td>
                <td class="number">{grouped(row.count)}</td>
                <td>{row.published && (row.published === row.count ? "✓ same" : "✗ differs")}</td>
                <td>{methodTitle(row.method)}</td>
                <td class="number">{row.threads}</td>
                <td class="number">{row.resumed ? "resumed" : duration(row.seconds)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div class="row">
        <button type="button" onClick={() => downloadCsv("sumtriples-results.csv", toCsvRows(all))}>
          Export CSV
        </button>
        {kinds.map((kind) => (
          <button
            key={kind}
            type="button"
            onClick={() => download(`b${SEQUENCES[kind]?.slice(1)}.txt`, toBFile(all, kind))}
          >
            Export b-file of {SEQUENCES[kind]}
          </button>
        ))}
        <button
          type="button"
          class="quiet"
          onClick={() => confirm("Clear all results?") && clearResults()}
        >
          Clear
        </button>
      </div>
    </section>
  );
}
