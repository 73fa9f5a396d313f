// What the user can tell a session to do. Buttons, keys and the list of keys all come from here.

import { link, replaceUrl } from "../address/address.ts";
import { branchOf } from "../shared/map/zoom.ts";
import type { Session } from "./session.ts";
import {
  hidesMore,
  isHelpOpen,
  isUnfolded,
  lastLine,
  SPEEDS,
  setUnfolded,
  speed,
} from "./settings.ts";

const SCRUB_SHARE = 0.05;

export interface Command {
  key: string;
  /** What a clicker sends for it. */
  clicker?: string;
  /** How the key is shown, if not by its own name. */
  cap?: string;
  text: string;
  run(session: Session): void;
}

export const COMMANDS = {
  forward: {
    key: "ArrowRight",
    clicker: "PageDown",
    cap: "→",
    text: "Step forward",
    run: (session) => session.forward(),
  },
  back: {
    key: "ArrowLeft",
    clicker: "PageUp",
    cap: "←",
    text: "Step back",
    run: (session) => session.back(),
  },
  over: {
    key: "ArrowDown",
    cap: "↓",
    text: "Step over this call, to what comes after it",
    run: (session) => session.over(),
  },
  out: {
    key: "ArrowUp",
    cap: "↑",
    text: "Step out of this call, to the end of its caller",
    run: (session) => session.step((explorer) => explorer.out()),
  },
  play: { key: " ", cap: "Space", text: "Play or pause", run: (session) => session.togglePlay() },
  faster: { key: "+", text: "Play faster", run: () => changeSpeed(1) },
  slower: { key: "-", cap: "−", text: "Play slower", run: () => changeSpeed(-1) },
  start: {
    key: "Home",
    text: "Go to the start",
    run: (session) => session.goTo(""),
  },
  end: {
    key: "End",
    text: "Go to the end",
    run: (session) => session.goTo("end"),
  },
  earlier: { key: "[", text: "Scrub back", run: (session) => scrub(session, -SCRUB_SHARE) },
  later: { key: "]", text: "Scrub forward", run: (session) => scrub(session, SCRUB_SHARE) },
  goTo: { key: "g", text: "Go to a step by its number", run: () => focusStepNumber() },
  solution: {
    key: "s",
    text: "Run to the next partition",
    run: (session) => session.runTo({ act: "partition" }),
  },
  calls: { key: "c", text: "Show the calls and their code", run: () => showPicture("calls") },
  run: {
    key: "r",
    text: "Run to the same line again",
    run: (session) => session.runTo(lastLine.peek()),
  },
  stop: { key: "Escape", cap: "Esc", text: "Stop a run", run: (session) => session.stop() },
  zoomIn: {
    key: "z",
    text: "Zoom the map into the current branch",
    run: (session) => zoom(session, 1),
  },
  zoomOut: { key: "x", text: "Zoom the map out again", run: (session) => zoom(session, -1) },
  why: { key: "w", text: "Open or close the proof", run: () => toggle("why") },
  guess: { key: "q", text: "Guess first, or stop guessing", run: () => toggle("guess") },
  large: { key: "f", text: "Fill the window with the picture", run: () => toggle("large") },
  help: {
    key: "?",
    text: "List the keys",
    run: () => {
      isHelpOpen.value = true;
    },
  },
} satisfies Record<string, Command>;

function scrub(session: Session, change: number): void {
  session.step((explorer) => explorer.goToShare(session.moment.peek().share + change));
}

/** By so many triples, along the way to the current step. */
function zoom(session: Session, triples: number): void {
  const depth = (link.peek().params.branch?.match(/\d+/g)?.length ?? 0) + triples;
  const branch = branchOf(session.moment.peek().step.position, Math.max(depth, 0));
  replaceUrl({ branch: branch || undefined, zoom: undefined });
}

function changeSpeed(notches: number): void {
  speed.value = SPEEDS[SPEEDS.indexOf(speed.value) + notches] ?? speed.value;
}

export type Toggled = "why" | "large" | "bars" | "guess";

/** Switches a setting that the link keeps. */
export function toggle(key: Toggled): void {
  replaceUrl({ [key]: link.peek().params[key] === "1" ? undefined : "1" });
}

/** Without a name, the map. */
export function showPicture(show?: "tree" | "both" | "calls"): void {
  if (isUnfolded("code")) setUnfolded("code", false);
  replaceUrl({ show });
}

export function showMore(isShown: boolean): void {
  if (isShown && hidesMore.peek()) toggle("why");
  setUnfolded("controls", isShown);
}

function focusStepNumber(): void {
  showMore(true);
  // The menu is drawn by then, and no key that is typed next is lost.
  queueMicrotask(() => document.getElementById("step-number")?.focus());
}
