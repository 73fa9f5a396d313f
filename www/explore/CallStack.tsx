// The open calls, innermost first, and the totals so far.

import type { JSX } from "preact";
import type { Step } from "../engine/core.ts";
import { equation, plural } from "../shared/format.ts";

interface Props {
  step: Step;
  labels: string[];
}

export function CallStack({ step: { placed, counters }, labels }: Props): JSX.Element {
  const frames = [undefined, ...placed].map((triple, depth) => {
    const used = new Set(placed.slice(0, depth).flat());
    const left = labels.filter((_, index) => !used.has(index));
    return (
      <li key={depth}>
        <span>{triple ? equation(labels, triple, "") : "start"}</span>
        <span>search({left.join(" ")})</span>
      </li>
    );
  });
  return (
    <section class="call-stack" aria-label="Call stack">
      <h3>
        <span>Call stack</span>
        <span class="totals">
          {counters
            ? `${plural(counters.calls, "call")} · ${plural(counters.solutions, "partition")}`
            : "totals unknown after a far jump"}
        </span>
      </h3>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls when it is deep */}
      <ol tabIndex={0}>{frames.reverse()}</ol>
    </section>
  );
}
