// One question with a choice of answers, each of which has its reply.

import type { JSX } from "preact";
import { useKept } from "../../shared/useKept.ts";
import { Figure } from "../figures/controls.tsx";
import { Mark } from "./Exercise.tsx";

interface Props {
  question: string;
  /** By the answers, of which one is `right`. */
  replies: Record<string, string>;
  right: string;
}

export function Quiz({ question, replies, right }: Props): JSX.Element {
  const [given, give] = useKept(`learn:quiz:${question}`, "");
  return (
    <Figure name={question} class="quiz">
      <strong>{question}</strong>
      <div class="row">
        {Object.keys(replies).map((each) => (
          <button key={each} type="button" aria-pressed={each === given} onClick={() => give(each)}>
            {each}
          </button>
        ))}
      </div>
      <p role="status" class="screen-only">
        {given && <Mark isRight={given === right}>{replies[given]}</Mark>}
      </p>
    </Figure>
  );
}
