// One challenge, or free play: the rule on the left, and what comes of it on the right.

import type { ComponentChildren, JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { addressWith, pushUrl } from "../address/address.ts";
import type { RuleSet } from "../engine/page.ts";
import { ChallengeBrief, FreeBrief } from "./Brief.tsx";
import { type Challenge, contents } from "./challenges.tsx";
import type { Desk } from "./desk.ts";
import { Editor, insert, rewrite } from "./Editor.tsx";
import { Limit, ProofPanel } from "./Lesson.tsx";
import { type Draft, notebook } from "./notebook.ts";
import { BestRules, EarlierRules } from "./RuleLists.tsx";
import { RuleMap } from "./RuleMap.tsx";
import { Terms } from "./Terms.tsx";
import { useTrial } from "./useTrial.ts";
import { Verdict } from "./Verdict.tsx";
import { judged } from "./words.ts";

interface Props {
  challenge?: Challenge;
  desk: Desk;
  rules: RuleSet;
  n: number;
  /** The way on, once the challenge is met. */
  children: ComponentChildren;
}

export function Workbench({ challenge, desk, rules, n, children }: Props): JSX.Element {
  const last = contents().challenges.at(-1) as Challenge;
  const { example } = challenge ?? last;
  const { rule } = desk;
  const trial = useTrial({ rule, rules: rules.name, challenge: challenge?.id, example }, desk);
  const { reading, findings, isCurrent, isLinked, work } = trial;

  const field = useRef<HTMLTextAreaElement>(null);
  function load(draft: Draft): void {
    desk.load(draft);
    if (field.current) rewrite(field.current, draft.rule);
  }
  const onLoad = (rule: string): void => load({ rule, rules: rules.name });
  const onType = (rule: string): void => desk.type({ rule, rules: rules.name });
  const onPress = (word: string, isByMouse: boolean): void => {
    if (field.current) insert(field.current, word, isByMouse);
  };

  const answer = challenge && notebook.value.met[challenge.id];
  const earlier = desk.kept.filter((each) => each.rule !== rule);
  const atLimit = answer && challenge === last && judged(findings);
  const hasMap = findings?.verdict !== "refuted" && !["cancelled", "failed"].includes(work.state);
  return (
    <div class="workbench">
      <div>
        {challenge && <ChallengeBrief challenge={challenge} onLoad={onLoad} />}
        <section class="panel desk" aria-label="Your rule">
          <Editor {...{ field, trial, onType, onLoad }} text={rule} />
          {reading && <CopyLink address={addressWith({ challenge: challenge?.id, rule })} />}
          {isLinked && (
            <div class="row">
              <span class="hint">From a link</span>
              <button type="button" onClick={() => onLoad(rule)}>
                Adopt it
              </button>
              <button type="button" onClick={() => pushUrl(desk.home)}>
                Back to my rule
              </button>
            </div>
          )}
          <Terms {...{ example, findings, isCurrent, onPress }} />
          <EarlierRules {...{ earlier, answer }} onLoad={load} />
        </section>
        {!challenge && (
          <FreeBrief {...{ rule, rules, onLoad }} onChoose={(it) => desk.chooseTheorems(it)} />
        )}
        {answer && <ProofPanel challenge={challenge}>{children}</ProofPanel>}
        {(challenge ?? last) === last && <BestRules rules={rules.name} onLoad={load} />}
      </div>
      <div>
        <Verdict trial={trial} n={n}>
          <button type="button" onClick={() => document.getElementById("proof")?.focus()}>
            Read the proof
          </button>
          {children}
        </Verdict>
        {hasMap && (
          <RuleMap
            rule={findings?.proposal.rule}
            rules={findings?.proposal.rules ?? rules.name}
            n={n}
            isWaiting={reading?.kind === "rule" && work.state !== "done"}
          />
        )}
        {atLimit && <Limit savings={atLimit} />}
      </div>
    </div>
  );
}

function CopyLink({ address }: { address: string }): JSX.Element {
  const [last, setLast] = useState<{ address: string; isCopied: boolean }>();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(address);
      setLast({ address, isCopied: true });
    } catch {
      setLast({ address, isCopied: false });
    }
  }
  const isCopied = last?.address === address ? last.isCopied : undefined;
  return (
    <>
      <button type="button" class="quiet small copy-link" aria-live="polite" onClick={copy}>
        {isCopied ? "Copied" : "Copy a link to this rule"}
      </button>
      {isCopied === false && (
        <label class="row">
          The clipboard is blocked, so copy this link:
          <input readOnly value={address} onFocus={(event) => event.currentTarget.select()} />
        </label>
      )}
    </>
  );
}
