// A picture as a file that stands alone, with its title and key.

import { type JSX, render } from "preact";
import { downloadPicture } from "../download.ts";
import "./poster.css";

/** A sign around the origin, and what it means. */
export type KeyEntry = [JSX.Element, string];

interface Captions {
  /** What follows `sumtriples-` in the file's name. */
  name: string;
  title: string;
  note?: string;
  key: KeyEntry[];
}

const KEYS_A_LINE = 3;
const KEY_WIDTH = 290;
const LINE = 30;

/** Saves the picture that the page shows, whole, however it is panned. */
export async function saveDrawing(svg: SVGSVGElement | null, captions: Captions): Promise<void> {
  const { name, title, note, key } = captions;
  const drawing = svg?.querySelector<SVGGElement>(".drawing");
  if (!drawing?.isConnected) return downloadPicture(name, null);
  const { x, y, height } = drawing.getBBox();
  const top = (note ? 3 : 2) * LINE - 10;
  const copies = [...drawing.children].map((child) => child.cloneNode(true));
  await savePoster(
    `sumtriples-${name}.svg`,
    <svg aria-label={title} font-size={17}>
      <g class="drawing">
        <text y={24} font-size={24} font-weight={700}>
          {title}
        </text>
        <text y={24 + LINE}>{note}</text>
        <g
          transform={`translate(${-x} ${top - y})`}
          text-anchor="middle"
          font-size={drawing.getAttribute("font-size") ?? undefined}
          ref={(group) => group?.append(...copies)}
        />
        {key.map(([sign, text], at) => {
          const down = top + height + LINE * (1 + Math.floor(at / KEYS_A_LINE));
          return (
            <g key={text} transform={`translate(${12 + KEY_WIDTH * (at % KEYS_A_LINE)} ${down})`}>
              <g text-anchor="middle">{sign}</g>
              <text x={22} y={6}>
                {text}
              </text>
            </g>
          );
        })}
      </g>
    </svg>,
  );
}

/** Letters are saved where the browser sets them, so it must lay the poster out. */
export async function savePoster(name: string, poster: JSX.Element, scale?: number): Promise<void> {
  const holder = document.body.appendChild(document.createElement("div"));
  Object.assign(holder, { className: "unseen poster", inert: true });
  try {
    render(poster, holder);
    await downloadPicture(name, holder.firstChild as SVGSVGElement, scale);
  } finally {
    holder.remove();
  }
}
