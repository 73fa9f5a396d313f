// Guessing first: the answers that a reader can give, and whether theirs was right.

import type { JSX } from "preact";
import { asksForValue, type Scene } from "../shared/calls/words.ts";
import { cuttingTheorems, RuleIcon, theoremName } from "../shared/rules.tsx";
import type { Session } from "./session.ts";

const SMALL_VALUES = ["0", "1", "2", "3"];
const DEAD_END = "Dead end";
const GOES_ON = "It goes on";

export function Answers({ session }: { session: Session }): JSX.Element {
  const answer = (text: string, icon?: JSX.Element): JSX.Element => (
    <button key={text} type="button" onClick={() => session.tell(text)}>
      {icon}
      {text}
    </button>
  );
  function submit(event: Event & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    session.tell(event.currentTarget.querySelector("input")?.value.replace(/\D/g, ""));
  }
  const theorems = cuttingTheorems(session.rules).flatMap(({ parts }) => parts.slice(0, 1));
  return (
    <form class="answers row" aria-label="Your answer" onSubmit={submit}>
      {asksForValue(session.moment.value.step) ? (
        <>
          {SMALL_VALUES.map((value) => answer(value))}
          <input
            aria-label="Another number"
            placeholder="more"
            inputMode="numeric"
            pattern="\s*\d[\d, ]*"
            title="A whole number"
            autoComplete="off"
            size={6}
            required
          />
        </>
      ) : (
        <>
          {theorems.map((rule) => answer(`${theoremName(rule)} cuts`, <RuleIcon rule={rule} />))}
          {answer(DEAD_END)}
          {answer(GOES_ON)}
        </>
      )}
    </form>
  );
}

export function Mark({ session }: { session: Session }): JSX.Element | null {
  const guess = session.guess.value;
  const isRight = guess === undefined ? undefined : judge(session.scene.value, guess);
  if (isRight === undefined) return null;
  return <b class={`mark ${isRight ? "good" : "bad"}`}> {isRight ? "Right" : "Not so"}</b>;
}

/** Any sound reason is right. A value that is not known gets no mark. */
function judge({ step, calls }: Scene, guess: string): boolean | undefined {
  const { verdict, cutting } = step;
  const total = calls.at(-1)?.total;
  if (asksForValue(step)) return typeof total === "bigint" ? total === BigInt(guess) : undefined;
  if (guess === GOES_ON) return verdict.fate === "open";
  const hasNoPartner = verdict.tried.length + verdict.spared.length === 0;
  if (guess === DEAD_END) return verdict.fate === "deadEnd" || hasNoPartner;
  return cutting.some((rule) => guess.startsWith(theoremName(rule)));
}
