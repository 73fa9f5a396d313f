// The paper's reduction of a term of A002849, with a way into each of its subproblems.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { readWhole, writeLink } from "../address/link.ts";
import { pageWasm } from "../engine/page.ts";
import { grouped, plural } from "../shared/format.ts";
import { useKept } from "../shared/useKept.ts";

export function Reduction({ largest }: { largest: string }): JSX.Element {
  const reduction = useMemo(() => pageWasm.reducePackings(largest), [largest]);
  const [typed, setTyped] = useKept(`count:subproblem:${largest}`, "1");
  const total = reduction.leftOut.length;
  const leftOut = reduction.leftOut[(readWhole(typed, 1, total) ?? 0) - 1];
  const set = leftOut && pageWasm.subproblem(largest, Uint32Array.from(leftOut));
  return (
    <section class="panel" aria-label="Subproblems">
      <h2>The paper's way: {plural(total, "subproblem")}</h2>
      <p>
        A largest packing in 1, …, {reduction.largest} has {plural(reduction.triples, "triple")}.
        Leave out the spare numbers in every way that keeps the total even, and add up the
        partitions of what remains. The search methods above do just that.
      </p>
      <div class="row options">
        <label>
          Subproblem
          <input
            inputMode="numeric"
            size={4}
            value={typed}
            aria-invalid={!leftOut}
            onInput={(event) => setTyped(event.currentTarget.value)}
          />
        </label>
        {leftOut ? (
          <>
            <span>leaves out {leftOut.join(", ") || "nothing"}.</span>
            <a href={writeLink("explore", { set })}>Open in Explore</a>
          </>
        ) : (
          <span class="bad">Give a whole number from 1 to {grouped(total)}.</span>
        )}
      </div>
    </section>
  );
}
