import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { link, param, paramsOf, problem, replaceUrl } from "../address/address.ts";
import type { Params } from "../address/link.ts";
import { attempt } from "../engine/attempt.ts";
import { type Choice, type NumberSet, pageWasm, type Rule, type RuleSet } from "../engine/page.ts";
import { useSearchMap } from "../shared/map/useMap.ts";
import { readWindow, writeWindow, type Zoom } from "../shared/map/zoom.ts";
import { Notice } from "../shared/Notice.tsx";
import { NotKept } from "../shared/NotKept.tsx";
import { ProblemPicker } from "../shared/ProblemPicker.tsx";
import { ruleSetOf } from "../shared/rules.tsx";
import { CodePanel, SessionCalls } from "./CallPanels.tsx";
import { Controls } from "./Controls.tsx";
import { Explanation } from "./Explanation.tsx";
import { Heading } from "./Heading.tsx";
import { KeyHelp } from "./KeyHelp.tsx";
import { useKeys } from "./keys.ts";
import { More } from "./More.tsx";
import { Overview } from "./Overview.tsx";
import { type Session, useSession } from "./session.ts";
import {
  hasCalls,
  isGuessing,
  isLarge,
  isMoreOpen,
  isProofOpen,
  isUnfolded,
  unfolded,
} from "./settings.ts";
import { Why } from "./Why.tsx";
import "./panels.css";
import "./layout.css";
import "./calls-layout.css";
import "./large.css";

/** A set with more digits than this needs more room than the usual board has. */
const MOST_DIGITS = { inHalfAWindow: 40, inALowBoard: 120 };

const [linkedRules, against] = [param("rules"), param("against")];
const [branch, zoom] = [param("branch"), param("zoom")];

/** Where the reader left each n or set, so that a typing mistake does not lose the step. */
const places = new Map<string, Params>();

function choose(next: Choice): void {
  const keyOf = ({ kind, text }: Choice): string => `${kind} ${text}`;
  const { at, branch, zoom } = link.peek().params;
  places.set(keyOf(problem.peek()), { at, branch, zoom });
  const place = places.get(keyOf(next));
  replaceUrl({ ...paramsOf(next), at: place?.at, branch: place?.branch, zoom: place?.zoom });
}

export function ExploreView(): JSX.Element {
  const choice = problem.value;
  const reading = useMemo(() => attempt(() => pageWasm.readSearchable(choice)), [choice]);
  // While the field holds something else, the last good set stays on screen.
  const shown = useRef<NumberSet>(undefined);
  shown.current = reading.value ?? shown.current ?? pageWasm.readSet({ kind: "n", text: "4" });
  const set = shown.current;
  const { rules, refused, fault } = useMemo(
    () => rulesFor(set, linkedRules.value),
    [set, linkedRules.value],
  );

  return (
    <>
      <div class="top row">
        <Heading set={set} />
        <ProblemPicker choice={choice} error={reading.error} onChoose={choose} />
      </div>
      <Notice>{fault}</Notice>
      <Notice>
        {set.obstacle && !isGuessing.value && `The search will find no partition. ${set.obstacle}`}
      </Notice>
      {unfolded.fault === "unreadable" && (
        <NotKept what="Your choice of panels" stored={unfolded} />
      )}
      <Workbench {...{ set, rules, refused }} />
      <KeyHelp />
    </>
  );
}

interface Choosing {
  rules: RuleSet;
  /** Rules that the reader has on, and that this set cannot take. The link keeps them. */
  refused: Rule[];
}

/** The rules of the link, as far as they can be read and are valid for the set. */
function rulesFor(set: NumberSet, text = "theorem3"): Choosing & { fault?: string } {
  const { value: asked, error } = attempt(() => pageWasm.readRules(text));
  if (!asked) return { ...rulesFor(set), fault: `${error} All valid rules are on instead.` };
  const refused = asked.members.filter((rule) => pageWasm.whyRefused(set.text, rule));
  return { rules: ruleSetOf(asked.members.filter((rule) => !refused.includes(rule))), refused };
}

function Workbench({ set, rules, refused }: Choosing & { set: NumberSet }): JSX.Element {
  const { params } = link.value;
  const session = useSession(set, rules, params.at ?? "");
  useKeys(session);
  useLayoutEffect(() => {
    if (isUnfolded("code") && !params.show) replaceUrl({ show: "calls" });
  }, []);
  useEffect(() => {
    // A link that is copied should name its problem.
    if (params.n === undefined && params.set === undefined) replaceUrl(paramsOf(problem.peek()));
  }, [params.n, params.set]);
  return useMemo(() => <Panels session={session} refused={refused} />, [session, refused]);
}

interface PanelsProps {
  session: Session;
  refused: Rule[];
}

/** Each panel follows the steps by itself, so a step draws none that it does not change. */
function Panels({ session, refused }: PanelsProps): JSX.Element {
  const digits = session.set.labels.join("").length;
  const kinds = [
    hasCalls.value ? "with-calls" : "with-map",
    isLarge.value && "large",
    digits > MOST_DIGITS.inHalfAWindow && "long",
    digits > MOST_DIGITS.inALowBoard && "crowded",
  ];
  return (
    <div class={`bench stacked ${kinds.filter(Boolean).join(" ")}`}>
      {!isLarge.value && !hasCalls.value && <SessionCalls session={session} />}
      <Explanation session={session} />
      <Controls session={session} />
      <Lower {...{ session, refused }} />
    </div>
  );
}

function setZoom({ branch, window }: Zoom): void {
  replaceUrl({ branch: branch || undefined, zoom: writeWindow(window) });
}

/** The picture of the search, and the panels beside it. */
function Lower({ session, refused }: PanelsProps): JSX.Element {
  // A set that the baseline cuts is missing from its map, which would give the verdict away.
  const compared = isGuessing.value ? undefined : against.value;
  const baseline = attempt(() => pageWasm.readRules(compared ?? "naive").name);
  const map = useSearchMap(
    { set: session.set.text, rules: session.rules.name, baseline: baseline.value },
    { zoom: { branch: branch.value ?? "", window: readWindow(zoom.value) }, onZoom: setZoom },
  );
  function onRules(name: string): void {
    replaceUrl({ rules: ruleSetOf([...pageWasm.readRules(name).members, ...refused]).name });
  }
  const more = isMoreOpen.value && <More key="more" {...{ session, map }} />;
  const sides = [
    baseline.error && <Notice key="fault">{baseline.error} The map compares with no rules.</Notice>,
    isProofOpen.value && <Why key="why" session={session} />,
    !isProofOpen.value && hasCalls.value && <CodePanel key="code" session={session} />,
    !hasCalls.value && more,
  ].filter(Boolean);
  return (
    <>
      <Overview {...{ session, map, onRules }} />
      {hasCalls.value && more}
      {sides.length > 0 && <div class="sides stacked">{sides}</div>}
    </>
  );
}
