// The one menu, of all that is rare.

import type { JSX, RefObject } from "preact";
import { useState } from "preact/hooks";
import { link, replaceUrl } from "../address/address.ts";
import { readWhole } from "../address/link.ts";
import { type MapPicture, pageWasm } from "../engine/page.ts";
import { downloadPicture } from "../shared/download.ts";
import { grouped } from "../shared/format.ts";
import { IconButton } from "../shared/IconButton.tsx";
import { SaveMap } from "../shared/map/SaveMap.tsx";
import type { ShownMap } from "../shared/map/useMap.ts";
import { nameRules } from "../shared/map/words.ts";
import { moved } from "../shared/map/zoom.ts";
import { PRESETS, partName, ruleSetOf } from "../shared/rules.tsx";
import { button } from "./Controls.tsx";
import { COMMANDS, toggle } from "./commands.ts";
import { Side } from "./Side.tsx";
import type { Session } from "./session.ts";
import { type Breakpoint, SPEEDS, setUnfolded, speed, wantedBreakpoint } from "./settings.ts";

interface Props {
  session: Session;
  map: ShownMap;
  board: RefObject<SVGSVGElement | null>;
}

export function More({ session, map, board }: Props): JSX.Element {
  const { show, bars, large } = link.value.params;
  const { picture, zoom, onZoom } = map;
  const magnify = (factor: number) => () => picture && onZoom(moved(zoom, picture, factor));
  const option = (name: string, isOn: boolean, onChange: () => void): JSX.Element => (
    <label>
      <input type="checkbox" checked={isOn} onChange={onChange} /> {name}
    </label>
  );
  return (
    <Side name="More controls" class="more-controls" onClose={() => setUnfolded("controls", false)}>
      <div class="row">
        {button(session, COMMANDS.over, "Skip this branch", "over")}
        {button(session, COMMANDS.out, "Finish the one above", "out")}
      </div>
      <div class="row">
        <Run session={session} />
      </div>
      <div class="row">
        <StepNumber session={session} />
        <label>
          Speed{" "}
          <select
            value={speed.value}
            onChange={(event) => {
              speed.value = Number(event.currentTarget.value);
            }}
          >
            {SPEEDS.map((each) => (
              <option key={each} value={each}>
                {each} a second
              </option>
            ))}
          </select>
        </label>
      </div>
      <div class="row ruled">
        {picture && <Baseline picture={picture} />}
        <IconButton icon="minus" label="Zoom out of the map" onClick={magnify(0.5)} />
        <IconButton icon="plus" label="Zoom into the map" onClick={magnify(2)} />
      </div>
      <div class="row">
        {option("Map and tree", show === "both", () =>
          replaceUrl({ show: show === "both" ? undefined : "both" }),
        )}
        {option("Sets in each row", bars === "1", () => toggle("bars"))}
        {option("Fill the window", large === "1", () => toggle("large"))}
      </div>
      <div class="row ruled">
        <SaveMap map={map} hasBars={bars === "1"} />
        <button
          type="button"
          aria-label="Save the board as SVG"
          disabled={large === "1"}
          onClick={() => downloadPicture("sumtriples-board.svg", board.current)}
        >
          Save the board
        </button>
        {button(session, COMMANDS.help, "Keys")}
      </div>
    </Side>
  );
}

function Run({ session }: { session: Session }): JSX.Element {
  return (
    <>
      {session.activity.value === "running"
        ? button(session, COMMANDS.stop, "Stop")
        : button(session, COMMANDS.run, "Run to")}
      <select
        id="breakpoint"
        aria-label="Where a run stops"
        value={session.breakpoint}
        onChange={(event) => {
          wantedBreakpoint.value = event.currentTarget.value as Breakpoint;
        }}
      >
        <option value="solution">the next partition</option>
        {session.rules.members.map((rule) => (
          <option key={rule} value={rule}>
            {partName(rule)}
          </option>
        ))}
      </select>
    </>
  );
}

/** The paper's algorithms that are weaker than the rules that are on, and the baseline in use. */
function Baseline({ picture: { rules, baseline } }: { picture: MapPicture }): JSX.Element {
  const chosen = ruleSetOf(baseline).name;
  const choices = [...new Set([...Object.keys(PRESETS), chosen])].map(pageWasm.readRules);
  const offered = choices.filter(
    ({ name, members }) =>
      name === chosen || (members.length < rules.length && members.every((r) => rules.includes(r))),
  );
  function choose(name: string): void {
    replaceUrl({
      against: name === "naive" ? undefined : name,
      branch: undefined,
      zoom: undefined,
    });
  }
  return (
    <label>
      Compare with{" "}
      <select value={chosen} onChange={(event) => choose(event.currentTarget.value)}>
        {offered.map(({ name, members }) => (
          <option key={name} value={name}>
            {nameRules(members)}
          </option>
        ))}
      </select>
    </label>
  );
}

function StepNumber({ session }: { session: Session }): JSX.Element {
  const { step, totalSteps } = session.moment.value;
  const [draft, setDraft] = useState<string>();
  const most = Number(totalSteps ?? Number.MAX_SAFE_INTEGER);

  function go(event: Event): void {
    event.preventDefault();
    const number = readWhole((draft ?? step.number)?.replaceAll(",", ""), 1, most);
    if (number === undefined) {
      session.remark.value = `A step is a whole number from 1 to ${grouped(most)}.`;
      return;
    }
    session.run(`#${number}`, "The search ends before that step.");
    document.getElementById("step-number")?.blur();
  }

  const shown = draft ?? step.number ?? "";
  return (
    <form class="step-number" onSubmit={go}>
      Step{" "}
      <input
        id="step-number"
        aria-label="Step number"
        inputMode="numeric"
        enterKeyHint="go"
        autoComplete="off"
        placeholder="?"
        size={Math.max(3, shown.length, totalSteps?.length ?? 0)}
        value={shown}
        onFocus={(event) => event.currentTarget.select()}
        onInput={(event) => setDraft(event.currentTarget.value)}
        onBlur={() => setDraft(undefined)}
      />
      {totalSteps && ` of ${grouped(totalSteps)}`}
    </form>
  );
}
