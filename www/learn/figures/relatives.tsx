// The puzzle's relatives: Nickerson sequences, and A002849.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { writeLink } from "../../address/link.ts";
import { pageWasm } from "../../engine/page.ts";
import { plainWasm } from "../../engine/plain.ts";
import { Board } from "../../shared/board/Board.tsx";
import { plural } from "../../shared/format.ts";
import { useKept } from "../../shared/useKept.ts";
import { ExploreLink } from "../parts.tsx";
import { Figure, Options, sizeOptions } from "./controls.tsx";
import { countAtOnce } from "./examine.ts";

export function Sequences(): JSX.Element {
  const { labels, solutions } = useMemo(() => {
    const { labels, text } = pageWasm.readSet({ kind: "n", text: "4" });
    const pages = new plainWasm.PartitionPages(text);
    const { solutions } = pages.page(0, 100);
    pages.free();
    return { labels, solutions };
  }, []);
  const [shown, show] = useKept("learn:sequence", 0);
  const { triples, line, sequence } = solutions[shown] ?? {};
  return (
    <Figure name="Nickerson sequences">
      <Options options={solutions.map((_, at) => [`${at + 1}`, at])} value={shown} onValue={show}>
        Partition
      </Options>
      <Board labels={labels} placed={triples} />
      <p role="status">
        {line?.replaceAll(" ", ", ")}{" "}
        {sequence ? (
          <>
            gives the sequence <strong class="nowrap">{sequence.join(" ")}</strong>.
          </>
        ) : (
          "is no sequence."
        )}
      </p>
      <figcaption class="hint">
        Of the {solutions.length} partitions, {solutions.filter((each) => each.sequence).length} are
        sequences.{" "}
        <a class="screen-only" href={writeLink("solutions", { n: "8" })}>
          Browse more in Solutions
        </a>
      </figcaption>
    </Figure>
  );
}

export function Leftovers(): JSX.Element {
  const [largest, setLargest] = useKept("learn:leftovers", 13);
  const text = String(largest);
  const { triples, leftOut } = useMemo(() => pageWasm.reducePackings(text), [text]);
  const count = useMemo(() => countAtOnce("packings", text, "auto"), [text]);
  const first = leftOut[0] ?? [];
  return (
    <Figure name="Largest collections">
      <Options
        options={sizeOptions([6, 10, 13, 17, 22, 28], "N")}
        value={largest}
        onValue={setLargest}
      />
      <p role="status">
        From 1 to {largest} one can take {plural(triples, "triple")}, in{" "}
        <strong>{plural(count, "way")}</strong>. The paper's method has{" "}
        {plural(leftOut.length, "subproblem")} here; the first leaves out{" "}
        {first.join(", ") || "nothing"}.
      </p>
      <p class="row screen-only">
        <ExploreLink params={{ set: pageWasm.subproblem(text, Uint32Array.from(first)) }} />
        <a href={writeLink("count", { packings: "43" })}>Count the paper's term, N = 43</a>
      </p>
    </Figure>
  );
}
