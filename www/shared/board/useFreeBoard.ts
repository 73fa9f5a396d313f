// A puzzle that is solved by hand. The page keeps the pairs that were picked, and the core judges.

import { useMemo, useState } from "preact/hooks";
import { attempt } from "../../engine/attempt.ts";
import { type BoardStatus, type Hint, type NumberSet, pageWasm } from "../../engine/page.ts";
import { withUnbrokenSums } from "../format.ts";
import { useKept } from "../useKept.ts";
import type { BoardProps } from "./Board.tsx";

export interface FreePlay {
  standing: BoardStatus;
  board: BoardProps;
  /** What to tell the reader now. */
  title: string;
  sentence: string;
  isUntouched: boolean;
  takeBack(): void;
  startAgain(): void;
  askForHint(): void;
}

/** What lasts only until the next move. */
interface Feedback {
  held?: number;
  refusal?: string;
  hint?: Hint;
}

/** The triples are kept under this name while another view is shown. The set must fall into threes. */
export function useFreeBoard({ labels, text }: NumberSet, name: string): FreePlay {
  const [picks, setPicks] = useKept<number[]>(`${name}:${text}`, []);
  const standing = useMemo(
    () => pageWasm.freeStanding(text, Uint32Array.from(picks)),
    [text, picks],
  );
  const [passing, setPassing] = useState<Feedback & { at?: BoardStatus }>({});
  const { held, refusal, hint }: Feedback = passing.at === standing ? passing : {};
  const show = (next: Feedback): void => setPassing({ ...next, at: standing });

  function onPick(index: number): void {
    if (held === undefined || held === index) {
      show({ held: held === index ? undefined : index, hint });
      return;
    }
    const next = [...picks, held, index];
    const { error } = attempt(() => pageWasm.freeStanding(text, Uint32Array.from(next)));
    if (error) show({ refusal: error });
    else setPicks(next);
  }

  const said =
    held !== undefined
      ? { title: `${labels[held]} + …`, sentence: "Now press the number to add to it." }
      : refusal
        ? { title: "Not that pair.", sentence: refusal }
        : hint
          ? { title: hint.isHopeless ? "Hopeless." : "Hint.", sentence: hint.sentence }
          : { title: standing.title, sentence: standing.fate === "open" ? "" : standing.sentence };
  return {
    standing,
    board: {
      labels,
      placed: standing.placed,
      picked: held === undefined ? [] : [held],
      onPick,
    },
    title: said.title,
    sentence: withUnbrokenSums(said.sentence),
    isUntouched: picks.length === 0 && held === undefined,
    takeBack: () => (held === undefined ? setPicks(picks.slice(0, -2)) : show({})),
    startAgain: () => setPicks([]),
    askForHint: () => show({ hint: pageWasm.freeHint(text, Uint32Array.from(picks)) }),
  };
}
