// The pieces of the lesson that are not figures: headings, folds, statements and links.

import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import { link } from "../address/address.ts";
import { type Params, type View, writeLink } from "../address/link.ts";
import { type Effect, pageWasm, type Rule } from "../engine/page.ts";
import { RuleIcon, ruleClass, ruleName, ruleNumber } from "../shared/rules.tsx";
import { useKept } from "../shared/useKept.ts";
import { isPrinting } from "./memory.ts";

export interface Parent {
  children?: ComponentChildren;
}

export const DEEDS: Record<Effect, { to: string; does: string }> = {
  cut: { to: "cut this set", does: "cuts this set" },
  force: { to: "force a triple", does: "forces a triple" },
  narrow: { to: "narrow the choice", does: "narrows the choice" },
};

interface SectionLinkProps extends Parent {
  to: string;
  /** The questions to keep, if the address names none. */
  seed?: string;
  class?: string;
  "aria-current"?: "location";
}

export function SectionLink({ to, seed, ...rest }: SectionLinkProps): JSX.Element {
  const href = writeLink("learn", { section: to, seed: link.value.params.seed ?? seed });
  // The link may be the present address already, and would then lead nowhere.
  return <a {...rest} href={href} onClick={() => showSection(to)} />;
}

/** Goes there, with the keyboard's focus too, and tells whether there is such a section. */
export function showSection(id: string): boolean {
  const section = document.getElementById(id);
  if (!section?.matches("article :is(header, section)")) return false;
  section.focus({ preventScroll: true });
  section.scrollIntoView();
  return true;
}

/** A part of a section that has a link of its own. */
export function Part({ id, title, children }: Parent & { id: string; title: string }): JSX.Element {
  return (
    <section id={id} tabIndex={-1}>
      <h3>
        <SectionLink to={id}>{title}</SectionLink>
      </h3>
      {children}
    </section>
  );
}

/** What only some readers want. It is open on paper. */
export function Fold({ title, children }: Parent & { title: string }): JSX.Element {
  const [isOpen, setOpen] = useKept(`learn:fold:${title}`, false);
  return (
    <details
      class="optional"
      open={isOpen || isPrinting.value}
      onToggle={(event) => isPrinting.value || setOpen(event.currentTarget.open)}
    >
      <summary>{title}</summary>
      {children}
    </details>
  );
}

export function Statement({ rule, children }: Parent & { rule: Rule }): JSX.Element {
  return (
    <div class={`statement ${ruleClass(rule)}`}>
      <strong>
        <RuleIcon rule={rule} /> {ruleName(rule)}.
      </strong>{" "}
      {children}
    </div>
  );
}

/** A rule's shape and number. */
export function RuleTag({ id }: { id: Rule }): JSX.Element {
  return (
    <strong class="rule-tag">
      <RuleIcon rule={id} /> {ruleNumber(id)}
    </strong>
  );
}

/** A link to another view. Its other props are the link's keys. */
export function Go(props: Parent & Params & { view: View; isMain?: boolean }): JSX.Element {
  const { view, isMain, children, ...params } = props;
  return (
    <p class="screen-only">
      <a class={`onward ${isMain ? "button primary" : ""}`} href={writeLink(view, params)}>
        {children}
      </a>
    </p>
  );
}

interface ExploreLinkProps extends Parent {
  params: Params;
  /** The rule that gets the credit at that place. */
  rule?: Rule;
}

export function ExploreLink({ params, rule, children }: ExploreLinkProps): JSX.Element {
  return (
    <a class="onward to-explore" href={writeLink("explore", params)} data-rule={rule}>
      {children ?? "Open in Explore"}
    </a>
  );
}

/** A link to the first time that a rule has this effect in the search for n = 5, which has them all. */
export function FirstFiring({ rule, effect }: { rule: Rule; effect: Effect }): JSX.Element {
  const at = useMemo(() => {
    const explorer = new pageWasm.Explorer("1-15", "theorem3");
    explorer.runToLine(effect, rule, 1e6);
    const { position } = explorer.report().step;
    explorer.free();
    return position;
  }, [rule, effect]);
  return (
    <p class="screen-only">
      <ExploreLink params={{ n: "5", at }} rule={rule}>
        Watch {ruleName(rule)} in a real search
      </ExploreLink>
    </p>
  );
}
