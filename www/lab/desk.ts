// Whose rule is in the field. It knows nothing of the browser.
//
// The field shows the link's rule, or else the reader's latest. A rule is the reader's if it is
// among those that they have kept. Writing only adds to these, except that one unbroken run of
// typing counts as one rule.

import type { Params } from "../address/link.ts";
import type { ChallengeRow } from "../engine/plain.ts";
import { isKeystroke } from "../shared/edits.ts";
import type { Stored } from "../shared/stored.ts";
import type { Draft, Drafts, Notebook, ScoredRule } from "./notebook.ts";

export const USUAL_RULES = "theorem3";
/** The name of free play among the challenges' ids. */
const FREE_PLAY = "free";

interface Surroundings {
  drafts: Pick<Stored<Drafts>, "value" | "update">;
  notebook: Pick<Stored<Notebook>, "value" | "update">;
  link: { value: { params: Params } };
  replaceUrl(changes: Params): void;
  pushUrl(changes: Params): void;
}

/** One tab's work on a challenge, or in free play. */
export class Desk {
  readonly #page: Surroundings;
  readonly #challenge?: ChallengeRow;
  readonly #id: string;
  /** The link as the last keystroke left it. Any other change of the link ends the run. */
  #typedAt?: Params;

  constructor(page: Surroundings, challenge?: ChallengeRow) {
    this.#page = page;
    this.#challenge = challenge;
    this.#id = challenge?.id ?? FREE_PLAY;
  }

  get rule(): string {
    return this.#params.rule ?? this.#written[0]?.rule ?? this.#challenge?.start ?? "";
  }

  /** The reader's rules, latest first. Free play has every rule that scored, too. */
  get kept(): Draft[] {
    const all = [...this.#written, ...(this.#challenge ? [] : this.#page.notebook.value.best)];
    return all.filter(({ rule }, at) => all.findIndex((each) => each.rule === rule) === at);
  }

  get whose(): "own" | "linked" | "nobody's" {
    const { rule } = this;
    if (this.kept.some((each) => each.rule === rule)) return "own";
    return rule.trim() && rule !== this.#challenge?.start ? "linked" : "nobody's";
  }

  /** The link to the reader's latest rule, with the theorems that were on beside it. */
  get home(): Params {
    const { rules = USUAL_RULES } = this.#written[0] ?? this.#drafts[0] ?? {};
    return { ...this.#linkTo({ rule: "", rules }), rule: undefined };
  }

  /** Called at each change of the link. It ends the run, so no tab's typing replaces this rule. */
  arrive(): void {
    if (this.#params !== this.#typedAt) this.#finish(this.rule);
  }

  type(draft: Draft): void {
    const before = this.rule;
    if (draft.rule === before) return;
    const isSameRun = this.#params === this.#typedAt && isKeystroke(before, draft.rule);
    this.#keep(draft, isSameRun ? before : undefined);
    this.#page.replaceUrl(this.#linkTo(draft));
    this.#typedAt = this.#params;
  }

  /** Takes a whole rule as the reader's own. The browser's Back undoes that. */
  load(draft: Draft): void {
    this.#page.replaceUrl({ challenge: this.#challenge?.id, rule: this.rule });
    this.#keep(draft);
    this.#page.pushUrl(this.#linkTo(draft));
  }

  chooseTheorems(rules: string): void {
    const draft = { rule: this.rule, rules };
    if (this.whose !== "linked") this.#keep(draft);
    this.#page.replaceUrl(this.#linkTo(draft));
  }

  /** Notes how the rule in the field has done. A challenge keeps its first answer. */
  record(scored: ScoredRule, isMet: boolean): void {
    if (this.whose !== "own") return;
    this.#finish(scored.rule);
    this.#page.notebook.update(({ met, best }) => ({
      met: isMet ? { [this.#id]: scored.rule, ...met } : met,
      best: [...best.filter((each) => !isSame(each, scored)), scored],
    }));
  }

  get #params(): Params {
    return this.#page.link.value.params;
  }

  get #drafts(): Draft[] {
    return this.#page.drafts.value[this.#id] ?? [];
  }

  get #written(): Draft[] {
    const answer = { rule: this.#page.notebook.value.met[this.#id] ?? "", rules: USUAL_RULES };
    return [...this.#drafts, answer].filter(({ rule }) => rule.trim());
  }

  #linkTo({ rule, rules }: Draft): Params {
    return { challenge: this.#challenge?.id, rule, rules: this.#challenge ? undefined : rules };
  }

  /** Puts a rule first among the reader's. It drops `replaced`, if that is still being typed. */
  #keep({ rule, rules }: Draft, replaced?: string): void {
    this.#change((drafts) => {
      const staying = drafts.filter((each) => !(each.isBeingTyped && each.rule === replaced));
      const others = staying.filter((each) => each.rule !== rule);
      return [{ rule, rules, isBeingTyped: others.length === staying.length }, ...others];
    });
  }

  #finish(rule: string): void {
    if (!this.#drafts.some((each) => each.rule === rule && each.isBeingTyped)) return;
    this.#change((drafts) =>
      drafts.map((each) => (each.rule === rule ? { ...each, isBeingTyped: false } : each)),
    );
  }

  #change(change: (drafts: Draft[]) => Draft[]): void {
    this.#page.drafts.update((all) => ({ ...all, [this.#id]: change(all[this.#id] ?? []) }));
  }
}

export const isSame = (a: Draft, b: Draft): boolean => a.rule === b.rule && a.rules === b.rules;
