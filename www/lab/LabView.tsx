// The Lab: the reader proposes a pruning rule, and the page refutes it or scores it.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { link } from "../address/address.ts";
import { writeLink } from "../address/link.ts";
import { attempt } from "../engine/attempt.ts";
import { pageWasm } from "../engine/page.ts";
import { Notice } from "../shared/Notice.tsx";
import { type Challenge, contents } from "./challenges.tsx";
import { drafts, FREE_PLAY, notebook, ownRules } from "./notebook.ts";
import { ClearProgress, StorageNotice } from "./Progress.tsx";
import { useShownSize } from "./size.tsx";
import { Workbench } from "./Workbench.tsx";
import "./lab.css";
import "./desk.css";
import "./verdict.css";

const USUAL_RULES = "theorem3";

export function LabView(): JSX.Element {
  const { params } = link.value;
  const { challenges } = contents();
  const { met } = notebook.value;
  const [firstUnmet] = useState(() => challenges.find(({ id }) => !met[id]) ?? challenges.at(-1));
  const named = challenges.find(({ id }) => id === params.challenge);
  const isFree = params.rule !== undefined || params.rules !== undefined;
  const challenge = named ?? (isFree ? undefined : firstUnmet);
  const place = challenge?.id ?? FREE_PLAY;
  const rule = params.rule ?? ownRules(place)[0] ?? challenge?.start ?? "";
  const asked = attempt(() => pageWasm.readRules(challenge?.rules ?? params.rules ?? USUAL_RULES));
  const rules = asked.value ?? pageWasm.readRules(USUAL_RULES);
  const size = useShownSize(params.n);

  // A link without a rule opens the reader's own.
  const linkTo = (to?: Challenge): string =>
    writeLink(
      "lab",
      to ? { challenge: to.id } : { rules: drafts.value[FREE_PLAY]?.rules ?? USUAL_RULES },
    );

  const next = challenge && challenges[challenge.number];
  return (
    <>
      <header>
        <h1>Invent a theorem</h1>
        <nav aria-label="Challenges">
          {challenges.map((each) => (
            <a key={each.id} href={linkTo(each)} aria-current={each === challenge && "step"}>
              <b class={met[each.id] && "met"}>{each.number}</b> <span>{each.label}</span>
              {met[each.id] && <i class="unseen"> (met)</i>}
            </a>
          ))}
          <a href={linkTo()} aria-current={!challenge && "step"}>
            Free play
          </a>
        </nav>
      </header>
      <Notice>
        {params.challenge !== undefined && !named && "The Lab has no such challenge."}
      </Notice>
      <Notice>{asked.error && `${asked.error} So all the paper's rules are on.`}</Notice>
      <Notice>{size.fault}</Notice>
      <StorageNotice />
      <Workbench
        key={place}
        {...{ challenge, rule, rules }}
        n={size.n}
        next={next && { title: next.title, href: linkTo(next) }}
      />
      <ClearProgress />
    </>
  );
}
