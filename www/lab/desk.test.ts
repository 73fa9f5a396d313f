import fc from "fast-check";
import { expect, test } from "vitest";
import { Desk, USUAL_RULES } from "./desk.ts";

const CHALLENGES = { mend: { id: "mend", start: "S" } };

function store(value) {
  const it = { value, update: (change) => Object.assign(it, { value: change(it.value) }) };
  return it;
}

/** A browser's tab. An entry of its history has a link, and whether the reader wrote its rule. */
class Tab {
  constructor(stores, entries, at) {
    Object.assign(this, stores, { stores, entries: structuredClone(entries), at });
    this.link = {};
    this.show();
  }
  get entry() {
    return this.entries[this.at];
  }
  get draft() {
    return { rule: this.desk.rule, rules: this.entry.params.rules ?? USUAL_RULES };
  }
  /** As the view does: a new desk for another challenge, and word of each change of link. */
  show() {
    const { params } = this.entry;
    this.link.value = { params: { ...params } };
    if (!this.desk || this.id !== params.challenge) {
      this.id = params.challenge;
      this.desk = new Desk(this, CHALLENGES[this.id]);
    }
    this.desk.arrive();
  }
  open(params) {
    this.entries.splice(++this.at, Number.POSITIVE_INFINITY, { params });
  }
  replaceUrl(changes) {
    this.link.value = { params: Object.assign(this.entry.params, changes) };
    this.entry.params = { ...this.entry.params };
  }
  pushUrl(changes) {
    this.open({ ...this.entry.params });
    this.replaceUrl(changes);
  }
  write(how, draft) {
    if (how === "type" && draft.rule === this.desk.rule) return;
    this.desk[how]({ ...this.draft, ...draft });
    this.entry.isOwn = this.desk.rule.trim() !== "";
    this.desk.arrive();
  }
}

// So few texts that the tabs, the links and the presses often hit on the same one.
const text = fc.string({ unit: fc.constantFrom("a", "b", " "), maxLength: 3 });
const rules = fc.constantFrom("naive", "basic");
const challenge = fc.constantFrom(undefined, "mend");
const step = (name, ...given) => fc.tuple(fc.constant(name), ...given);
const steps = fc.oneof(
  { weight: 6, arbitrary: step("key", fc.constantFrom("a", "b", " ")) },
  { weight: 2, arbitrary: step("backspace") },
  { weight: 2, arbitrary: step("otherTab") },
  step("paste", text),
  step("link", fc.record({ challenge, rule: fc.option(text, { nil: undefined }), rules })),
  step("tryIt", text),
  step("earlier", fc.nat()),
  step("switch", rules),
  step("verdict", fc.boolean()),
  step("go", fc.constantFrom(-1, 1)),
  ...["adopt", "backToMine", "reload", "duplicate"].map((name) => step(name)),
);

const ACTIONS = {
  key: (tab, key) => tab.write("type", { rule: tab.desk.rule + key }),
  backspace: (tab) => tab.write("type", { rule: tab.desk.rule.slice(0, -1) }),
  paste: (tab, rule) => tab.write("type", { rule }),
  tryIt: (tab, rule) => tab.write("load", { rule }),
  adopt: (tab) => tab.write("load", {}),
  earlier: (tab, at) => tab.write("load", tab.desk.kept[at % tab.desk.kept.length] ?? {}),
  // Only free play has switches.
  switch: (tab, rules) => (tab.id ? tab.show() : tab.desk.chooseTheorems(rules)),
  verdict: (tab, isMet) => tab.desk.record({ ...tab.draft, score: 0.5 }, isMet && !!tab.id),
  link(tab, params) {
    tab.open({ ...params });
    tab.show();
  },
  backToMine(tab) {
    tab.open(tab.desk.home);
    tab.show();
  },
  go(tab, by) {
    if (tab.entries[tab.at + by]) tab.at += by;
    tab.show();
  },
  reload(tab) {
    tab.desk = undefined;
    tab.show();
  },
  duplicate: (tab, _, tabs) => tabs.unshift(new Tab(tab.stores, tab.entries, tab.at)),
  otherTab: (_tab, _, tabs) => tabs.push(tabs.shift()),
};

/** The reader edits in place by keys, and by a paste that takes away one character at most. */
function isEdit(name, given, before) {
  const spares = (at) =>
    given.length >= before.length - 1 &&
    given.startsWith(before.slice(0, at)) &&
    given.endsWith(before.slice(at + 1));
  if (name === "paste") return [...before].some((_, at) => spares(at));
  return ["key", "backspace", "otherTab"].includes(name);
}

test("nothing that the reader wrote is lost, or called someone else's", () => {
  const property = (sequence) => {
    const stores = { drafts: store({}), notebook: store({ met: { mend: "old" }, best: [] }) };
    const tabs = [0, 1].map(() => new Tab(stores, [{ params: { challenge: "mend" } }], 0));
    const keptIn = (id) => new Desk(tabs[0], CHALLENGES[id]).kept.map(({ rule }) => rule);
    const texts = () => [keptIn("mend"), keptIn(), stores.notebook.value.met];
    const owed = [["mend", "old"]];
    for (const [name, given] of sequence) {
      const [tab] = tabs;
      const { rule } = tab.desk;
      if (tab.entry.isOwn && !isEdit(name, given, rule)) owed.push([tab.id, rule]);
      const before = texts();
      const isOnlyLooking =
        ["link", "go", "reload", "backToMine"].includes(name) ||
        (["verdict", "switch"].includes(name) && tab.desk.whose === "linked");

      ACTIONS[name](tab, given, tabs);

      for (const [id, rule] of owed) expect(keptIn(id)).toContain(rule);
      for (const { entry, desk } of tabs.filter(({ entry }) => entry.isOwn)) {
        expect([desk.rule, desk.whose]).toEqual([entry.params.rule, "own"]);
      }
      if (isOnlyLooking) expect(texts()).toEqual(before);
    }
  };
  const sequences = fc.array(steps, { maxLength: 40, size: "max" });
  fc.assert(fc.property(sequences, property), { seed: 108235, numRuns: 400 });
}, 60_000);

test("a run of typing is one rule, and one's theorems come back with it", () => {
  const stores = { drafts: store({}), notebook: store({ met: {}, best: [] }) };
  const tab = new Tab(stores, [{ params: { rules: "basic" } }], 0);
  for (const key of "m > 3") ACTIONS.key(tab, key);
  ACTIONS.link(tab, { rule: "S1 > S2", rules: "naive" });
  ACTIONS.backToMine(tab);
  expect(tab.draft).toEqual({ rule: "m > 3", rules: "basic" });
  expect(tab.desk.kept).toHaveLength(1);
});
