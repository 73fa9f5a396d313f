// One question: what happens to this set, and then one reason why.

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Answer, AnswerKey, Question, Rule } from "../../engine/page.ts";
import { plainWasm } from "../../engine/plain.ts";
import { Board } from "../../shared/board/Board.tsx";
import { LIST } from "../../shared/format.ts";
import { PAPER_RULES, partName, RuleIcon, ruleName, withSubscripts } from "../../shared/rules.tsx";
import type { QuestionAttempt } from "../memory.ts";
import { DEEDS, ExploreLink, type Parent } from "../parts.tsx";

type Outcome = NonNullable<QuestionAttempt["what"]>;

const WHATS: Record<Outcome, string> = {
  cut: "It is cut",
  force: "A triple is forced",
  narrow: "The choice narrows",
  nothing: "No rule applies",
};
const OUTCOMES = Object.keys(WHATS) as Outcome[];
const WHYS: Partial<Record<Rule, string>> = {
  "1": "The low numbers outweigh the high ones",
  "2.1": "Low and high balance",
  "2.2": "The smallest and the last low number together overshoot",
  "2.3": "The smallest and the last low number make exactly the largest",
  "2.4": "No high number has room to be a summand, and the totals differ",
  "3": "These are the last six numbers, which must balance",
};

const isWhatRight = (what: Outcome | undefined, key: AnswerKey): boolean =>
  what === (key.effect ?? "nothing");
/** One sound reason is enough. Answers that an earlier release stored may have several. */
const isWhyRight = (why: Rule[], key: AnswerKey): boolean =>
  !key.effect || (why.length > 0 && why.every((rule) => key.rules.includes(rule)));

export function isSolved({ what, why = [] }: QuestionAttempt, key: AnswerKey): boolean {
  return isWhatRight(what, key) && isWhyRight(why, key);
}

interface Props {
  question: Question;
  answerKey: AnswerKey;
  number: number;
  /** The others are drawn too, for printing. */
  isShown: boolean;
  attempt: QuestionAttempt;
  onAttempt(attempt: QuestionAttempt): void;
}

export function Exercise(props: Props): JSX.Element {
  const { question, answerKey: key, number, isShown, attempt, onAttempt } = props;
  const { n, step } = question;
  // The board shows the numbers left as a set of their own.
  const { labels, analysis, answers, leading } = useMemo(() => {
    const labels = [...step.verdict.low, ...step.verdict.high].map((index) => String(index + 1));
    return { labels, ...plainWasm.examine(labels.join(" "), "theorem3") };
  }, [step]);
  const { what, why, misses } = attempt;
  const [knowsWhat, isDone] = [isWhatRight(what, key), isSolved(attempt, key)];
  const guess = (what: Outcome): void =>
    onAttempt({ what, misses: misses + (isWhatRight(what, key) ? 0 : 1) });
  const give = (rule: Rule): void =>
    onAttempt({ what, why: [rule], misses: misses + (isWhyRight([rule], key) ? 0 : 1) });
  return (
    <figure class={`exercise ${isShown ? "" : "waiting"}`} aria-label={`Question ${number}`}>
      <Board
        labels={labels}
        verdict={analysis.verdict}
        answer={isDone ? answers.find(({ rule }) => rule === why?.[0]) : undefined}
        hint={`Question ${number}: what happens to this set?`}
      />
      <Choices
        label="What happens?"
        answers={OUTCOMES}
        words={WHATS}
        given={[what]}
        isSettled={knowsWhat}
        onGive={guess}
      />
      {knowsWhat && key.effect && (
        <div class="reasons">
          <strong>Why?</strong>
          <Choices
            label="Why?"
            answers={PAPER_RULES}
            words={WHYS}
            given={why}
            isSettled={isDone}
            onGive={give}
          />
        </div>
      )}
      <div role="status" class="feedback two-lines screen-only">
        {isDone ? (
          <Mark isRight>
            <Reasons answers={answers} answerKey={key} given={why?.[0]} />
            <ExploreLink params={{ n: String(n), at: step.position }} rule={leading?.rule} />
          </Mark>
        ) : !knowsWhat ? (
          what && <Mark isRight={false}>{withSubscripts(whyNotThat(what, answers))}</Mark>
        ) : why ? (
          <Mark isRight={false}>{whyNotThese(why, answers, key)}</Mark>
        ) : (
          <Mark isRight>Now give one reason.</Mark>
        )}
      </div>
    </figure>
  );
}

interface ChoicesProps<T extends string> {
  label: string;
  answers: T[];
  /** Without them, an answer is its own words. */
  words?: Partial<Record<T, string>>;
  given?: (T | undefined)[];
  isSettled?: boolean;
  onGive(answer: T): void;
}

export function Choices<T extends string>(props: ChoicesProps<T>): JSX.Element {
  const { label, answers, words, given = [], isSettled, onGive } = props;
  return (
    <fieldset class="row choices" aria-label={label}>
      {answers.map((answer) => (
        <button
          key={answer}
          type="button"
          aria-pressed={given.includes(answer)}
          aria-disabled={isSettled && !given.includes(answer)}
          onClick={() => isSettled || given.join() === answer || onGive(answer)}
        >
          {words?.[answer] ?? answer}
        </button>
      ))}
    </fieldset>
  );
}

export function Mark({ isRight, children }: Parent & { isRight: boolean }): JSX.Element {
  return (
    <>
      <strong class={isRight ? "good" : "bad"}>{isRight ? "✓ Right." : "✗ Not quite."}</strong>{" "}
      {children}
    </>
  );
}

/** The reason that the reader gave, and then the others. */
function Reasons(props: { answers: Answer[]; answerKey: AnswerKey; given?: Rule }): JSX.Element {
  const acting = props.answers
    .filter(({ rule }) => props.answerKey.rules.includes(rule))
    .sort((a, b) => Number(b.rule === props.given) - Number(a.rule === props.given));
  if (acting.length === 0) {
    const all = withSubscripts(comparisons(props.answers));
    return <p>Here {all}. No rule acts on that, so the search tries every triple.</p>;
  }
  return (
    <>
      {acting.map(({ rule, reason }, at) => (
        <p key={rule}>
          {at > 0 && "Also right: "}
          <strong>
            <RuleIcon rule={rule} /> {partName(rule)}.
          </strong>{" "}
          {reason}
        </p>
      ))}
    </>
  );
}

/** All that the rules compare, without their conclusions. */
function comparisons(answers: Answer[]): string {
  const texts = answers.flatMap(({ evidence }) => evidence.map(({ text }) => text));
  return LIST.format(new Set(texts.map((text) => text.replaceAll(" ", "\u00a0"))));
}

function whyNotThat(what: Outcome, answers: Answer[]): string {
  const weaker = answers.find(({ effect }) => effect === what);
  const fault =
    what === "nothing"
      ? "At least one rule applies."
      : weaker
        ? `${ruleName(weaker.rule)} would ${DEEDS[what].to}, but another rule does more.`
        : `No rule ${DEEDS[what]?.does ?? "does that"}.`;
  return `${fault} Here ${comparisons(answers)}. Hold that against the rules below.`;
}

function whyNotThese(why: Rule[], answers: Answer[], key: AnswerKey): string {
  const wrong = answers.filter(({ rule }) => why.includes(rule) && !key.rules.includes(rule));
  const faults = wrong.map(({ rule, effect, reason }) =>
    effect
      ? `That is ${ruleName(rule)}, which would only ${DEEDS[effect].to}.`
      : `That is ${ruleName(rule)}, which does not apply. ${reason}`,
  );
  return faults.join(" ");
}
