import type { JSX } from "preact";
import type { ComparedValue } from "../../engine/page.ts";
import type { Tiles } from "./geometry.ts";

const NAME_HEIGHT = 17;

interface Props {
  terms: ComparedValue[];
  tiles: Tiles;
  width: number;
}

/** A tag at the foot of each tile that the rule names, such as b₂ₘ. */
export function Names({ terms, tiles, width }: Props): JSX.Element {
  const tags = terms.map(({ name, members: [index = 0] }) => {
    const half = 6 + 3 * name.length;
    const y = tiles.top(index) + tiles.height - 3;
    return { name, half, x: Math.max(half, tiles.centre(index)), y };
  });
  // Tags give way to each other and the edges.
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
            {name[0]}
            {/* Few fonts have all the subscript characters. */}
            <tspan dy={2.5} font-size={10.5}>
              {name.slice(1).normalize("NFKC")}
            </tspan>
          </text>
        </g>
      ))}
    </g>
  );
}
