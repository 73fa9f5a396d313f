// The few controls that are always there.

import type { JSX } from "preact";
import { link } from "../address/address.ts";
import { percent } from "../shared/format.ts";
import { Icon, type IconName } from "../shared/Icon.tsx";
import { COMMANDS, type Command, showMore, type Toggled, toggle } from "./commands.ts";
import type { Session } from "./session.ts";
import { isMoreOpen } from "./settings.ts";

/** The notches of a search that is too large to have its steps numbered. */
const NOTCHES = 1000;

export function Controls({ session }: { session: Session }): JSX.Element {
  const isStill = session.activity.value === "still";
  const hasMore = isMoreOpen.value;
  return (
    <section class="panel controls" aria-label="Controls">
      {button(session, COMMANDS.start, "Start", "start")}
      {button(session, COMMANDS.back, "Back", "back")}
      {button(session, COMMANDS.forward, "Step", "forward", "primary")}
      {button(
        session,
        COMMANDS.play,
        isStill ? "Play" : "Pause",
        isStill ? "play" : "pause",
        "play",
      )}
      <Timeline session={session} />
      <button
        type="button"
        class="quiet more"
        aria-label="More controls"
        aria-expanded={hasMore}
        onClick={() => showMore(!hasMore)}
      >
        <span>More</span>
        <Icon name="more" />
      </button>
    </section>
  );
}

export function button(
  session: Session,
  command: Command,
  label: string,
  icon?: IconName,
  kind = "",
): JSX.Element {
  return (
    <button
      type="button"
      class={kind}
      title={`${command.text} (${command.cap ?? command.key})`}
      onClick={() => command.run(session)}
    >
      {icon && <Icon name={icon} />}
      <span>{label}</span>
    </button>
  );
}

/** A setting that the link keeps. */
export function Option({ name, children }: { name: Toggled; children: string }): JSX.Element {
  const isOn = link.value.params[name] === "1";
  return (
    <label class="nowrap">
      <input type="checkbox" checked={isOn} onChange={() => toggle(name)} /> {children}
    </label>
  );
}

function Timeline({ session }: { session: Session }): JSX.Element {
  const { share, step, totalSteps } = session.moment.value;
  const notches = totalSteps ? Math.max(1, Number(totalSteps) - 1) : NOTCHES;
  return (
    <input
      type="range"
      aria-label="Progress of the search"
      aria-valuetext={step.number ? `step ${step.number}` : `roughly ${percent(share)}`}
      min={0}
      max={notches}
      value={Math.round(share * notches)}
      onInput={({ currentTarget }) =>
        session.step((explorer) => explorer.goToShare(currentTarget.valueAsNumber / notches))
      }
    />
  );
}
