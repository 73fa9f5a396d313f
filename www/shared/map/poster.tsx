// The map as a file that stands alone, with its title, figures and key.

import type { JSX } from "preact";
import type { MapPicture, MapShade } from "../../engine/page.ts";
import { saveRemark } from "../download.ts";
import { pause } from "../pause.ts";
import { savePoster } from "../picture/poster.tsx";
import { theoremOfShade } from "../rules.tsx";
import { AXIS_WIDTH, BARS_WIDTH, Drawing } from "./Drawing.tsx";
import { Geometry } from "./geometry.ts";
import type { ShownMap } from "./useMap.ts";
import * as words from "./words.ts";

export type PictureFormat = "SVG" | "PNG";

const [WIDTH, HEIGHT] = [1360, 460];
const KEYS_A_LINE = 3;
const LINE = 28;
/** The pixels of the PNG to one of the picture's. */
const FINE = 2;

/** An estimate is sharpened to its end first, so that a link always saves the same file. */
export async function saveMap(
  format: PictureFormat,
  map: ShownMap,
  hasBars = false,
): Promise<void> {
  const { source, zoom } = map;
  const view = { ...zoom, pixels: WIDTH - AXIS_WIDTH - (hasBars ? BARS_WIDTH : 0) };
  // The picture on screen serves if the map is gone before it has been laid out for the file.
  const finest = async (): Promise<MapPicture | undefined> => {
    while (source && !(await source.advance(view, 8))) await pause();
    return source?.picture(view);
  };
  const picture = (await finest().catch(() => undefined)) ?? map.picture;
  if (!picture) {
    saveRemark.value = "The map was not saved, as it had not been drawn yet.";
    return;
  }
  const geometry = new Geometry(picture, { width: view.pixels, height: HEIGHT });
  await savePoster(
    `sumtriples-map${picture.n ? `-${picture.n}` : ""}.${format.toLowerCase()}`,
    <Poster geometry={geometry} hasBars={hasBars} />,
    format === "PNG" ? FINE : undefined,
  );
}

function Poster({ geometry, hasBars }: { geometry: Geometry; hasBars: boolean }): JSX.Element {
  const { picture } = geometry;
  const [from, to] = picture.view.window.map((edge) => Number((100 * edge).toPrecision(6)));
  const notes = [
    `${words.findingOf(picture)} ${words.searchedOf(picture)}.`,
    picture.placed.length > 0 && `The branch after ${words.listed(picture.placed)}.`,
    (from !== 0 || to !== 100) && `Shown from ${from}% to ${to}% of its width, counted whole.`,
  ].flatMap((note) => (note || "").match(/\S.{0,140}(?= |$)/g) ?? []);
  const scores = picture.sparing.map((shade): [MapShade, string] => [
    shade,
    words.capitalised(`${words.sparerOf(shade)} ${words.scoreOf(picture, shade)}`),
  ]);
  const top = 52 + LINE * notes.length;
  const keysTop = top + HEIGHT + 16;
  const scoreLines = Math.ceil(scores.length / KEYS_A_LINE);
  const key = ([shade, text]: [MapShade, string], index: number): JSX.Element => {
    const x = AXIS_WIDTH + ((index % KEYS_A_LINE) * WIDTH) / KEYS_A_LINE;
    const y = keysTop + LINE * Math.floor(index / KEYS_A_LINE);
    return (
      <g key={shade} class={`poster-key shade-${shade}`} transform={`translate(${x} ${y})`}>
        <rect width={34} height={20} rx={3} />
        <path d={theoremOfShade(shade)?.shape} transform="translate(17 10) scale(0.65)" />
        <text x={44} y={16}>
          {text}
        </text>
      </g>
    );
  };
  return (
    <svg width={WIDTH} height={HEIGHT} aria-label={words.titleOf(picture)} font-size={18}>
      <g class="drawing">
        <text y={26} font-size={28} font-weight={700}>
          {words.titleOf(picture)}
        </text>
        {notes.map((note, line) => (
          <text key={note} y={58 + LINE * line}>
            {note}
          </text>
        ))}
        <g transform={`translate(${AXIS_WIDTH} ${top})`}>
          <Drawing geometry={geometry} hasBars={hasBars} />
        </g>
        {scores.map(key)}
        {words.searchedKeys(picture).map((each, at) => key(each, at + scoreLines * KEYS_A_LINE))}
        <text class="poster-guide" x={AXIS_WIDTH} y={keysTop + LINE * (scoreLines + 1.8)}>
          {words.guideOf(picture)}
        </text>
      </g>
    </svg>
  );
}
