// One challenge, or free play: the rule on the left, and what comes of it on the right.

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { addressWith, pushUrl, replaceUrl } from "../address/address.ts";
import type { RuleSet } from "../engine/page.ts";
import { BestRules } from "./BestRules.tsx";
import { ChallengeBrief, FreeBrief } from "./Brief.tsx";
import { type Challenge, contents } from "./challenges.tsx";
import { Editor, insert } from "./Editor.tsx";
import { Limit, ProofPanel } from "./Lesson.tsx";
import { FREE_PLAY, keepDraft, notebook } from "./notebook.ts";
import { RuleMap } from "./RuleMap.tsx";
import { LinkedNote } from "./RuleNotes.tsx";
import { Terms } from "./Terms.tsx";
import { useTrial } from "./useTrial.ts";
import { Verdict } from "./Verdict.tsx";
import { judged } from "./words.ts";

interface Props {
  challenge?: Challenge;
  rule: string;
  rules: RuleSet;
  n: number;
  /** Where to go once the challenge is met. */
  next?: { title: string; href: string };
}

export function Workbench({ challenge, rule, rules, n, next }: Props): JSX.Element {
  const last = contents().challenges.at(-1) as Challenge;
  const [id, { example }] = [challenge?.id, challenge ?? last];
  const place = id ?? FREE_PLAY;
  const trial = useTrial({ rule, rules: rules.name, challenge: id, example }, challenge?.start);
  const { reading, findings, isCurrent, isLinked, work } = trial;

  const field = useRef<HTMLTextAreaElement>(null);
  function edit(rule: string, move = replaceUrl): void {
    keepDraft(place, { rule, rules: rules.name });
    move({ challenge: id, rule });
  }
  /** A whole rule at a press, which the browser's Back undoes. */
  const load = (rule: string): void => edit(rule, pushUrl);
  function choose(rules: string): void {
    if (!isLinked) keepDraft(place, { rule, rules });
    replaceUrl({ rules });
  }
  const leaveLink = (): void =>
    pushUrl({ challenge: id, rule: undefined, rules: id ? undefined : rules.name });
  function press(word: string, event: MouseEvent): void {
    if (!field.current) return;
    edit(insert(field.current, word));
    // Focus would bring up a phone's keyboard, and would lose a keyboard's place among the keys.
    if ((event as PointerEvent).pointerType === "mouse") field.current.focus();
  }

  const answer = notebook.value.met[place];
  const isMet = challenge !== undefined && answer !== undefined;
  const atLimit = isMet && challenge === last && judged(findings);
  const hasMap = findings?.verdict !== "refuted" && !["cancelled", "failed"].includes(work.state);
  return (
    <div class="workbench">
      <div>
        {challenge && <ChallengeBrief challenge={challenge} onLoad={load} />}
        <section class="panel desk" aria-label="Your rule">
          <Editor field={field} text={rule} trial={trial} onEdit={edit} />
          {isLinked && <LinkedNote onKeep={() => edit(rule)} onLeave={leaveLink} />}
          {!isLinked && answer && answer !== rule && (
            <button
              type="button"
              class="quiet"
              onClick={() => pushUrl({ challenge: id, rule: answer })}
            >
              Show the rule that met this challenge
            </button>
          )}
          {reading && <CopyLink address={addressWith({ challenge: id, rule })} />}
          <Terms example={example} findings={findings} isCurrent={isCurrent} onPress={press} />
        </section>
        {!challenge && <FreeBrief rule={rule} rules={rules} onLoad={load} onChoose={choose} />}
        {(challenge ?? last) === last && <BestRules rules={rules.name} onLoad={load} />}
      </div>
      <div>
        <Verdict trial={trial} n={n}>
          <button type="button" onClick={() => document.getElementById("proof-title")?.focus()}>
            Read the proof
          </button>
          {next && (
            <a class="button primary" href={next.href}>
              Next: {next.title}
            </a>
          )}
        </Verdict>
        {hasMap && (
          <RuleMap
            rule={findings?.proposal.rule}
            rules={findings?.proposal.rules ?? rules.name}
            n={n}
            isWaiting={reading?.kind === "rule" && work.state !== "done"}
          />
        )}
      </div>
      {isMet && (
        <ProofPanel challenge={challenge}>
          {next && (
            <a class="button primary" href={next.href}>
              On to challenge {challenge.number + 1}
            </a>
          )}
        </ProofPanel>
      )}
      {atLimit && <Limit savings={atLimit} />}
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
      <button type="button" class="quiet copy-link" aria-live="polite" onClick={copy}>
        {isCopied ? "Copied" : "Copy a link to this rule"}
      </button>
      {isCopied === false && (
        <label class="row">
          The clipboard is blocked, so copy this link:
          <input
            type="text"
            readOnly
            value={address}
            onFocus={(event) => event.currentTarget.select()}
          />
        </label>
      )}
    </>
  );
}
