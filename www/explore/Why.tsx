// The proof of a step's rule: its picture in this set's numbers, and then its words.

import type { JSX } from "preact";
import { isEmbedded } from "../address/address.ts";
import { writeLink } from "../address/link.ts";
import type { Answer, NumberSet, StepFacts } from "../engine/page.ts";
import { IconButton } from "../shared/IconButton.tsx";
import { Picture } from "../shared/proof/Picture.tsx";
import { partName, RuleIcon, ruleClass } from "../shared/rules.tsx";
import { useLoaded } from "../shared/useLoaded.ts";
import { toggle } from "./commands.ts";
import type { Session } from "./session.ts";
import { useRevealed } from "./useRevealed.ts";
import "./why.css";

const loadProof = () => import("../shared/proof/Proof.tsx");

export function Why({ session }: { session: Session }): JSX.Element {
  const { step, answer, isAsked } = session.scene.value;
  const props = { set: session.set, step, answers: session.answers() };
  const told = isAsked ? undefined : answer;
  const title = told ? partName(told.rule) : isAsked ? "Proof" : "No theorem acts at this step";
  return (
    <section
      class={`panel stacked why-panel ${told ? ruleClass(told.rule) : ""}`}
      aria-label="Proof"
    >
      <header ref={useRevealed()}>
        <h3>{title}</h3>
        <IconButton icon="close" label="Close the proof" onClick={() => toggle("why")} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a short screen */}
      <div tabIndex={0}>
        {isAsked && <p class="hint">It comes with the answer.</p>}
        {!isAsked && (told ? <Argument {...props} answer={told} /> : <Silence {...props} />)}
      </div>
    </section>
  );
}

interface Props {
  set: NumberSet;
  step: StepFacts;
  /** One for each rule that is on. */
  answers: Answer[];
}

function Argument({ set, step, answer, answers }: Props & { answer: Answer }): JSX.Element {
  const loaded = useLoaded(loadProof);
  const { rule, effect } = answer;
  const others = answers.filter((other) => other.effect && other.rule !== rule);
  const lesson = writeLink("learn", { section: `theorem-${rule.replace(".", "-")}` });
  return (
    <>
      <Picture {...{ set, rule, effect }} verdict={step.verdict} />
      <details aria-busy={!loaded}>
        <summary>The proof in words</summary>
        {loaded && <loaded.Proof rule={rule} />}
        <p class="hint">
          {others.length > 0 &&
            `Also applies here: ${others.map(({ rule }) => partName(rule)).join("; ")}. `}
          <a href={lesson} target={isEmbedded.value ? "_blank" : undefined} rel="noopener">
            More in the lesson
          </a>
        </p>
      </details>
    </>
  );
}

/** Why each rule that is on has nothing to say. */
function Silence({ set, step: { isReturn, verdict }, answers }: Props): JSX.Element {
  if (isReturn) return <p>The theorems are asked when a triple is placed, not on the way back.</p>;
  if (verdict.fate === "solution") return <p>No numbers are left to ask about.</p>;
  const onlyClassic = { rule: "3", reason: "It holds only in the search of 1, …, 3n." } as const;
  const reasons = set.n ? answers : [...answers, onlyClassic];
  if (reasons.length === 0) return <p>They are all switched off.</p>;
  return (
    <ul class="reasons">
      {reasons.map(({ rule, reason }) => (
        <li key={rule}>
          <RuleIcon rule={rule} isHollow /> <b>{partName(rule)}.</b> {reason}
        </li>
      ))}
    </ul>
  );
}
