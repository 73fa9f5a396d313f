// The two lessons. Each is a folder of text/, with a numbered file for each section.

import type Prose from "*.mdx";

export interface Heading {
  /** It stands in teachers' links, so it never changes. */
  id: string;
  title: string;
  /** By the rule in docs/lesson.md. */
  minutes: number;
  /** The ids of its `Part`s. */
  parts?: string[];
}

type Section = Heading & { Text: typeof Prose };

export interface Lesson {
  /** Its id and title are the lesson's. */
  opening: Section;
  sections: Section[];
}

const files = import.meta.glob<{ section: Heading; default: typeof Prose }>("./text/*/*.mdx", {
  eager: true,
});

function lessonIn(folder: string): Lesson {
  const [opening, ...sections] = Object.entries(files)
    .filter(([path]) => path.startsWith(`./text/${folder}/`))
    .map(([, file]) => ({ ...file.section, Text: file.default }));
  return { opening: opening as Section, sections };
}

const [PRUNING, COUNTING] = [lessonIn("pruning"), lessonIn("counting")];

/** The section of a lesson that has this id, or has a part with it. */
export function headingOf({ opening, sections }: Lesson, id = ""): Heading | undefined {
  return [opening, ...sections].find((each) => each.id === id || each.parts?.includes(id));
}

/** The lesson that a link's `section` opens. */
export function lessonOf(id?: string): Lesson {
  return headingOf(COUNTING, id) ? COUNTING : PRUNING;
}
