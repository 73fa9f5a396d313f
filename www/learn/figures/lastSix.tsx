// What Theorem 3 knows and Theorem 2 does not: which search, if any, comes to these six numbers.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { pageWasm, type SetOrigin, type SetOrigins } from "../../engine/page.ts";
import { useMomentAt } from "../../shared/board/moments.ts";
import { LIST } from "../../shared/format.ts";
import type { Subject } from "../../shared/proof/facts.ts";
import { Picture } from "../../shared/proof/Picture.tsx";
import { ExploreLink } from "../parts.tsx";
import { Figure } from "./controls.tsx";
import { examine } from "./examine.ts";

/** The six among all the numbers of a search that comes to them. */
export function PictureInSearch({
  origin,
  ...subject
}: Subject & { origin: SetOrigin }): JSX.Element {
  const set = useMemo(() => pageWasm.readSet({ kind: "n", text: String(origin.n) }), [origin.n]);
  const { verdict } = useMomentAt(set, "naive", origin.position).step;
  return <Picture {...subject} set={set} verdict={verdict} />;
}

/** Six numbers that Theorem 3 would be wrong to cut. */
export function Counterexample({ set: text }: { set: string }): JSX.Element {
  const { set, analysis } = examine(text, "3");
  return (
    <Figure name="Theorem 3 outside its search">
      <Picture
        set={set}
        verdict={analysis.verdict}
        rule="3"
        counterexample={analysis.example?.[0]}
      />
    </Figure>
  );
}

export function Provenance(props: { labels: string[]; origins: SetOrigins }): JSX.Element {
  const { labels, origins } = props;
  const [first] = origins.found;
  const placed = first?.placed.map(([x, y, z]) => `${x} + ${y} = ${z}`.replaceAll(" ", "\u00a0"));
  return (
    <p class="provenance">
      <strong>{searchesOf(origins)}</strong>{" "}
      {first && placed ? (
        <>
          {origins.found.length > 1 ? `For n\u00a0=\u00a0${first.n} they` : "They"} are left after{" "}
          {LIST.format(placed)}. {origins.firstUntried && `${untried(origins)} `}
          <ExploreLink params={{ n: String(first.n), rules: "3", at: first.position }} rule="3" />
        </>
      ) : (
        whyNone(labels, origins)
      )}
    </p>
  );
}

function searchesOf({ found, firstUntried }: SetOrigins): string {
  const sizes = LIST.format(found.map(({ n }) => `n\u00a0=\u00a0${n}`));
  if (found.length > 0) return `The search comes to these six for ${sizes}.`;
  return `No ${firstUntried ? "small " : ""}search comes to these six.`;
}

function untried({ firstUntried }: SetOrigins): string {
  return `The searches from n\u00a0=\u00a0${firstUntried} on are too long to look through here.`;
}

function whyNone(labels: string[], origins: SetOrigins): string {
  if (!origins.bounds) return "A search of 1, …, 3n has only whole numbers.";
  if (origins.firstUntried) return untried(origins);
  const [least, most] = origins.bounds;
  const bounds =
    `The ${labels.at(-1)} needs an n of at least ${least}, ` +
    `and the ${labels[0]} is used up unless n is at most ${most}.`;
  if (least > most) return bounds;
  return `${bounds} For each such n, either the total is odd, or the other numbers cannot all be placed first.`;
}
