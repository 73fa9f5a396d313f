// What Theorem 3 knows and Theorem 2 does not: which search, if any, comes to these six numbers.

import type { JSX } from "preact";
import type { SetOrigins } from "../../engine/page.ts";
import { plainWasm } from "../../engine/plain.ts";
import { Board } from "../../shared/board/Board.tsx";
import { withSubscripts } from "../../shared/rules.tsx";
import { ExploreLink } from "../parts.tsx";
import { Figure } from "./controls.tsx";
import { examine, partitionsOf } from "./examine.ts";

const LIST = new Intl.ListFormat("en-GB");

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

/** Two sets of six that Theorems 1 and 2 cannot tell apart. */
export function Twins({ sets }: { sets: string[] }): JSX.Element {
  return (
    <Figure name="Two sets that look alike">
      <div class="twins">
        {sets.map((text) => (
          <Twin key={text} text={text} />
        ))}
      </div>
    </Figure>
  );
}

function Twin({ text }: { text: string }): JSX.Element {
  const examined = examine(text, "theorem2");
  const { set, analysis, answers, credited } = examined;
  const origins = plainWasm.origins(text);
  return (
    <div>
      <Board labels={set.labels} placed={analysis.example?.[0]} />
      <ul>
        <li>{withSubscripts(answers[0]?.evidence[0]?.text ?? "")}</li>
        <li>{credited ? credited.reason : "Theorems 1 and 2 say nothing."}</li>
        <li>It has {partitionsOf(examined)}.</li>
        <li>
          <strong>{origins && searchesOf(origins)}</strong>
        </li>
      </ul>
    </div>
  );
}
