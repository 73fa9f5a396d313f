// The challenges: what the core says of each, joined to its prose.

import type { ComponentChildren, JSX } from "preact";
import { type ChallengeRow, type LabContents, plainWasm } from "../engine/plain.ts";
import { Formula } from "../shared/Formula.tsx";
import Gap from "./challenges/gap.mdx";
import Mend from "./challenges/mend.mdx";
import Odds from "./challenges/odds.mdx";
import Open from "./challenges/open.mdx";
import Sharpen from "./challenges/sharpen.mdx";
import Weigh from "./challenges/weigh.mdx";

/** Each text has a question, this many hints and a proof. */
export const HINTS = 3;

const TEXTS = {
  weigh: { label: "Weigh", title: "Too heavy to split", Text: Weigh },
  mend: { label: "Mend", title: "Mend a false rule", Text: Mend },
  odds: { label: "Odds", title: "Count the odd numbers", Text: Odds },
  sharpen: { label: "Sharpen", title: "Sharpen Theorem 2(2)", Text: Sharpen },
  gap: { label: "The gap", title: "The gap rule", Text: Gap },
  open: { label: "Beyond", title: "Beat the paper", Text: Open },
};
type Id = keyof typeof TEXTS;

export type Challenge = ChallengeRow & (typeof TEXTS)[Id] & { number: number };

let known: (Omit<LabContents, "challenges"> & { challenges: Challenge[] }) | undefined;

export function contents(): NonNullable<typeof known> {
  if (known) return known;
  const { challenges, ...rest } = plainWasm.labContents();
  const joined = challenges.map((row, at) => ({ ...row, ...TEXTS[row.id as Id], number: at + 1 }));
  known = { ...rest, challenges: joined };
  return known;
}

interface PartProps {
  children: ComponentChildren;
}

const Shown = ({ children }: PartProps): ComponentChildren => children;
const Hidden = (): null => null;
const NOTHING = { Formula, Question: Hidden, Hint: Hidden, Proof: Hidden };

export function Question({ Text }: Challenge): JSX.Element {
  return <Text components={{ ...NOTHING, Question: Shown }} />;
}

export function Proof({ Text }: Challenge): JSX.Element {
  return <Text components={{ ...NOTHING, Proof: Shown }} />;
}

/** One of the hints, from 1. */
export function Hint({ Text, which }: Challenge & { which: number }): JSX.Element {
  const Hint = ({ number, children }: PartProps & { number: number }): ComponentChildren =>
    number === which && children;
  return <Text components={{ ...NOTHING, Hint }} />;
}
