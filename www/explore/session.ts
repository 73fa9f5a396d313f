// One search being stepped through: its place, and playing or running on from there.

import { batch, type Signal, signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { pushUrl, replaceUrl } from "../address/address.ts";
import {
  type Answer,
  type Explorer,
  type NumberSet,
  pageWasm,
  type RuleSet,
  type StepReport,
  type Tree,
} from "../engine/page.ts";
import { pause } from "../shared/pause.ts";
import { withoutParts } from "../shared/rules.tsx";
import { type Breakpoint, speed, wantedBreakpoint } from "./settings.ts";

/** A run works for this long in each frame, and looks at the clock after this many steps. */
const FRAME_MS = 10;
/** The map gets this long to itself before the steps of a large search are numbered. */
const MAP_FIRST_MS = 150;
const RUN_STEPS = 20_000;

/**
 * The session of a set under some rules, at the position that the link names.
 *
 * This is its whole life. It opens when the set or the rules change, follows the link while it is
 * open, and closes when the next one opens or the view goes. Its place lives on in the link.
 */
export function useSession(set: NumberSet, rules: RuleSet, position: string): Session {
  const session = useMemo(() => new Session(set, rules), [set.text, rules.name]);
  useLayoutEffect(() => () => session.close(), [session]);
  useLayoutEffect(() => session.follow(position), [session, position]);
  return session;
}

export type { Session };

class Session {
  readonly #explorer: Explorer;
  #frame = 0;
  #isClosed = false;
  readonly set: NumberSet;
  readonly rules: RuleSet;
  readonly moment: Signal<StepReport>;
  /** From Play until the next jump, the map shows only what has been searched. */
  readonly isFilling = signal(false);
  readonly activity = signal<"still" | "playing" | "running">("still");
  /** Why the last move did not end where it was meant to. */
  readonly remark = signal<string | undefined>(undefined);

  constructor(set: NumberSet, rules: RuleSet) {
    this.set = set;
    this.rules = rules;
    this.#explorer = new pageWasm.Explorer(set.text, rules.name);
    this.moment = signal(this.#explorer.report());
    if (!this.moment.peek().totalSteps) this.#numberSteps();
  }

  async #numberSteps(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, MAP_FIRST_MS));
    while (!this.#isClosed && !this.#explorer.measure(FRAME_MS)) await pause();
    if (!this.#isClosed) this.moment.value = this.#explorer.report();
  }

  /** What each rule that is on says about the current set. */
  answers(): Answer[] {
    return this.#explorer.answers();
  }

  /** The tree around the current step. */
  tree(): Tree {
    return this.#explorer.tree();
  }

  /** The tree with every branch, unless there are too many. */
  openTree(): Tree | undefined {
    return this.#explorer.openTree();
  }

  close(): void {
    this.stop();
    this.#isClosed = true;
    this.#explorer.free();
  }

  /** Where a run stops. A rule that is switched off never acts, so then it is the next partition. */
  get breakpoint(): Breakpoint {
    return this.rules.members.find((rule) => rule === wantedBreakpoint.value) ?? "solution";
  }

  /** Whether it moves by more than so many steps a second. */
  isFasterThan(steps: number): boolean {
    const activity = this.activity.value;
    return activity === "running" || (activity === "playing" && speed.value > steps);
  }

  /** A style for drawings. At speed, their motion would only lag behind. */
  get pace(): string {
    return this.isFasterThan(5) ? "--motion: 0s" : "";
  }

  /** Goes where the link says, unless the link only repeats where the search is. */
  follow(position: string): void {
    if (position === this.moment.peek().step.position) return;
    this.stop();
    this.isFilling.value = false;
    const isExact = this.#explorer.goTo(position);
    this.#publish(replaceUrl);
    if (!isExact) {
      this.remark.value = "That place is not in this search, so this is the nearest one that is.";
    }
  }

  /** A small move, which leaves no entry in the browser's history. */
  step(move: (explorer: Explorer) => unknown): void {
    this.stop();
    move(this.#explorer);
    this.#publish(replaceUrl);
  }

  /** A far move, which the browser's Back button undoes. */
  jump(move: (explorer: Explorer) => unknown): void {
    this.stop();
    this.isFilling.value = false;
    move(this.#explorer);
    this.#publish(pushUrl);
  }

  readonly goTo = (position: string): void => this.jump((explorer) => explorer.goTo(position));

  /** A tile was pressed. */
  readonly pick = (index: number): void => {
    this.stop();
    const refusal = this.#explorer.pick(index);
    if (refusal) this.remark.value = withoutParts(refusal);
    else this.#publish(pushUrl);
  };

  togglePlay(): void {
    if (this.activity.peek() === "still") this.#play();
    else this.stop();
  }

  #play(): void {
    if (this.moment.peek().step.isLast) this.goTo("");
    this.isFilling.value = true;
    let [last, owed] = [performance.now(), 1];
    this.#animate("playing", () => {
      const now = performance.now();
      // A hidden tab gets no frames, and should not make up for them.
      owed += (speed.peek() * Math.min(now - last, 250)) / 1000;
      last = now;
      if (owed < 1) return true;
      for (; owed >= 1; owed -= 1) this.#explorer.forward();
      this.#publish(replaceUrl);
      return !this.moment.peek().step.isLast;
    });
  }

  /** The target is as for `Explorer.run`. `missed` is what to say if the search ends first. */
  run(target: string, missed: string): void {
    this.stop();
    let record = pushUrl;
    this.#animate("running", () => {
      const deadline = performance.now() + FRAME_MS;
      let state = this.#explorer.run(target, RUN_STEPS);
      while (state === "paused" && performance.now() < deadline) {
        state = this.#explorer.run(target, RUN_STEPS);
      }
      this.#publish(record);
      record = replaceUrl;
      if (state === "ended") this.remark.value = missed;
      return state === "paused";
    });
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    this.activity.value = "still";
  }

  /** Works now, and then in every frame for as long as the work returns true. */
  #animate(activity: "playing" | "running", work: () => boolean): void {
    const goesOn = work();
    this.activity.value = goesOn ? activity : "still";
    if (goesOn) this.#frame = requestAnimationFrame(() => this.#animate(activity, work));
  }

  #publish(record: typeof replaceUrl): void {
    batch(() => {
      const moment = this.#explorer.report();
      this.moment.value = moment;
      this.remark.value = undefined;
      record({ at: moment.step.position || undefined });
    });
  }
}
