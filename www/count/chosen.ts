// What the link asks Count to do.

import { computed } from "@preact/signals";
import { link, problem } from "../address/address.ts";
import { attempt } from "../engine/attempt.ts";
import { type Choice, pageWasm } from "../engine/page.ts";
import { nameRules } from "../shared/map/words.ts";
import { ruleSetOf } from "../shared/rules.tsx";
import { rulesOf } from "./methods.ts";

const OPENING: Choice = { kind: "n", text: "13" };
/** Stands for the many sets of a packing. Like them, it refuses the rules that need 1, …, 3n. */
const ANY_SET = "2, 3, 5";

export const chosenProblem = computed((): Choice => {
  const { n, set, packings } = link.value.params;
  if (packings !== undefined) return { kind: "packings", text: packings };
  // The other views start at n = 4, so that is no choice unless this link names it.
  const isUnchosen = (n ?? set) === undefined && problem.value.text === "4";
  return isUnchosen ? OPENING : problem.value;
});

export const askedMethod = computed(
  () => link.value.params.method ?? (chosenProblem.value === OPENING ? "theorem3" : "auto"),
);

/** The paper's search, if that is the method, with those of its rules that hold for the set. */
export const chosenSearch = computed(() => {
  const [choice, asked] = [chosenProblem.value, rulesOf(askedMethod.value)];
  const read = () => (choice.kind === "packings" ? ANY_SET : pageWasm.readSearchable(choice).text);
  const set = asked && attempt(read).value;
  if (!asked || !set) return undefined;
  const refused = asked.members.filter((rule) => pageWasm.whyRefused(set, rule));
  const rules = ruleSetOf(asked.members.filter((rule) => !refused.includes(rule)));
  const note = `${nameRules(refused)} holds only for 1, …, 3n, so this count uses ${nameRules(rules.members)}.`;
  return { set, rules, note: refused.length > 0 && note };
});
