// What the page says about a step and its calls. A rule's own reason comes from its file in the core.

import type { Answer, Refusal, StepFacts, Triple } from "../../engine/page.ts";
import { equation, grouped, LIST, plural, unbroken, withUnbrokenSums } from "../format.ts";
import { theoremName } from "../rules.tsx";
import type { OpenCall, Returned, Turn } from "./stack.ts";

const VERBS = {
  cut: "cuts this branch",
  force: "forces the next triple",
  narrow: "narrows the choice",
};

const UNKNOWN = {
  counting: "still being counted",
  "too large": "too large to count here",
  failed: "unknown, as the count failed",
};

/** A step with all that is drawn and said of it. */
export interface Scene {
  labels: string[];
  step: StepFacts;
  /** The answer of the rule that the step leads with. */
  answer?: Answer;
  calls: OpenCall[];
  /** The step's verdict, or the number that it returns, is asked and must not be told. */
  isAsked?: boolean;
}

export interface Words {
  /** What the search has just done. */
  action: string;
  /** What comes of it. */
  title: string;
  /** Why, and what follows. */
  sentence: string;
}

/** Whether the present call ends at this step. */
export function isReturning({ isReturn, verdict }: StepFacts): boolean {
  return isReturn || verdict.fate !== "open";
}

/** Whether the step has a number to ask for, and no verdict. */
export function asksForValue({ isReturn, verdict }: StepFacts): boolean {
  return isReturn || verdict.fate === "solution";
}

export function describeStep(scene: Scene): Words {
  const { labels, step, isAsked } = scene;
  const newest = step.placed.at(-1);
  const atTop = step.isReturn
    ? "The search is complete"
    : `Start with all ${labels.length} numbers`;
  const action = newest
    ? `${step.isReturn ? "Back at" : "Place"} ${equation(labels, newest)}`
    : atTop;
  if (isAsked) {
    const title = asksForValue(step) ? "What does this call return?" : "Does the search stop here?";
    return { action, title, sentence: "" };
  }
  const [title, reason] = step.isReturn ? leaving(scene) : entering(scene);
  return { action, title, sentence: `${reason}${isReturning(step) ? backtracking(scene) : ""}` };
}

function entering({ labels, step: { verdict, cutting }, answer }: Scene): [string, string] {
  const { fate, tried, spared } = verdict;
  const x = labels[verdict.low[0] ?? 0];
  const written = (triple: Triple): string => unbroken(equation(labels, triple));
  if (fate === "solution") return ["A partition!", "Every number is in exactly one triple."];
  if (!answer?.effect) {
    const [first] = tried;
    if (!first) return ["Dead end", `No two of the other numbers differ by the smallest, ${x}.`];
    const start = tried.length === 1 ? "namely" : "and the search starts with";
    return [
      `Find a triple for ${x}`,
      `The smallest number left, ${x}, has to be a summand. ` +
        `It fits ${plural(tried.length, "triple")}, ${start} ${written(first)}.`,
    ];
  }
  const name = theoremName(answer.rule);
  const others = [...new Set(cutting.map(theoremName))].filter((other) => other !== name);
  const ruledOut =
    spared.length > 2
      ? `${spared.length} of the next ${spared.length + tried.length} triples`
      : LIST.format(spared.map(written)) || "nothing";
  const upshot = {
    cut: others.length > 0 ? ` ${LIST.format(others.map(unbroken))} would cut it too.` : "",
    force: "",
    narrow: fate === "deadEnd" ? ` ${x} has no such triple.` : ` That rules out ${ruledOut}.`,
  };
  return [
    `${name} ${VERBS[answer.effect]}`,
    withUnbrokenSums(answer.reason) + upshot[answer.effect],
  ];
}

function leaving({ labels, calls }: Scene): [string, string] {
  const { left, total } = calls.at(-1) as OpenCall;
  const call = calls.length > 1 ? "This call" : "The first call";
  const tried = `${labels[left[0] ?? 0]} has no more partners to try.`;
  if (typeof total !== "bigint") {
    return [`${call} returns its total`, `${tried} The total is ${UNKNOWN[total]}.`];
  }
  const found = `The calls for its partners found ${plural(total, "partition")} in all.`;
  return [`${call} returns ${grouped(total)}`, `${tried} ${found}`];
}

function backtracking({ labels, step, calls }: Scene): string {
  const newest = step.placed.at(-1);
  const value = step.isReturn ? "" : ` This call returns ${calls.at(-1)?.total}.`;
  if (!newest) return value;
  const next = calls.at(-2)?.branches.find(({ state }) => state === "ahead");
  const then = next ? `try ${unbroken(equation(labels, next.triple))}` : "end that loop";
  return `${value} Backtrack: take ${unbroken(equation(labels, newest))} back, ${then}.`;
}

/** Why a pressed number is not the next partner. */
export function describeRefusal(refusal: Refusal, theorem: string): string {
  switch (refusal.kind) {
    case "cut":
      return `${theorem} allows no more triples here. Press a number in a row above.`;
    case "smallest":
      return `${refusal.subject} is the smallest number left, so it goes next. Press a number to add to it.`;
    case "noSum":
      return `${refusal.subject}, which is not among the numbers left.`;
    case "ruledOut":
      return `${refusal.subject} adds up, but ${theorem} shows that no partition follows from it.`;
  }
}

/** A number as it is drawn. */
export function figureOf(value: Returned): string {
  if (typeof value === "bigint") return grouped(value);
  return value === "counting" ? "…" : "?";
}

export function describeTotal(total: Returned, isRoomy: boolean): string {
  if (typeof total === "bigint") return `${isRoomy ? "total " : ""}${grouped(total)} so far`;
  return { counting: "counting…", "too large": "too large to count", failed: "count failed" }[
    total
  ];
}

export function describeTurn(labels: string[], { triple, state, mark, returned }: Turn): string {
  const written = equation(labels, triple);
  if (returned === undefined) {
    return `${written}: ${{ path: "being tried", spared: "ruled out" }[state as string] ?? "to come"}`;
  }
  if (typeof returned !== "bigint") return `${written}: its value is ${UNKNOWN[returned]}`;
  const cut = mark?.fate === "cut" && mark.firing ? `, cut by ${theoremName(mark.firing[0])}` : "";
  return `${written}: returned ${grouped(returned)}${cut}`;
}

export function describeCall(labels: string[], { left }: OpenCall, depth: number): string {
  return `Call ${depth + 1}, on ${left.map((index) => labels[index]).join(", ") || "no numbers"}`;
}
