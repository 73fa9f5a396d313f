// The processor time of Chromium's web workers. Only Linux tells it, so elsewhere it is 0.

import { readdirSync, readFileSync } from "node:fs";

/**
 * Starts a clock. The function that it returns adds up the seconds of that many busiest workers.
 * @type {(processes: number[]) => (busiest: number) => number}
 */
export function clockWorkers(processes) {
  const before = new Map(processes.flatMap(workersOf));
  return (busiest) =>
    processes
      .flatMap(workersOf)
      .map(([thread, seconds]) => seconds - (before.get(thread) ?? 0))
      .sort((a, b) => b - a)
      .slice(0, busiest)
      .reduce((total, seconds) => total + seconds, 0);
}

/** @type {(process: number) => [thread: string, seconds: number][]} */
function workersOf(process) {
  const folder = `/proc/${process}/task`;
  const threads = ifThere(() => readdirSync(folder)) ?? [];
  return threads.flatMap((thread) => {
    const [name, times] = ["comm", "schedstat"].map((file) =>
      ifThere(() => readFileSync(`${folder}/${thread}/${file}`, "utf8")),
    );
    const isWorker = times && name?.startsWith("DedicatedWorker");
    return isWorker ? [[thread, Number.parseInt(times, 10) / 1e9]] : [];
  });
}

/**
 * A process or a thread can end at any moment.
 * @type {<T>(read: () => T) => T | undefined}
 */
function ifThere(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}
