// What the reader is asked to do: a challenge with its hints, or free play with its choices.

import type { JSX } from "preact";
import { writeLink } from "../address/link.ts";
import type { RuleSet } from "../engine/page.ts";
import { partName } from "../shared/rules.tsx";
import { type Option, Select } from "../shared/Select.tsx";
import { Theorems } from "../shared/Theorems.tsx";
import { useKept } from "../shared/useKept.ts";
import { type Challenge, contents, HINTS, Prose } from "./challenges.tsx";

const RULES_ON: Record<string, string> = {
  basic: "Theorem 1 is on as well",
  theorem3: "Theorems 1, 2 and 3 are on as well",
};

interface Props {
  challenge: Challenge;
  onLoad(rule: string): void;
}

export function ChallengeBrief({ challenge, onLoad }: Props): JSX.Element {
  const { id, number, title, rules, answer } = challenge;
  const [hints, setHints] = useKept(`lab:hints:${id}`, 0);
  // The presses go on past the hints, to the answer and then to trying it.
  const hasAnswer = hints > HINTS.length;
  const label = HINTS[hints]
    ? `Hint ${hints + 1} of ${HINTS.length}`
    : hasAnswer
      ? "Try it"
      : "Show an answer";
  const press = (): void => (hasAnswer ? onLoad(answer) : setHints(hints + 1));
  return (
    <section class="panel" aria-labelledby="brief-title">
      <h2 id="brief-title">
        {number}. {title}
      </h2>
      <Prose of={challenge} names={["Question"]} />
      <div class="hints" aria-live="polite">
        <Prose of={challenge} names={HINTS.slice(0, hints)} />
        {hasAnswer && (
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

interface FreeProps extends Pick<Props, "onLoad"> {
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
