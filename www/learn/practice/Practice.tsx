// Seven sets from the real search, one at a time. A seed fixes them: the link's, or else the last.

import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { link, pushUrl, replaceUrl } from "../../address/address.ts";
import { readWhole, writeLink } from "../../address/link.ts";
import { plainWasm } from "../../engine/plain.ts";
import { Notice } from "../../shared/Notice.tsx";
import { NotKept } from "../../shared/NotKept.tsx";
import { useKept } from "../../shared/useKept.ts";
import { type Attempts, isPrinting, type Sheet, sheets } from "../memory.ts";
import type { Parent } from "../parts.tsx";
import { Exercise, isSolved } from "./Exercise.tsx";
import "./practice.css";

const LARGEST_SEED = 2 ** 32 - 1;
/** So many questions may need a second try. */
const SLIPS_ALLOWED = 1;

/** Its children are a reminder of the rules. */
export function Practice({ children }: Parent): JSX.Element {
  const linked = link.value.params.seed;
  // Kept for this tab, so that new questions in another do not replace these.
  const [inHand, keepInHand] = useKept("learn:seed", sheets.value.at(-1)?.seed ?? 1);
  const given = linked === undefined ? inHand : readWhole(linked, 0, LARGEST_SEED);
  const seed = given ?? 1;
  const questions = useMemo(() => plainWasm.questions(seed), [seed]);
  const sheet = sheets.value.find((sheet) => sheet.seed === seed);
  const attempts = (!isPrinting.value && sheet?.attempts) || {};
  const marks = questions.map(([, key], at) => {
    const attempt = attempts[at + 1];
    return !attempt || !isSolved(attempt, key) ? "open" : attempt.misses ? "solved" : "flawless";
  });
  const [shown, show] = useKept(`learn:question:${seed}`, Math.max(0, marks.indexOf("open")));

  /** Changes this sheet, and makes it the one in hand. */
  function record(change: (before: Required<Sheet>) => Partial<Sheet>): void {
    sheets.update((all) => {
      const before = { seed, attempts: {}, cleared: [], ...all.find((each) => each.seed === seed) };
      const others = all.filter((each) => each.seed !== seed && isUsed(each));
      return [...others, { ...before, ...change(before) }];
    });
  }
  useEffect(() => {
    keepInHand(seed);
    if (linked !== undefined) record((same) => same);
  }, [linked]);
  function reseed(): void {
    // So that Back returns to these questions.
    replaceUrl({ seed: `${seed}` });
    pushUrl({ section: "practice", seed: `${2 + Math.floor(Math.random() * 9998)}` });
  }
  function clear(): void {
    record(({ attempts, cleared }) => ({
      attempts: {},
      cleared: [attempts, ...cleared].filter(hasAnswers),
    }));
    show(0);
  }
  /** The present answers go to the end of the queue, so that more presses come round to them. */
  function bringBack(): void {
    record(({ attempts, cleared: [latest = {}, ...older] }) => ({
      attempts: latest,
      cleared: [...older, attempts].filter(hasAnswers),
    }));
  }
  const earlier = sheets.value.filter((each) => each !== sheet);

  return (
    <>
      <Notice>
        {given === undefined &&
          `A seed is a whole number from 0 to ${LARGEST_SEED}. These are the questions of seed 1.`}
      </Notice>
      <div class="panel plate practice">
        <div class="row screen-only">
          {marks.map((mark, at) => (
            <button
              key={at}
              type="button"
              class={`question-tab ${mark}`}
              aria-label={`Question ${at + 1}${MARKS[mark].words}`}
              aria-pressed={at === shown}
              onClick={() => show(at)}
            >
              {at + 1}
              <small>{MARKS[mark].sign}</small>
            </button>
          ))}
        </div>
        <div>
          {questions.map(([question, key], at) => (
            <Exercise
              key={`${seed}:${at}`}
              {...{ question, answerKey: key, number: at + 1, isShown: at === shown }}
              attempt={attempts[at + 1] ?? { misses: 0 }}
              onAttempt={(attempt) =>
                record(({ attempts }) => ({ attempts: { ...attempts, [at + 1]: attempt } }))
              }
            />
          ))}
        </div>
        <div class="row screen-only">
          <button
            type="button"
            class={marks[shown] !== "open" && marks.includes("open") ? "primary" : ""}
            onClick={() => show((shown + 1) % marks.length)}
          >
            Next question
          </button>
          <span role="status" class="practice-score hint">
            {score(marks)}
          </span>
        </div>
        <div class="reminders">{children}</div>
      </div>
      <NotKept what="Your practice" stored={sheets} />
      <p class="row">
        <button type="button" class="screen-only" onClick={reseed}>
          New questions
        </button>
        <button type="button" class="screen-only" onClick={clear}>
          Clear my answers
        </button>
        {sheet?.cleared?.[0] && (
          <button type="button" class="screen-only" onClick={bringBack}>
            Bring my answers back
          </button>
        )}
        <span class="hint">
          <a href={linkTo(seed)}>Seed {seed}</a>. That link gives everyone the same questions.
        </span>
      </p>
      {earlier.length > 0 && (
        <p class="row hint screen-only">
          Your earlier sheets:
          {earlier.map(({ seed }) => (
            <a key={seed} href={linkTo(seed)}>
              Seed {seed}
            </a>
          ))}
        </p>
      )}
    </>
  );
}

const hasAnswers = (attempts: Attempts): boolean => Object.keys(attempts).length > 0;
const isUsed = ({ attempts, cleared = [] }: Sheet): boolean =>
  [attempts, ...cleared].some(hasAnswers);
const linkTo = (seed: number): string =>
  writeLink("learn", { section: "practice", seed: `${seed}` });

const MARKS = {
  open: { sign: "", words: "" },
  solved: { sign: "•", words: ", solved" },
  flawless: { sign: "✓", words: ", right at the first try" },
};

function score(marks: (keyof typeof MARKS)[]): string {
  const flawless = marks.filter((mark) => mark === "flawless").length;
  const done = marks.filter((mark) => mark !== "open").length;
  const tally = `${done} of ${marks.length} solved, ${flawless} at the first try.`;
  if (done < marks.length) return done > 0 ? tally : "";
  const hasPassed = flawless >= marks.length - SLIPS_ALLOWED;
  return `${tally} ${hasPassed ? "You know the rules." : "Try new questions, to be sure."}`;
}
