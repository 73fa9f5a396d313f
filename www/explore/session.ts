// One search being stepped through: its place, and playing or running on from there.

import { batch, computed, effect, type Signal, signal } from "@preact/signals";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { pushUrl, replaceUrl } from "../address/address.ts";
import {
  type Answer,
  type Explorer,
  type NumberSet,
  pageWasm,
  type RuleSet,
  type Run,
  type StepReport,
  type Tree,
} from "../engine/page.ts";
import type { Line } from "../shared/calls/Code.tsx";
import { CallStack } from "../shared/calls/stack.ts";
import { describeRefusal, type Scene } from "../shared/calls/words.ts";
import { pause } from "../shared/pause.ts";
import { theoremName } from "../shared/rules.tsx";
import { isGuessing, lastLine, speed } from "./settings.ts";

/** A run works for this long in each frame, and looks at the clock after this many steps. */
const FRAME_MS = 10;
/** The map gets this long to itself before the steps of a large search are numbered. */
const MAP_FIRST_MS = 150;
const RUN_STEPS = 20_000;
/** At more steps a second than this, motion and counted values would only lag behind. */
const WATCHABLE_SPEED = 5;

/**
 * The session of a set under some rules, at the position that the link names.
 *
 * A new one starts when the set or the rules change. It follows the link until the next one
 * replaces it or the view goes.
 */
export function useSession(set: NumberSet, rules: RuleSet, position: string): Session {
  const session = useMemo(() => new Session(set, rules, position), [set.text, rules.name]);
  useLayoutEffect(() => () => session.close(), [session]);
  useLayoutEffect(() => session.follow(position), [session, position]);
  return session;
}

export type { Session };

class Session {
  readonly #explorer: Explorer;
  readonly #stack: CallStack;
  readonly #stopCounting: () => void;
  /** The position whose answer is revealed. With "Guess first", any other is a question. */
  readonly #told = signal<string | undefined>(undefined);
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
  /** What the reader answered at the present step. */
  readonly guess = signal<string | undefined>(undefined);

  readonly scene = computed((): Scene => {
    const { step, leading } = this.moment.value;
    const isAsked = isGuessing.value && this.#told.value !== step.position;
    const calls = this.#stack.calls.value;
    return { labels: this.set.labels, step, answer: leading, calls, isAsked };
  });

  constructor(set: NumberSet, rules: RuleSet, position: string) {
    this.set = set;
    this.rules = rules;
    this.#explorer = new pageWasm.Explorer(set.text, rules.name);
    this.#explorer.goTo(position);
    this.#stack = new CallStack(set.text);
    this.moment = signal(this.#explorer.report());
    this.#show(this.moment.peek());
    this.#stopCounting = effect(() => {
      if (!this.isFasterThan(WATCHABLE_SPEED)) this.#stack.countMissing();
    });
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
    this.#stopCounting();
    this.stop();
    this.#isClosed = true;
    this.#stack.close();
    this.#explorer.free();
  }

  /** Whether it moves by more than so many steps a second. */
  isFasterThan(steps: number): boolean {
    const activity = this.activity.value;
    return activity === "running" || (activity === "playing" && speed.value > steps);
  }

  /** An inline style that stops the drawings' motion when steps come too fast. */
  get motion(): string {
    return this.isFasterThan(WATCHABLE_SPEED) ? "--motion: 0s" : "";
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

  /** Reveals the answer to a question, or else takes the next step. */
  forward(): void {
    if (this.scene.peek().isAsked) this.tell();
    else this.step((explorer) => explorer.forward());
  }

  /** Undoes one `forward`. */
  back(): void {
    const isTold = isGuessing.peek() && !this.scene.peek().isAsked;
    batch(() => {
      this.step((explorer) => isTold || explorer.back());
      this.#told.value = isTold ? undefined : this.moment.peek().step.position;
    });
  }

  /** Skips the present call, unless it is the first. A reader who guesses is asked its value. */
  over(): void {
    const { step, isAsked } = this.scene.peek();
    const hasLoop = !step.isReturn && step.verdict.fate === "open";
    if (!hasLoop || isAsked || step.position === "") this.forward();
    else if (isGuessing.peek()) this.step((explorer) => explorer.goTo(`${step.position}.end`));
    else this.step((explorer) => explorer.over());
  }

  /** Reveals the answer. `guess` is the reader's, if they gave one. */
  tell(guess?: string): void {
    batch(() => {
      this.stop();
      this.guess.value = guess;
      this.remark.value = undefined;
      this.#told.value = this.moment.peek().step.position;
    });
  }

  /** A far move, which the browser's Back button undoes. */
  readonly goTo = (position: string): void => {
    this.stop();
    this.isFilling.value = false;
    this.#explorer.goTo(position);
    this.#publish(pushUrl);
  };

  /** A tile was pressed. */
  readonly pick = (index: number): void => {
    this.stop();
    const refusal = this.#explorer.pick(index);
    if (!refusal) {
      this.#publish(pushUrl);
      return;
    }
    // A refusal may name the theorem, so the verdict is revealed too.
    this.tell();
    const rule = this.moment.peek().leading?.rule;
    this.remark.value = describeRefusal(refusal, rule ? theoremName(rule) : "A theorem");
  };

  togglePlay(): void {
    if (this.activity.peek() === "still") this.#play();
    else this.stop();
  }

  #play(): void {
    if (this.#isOver) this.goTo("");
    this.isFilling.value = true;
    let [last, owed] = [performance.now(), 1];
    this.#animate("playing", () => {
      const now = performance.now();
      // A hidden tab gets no frames, and should not make up for them.
      owed += (speed.peek() * Math.min(now - last, 250)) / 1000;
      last = now;
      if (owed < 1) return true;
      const { step, isAsked } = this.scene.peek();
      if (isAsked) this.#told.value = step.position;
      for (; owed >= 1; owed -= 1) if (!isAsked) this.#explorer.forward();
      this.#publish(replaceUrl);
      return !this.#isOver;
    });
  }

  get #isOver(): boolean {
    const { step, isAsked } = this.scene.peek();
    return step.isLast && !isAsked;
  }

  /** Runs to the next time that this line of the code acts. */
  readonly runTo = (line: Pick<Line, "act" | "rules">): void => {
    lastLine.value = line;
    const rules = line.rules?.join() ?? "";
    this.#run(
      () => this.#explorer.runToLine(line.act, rules, RUN_STEPS),
      line.act === "partition"
        ? "The search ended with no further partition."
        : "The search ended before that line acted again.",
    );
  };

  runToStep(number: number): void {
    this.#run(
      () => this.#explorer.runToStep(number, RUN_STEPS),
      "The search ends before that step.",
    );
  }

  /** `missed` is what to say if the search ends first. */
  #run(stretch: () => Run, missed: string): void {
    this.stop();
    let record = pushUrl;
    this.#animate("running", () => {
      const deadline = performance.now() + FRAME_MS;
      let state = stretch();
      while (state === "paused" && performance.now() < deadline) state = stretch();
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
    this.activity.value = activity;
    if (work()) this.#frame = requestAnimationFrame(() => this.#animate(activity, work));
    else this.activity.value = "still";
  }

  #publish(record: typeof replaceUrl): void {
    batch(() => {
      const moment = this.#explorer.report();
      this.#show(moment);
      record({ at: moment.step.position || undefined });
    });
  }

  #show(moment: StepReport): void {
    this.moment.value = moment;
    this.#stack.follow(this.#explorer, moment.step);
    this.remark.value = undefined;
    this.guess.value = undefined;
    if (!isGuessing.peek()) this.#told.value = moment.step.position;
  }
}
