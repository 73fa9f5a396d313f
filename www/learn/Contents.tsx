// Where the reader is: the contents, which follow the scrolling, and the way back to it next time.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { link } from "../address/address.ts";
import { sum } from "../shared/format.ts";
import { type Heading, headingOf, lessonOf } from "./lessons.ts";
import { NotKept, place } from "./memory.tsx";
import { SectionLink } from "./parts.tsx";

/** A section is being read once its heading is above this share of the window. */
const READING_LINE = 0.4;

const minutesOf = (sections: Heading[]): number => sum(sections.map(({ minutes }) => minutes));

export function Contents({ sections }: { sections: Heading[] }): JSX.Element {
  const current = useCurrentSection();
  const [isOpen, setOpen] = useState(false);
  const at = sections.findIndex(({ id }) => id === current);
  return (
    <nav
      class="lesson-contents"
      aria-label="Contents"
      style={`--read: ${(at + 1) / sections.length}`}
      onClick={({ target }) => target instanceof HTMLAnchorElement && setOpen(false)}
      onKeyDown={({ key }) => key === "Escape" && setOpen(false)}
    >
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {at < 0 ? (
          "Contents"
        ) : (
          <>
            <span class="hint">
              {at + 1} of {sections.length}
            </span>{" "}
            <span class="title">{sections[at]?.title}</span>
          </>
        )}
      </button>
      <div>
        <ol>
          {sections.map(({ id, title }) => (
            <li key={id}>
              <SectionLink to={id} aria-current={id === current ? "location" : undefined}>
                {title}
              </SectionLink>
            </li>
          ))}
        </ol>
        <p class="hint">About {minutesOf(sections.slice(Math.max(0, at)))} min to go</p>
      </div>
    </nav>
  );
}

/** The id of the section that is being read, which is also stored. None while above the first. */
function useCurrentSection(): string | undefined {
  const [current, setCurrent] = useState<string>();
  useLayoutEffect(() => {
    let stored: string | undefined;
    function look(): void {
      const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
      const line = innerHeight * (isAtEnd ? 1 : READING_LINE);
      const last = (selector: string): Element | undefined =>
        [...document.querySelectorAll(selector)].findLast(
          (each) => each.getBoundingClientRect().top <= line,
        );
      // A reader at the very top has not yet left last time's place.
      const section = scrollY > 0 ? last("article > section")?.id : undefined;
      const inner = last("article section")?.id;
      const { seed } = link.peek().params;
      const here = { section, part: inner === section ? undefined : inner, seed };
      setCurrent(section);
      if (!section || JSON.stringify(here) === stored) return;
      stored = JSON.stringify(here);
      place.update(() => here);
    }
    addEventListener("scroll", look, { passive: true });
    return () => removeEventListener("scroll", look);
  }, []);
  return current;
}

/** Leads to the first section, or to where the reader stopped in either lesson. */
export function Begin(): JSX.Element {
  const lesson = lessonOf(link.value.params.section);
  // As it was on arrival, so that a look further down does not lose it.
  const [{ section = "", part, seed }] = useState(() => place.value);
  const left = part || section;
  const stopped = headingOf(lessonOf(left), left);
  const first = lesson.sections[0] as Heading;
  const isBegun = stopped !== first && headingOf(lesson, left) !== undefined;
  return (
    <div class="begin row">
      {!isBegun && (
        <SectionLink class="button primary onward screen-only" to={first.id} seed={seed}>
          Begin
        </SectionLink>
      )}
      {stopped && stopped !== first && (
        <SectionLink
          class={`button onward screen-only ${isBegun ? "primary" : ""}`}
          to={left}
          seed={seed}
        >
          <span>Go on from “{stopped.title}”</span>
        </SectionLink>
      )}
      <span class="hint">About {minutesOf([lesson.opening, ...lesson.sections])} minutes</span>
      {place.fault === "unreadable" && <NotKept what="Your place" stored={place} />}
    </div>
  );
}
