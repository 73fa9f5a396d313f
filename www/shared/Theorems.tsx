// The three theorems. Each is at once its switch, its key on the map and its score.

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import {
  type MapPicture,
  type MapShade,
  pageWasm,
  type Rule,
  type RuleSet,
} from "../engine/page.ts";
import { Icon } from "./Icon.tsx";
import { figureOf, scoreOf } from "./map/words.ts";
import { partName, ruleRow, ruleSetOf, THEOREMS, type Theorem, theoremOfShade } from "./rules.tsx";
import "./theorems.css";

export interface Switching {
  /** The set, as text for the core. */
  set: string;
  rules: RuleSet;
  onChoose(rules: string): void;
  /** Offers only the first so many theorems, and none of their parts. */
  taught?: number;
}

interface Props {
  /** Gives the scores. */
  picture?: MapPicture;
  /** Without it, this is the key of the theorems that the picture shows. */
  switching?: Switching;
  children?: ComponentChildren;
}

export function Theorems({ picture, switching, children }: Props): JSX.Element {
  const members = switching?.rules.members ?? [];
  const isPartlyOn = ({ parts }: Theorem): boolean =>
    new Set(parts.map((part) => members.includes(part))).size > 1;
  const [unfolded, setUnfolded] = useState(THEOREMS.find(isPartlyOn));
  const isSparing = (shade: MapShade): boolean => picture?.sparing.includes(shade) === true;
  const shown = THEOREMS.slice(0, switching?.taught).filter(
    (it) => switching || isSparing(it.shade),
  );
  const refusalOf = (parts: Rule[]): string | undefined =>
    switching && pageWasm.whyRefused(switching.set, parts.join());

  function toggle(parts: Rule[]): void {
    const others = members.filter((rule) => !parts.includes(rule));
    const isOn = others.length < members.length;
    switching?.onChoose(ruleSetOf(isOn ? others : [...others, ...parts]).name);
  }

  function entry(theorem: Theorem): JSX.Element {
    const { number, name, gist, shade, parts } = theorem;
    const isOn = !switching || parts.some((part) => members.includes(part));
    const refusal = refusalOf(parts);
    const isBaseline = parts.some((part) => picture?.baseline.includes(part));
    const score = picture && isSparing(shade) ? scoreOf(picture, shade) : undefined;
    const note = refusal ? "only for 1, …, 3n" : isOn ? isBaseline && "already applied" : "off";
    const words = (
      <>
        <Swatch shade={shade} />
        <b>
          Theorem {number}: {name}
        </b>
        <span class="score" data-value={picture && figureOf(picture, shade).value}>
          {(isOn && score) || note}
        </span>
      </>
    );
    return (
      <div key={number} class={`theorem-key shade-${shade}`}>
        {switching ? (
          <label title={refusal ?? gist}>
            <input
              type="checkbox"
              role="switch"
              aria-label={`Theorem ${number}: ${name}`}
              aria-description={refusal ?? gist}
              checked={isOn}
              aria-checked={isOn}
              disabled={refusal !== undefined}
              onChange={() => toggle(parts)}
              onKeyDown={({ key }) => key === "Enter" && toggle(parts)}
            />
            {words}
          </label>
        ) : (
          <p>{words}</p>
        )}
        {switching && !switching.taught && parts.length > 1 && (
          <button
            type="button"
            class="quiet small"
            aria-label={`Theorem ${number}: its parts`}
            title="Its four parts"
            aria-expanded={theorem === unfolded}
            onClick={() => setUnfolded(theorem === unfolded ? undefined : theorem)}
          >
            <Icon name="unfold" />
          </button>
        )}
      </div>
    );
  }

  return (
    <fieldset class="theorems" aria-label="Theorems">
      {shown.map(entry)}
      {picture && isSparing("ownRule") && (
        <div class="theorem-key shade-ownRule">
          <p>
            <Swatch shade="ownRule" />
            <b>Your rule</b>
            <span class="score">{scoreOf(picture, "ownRule")}</span>
          </p>
        </div>
      )}
      {children}
      {switching && unfolded && (
        <div class={`theorem-parts shade-${unfolded.shade}`}>
          {unfolded.parts.map((part) => (
            <label key={part}>
              <input
                type="checkbox"
                checked={members.includes(part)}
                onChange={() => toggle([part])}
              />
              <b>{partName(part)}</b> <span class="hint">{ruleRow(part).inWords}</span>
            </label>
          ))}
        </div>
      )}
    </fieldset>
  );
}

/** A shade of the map: pale, with the theorem's shape in its full colour. */
export function Swatch({ shade }: { shade: MapShade }): JSX.Element {
  return (
    <span class={`swatch shade-${shade}`}>
      <svg viewBox="-12 -12 24 24" aria-hidden="true">
        <path d={theoremOfShade(shade)?.shape} />
      </svg>
    </span>
  );
}
