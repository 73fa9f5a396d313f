// The aim in one line, and the way to learn more.

import type { JSX } from "preact";
import { isEmbedded } from "../address/address.ts";
import type { NumberSet } from "../engine/page.ts";
import { isFramed } from "../offline/register.ts";
import { OwnTab } from "../shared/OwnTab.tsx";

export function Heading({ set }: { set: NumberSet }): JSX.Element {
  return (
    <>
      <h1>
        Split {set.n ? `1, …, ${set.labels.length}` : `${set.labels.length} numbers`} into triples{" "}
        <span class="nowrap">
          <var>x</var> + <var>y</var> = <var>z</var>
        </span>
      </h1>
      {!isEmbedded.value && <a href="#/explore?tour=1">Take the tour</a>}
      {(isEmbedded.value || isFramed) && <OwnTab />}
    </>
  );
}
