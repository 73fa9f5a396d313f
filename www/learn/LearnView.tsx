import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { isReturning, link, restoreScroll } from "../address/address.ts";
import { memo } from "../shared/memo.ts";
import { Notice } from "../shared/Notice.tsx";
import { Contents } from "./Contents.tsx";
import { TrialRunner } from "./figures/trials.tsx";
import { type Lesson, lessonOf } from "./lessons.ts";
import { SectionLink, showSection } from "./parts.tsx";
import * as vocabulary from "./vocabulary.ts";
import "./learn.css";
import "./figures/figures.css";

export function LearnView(): JSX.Element {
  const { section } = link.value.params;
  const lesson = lessonOf(section);
  const [isLost, setLost] = useState(false);
  // Going to the other lesson is like going to another view.
  const shown = useRef(lesson);
  useLayoutEffect(() => {
    if (shown.current !== lesson) restoreScroll();
    shown.current = lesson;
  }, [lesson]);
  useEffect(() => {
    const isUnknown = section !== undefined && !isReturning() && !showSection(section);
    if (isUnknown) scrollTo({ top: 0 });
    setLost(isUnknown);
  }, [section]);
  return (
    <article key={lesson.opening.id}>
      <Notice>{isLost && "The lesson has no such section, so this is its start."}</Notice>
      <Body lesson={lesson} />
    </article>
  );
}

/** Drawn once, so that a change of the link draws only the figures that read it. */
const Body = memo(({ lesson: { opening, sections } }: { lesson: Lesson }) => (
  <TrialRunner lesson={opening.id}>
    <header id={opening.id} tabIndex={-1} data-minutes={opening.minutes}>
      <h1>{opening.title}</h1>
      <opening.Text components={vocabulary} />
    </header>
    <Contents sections={sections} />
    {sections.map(({ Text, id, title, minutes }, at) => (
      <section key={id} id={id} tabIndex={-1} data-minutes={minutes}>
        <h2>
          <span class="hint">{at + 1}</span> <SectionLink to={id}>{title}</SectionLink>
        </h2>
        <Text components={vocabulary} />
      </section>
    ))}
  </TrialRunner>
));
