// The aim in one line, and the way to learn more.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isEmbedded, link } from "../address/address.ts";
import { writeLink } from "../address/link.ts";
import type { NumberSet } from "../engine/page.ts";
import { isFramed } from "../offline/register.ts";
import { OwnTab } from "../shared/OwnTab.tsx";
import { useWindowEvent } from "../shared/useWindowEvent.ts";

export function Heading({ set }: { set: NumberSet }): JSX.Element {
  return (
    <>
      <h1>
        Split {set.n ? `1, …, ${set.labels.length}` : `${set.labels.length} numbers`} into triples{" "}
        <span class="nowrap">
          <var>x</var> + <var>y</var> = <var>z</var>
        </span>
      </h1>
      {!isEmbedded.value && (
        <a href={writeLink("explore", { ...link.value.params, tour: "1" })}>Take the tour</a>
      )}
      {(isEmbedded.value || isFramed) && <OwnTab />}
      {isFramed && <KeysHint />}
    </>
  );
}

/** A frame gets no keys until it has been pressed. */
function KeysHint(): JSX.Element {
  const [hasKeys, setHasKeys] = useState(document.hasFocus());
  useWindowEvent("focus", () => setHasKeys(true));
  useWindowEvent("blur", () => setHasKeys(false));
  return (
    <span class="hint keys-hint" style={{ visibility: hasKeys ? "hidden" : undefined }}>
      Press here to use the keys
    </span>
  );
}
