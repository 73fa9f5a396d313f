// What a met challenge unlocks: the proof, and after the last one the limit of all pruning.

import type { ComponentChildren, JSX } from "preact";
import { writeLink } from "../address/link.ts";
import { plainWasm, type Savings } from "../engine/plain.ts";
import { Formula } from "../shared/Formula.tsx";
import { grouped } from "../shared/format.ts";
import { type Challenge, Prose } from "./challenges.tsx";

interface Props {
  challenge: Challenge;
  /** The way on, for a reader who has scrolled down to here. */
  children: ComponentChildren;
}

export function ProofPanel({ challenge, children }: Props): JSX.Element {
  const reading = plainWasm.readRule(challenge.answer);
  return (
    <section class="panel later" id="proof" tabIndex={-1} aria-labelledby="proof-title">
      <h2 id="proof-title">The proof</h2>
      <p class="hint">
        Trials prove nothing, so here is a proof for the rule that set the goal. If yours says
        something else, it needs a proof of its own.
      </p>
      <div class="row proved">
        {reading.kind === "rule" && <Formula tex={reading.tex} canBreak />}
      </div>
      <Prose of={challenge} names={["Proof"]} />
      <div class="row">{children}</div>
    </section>
  );
}

export function Limit({ savings }: { savings: Savings }): JSX.Element {
  const { n, openedWithout: searched, needed } = savings;
  return (
    <section class="panel later" aria-labelledby="limit-title">
      <h2 id="limit-title">The limit</h2>
      <p>
        At n = {n} the paper's three theorems leave {grouped(searched)} sets to search. Of these,{" "}
        {grouped(needed)} lead to a partition, and no true rule may cut them. So even a perfect rule
        would spare only {grouped(searched - needed)} more.
      </p>
      <p>
        To count much faster, one has to stop visiting the partitions at all. The{" "}
        <a href={writeLink("learn", { section: "beyond" })}>sign sum</a> does that, and{" "}
        <a href={writeLink("count", { n: "13" })}>Count</a> shows how far it gets.
      </p>
    </section>
  );
}
