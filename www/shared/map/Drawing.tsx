// The map itself. It is drawn seldom, and the same on the page and in a saved file.

import type { JSX } from "preact";
import type { MapBox } from "../../engine/page.ts";
import { sum } from "../format.ts";
import { memo } from "../memo.ts";
import { theoremOfShade } from "../rules.tsx";
import { CONDENSED, type Geometry, type Label, SCALE_BAR, spaced } from "./geometry.ts";
import { amount } from "./words.ts";

/** The room to the left for the rows' numbers, and to the right for their bars. */
export const AXIS_WIDTH = 20;
export const BARS_WIDTH = 230;
const BAR_LEFT = 140;
const LEAST_NUMBERED_ROW = 11;
/** The side of the square that a theorem's shape takes with its margin, and that side unscaled. */
const SHAPE = { least: 7, most: 18, unit: 34 };

export const Drawing = memo(({ geometry, hasBars }: { geometry: Geometry; hasBars?: boolean }) => {
  const { picture, width } = geometry;
  const shades = picture.figures.shades.map(([shade]) => shade);
  const labels = picture.rows.map((_, row) => geometry.labels(row));
  const rowLines = picture.rows.map((_, row) => `M0 ${geometry.y(row) - 0.5}H${width}`);
  const every = Math.ceil((LEAST_NUMBERED_ROW * picture.rows.length) / geometry.height);
  const numbered = [...picture.rows.keys()].filter((row) => row % every === 0);
  return (
    <g class="map-drawing">
      {shades
        .map((shade, index) => (
          <path
            key={shade}
            class={`stack shade-${shade}`}
            d={picture.stacks.map((stack) => geometry.outline(stack, index + 1)).join("")}
          />
        ))
        .reverse()}
      <path class="row-lines" d={rowLines.slice(1).join("")} />
      {byClass(picture.boxes).map(([name, boxes]) => (
        <g key={name} class={name}>
          <path class="boxes" d={boxes.map((box) => geometry.boxOutline(box)).join("")} />
          {boxes.map((box) => markOf(geometry, box, labels[box.row]?.get(box)))}
        </g>
      ))}
      {numbered.map((row) => (
        <text key={row} class="row-number" x={-6} y={geometry.y(row + 0.5) + 3.5}>
          {picture.placed.length + row || ""}
        </text>
      ))}
      {geometry.hasScaleBar && <ScaleBar geometry={geometry} />}
      {hasBars && <Bars geometry={geometry} numbered={numbered} />}
    </g>
  );
});

function byClass(boxes: MapBox[]): [string, MapBox[]][] {
  const groups: Record<string, MapBox[]> = {};
  for (const box of boxes) {
    const name = classOf(box);
    groups[name] ??= [];
    groups[name].push(box);
  }
  return Object.entries(groups);
}

function classOf({ shade, stopsAt }: MapBox): string {
  return `shade-${shade} ${stopsAt === undefined ? "reached" : ""}`;
}

/** A box's label, and its theorem's shape, which tells cuts apart where colour cannot. */
function markOf(geometry: Geometry, box: MapBox, label?: Label): JSX.Element | undefined {
  const shape = box.stopsAt === undefined && theoremOfShade(box.shade)?.shape;
  if (!label && !shape) return;
  const rect = spaced(geometry.boxRect(box));
  const x = rect.x + rect.width / 2;
  // Where both fit, the shape stands below the label.
  const side = Math.min(rect.width, rect.height - (label?.size ?? 0), SHAPE.most);
  const hasShape = shape && side >= SHAPE.least;
  const middle = rect.y + rect.height / 2;
  const lift = hasShape ? side / 3 : 0;
  const drop = label ? 0.6 * label.size : 0;
  const condensing = `matrix(${CONDENSED} 0 0 1 ${x * (1 - CONDENSED)} 0)`;
  return (
    <>
      {label && (
        <text
          x={x}
          y={middle - lift + label.size / 3}
          font-size={label.size}
          transform={label.isCondensed ? condensing : undefined}
        >
          {label.text}
        </text>
      )}
      {hasShape && (
        <path
          d={shape}
          transform={`translate(${x} ${middle + drop}) scale(${side / SHAPE.unit})`}
        />
      )}
    </>
  );
}

/** In the order of the key. A share that would vanish is drawn as a hairline. */
function ScaleBar({ geometry: { picture, width, height } }: { geometry: Geometry }): JSX.Element {
  const { shades, all } = picture.figures;
  const parts = shades.filter(([shade, { value }]) => value > 0 && shade !== "unsettled").reverse();
  const widths = parts.map(([, { value }]) => Math.max((width * value) / all.value, 1.5));
  const scale = width / sum(widths);
  const y = height + SCALE_BAR.room - SCALE_BAR.height;
  const hasRoom = parts[0]?.[0] !== "leads" && scale * (widths[0] ?? 0) > 130;
  return (
    <g class="scale-bar">
      {parts.map(([shade], at) => (
        <rect
          key={shade}
          class={`shade-${shade}`}
          {...{ y, x: scale * sum(widths.slice(0, at)), height: SCALE_BAR.height }}
          width={scale * (widths[at] ?? 0)}
        />
      ))}
      <text x={5} y={y + 11.5}>
        {hasRoom && "All the sets, to scale"}
      </text>
    </g>
  );
}

/** The sets in each row. A row's width on the map says nothing of how many they are. */
function Bars({ geometry, numbered }: { geometry: Geometry; numbered: number[] }): JSX.Element {
  const { rows, figures } = geometry.picture;
  const scale = (BARS_WIDTH - BAR_LEFT) / Math.max(...rows.map(({ sets }) => sets.value));
  return (
    <g class="map-bars" transform={`translate(${geometry.width + BAR_LEFT} 0)`}>
      {rows.map(({ sets, shades }, row) => {
        const [y, height] = [geometry.y(row + 0.2), geometry.y(row + 0.8) - geometry.y(row + 0.2)];
        return (
          <g key={row}>
            {numbered.includes(row) && (
              <text class="row-number" x={-6} y={geometry.y(row + 0.5) + 3.5}>
                {amount(sets)}
              </text>
            )}
            {figures.shades.map(([shade], index) => (
              <rect
                key={shade}
                class={`shade-${shade}`}
                {...{ y, height, x: scale * sum(shades.slice(0, index)) }}
                width={scale * (shades[index] ?? 0)}
              />
            ))}
          </g>
        );
      })}
    </g>
  );
}
