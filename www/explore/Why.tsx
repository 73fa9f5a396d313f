// What leads up to a step, and the proof of its rule in this set's numbers. It follows the steps.

import type { JSX } from "preact";
import { isEmbedded } from "../address/address.ts";
import { writeLink } from "../address/link.ts";
import type { Answer, Step } from "../engine/page.ts";
import { partName, RuleIcon, ruleClass } from "../shared/rules.tsx";
import { useLoaded } from "../shared/useLoaded.ts";
import { toggle } from "./commands.ts";
import { Side } from "./Side.tsx";
import type { Session } from "./session.ts";
import { unbroken } from "./unbroken.tsx";

const loadProof = () => import("../shared/proof/Proof.tsx");

export function Why({ session }: { session: Session }): JSX.Element {
  const { step, credited, commentary } = session.moment.value;
  const answers = session.answers();
  const after = [commentary.upshot, commentary.next].filter(Boolean).join(" ");
  return (
    <Side
      name="Proof"
      title={credited ? partName(credited.rule) : "No theorem acts at this step"}
      class={`why-panel ${credited ? ruleClass(credited.rule) : ""}`}
      onClose={() => toggle("why")}
    >
      <p class="premise">{unbroken(commentary.premise)}</p>
      {credited ? (
        <Argument labels={session.set.labels} step={step} answer={credited} answers={answers} />
      ) : (
        <Silence step={step} answers={answers} />
      )}
      <p class="upshot">{unbroken(after)}</p>
    </Side>
  );
}

interface Props {
  labels: string[];
  step: Step;
  answer: Answer;
  /** Those of all the rules that are on. */
  answers: Answer[];
}

function Argument({ labels, step: { verdict }, answer, answers }: Props): JSX.Element {
  const loaded = useLoaded(loadProof);
  if (!loaded) return <p aria-busy="true">Loading…</p>;
  const others = answers.filter(({ rule, effect }) => effect && rule !== answer.rule);
  const lesson = writeLink("learn", { section: loaded.proofSection(answer.rule) });
  return (
    <>
      <loaded.Proof labels={labels} verdict={verdict} answer={answer} />
      <p class="hint">
        {others.length > 0 &&
          `Also applies here: ${others.map(({ rule }) => partName(rule)).join("; ")}. `}
        <a href={lesson} target={isEmbedded.value ? "_blank" : undefined} rel="noopener">
          The proof for any set
        </a>
      </p>
    </>
  );
}

/** Why each rule that is on has nothing to say. */
function Silence({
  step: { isReturn, verdict },
  answers,
}: Pick<Props, "step" | "answers">): JSX.Element | null {
  if (isReturn) return <p>The theorems are asked when a triple is placed, not on the way back.</p>;
  if (verdict.fate === "solution") return null;
  return (
    <ul class="reasons">
      {answers.map(({ rule, reason }) => (
        <li key={rule}>
          <RuleIcon rule={rule} isHollow /> <b>{partName(rule)}.</b> {reason}
        </li>
      ))}
    </ul>
  );
}
