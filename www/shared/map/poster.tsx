// The map as a file that stands alone, with its title, figures and key.

import type { MapPicture, MapShade } from "../../engine/page.ts";
import { saveRemark } from "../download.ts";
import { pause } from "../pause.ts";
import { type KeyEntry, type PictureFormat, savePoster } from "../picture/poster.tsx";
import { theoremOfShade } from "../rules.tsx";
import { AXIS_WIDTH, BARS_WIDTH, Drawing } from "./Drawing.tsx";
import { Geometry } from "./geometry.ts";
import type { ShownMap } from "./useMap.ts";
import * as words from "./words.ts";

const [WIDTH, HEIGHT] = [1360, 460];
const TRIPLES_A_LINE = 8;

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
  const drawing = (
    <g transform={`translate(${AXIS_WIDTH} 0)`}>
      <Drawing geometry={geometry} hasBars={hasBars} />
    </g>
  );
  const [notes, key, footnote] = [notesOf(picture), keyOf(picture), words.guideOf(picture)];
  const captions = { name: "map", search: picture, notes, key, footnote };
  await savePoster(drawing, { width: WIDTH, height: HEIGHT }, captions, format);
}

function notesOf(picture: MapPicture): string[] {
  const { placed, view } = picture;
  const notes = [`${words.findingOf(picture)} ${words.searchedOf(picture)}.`];
  for (let from = 0; from < placed.length; from += TRIPLES_A_LINE) {
    const triples = words.listed(placed.slice(from, from + TRIPLES_A_LINE));
    const end = from + TRIPLES_A_LINE < placed.length ? "," : ".";
    notes.push(`${from === 0 ? "The branch after " : ""}${triples}${end}`);
  }
  const [from, to] = view.window.map((edge) => Number((100 * edge).toPrecision(6)));
  const window = `Shown from ${from}% to ${to}% of its width, counted whole.`;
  return from === 0 && to === 100 ? notes : [...notes, window];
}

function keyOf(picture: MapPicture): KeyEntry[] {
  const scores = picture.sparing.map((shade): [MapShade, string] => [
    shade,
    words.capitalised(`${words.sparerOf(shade)} ${words.scoreOf(picture, shade)}`),
  ]);
  return [...scores, ...words.searchedKeys(picture)].map(([shade, text]) => [
    <g key={shade} class={`shade-${shade}`}>
      <rect x={-17} y={-10} width={34} height={20} rx={3} fill="var(--pale)" />
      <path d={theoremOfShade(shade)?.shape} transform="scale(0.65)" fill="var(--rule)" />
    </g>,
    text,
  ]);
}
