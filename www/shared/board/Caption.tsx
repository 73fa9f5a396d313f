// The board's words: a line above the arcs, and the names that a rule gives to tiles.

import type { JSX } from "preact";
import type { Answer, ComparedValue, Triple, Verdict } from "../../engine/page.ts";
import { equation } from "../format.ts";
import { RuleGlyph } from "../rules.tsx";
import { DIGIT_WIDTH, type Tiles } from "./geometry.ts";

/** The room for the key to the names. */
const KEY_WIDTH = 290;
const NAME_HEIGHT = 17;

interface Props {
  labels: string[];
  placed?: Triple[];
  verdict: Verdict;
  answer?: Answer;
  hint?: string;
  width: number;
}

/** The numbers that the rule compared, or else the triple just placed. */
export function Caption(props: Props): JSX.Element {
  const { labels, placed = [], verdict, answer, hint = "", width } = props;
  const newest = placed.at(-1);
  const comparisons = answer?.evidence.map(({ text }) => text).join(",  ");
  const text = comparisons ?? (newest ? equation(labels, newest) : hint);
  const fontSize = Math.min(18, (width - 30) / (0.5 * text.length + 1));
  const spare = width - 30 - 0.45 * fontSize * text.length;
  const key = `b₁ to b₃ₘ are the numbers left, for m = ${verdict.high.length} triples`;
  return (
    <>
      <g class="caption">
        {answer && (
          <g transform="translate(12 12)">
            <RuleGlyph rule={answer.rule} isHollow={answer.effect !== "cut"} />
          </g>
        )}
        <text x={answer ? 30 : 2} y={18} font-size={fontSize}>
          {text}
        </text>
      </g>
      {answer?.evidence[0]?.kind === "reach" && spare > KEY_WIDTH && (
        <text class="names-key" x={width} y={17} font-size={14}>
          {lowered(key)}
        </text>
      )}
    </>
  );
}

/** What the dashed arc tests, for a board that has no caption. */
export function ArcLabel({ text, width }: { text: string; width: number }): JSX.Element {
  const fontSize = Math.min(16, width / (DIGIT_WIDTH * text.length));
  return (
    <text class="arc-label" x={width - 2} y={15} font-size={fontSize}>
      {text}
    </text>
  );
}

interface NamesProps {
  terms: ComparedValue[];
  tiles: Tiles;
  width: number;
}

/** A tag at the foot of each tile that the rule names. Tags give way to each other and the edges. */
export function Names({ terms, tiles, width }: NamesProps): JSX.Element {
  const tags = terms.map(({ name, members: [index = 0] }) => {
    const half = 6 + 3 * name.length;
    const y = tiles.top(index) + tiles.height - 3;
    return { name, half, x: Math.max(half, tiles.centre(index)), y };
  });
  let edge = width;
  for (const tag of tags.toReversed()) {
    tag.x = Math.min(tag.x, edge - tag.half);
    edge = tag.x - tag.half - 1;
  }
  return (
    <g class="names" font-size={14}>
      {tags.map(({ name, half, x, y }) => (
        <g key={name}>
          <rect x={x - half} y={y} width={2 * half} height={NAME_HEIGHT} rx={5} />
          <text x={x} y={y + 12}>
            {lowered(name)}
          </text>
        </g>
      ))}
    </g>
  );
}

/** Sets subscripts by position, since few fonts have all those characters. */
function lowered(text: string): JSX.Element[] {
  return text.split(/([₀-ₜ]+)/).map((part, index) => (
    <tspan
      key={index}
      dy={index % 2 ? 2.5 : index && -2.5}
      font-size={index % 2 ? 10.5 : undefined}
    >
      {part.normalize("NFKC")}
    </tspan>
  ));
}
