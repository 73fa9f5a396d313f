// Long work for a view: it reports its progress, can be cancelled, and ends when its input changes.

import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { messageOf } from "../engine/attempt.ts";

export interface Progress {
  /** Such as "Counting the partitions". */
  label: string;
  /** From 0 to 1, where it is known. */
  share?: number;
}

/** The signal aborts once the work is over in any way, so a `Bridge` that is given it ends too. */
export type WorkFunction<T> = (
  signal: AbortSignal,
  report: (progress: Progress) => void,
) => Promise<T>;

interface Status<T> {
  state: "idle" | "running" | "done" | "cancelled" | "failed";
  progress?: Progress;
  value?: T;
  error?: string;
}

export interface Work<T> extends Status<T> {
  cancel(): void;
  restart(): void;
}

/** Runs the task, if there is one, and again whenever one of the inputs changes. */
export function useWork<T>(task: WorkFunction<T> | undefined, inputs: unknown[]): Work<T> {
  const [restarts, setRestarts] = useState(0);
  const life = useMemo(() => new AbortController(), [...inputs, restarts, task === undefined]);
  const [latest, setLatest] = useState<{ life: AbortController; status: Status<T> }>();

  function show(status: Status<T>): void {
    if (life.signal.aborted) return;
    setLatest({ life, status });
    if (status.state !== "running") life.abort();
  }

  useLayoutEffect(() => {
    task?.(life.signal, (progress) => show({ state: "running", progress })).then(
      (value) => show({ state: "done", value }),
      (error) => show({ state: "failed", error: messageOf(error) }),
    );
    return () => life.abort();
  }, [life]);

  return {
    ...(latest?.life === life ? latest.status : { state: task ? "running" : "idle" }),
    cancel: () => show({ state: "cancelled" }),
    restart: () => setRestarts(restarts + 1),
  };
}
