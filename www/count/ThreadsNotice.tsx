// Says when counts run on one thread, why, and what would help.

import type { JSX } from "preact";
import { reload } from "../address/address.ts";
import { hasThreads } from "../engine/engine.ts";
import { isFramed, isSingleFile, wouldReloadHelp } from "../offline/register.ts";
import { Notice } from "../shared/Notice.tsx";
import { OwnTab } from "../shared/OwnTab.tsx";
import { runner } from "./runner.ts";

export function ThreadsNotice(): JSX.Element | null {
  if (hasThreads && !runner.fallbackReason) return null;
  return <Notice>Counting on one thread: {reason()}</Notice>;
}

function reason(): JSX.Element | string {
  if (runner.fallbackReason) {
    return (
      <>
        {runner.fallbackReason}.{" "}
        <button type="button" disabled={runner.isBusy} onClick={() => runner.reset()}>
          Use threads next time
        </button>
      </>
    );
  }
  if (isSingleFile) return "a page in a single file cannot have more.";
  if (crossOriginIsolated) return "this browser cannot share memory between threads.";
  if (wouldReloadHelp.value) {
    return (
      <>
        the others are ready after a reload.{" "}
        <button type="button" disabled={runner.isBusy} onClick={reload}>
          Reload
        </button>
      </>
    );
  }
  return (
    <>
      {isFramed ? "a page inside another gets no more." : "this window allows the page no more."}{" "}
      <OwnTab />
    </>
  );
}
