// A theorem tried on a set that the reader can change, as a picture, and then its proof.

import type { JSX } from "preact";
import type { Rule } from "../../engine/page.ts";
import { plainWasm } from "../../engine/plain.ts";
import { Board } from "../../shared/board/Board.tsx";
import { equation } from "../../shared/format.ts";
import { Picture } from "../../shared/proof/Picture.tsx";
import { Proof } from "../../shared/proof/Proof.tsx";
import { ruleClass, ruleName, ruleRow } from "../../shared/rules.tsx";
import { DEEDS, ExploreLink } from "../parts.tsx";
import { Figure } from "./controls.tsx";
import { type Examined, examine, partitionsOf } from "./examine.ts";
import { PictureInSearch, Provenance } from "./lastSix.tsx";
import { type Examples, firstOf, useTriedSet } from "./useTriedSet.tsx";

interface Props {
  /** Without one, every rule that holds for all sets is asked, and there is no proof. */
  rule?: Rule;
  examples: Examples;
}

export function TrySet({ rule, examples }: Props): JSX.Element {
  const key = `set:${rule}:${firstOf(examples)}`;
  const [examined, controls] = useTriedSet(key, examples, (text) =>
    examine(text, rule ?? "theorem2"),
  );
  return (
    <Figure
      name={rule ? `${ruleName(rule)} on a set` : "All rules on a set"}
      class={rule && ruleClass(rule)}
    >
      {controls}
      {examined && <Outcome rule={rule} examined={examined} />}
      {rule && (
        <div class="its-proof">
          <strong>Proof</strong>
          <Proof rule={rule} />
        </div>
      )}
    </Figure>
  );
}

function Outcome({ rule, examined }: { rule?: Rule; examined: Examined }): JSX.Element {
  const { set, analysis, answers, leading } = examined;
  const { verdict, partitions } = analysis;
  // Such a rule is only being tried on the set, unless a search really comes to it.
  const needsSearch = rule !== undefined && ruleRow(rule).scope !== "anySet";
  const origins = needsSearch ? plainWasm.origins(set.text) : undefined;
  const isSupposed = needsSearch && !origins?.found.length;
  const isWrong = verdict.fate === "cut" && partitions > 0;
  const deed = leading?.effect && DEEDS[leading.effect];
  const skipped = verdict.spared.map((triple) => equation(set.labels, triple, "\u00a0")).join(", ");
  const subject = rule && answers[0]?.isAsked && { set, verdict, rule, effect: leading?.effect };
  return (
    <>
      {!subject ? (
        <Board labels={set.labels} verdict={verdict} answer={leading} />
      ) : origins?.found[0] ? (
        <PictureInSearch {...subject} origin={origins.found[0]} />
      ) : (
        <Picture {...subject} counterexample={isWrong ? analysis.example?.[0] : undefined} />
      )}
      <p role="status" data-effect={leading?.effect ?? "none"} data-partitions={partitions}>
        {leading && deed ? (
          <>
            <strong class={`verdict ${ruleClass(leading.rule)}`}>
              {ruleName(leading.rule)} {isSupposed ? `would ${deed.to}` : deed.does}.
            </strong>{" "}
            {!rule && `${leading.reason} `}
            {leading.effect !== "cut" && skipped && `It skips ${skipped}. `}
          </>
        ) : rule ? (
          <>
            <strong>{ruleName(rule)} says nothing here.</strong> {!subject &&
              answers[0]?.reason}{" "}
          </>
        ) : (
          <strong>No rule applies. </strong>
        )}
        <span class={isWrong ? "bad" : "hint"}>
          {isWrong ? "Yet" : "In fact"} the set has {partitionsOf(examined)}.
        </span>{" "}
        {!needsSearch && (
          <ExploreLink params={{ set: set.text, rules: rule }} rule={leading?.rule} />
        )}
      </p>
      {origins && <Provenance labels={set.labels} origins={origins} />}
    </>
  );
}
