// Where the reader is: the contents, which follow the scrolling, and the way back to it next time.

import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { link } from "../address/address.ts";
import { sum } from "../shared/format.ts";
import { NotKept } from "../shared/NotKept.tsx";
import { type Heading, headingOf, lessonOf } from "./lessons.ts";
import { places } from "./memory.ts";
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

/** The id of the section that is being read. None while above the first. */
function useCurrentSection(): string | undefined {
  const [current, setCurrent] = useState<string>();
  useLayoutEffect(() => {
    const keepPlace = placeKeeper();
    function look(): void {
      const isAtEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 2;
      const line = innerHeight * (isAtEnd ? 1 : READING_LINE);
      const all = [...document.querySelectorAll("article section[id]")];
      // A reader at the very top has not yet left last time's place.
      const passed = all.filter((each) => scrollY > 0 && each.getBoundingClientRect().top <= line);
      setCurrent(passed.at(-1)?.closest("article > section")?.id);
      keepPlace(passed.map(({ id }) => id));
    }
    addEventListener("scroll", look, { passive: true });
    return () => removeEventListener("scroll", look);
  }, []);
  return current;
}

/**
 * Stores the last section that the reader has passed. A jump by a link may be only a glance, so it
 * leaves the stored place alone until the reader has scrolled as far as that place.
 */
function placeKeeper(): (passed: string[]) => void {
  let [arrival, last, isLooking] = [{}, "", false];
  return (passed) => {
    const [section, { params }] = [passed.at(-1), link.peek()];
    const hasJumped = params !== arrival && params.section !== undefined;
    if (!section || (section === last && !hasJumped)) return;
    [arrival, last] = [params, section];
    const isRival = (place: { section: string }): boolean =>
      lessonOf(place.section) === lessonOf(section);
    const stored = places.value.find(isRival)?.section;
    const isBehind = !!stored && !passed.includes(stored) && !!document.getElementById(stored);
    isLooking = hasJumped ? stored !== undefined : isLooking && isBehind;
    if (!isLooking) places.update((all) => [...all.filter((each) => !isRival(each)), { section }]);
  };
}

/** Leads to the first section, or to where the reader stopped in each lesson. */
export function Begin(): JSX.Element {
  const lesson = lessonOf(link.value.params.section);
  const first = lesson.sections[0] as Heading;
  // Latest first, as they were on arrival, so that a look further down does not lose them.
  const [stops] = useState(() =>
    places.value.filter(({ section }) => section !== first.id).reverse(),
  );
  return (
    <div class="begin row">
      {!stops.some(({ section }) => headingOf(lesson, section)) && (
        <SectionLink class="button primary onward" to={first.id}>
          Begin
        </SectionLink>
      )}
      {stops.map(({ section, seed }) => {
        const { title } = headingOf(lessonOf(section), section) ?? {};
        const style = `button onward ${headingOf(lesson, section) ? "primary" : ""}`;
        return (
          title && (
            <SectionLink key={section} class={style} to={section} seed={seed}>
              Go on from “{title}”
            </SectionLink>
          )
        );
      })}
      <span class="hint">About {minutesOf([lesson.opening, ...lesson.sections])} minutes</span>
      {places.fault === "unreadable" && <NotKept what="Your place" stored={places} />}
    </div>
  );
}
