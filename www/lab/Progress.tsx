// Whether the browser keeps the reader's work, and the way to clear it.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { replaceUrl } from "../address/address.ts";
import { Notice } from "../shared/Notice.tsx";
import { drafts, notebook } from "./notebook.ts";

const STORES = [notebook, drafts];

export function StorageNotice(): JSX.Element {
  const unreadable = STORES.find(({ fault }) => fault === "unreadable");
  const fault = notebook.fault ?? drafts.fault;
  return unreadable ? (
    <Notice>
      Your stored rules cannot be read, and are left as they are. New ones last until the page
      closes.{" "}
      <button type="button" onClick={() => unreadable.clear()}>
        Discard them
      </button>
    </Notice>
  ) : (
    <Notice>
      {fault && `The browser's storage is ${fault}, so your rules last only until the page closes.`}
    </Notice>
  );
}

/** It asks in the page, since a sandboxed frame allows no dialog. */
export function ClearProgress(): JSX.Element | null {
  const [isAsking, setAsking] = useState(false);
  const { met, best } = notebook.value;
  if (Object.keys({ ...met, ...best, ...drafts.value }).length === 0) return null;
  function clear(): void {
    replaceUrl({ rule: undefined });
    for (const store of STORES) store.clear();
    setAsking(false);
  }
  return (
    <div class="row">
      <button type="button" class="quiet" onClick={() => setAsking(!isAsking)}>
        {isAsking ? "Keep my progress" : "Clear my progress"}
      </button>
      {isAsking && (
        <button type="button" onClick={clear}>
          Delete all my answers, drafts and best rules
        </button>
      )}
    </div>
  );
}
