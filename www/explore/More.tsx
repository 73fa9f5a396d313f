// The menu of controls that are seldom needed.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { replaceUrl } from "../address/address.ts";
import { readWhole } from "../address/link.ts";
import { type MapPicture, pageWasm } from "../engine/page.ts";
import { grouped } from "../shared/format.ts";
import { IconButton } from "../shared/IconButton.tsx";
import { SaveMap } from "../shared/map/SaveMap.tsx";
import type { ShownMap } from "../shared/map/useMap.ts";
import { nameRules } from "../shared/map/words.ts";
import { moved } from "../shared/map/zoom.ts";
import { PRESETS, ruleSetOf } from "../shared/rules.tsx";
import { saveCalls } from "./CallPanels.tsx";
import { button, Option } from "./Controls.tsx";
import { COMMANDS, showPicture } from "./commands.ts";
import type { Session } from "./session.ts";
import { hasBars, hasCalls, isGuessing, isLarge, SPEEDS, shownPicture, speed } from "./settings.ts";
import { useRevealed } from "./useRevealed.ts";

export function More({ session, map }: { session: Session; map: ShownMap }): JSX.Element {
  return (
    <section ref={useRevealed()} class="panel more-controls" aria-label="More controls">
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
        {!hasCalls.value && <Option name="guess">Guess first</Option>}
        <Option name="large">Fill the window</Option>
        <button
          type="button"
          aria-label="Save the calls as SVG"
          disabled={isLarge.value && !hasCalls.value}
          onClick={() => saveCalls(session)}
        >
          Save the calls
        </button>
        {button(session, COMMANDS.help, "Keys")}
      </div>
      {!hasCalls.value && <MapOptions map={map} />}
    </section>
  );
}

/** While the reader guesses, options that would give answers away are left out. */
function MapOptions({ map }: { map: ShownMap }): JSX.Element {
  const { picture, zoom, onZoom } = map;
  const magnify = (factor: number) => () => picture && onZoom(moved(zoom, picture, factor));
  const hasBoth = shownPicture.value === "both";
  return (
    <div class="row ruled">
      <label>
        <input
          type="checkbox"
          checked={hasBoth}
          onChange={() => showPicture(hasBoth ? undefined : "both")}
        />{" "}
        Map and tree
      </label>
      <IconButton icon="minus" label="Zoom out of the map" onClick={magnify(0.5)} />
      <IconButton icon="plus" label="Zoom into the map" onClick={magnify(2)} />
      {!isGuessing.value && (
        <>
          <Option name="bars">Sets in each row</Option>
          {picture && <Baseline picture={picture} />}
          <SaveMap map={map} hasBars={hasBars.value} />
        </>
      )}
    </div>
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
    session.runToStep(number);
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
