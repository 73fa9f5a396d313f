import type { JSX } from "preact";
import { core, type Rule, type RuleSet } from "../engine/core.ts";
import { PRESETS, RULES, RuleIcon, ruleClass, ruleName, ruleNumber } from "../shared/rules.tsx";

interface Props {
  rules: RuleSet;
  /** Why Theorem 3 cannot be switched on. */
  refusal: string | undefined;
  onChoose(rules: string): void;
}

export function RuleSwitches({ rules, refusal, onChoose }: Props): JSX.Element {
  function toggle(rule: Rule): void {
    const members = RULES.filter((each) => rules.members.includes(each) !== (each === rule));
    onChoose(core.readRules(members.join() || "naive").name);
  }
  return (
    <fieldset class="switches" aria-label="Rules">
      <select
        aria-label="Algorithm"
        value={rules.name}
        onChange={(event) => onChoose(event.currentTarget.value)}
      >
        {Object.entries(PRESETS).map(([name, title]) => (
          <option key={name} value={name} disabled={name === "theorem3" && refusal !== undefined}>
            {title}
          </option>
        ))}
        {!(rules.name in PRESETS) && <option value={rules.name}>Your own choice</option>}
      </select>
      <span class="hint">Theorem</span>
      {RULES.map((rule) => (
        <label key={rule} class={ruleClass(rule)} title={ruleName(rule)}>
          <input
            type="checkbox"
            aria-label={ruleName(rule)}
            checked={rules.members.includes(rule)}
            disabled={rule === "3" && refusal !== undefined}
            onChange={() => toggle(rule)}
          />
          <RuleIcon rule={rule} isHollow={!rules.members.includes(rule)} />
          {ruleNumber(rule)}
        </label>
      ))}
      {refusal && <p class="refusal">{refusal}</p>}
    </fieldset>
  );
}
