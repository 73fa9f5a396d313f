// One question with a choice of answers, each of which has its reply.

import type { JSX } from "preact";
import { Figure } from "../figures/controls.tsx";
import { written } from "../memory.ts";
import { Choices, Mark } from "./Exercise.tsx";

interface Props {
  question: string;
  /** By the answers, of which one is `right`. */
  replies: Record<string, string>;
  right: string;
}

export function Quiz({ question, replies, right }: Props): JSX.Element {
  const [given, give] = written(`quiz:${question}`);
  return (
    <Figure name={question} class="quiz">
      <strong>{question}</strong>
      <Choices label="Answers" answers={Object.keys(replies)} given={[given]} onGive={give} />
      <p role="status">{given && <Mark isRight={given === right}>{replies[given]}</Mark>}</p>
    </Figure>
  );
}
