// The Lab: the reader proposes a pruning rule, and the page refutes it or scores it.

import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { link, pushUrl, replaceUrl } from "../address/address.ts";
import { writeLink } from "../address/link.ts";
import { attempt } from "../engine/attempt.ts";
import { pageWasm } from "../engine/page.ts";
import { Notice } from "../shared/Notice.tsx";
import { NotKept } from "../shared/NotKept.tsx";
import { type Challenge, contents } from "./challenges.tsx";
import { Desk, USUAL_RULES } from "./desk.ts";
import { drafts, notebook } from "./notebook.ts";
import { useShownSize } from "./size.ts";
import { Workbench } from "./Workbench.tsx";
import "./lab.css";
import "./desk.css";

const deskFor = (challenge?: Challenge): Desk =>
  new Desk({ drafts, notebook, link, replaceUrl, pushUrl }, challenge);
const linkTo = (challenge?: Challenge): string => writeLink("lab", deskFor(challenge).home);

export function LabView(): JSX.Element {
  const { params } = link.value;
  const { challenges } = contents();
  const { met } = notebook.value;
  const [firstUnmet] = useState(() => challenges.find(({ id }) => !met[id]) ?? challenges.at(-1));
  const named = challenges.find(({ id }) => id === params.challenge);
  const isFree = params.rule !== undefined || params.rules !== undefined;
  const challenge = named ?? (isFree ? undefined : firstUnmet);
  const desk = useMemo(() => deskFor(challenge), [challenge]);
  useLayoutEffect(() => desk.arrive(), [params]);
  const asked = attempt(() => pageWasm.readRules(challenge?.rules ?? params.rules ?? USUAL_RULES));
  const rules = asked.value ?? pageWasm.readRules(USUAL_RULES);
  const size = useShownSize(params.n);
  const next = challenge && challenges[challenge.number];
  return (
    <>
      <header class="row">
        <h1>Invent a theorem</h1>
        <nav aria-label="Challenges">
          {challenges.map((each) => (
            <a key={each.id} href={linkTo(each)} aria-current={each === challenge && "step"}>
              <b class={met[each.id] && "met"}>{met[each.id] ? "✓" : each.number}</b>{" "}
              <span>{each.label}</span>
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
      <NotKept what="Your writing" stored={drafts} />
      <NotKept what="Your progress" stored={notebook} />
      <Workbench key={challenge?.id} {...{ challenge, desk, rules }} n={size.n}>
        {next && (
          <a class="button primary" href={linkTo(next)}>
            Next: {next.title}
          </a>
        )}
      </Workbench>
      <ClearProgress />
    </>
  );
}

/** It asks in the page, since a frame may allow no dialog. */
function ClearProgress(): JSX.Element | null {
  const [isAsking, setAsking] = useState(false);
  const { met, best } = notebook.value;
  if (Object.keys({ ...met, ...best, ...drafts.value }).length === 0) return null;
  function clear(): void {
    replaceUrl({ rule: undefined });
    notebook.clear();
    drafts.clear();
    setAsking(false);
  }
  return (
    <div class="row">
      <button type="button" class="quiet" onClick={() => setAsking(!isAsking)}>
        {isAsking ? "Keep my progress" : "Clear my progress"}
      </button>
      {isAsking && (
        <button type="button" onClick={clear}>
          Delete all my answers and rules
        </button>
      )}
    </div>
  );
}
