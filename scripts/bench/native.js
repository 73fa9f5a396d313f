// Times whole processes, start-up included.

import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { promisify } from "node:util";

/** @import { Run } from "./report.js" */
/** @typedef {{ n: number, method?: string, threads: number, shard?: string }} Task */

export const COMMAND = "target/release/sumtriples";
const GNU_TIME = "/usr/bin/time";

/** @type {(program: string, args: string[]) => { seconds: number, stdout: string, stderr: string }} */
export function timeCommand(program, args) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout: stdout.trim(), stderr };
}

/** @type {(task: Task, command?: string) => Run} */
export function countNatively(task, command = COMMAND) {
  const args = argumentsOf(task);
  const { seconds, stdout, stderr } =
    process.platform === "linux" && existsSync(GNU_TIME)
      ? timeCommand(GNU_TIME, ["--format", "peak %M", command, ...args])
      : timeCommand(command, args);
  return { seconds, count: stdout, bytes: 1024 * Number(/peak (\d+)/.exec(stderr)?.[1]) };
}

/**
 * Runs this build and another at once on the same core, and gives the processor time of each.
 * They then meet the same swings of the machine, so a difference of 1% shows. Only on Linux.
 * @type {(task: Task, other: string) => Promise<[Run, Run]>}
 */
export function countOnOneCore(task, other) {
  // The C locale writes a decimal point, where others write a comma.
  const script = 'LC_ALL=C; TIMEFORMAT="%3U %3S"; time taskset --cpu-list 0 "$@"';
  /** @type {(command: string) => Promise<Run>} */
  const count = async (command) => {
    const args = ["-c", script, "bash", command, ...argumentsOf(task)];
    const { stdout, stderr } = await promisify(execFile)("bash", args);
    const [user, system] = stderr.trim().split(/\s/).slice(-2);
    return { seconds: Number(user) + Number(system), count: stdout.trim() };
  };
  return Promise.all([count(COMMAND), count(other)]);
}

/** @type {(task: Task) => string[]} */
function argumentsOf({ n, method = "sign-sum", threads, shard }) {
  const args = ["count", `${n}`, "--method", method, "--threads", `${threads}`];
  return shard ? [...args, "--shard", shard] : args;
}
