// What the reader is asked to do: a challenge with its hints, or free play with its choices.

import type { JSX } from "preact";
import { writeLink } from "../address/link.ts";
import type { RuleSet } from "../engine/page.ts";
import { partName } from "../shared/rules.tsx";
import { type Option, Select } from "../shared/Select.tsx";
import { Theorems } from "../shared/Theorems.tsx";
import { useKept } from "../shared/useKept.ts";
import { type Challenge, contents, HINTS, Hint, Question } from "./challenges.tsx";

const RULES_ON: Record<string, string> = {
  basic: "Theorem 1 is on as well",
  theorem3: "Theorems 1, 2 and 3 are on as well",
};

interface LoadProps {
  onLoad(rule: string): void;
}

export function ChallengeBrief({
  challenge,
  onLoad,
}: LoadProps & { challenge: Challenge }): JSX.Element {
  const { id, number, title, rules, answer } = challenge;
  const [hints, setHints] = useKept(`lab:hints:${id}`, 0);
  const given = Array.from({ length: Math.min(hints, HINTS) }, (_, at) => at + 1);
  const label =
    hints < HINTS ? `Hint ${hints + 1} of ${HINTS}` : hints === HINTS ? "Show an answer" : "Try it";
  const press = (): void => (hints > HINTS ? onLoad(answer) : setHints(hints + 1));
  return (
    <section class="panel" aria-labelledby="brief-title">
      <h2 id="brief-title">
        {number}. {title}
      </h2>
      <Question {...challenge} />
      <div class="hints" aria-live="polite">
        {given.map((which) => (
          <Hint key={which} {...challenge} which={which} />
        ))}
        {hints > HINTS && (
          <p>
            One answer is <code>{answer}</code>
          </p>
        )}
      </div>
      <div class="row">
        <button type="button" onClick={press}>
          {label}
        </button>
        {RULES_ON[rules] && (
          <a class="hint" href={writeLink("learn", { section: "theorem-1" })}>
            {RULES_ON[rules]}
          </a>
        )}
      </div>
    </section>
  );
}

interface FreeProps extends LoadProps {
  rule: string;
  rules: RuleSet;
  onChoose(rules: string): void;
}

export function FreeBrief({ rule, rules, onLoad, onChoose }: FreeProps): JSX.Element {
  const { paperCuts, judgedN } = contents();
  return (
    <section class="panel" aria-labelledby="brief-title">
      <h2 id="brief-title">Free play</h2>
      <p>Your rule is added to those of the paper that you leave on.</p>
      <Theorems switching={{ set: `1-${3 * judgedN}`, rules, onChoose }} />
      <Select
        label="Start from a rule of the paper"
        options={[["", "Choose…"], ...paperCuts.map(([id, text]): Option => [text, partName(id)])]}
        value={paperCuts.some(([, text]) => text === rule) ? rule : ""}
        onChoose={(text) => text && onLoad(text)}
      />
    </section>
  );
}
