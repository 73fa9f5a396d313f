// A picture of a search as a file that stands alone, with its title and key.

import { type JSX, render } from "preact";
import { downloadPicture } from "../download.ts";
import { type Subject, titleOf } from "../map/words.ts";
import { clamp } from "../shapes.ts";
import type { Size } from "../useSize.ts";
import "./poster.css";

/** A sign around the origin, and what it means. */
export type KeyEntry = [JSX.Element, string];

interface Captions {
  /** The kind of picture, for the file's name. */
  name: string;
  search: Subject;
  /** The lines below the title. */
  notes?: string[];
  key: KeyEntry[];
  footnote?: string;
}

export type PictureFormat = "SVG" | "PNG";

const KEYS_A_LINE = 3;
const KEY_WIDTH = { least: 330, most: 450 };
const LINE = 28;
/** The pixels of a PNG to one of the picture's. */
const FINE = 2;

/** Saves the picture that the page shows, whole, however it is panned. */
export async function saveDrawing(svg: SVGSVGElement | null, captions: Captions): Promise<void> {
  const drawing = svg?.querySelector<SVGGElement>(".drawing");
  if (!drawing?.isConnected) return downloadPicture(captions.name, null);
  const box = drawing.getBBox();
  const copies = [...drawing.children].map((child) => child.cloneNode(true));
  const copy = (
    <g
      transform={`translate(${-box.x} ${-box.y})`}
      text-anchor="middle"
      font-size={drawing.getAttribute("font-size") ?? undefined}
      ref={(group) => group?.append(...copies)}
    />
  );
  await savePoster(copy, box, captions, "SVG");
}

export async function savePoster(
  drawing: JSX.Element,
  size: Size,
  captions: Captions,
  format: PictureFormat,
): Promise<void> {
  const { name, search, notes = [], key, footnote } = captions;
  const top = 52 + LINE * notes.length;
  const keyWidth = clamp(size.width / KEYS_A_LINE, KEY_WIDTH.least, KEY_WIDTH.most);
  const below = (line: number): number => top + size.height + LINE * (1 + line);
  const poster = (
    <svg aria-label={titleOf(search)} font-size={18}>
      <g class="drawing">
        <text y={26} font-size={26} font-weight={700}>
          {titleOf(search)}
        </text>
        {notes.map((note, line) => (
          <text key={note} y={58 + LINE * line}>
            {note}
          </text>
        ))}
        <g transform={`translate(0 ${top})`}>{drawing}</g>
        {key.map(([sign, text], at) => {
          const [x, y] = [17 + keyWidth * (at % KEYS_A_LINE), below(Math.floor(at / KEYS_A_LINE))];
          return (
            <g key={text} transform={`translate(${x} ${y})`}>
              <g text-anchor="middle">{sign}</g>
              <text x={26} y={6}>
                {text}
              </text>
            </g>
          );
        })}
        <text class="footnote" y={below(Math.ceil(key.length / KEYS_A_LINE)) + 6}>
          {footnote}
        </text>
      </g>
    </svg>
  );

  // Letters are saved where the browser sets them, so it must lay the poster out.
  const holder = document.body.appendChild(document.createElement("div"));
  Object.assign(holder, { className: "unseen poster", inert: true });
  const file = `sumtriples-${name}${search.n ? `-${search.n}` : ""}.${format.toLowerCase()}`;
  try {
    render(poster, holder);
    await downloadPicture(file, holder.querySelector("svg"), format === "PNG" ? FINE : undefined);
  } finally {
    holder.remove();
  }
}
