// A partition as arcs alone, for a thumbnail or for more numbers than tiles could hold.

import type { JSX, Ref } from "preact";
import type { Triple } from "../engine/page.ts";
import { arc, hueOf } from "../shared/board/geometry.ts";

interface Props {
  triples: Triple[];
  /** In the units of the strokes. */
  width: number;
  svgRef?: Ref<SVGSVGElement>;
}

export function ArcDiagram({ triples, width, svgRef }: Props): JSX.Element {
  const height = width / 4;
  const pitch = width / (3 * triples.length);
  const bow = (from: number, to: number): string =>
    arc((from + 0.5) * pitch, (to + 0.5) * pitch, 0.8 * width, height);
  return (
    <svg
      ref={svgRef}
      class="arc-diagram"
      style={`--arc-width: ${Math.min(2, Math.max(0.4, pitch / 3))}`}
      viewBox={`0 ${-height} ${width} ${height + 3}`}
      role="img"
      aria-label={`Arc diagram of ${triples.length} triples`}
    >
      <g class="drawing">
        {triples.map(([x, y, z], at) => (
          <path key={x} class="arc solved" style={hueOf(at)} d={bow(x, y) + bow(y, z)} />
        ))}
        <path class="stems" d={`M0 0H${width}`} />
      </g>
    </svg>
  );
}
