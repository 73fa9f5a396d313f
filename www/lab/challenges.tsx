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

export const HINTS = ["Hint1", "Hint2", "Hint3"];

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

/** The tags that divide each text. */
const PASSAGES = ["Question", ...HINTS, "Proof"];

const Shown = ({ children }: { children: ComponentChildren }): ComponentChildren => children;
const Hidden = (): null => null;

/** Those of a challenge's `PASSAGES` that are named. */
export function Prose({ of: { Text }, names }: { of: Challenge; names: string[] }): JSX.Element {
  const passages = PASSAGES.map((name) => [name, names.includes(name) ? Shown : Hidden]);
  return <Text components={{ Formula, ...Object.fromEntries(passages) }} />;
}
