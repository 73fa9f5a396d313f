// What the map says in words.

import type { MapBox, MapFigure, MapPicture, MapShade, Rule } from "../../engine/page.ts";
import { grouped, LIST, plural, roughly, unbroken } from "../format.ts";
import { ruleNumber, THEOREMS, theoremOfShade } from "../rules.tsx";

/** Sets that are not settled get a line in the key once they fill this much of a row. */
const VISIBLE_SHARE = 0.1;

/** A count, or an estimate that says so. */
export function amount({ value, error }: MapFigure, hedge = "about "): string {
  if (error === undefined) return grouped(Math.round(value));
  return value > 0 ? hedge + roughly(value, error) : "too few to estimate";
}

export function figureOf({ figures }: MapPicture, shade: MapShade): MapFigure {
  return figures.shades.find(([each]) => each === shade)?.[1] as MapFigure;
}

/** Equations, none of which breaks across lines. */
export function listed(equations: string[]): string {
  return equations.map(unbroken).join(", ");
}

/** Such as "Theorems 1, 2(3) and 3". */
export function nameRules(rules: Rule[], more: string[] = []): string {
  return LIST.format([...namesOf(rules), ...more]) || "no rules";
}

/** A theorem that has all its parts on is named as a whole. */
function namesOf(rules: Rule[]): string[] {
  const numbers = THEOREMS.flatMap(({ number, parts }) => {
    const on = parts.filter((part) => rules.includes(part));
    return on.length === parts.length ? [number] : on.map(ruleNumber);
  });
  const noun = numbers.length > 1 ? "Theorems" : "Theorem";
  return numbers.map((each, index) => (index === 0 ? `${noun} ${each}` : each));
}

export function sparerOf(shade: MapShade): string | undefined {
  const theorem = theoremOfShade(shade);
  return theorem ? `Theorem ${theorem.number}` : shade === "ownRule" ? "your rule" : undefined;
}

export function describeBox({ shade, stopsAt, left }: MapBox): string {
  const sparer = sparerOf(shade);
  if (sparer)
    return stopsAt === undefined ? `Cut by ${sparer}` : `Never reached, and counted for ${sparer}`;
  if (shade === "leads") return left.length > 0 ? "Leads to a partition" : "A partition";
  return shade === "vain" ? "Searched in vain" : "Searched";
}

/** What a theorem, or the reader's rule, adds to those before it. */
export function scoreOf(picture: MapPicture, shade: MapShade): string {
  const figure = figureOf(picture, shade);
  if (figure.value === 0 && figure.error !== undefined) return `spares ${amount(figure)}`;
  const noun = figure.value === 1 ? "set" : "sets";
  return `spares ${amount(figure)} ${picture.sparing[0] === shade ? noun : "more"}`;
}

export function searchedOf({ figures: { searched, all } }: MapPicture): string {
  return capitalised(`${amount(searched)} of ${amount(all, "")} sets searched`);
}

/** The kinds of searched sets that can be seen, each with its number if that is exact. */
export function searchedKeys(picture: MapPicture): [MapShade, string][] {
  const { boxes, stacks, figures } = picture;
  const [leads, vain] = [figureOf(picture, "leads"), figureOf(picture, "vain")];
  const count = (figure: MapFigure): string =>
    figure.error === undefined ? `${amount(figure)} ` : "";
  const keys: [MapShade, string][] = [
    ["leads", `${count(leads)}${leads.value === 1 ? "leads" : "lead"} to a partition`],
    ["vain", `${count(vain)}in vain`],
  ];
  const index = figures.shades.findIndex(([shade]) => shade === "unsettled");
  const isUnsettled =
    boxes.some(({ shade }) => shade === "unsettled") ||
    stacks.some(({ shares }) => shares.some((row) => (row[index] ?? 0) > VISIBLE_SHARE));
  const seen = keys.filter(([shade]) => figureOf(picture, shade).value > 0);
  return isUnsettled ? [...seen, ["unsettled", "not known"]] : seen;
}

export type Subject = Pick<MapPicture, "labels" | "rules"> &
  Partial<Pick<MapPicture, "n" | "sparing">>;

export function titleOf(picture: Subject): string {
  const { n, labels, rules } = picture;
  const set = n ? `1, …, ${labels.length}` : `a set of ${plural(labels.length, "number")}`;
  return `The search for partitions of ${set}, with ${nameRules(rules, ownRule(picture))}`;
}

/** The finding in one sentence. */
export function findingOf(picture: MapPicture): string {
  const { rules, baseline, figures, placed } = picture;
  const search = placed.length > 0 ? "this branch" : "the search";
  if (picture.sparing.length === 0) {
    const vain = share(figureOf(picture, "vain"), figures.all);
    return `With ${nameRules(rules)}, ${vain} of ${search} is in vain.`;
  }
  const added = rules.filter((rule) => !baseline.includes(rule));
  const names = nameRules(added, ownRule(picture));
  const verb = namesOf(added).length + ownRule(picture).length > 1 ? "spare" : "spares";
  const spared = { ...figures.searched, value: figures.all.value - figures.searched.value };
  const leave = namesOf(baseline).length > 1 ? "leave" : "leaves";
  const left = `what ${nameRules(baseline)} ${leave}${placed.length > 0 ? " here" : ""}`;
  const loss = figures.isLossy ? ", and loses partitions" : "";
  const whole = baseline.length > 0 ? left : search;
  return `${capitalised(names)} ${verb} ${share(spared, figures.all)} of ${whole}${loss}.`;
}

/** How to read a saved picture, in which nothing can be pointed at. */
export function guideOf({ boxes, stacks, figures }: MapPicture): string {
  const hasPale = boxes.some(({ stopsAt }) => stopsAt !== undefined);
  const hasStacks = stacks.some(({ shares }) => shares.length > 0);
  return [
    "Each box is a set of numbers left. Each row down places one more triple, x+y for short.",
    hasStacks
      ? "Where boxes are too thin to draw, funnels show each colour's share of them."
      : hasPale && "Pale boxes are never reached.",
    figures.all.error !== undefined && "Estimated by sampling.",
  ]
    .filter(Boolean)
    .join(" ");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function ownRule({ sparing }: Subject): string[] {
  return sparing?.includes("ownRule") ? ["your rule"] : [];
}

/** Nothing rounds to all or none. */
function share({ value, error }: MapFigure, whole: MapFigure): string {
  const percent = Math.round((100 * value) / whole.value);
  if (error === undefined && (value === 0 || value === whole.value)) return value ? "all" : "none";
  if (percent === 0 || percent === 100) return percent ? "over 99%" : "under 1%";
  return `${error === undefined ? "" : "about "}${percent}%`;
}
