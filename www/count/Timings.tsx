// What the theorems buy in seconds: a line for each search of one problem, and the sign sum's.

import type { JSX } from "preact";
import type { Choice } from "../engine/page.ts";
import { duration, grouped } from "../shared/format.ts";
import { TableHead } from "../shared/TableHead.tsx";
import { methodTitle } from "./methods.ts";
import type { Result } from "./results.ts";
import { resultsOf } from "./terms.ts";

const MOST_LINES = 8;
/** Two runs of one search can differ by this factor, so a smaller gain shows nothing. */
const NOISE = 1.2;
/** A shorter run is mostly its start. */
const LEAST_SECONDS = 0.2;

export function Timings({ choice }: { choice: Choice }): JSX.Element | null {
  const all = resultsOf(choice);
  const threads = all.findLast(({ searched }) => searched)?.threads;
  const alike = all.filter((each) => each.threads === threads && !each.resumed);
  const searches = alike.filter(({ searched }) => searched).slice(-MOST_LINES);
  if (searches.length === 0) return null;
  searches.sort((a, b) => Number(b.searched) - Number(a.searched));
  const lines = [...searches, ...alike.filter(({ method }) => method === "sign-sum").slice(-1)];
  return (
    <table class="timings" aria-label="The runs on this machine">
      <TableHead
        names={["Run", "Sets searched", "Time", "Against the line above"]}
        numbers={[1, 2]}
      />
      <tbody>
        {lines.map((line, at) => (
          <tr key={at}>
            <th scope="row">{methodTitle(line.method)}</th>
            <td class="number">{line.searched ? grouped(line.searched) : "none"}</td>
            <td class="number">{duration(line.seconds)}</td>
            <td>{gainOf(line, lines[at - 1])}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The clock alone would show a busy moment as a gain, so the work must have shrunk too. */
function gainOf({ searched = "0", seconds }: Result, above?: Result): string {
  if (!above) return "";
  if (above.seconds < LEAST_SECONDS) return "too quick to compare";
  const gain = above.seconds / seconds;
  const isClear = gain > NOISE && Number(above.searched) > NOISE * Number(searched);
  return isClear ? `about ${Number(gain.toPrecision(2))}× as fast` : "no clear gain";
}
