import type { JSX, RefObject } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { link, param, paramsOf, problem, replaceUrl } from "../address/address.ts";
import { attempt } from "../engine/attempt.ts";
import { type NumberSet, pageWasm, type RuleSet } from "../engine/page.ts";
import { Board } from "../shared/board/Board.tsx";
import { useSearchMap } from "../shared/map/useMap.ts";
import { readWindow, writeWindow, type Zoom } from "../shared/map/zoom.ts";
import { memo } from "../shared/memo.ts";
import { Notice } from "../shared/Notice.tsx";
import { ProblemPicker } from "../shared/ProblemPicker.tsx";
import { ruleSetOf } from "../shared/rules.tsx";
import { Code } from "./Code.tsx";
import { Controls } from "./Controls.tsx";
import { Explanation } from "./Explanation.tsx";
import { Heading } from "./Heading.tsx";
import { KeyHelp } from "./KeyHelp.tsx";
import { useKeys } from "./keys.ts";
import { More } from "./More.tsx";
import { Overview } from "./Overview.tsx";
import { type Session, useSession } from "./session.ts";
import { isLarge, isProofOpen, isUnfolded, unfolded } from "./settings.ts";
import { Why } from "./Why.tsx";
import "./panels.css";
import "./layout.css";

const MOST_DIGITS_IN_A_LOW_BOARD = 120;

const [linkedRules, against] = [param("rules"), param("against")];
const [branch, zoom] = [param("branch"), param("zoom")];

export function ExploreView(): JSX.Element {
  const choice = problem.value;
  const reading = useMemo(() => attempt(() => pageWasm.readSearchable(choice)), [choice]);
  // While the field holds something else, the last good set stays on screen.
  const shown = useRef<NumberSet>(undefined);
  shown.current = reading.value ?? shown.current ?? pageWasm.readSet({ kind: "n", text: "4" });
  const set = shown.current;
  const { rules, fault } = useMemo(
    () => rulesFor(set, linkedRules.value),
    [set, linkedRules.value],
  );

  return (
    <>
      <div class="top">
        <Heading set={set} />
        <ProblemPicker
          choice={choice}
          error={reading.error}
          onChoose={(next) =>
            replaceUrl({ ...paramsOf(next), at: undefined, branch: undefined, zoom: undefined })
          }
        />
      </div>
      <Notice>{fault}</Notice>
      <Notice>{set.obstacle && `The search will find no partition. ${set.obstacle}`}</Notice>
      {unfolded.fault === "unreadable" && (
        <Notice>
          The stored choice of open panels cannot be read, and is left as it is.{" "}
          <button type="button" onClick={() => unfolded.clear()}>
            Discard it
          </button>
        </Notice>
      )}
      <Workbench set={set} rules={rules} />
      <KeyHelp />
    </>
  );
}

/** The rules of the link, as far as they can be read and are valid for the set. */
function rulesFor(set: NumberSet, text: string | undefined): { rules: RuleSet; fault?: string } {
  const valid = pageWasm.readRules(set.validRules);
  const { value: asked, error } = attempt(() => pageWasm.readRules(text ?? valid.name));
  if (!asked) return { rules: valid, fault: `${error} All valid rules are on instead.` };
  const allowed = asked.members.filter((rule) => !pageWasm.whyRefused(set.text, rule));
  return { rules: ruleSetOf(allowed) };
}

function Workbench({ set, rules }: { set: NumberSet; rules: RuleSet }): JSX.Element {
  const { params } = link.value;
  const session = useSession(set, rules, params.at ?? "");
  useKeys(session);
  useEffect(() => {
    // A link that is copied should name its problem.
    if (params.n === undefined && params.set === undefined) replaceUrl(paramsOf(problem.peek()));
  }, [params.n, params.set]);
  return <Panels session={session} />;
}

/** Each panel follows the steps by itself, so a step draws none that it does not change. */
const Panels = memo(({ session }: { session: Session }) => {
  const board = useRef<SVGSVGElement>(null);
  return (
    <>
      <div class={`bench ${isLarge.value ? "large" : ""}`}>
        {!isLarge.value && <BoardPanel session={session} board={board} />}
        <Explanation session={session} />
        <Controls session={session} />
      </div>
      <Lower session={session} board={board} />
    </>
  );
});

interface PanelProps {
  session: Session;
  board: RefObject<SVGSVGElement | null>;
}

function BoardPanel({ session, board }: PanelProps): JSX.Element {
  const { step, credited } = session.moment.value;
  const { labels } = session.set;
  const everyTile = useMemo(() => [...labels.keys()], [labels]);
  const isCrowded = labels.join("").length > MOST_DIGITS_IN_A_LOW_BOARD;
  return (
    <section
      class={`panel board-panel ${isCrowded ? "crowded" : ""}`}
      aria-label="Board"
      style={session.pace}
    >
      <Board
        labels={labels}
        placed={step.placed}
        verdict={step.verdict}
        answer={credited}
        isPlain={!isProofOpen.value && !isUnfolded("code")}
        svgRef={board}
        onPick={session.pick}
        pickable={everyTile}
        isFitted
      />
    </section>
  );
}

function setZoom({ branch, window }: Zoom): void {
  replaceUrl({ branch: branch || undefined, zoom: writeWindow(window) });
}

/** The picture of the whole search, and the panels beside it. */
function Lower({ session, board }: PanelProps): JSX.Element {
  const baseline = attempt(() => pageWasm.readRules(against.value ?? "naive").name);
  const map = useSearchMap(
    { set: session.set.text, rules: session.rules.name, baseline: baseline.value },
    { zoom: { branch: branch.value ?? "", window: readWindow(zoom.value) }, onZoom: setZoom },
  );
  const sides = [
    isUnfolded("controls") && <More key="more" {...{ session, map, board }} />,
    isProofOpen.value && <Why key="why" session={session} />,
    !isProofOpen.value && isUnfolded("code") && <Code key="code" session={session} />,
  ].filter(Boolean);
  return (
    <>
      <Notice>{baseline.error && `${baseline.error} The map compares with no rules.`}</Notice>
      <div class="lower" style={{ "--sides": sides.length }}>
        <Overview session={session} map={map} />
        {sides}
      </div>
    </>
  );
}
