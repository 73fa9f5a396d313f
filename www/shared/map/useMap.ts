// Computes a map in short rounds, and shows each better picture as it comes.

import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { messageOf } from "../../engine/attempt.ts";
import { type MapPicture, type MapView, pageWasm, type SearchMap } from "../../engine/page.ts";
import { pause } from "../pause.ts";
import { WHOLE, type Zoom } from "./zoom.ts";

const ROUND_MS = 8;
/** The least time between two pictures. It grows, as they differ less and less. */
const NEXT_PICTURE_MS = 150;
/** The width that a map is laid out for while no chart shows it. */
const UNSEEN_PIXELS = 300;

/** The core's map, or a proxy of one in a worker. */
export interface MapSource extends Partial<Pick<SearchMap, "trail" | "figuresSoFar">> {
  advance(view: MapView, milliseconds: number): boolean | Promise<boolean>;
  picture(view: MapView): MapPicture | undefined | Promise<MapPicture | undefined>;
}

export interface Zooming {
  zoom: Zoom;
  onZoom(zoom: Zoom): void;
}

export interface ShownMap extends Zooming {
  source?: MapSource;
  /** The latest. It stays until the next map has one. */
  picture?: MapPicture;
  /** Whether the picture is still that of another map. */
  isStale: boolean;
  isFinal: boolean;
  /** Whether the picture has only what has been searched so far. */
  isPartial?: boolean;
  error?: string;
  onPixels(pixels: number): void;
}

interface Search {
  /** The set and the rules, as text for the core. */
  set: string;
  rules: string;
  /** The rules whose tree lays the map out, by default none. Any that are off do not count. */
  baseline?: string;
  isRough?: boolean;
}

/** The map of the paper's search, on the page's own thread. */
export function useSearchMap(search: Search, zooming?: Zooming): ShownMap {
  const { set, rules, baseline = "naive", isRough = false } = search;
  const source = useMemo(
    () => new pageWasm.SearchMap(set, rules, baseline, isRough),
    [set, rules, baseline, isRough],
  );
  useEffect(() => () => source.free(), [source]);
  return useMap(source, `${set} ${baseline}`, zooming);
}

/** Without `zooming` the map keeps its own zoom, for as long as `tree` is the same. */
export function useMap(source: MapSource | undefined, tree: string, zooming?: Zooming): ShownMap {
  const [own, setOwn] = useState({ tree, zoom: WHOLE });
  const { zoom, onZoom } = zooming ?? {
    zoom: own.tree === tree ? own.zoom : WHOLE,
    onZoom: (zoom: Zoom) => setOwn({ tree, zoom }),
  };
  const [pixels, onPixels] = useState(UNSEEN_PIXELS);
  const view = useMemo(() => ({ ...zoom, pixels }), [zoom.branch, ...zoom.window, pixels]);
  const [shown, setShown] = useState<{ picture: MapPicture; of: MapSource; final?: MapView }>();
  const [failure, setFailure] = useState<{ error: string; of: MapSource }>();
  const isStale = shown?.of !== source;

  useLayoutEffect(() => {
    let isWanted = true;
    async function sharpen(source: MapSource): Promise<void> {
      const start = performance.now();
      // Each piece of work gets a turn of its own, apart from the page's drawing.
      const goesOn = (): Promise<boolean> => pause().then(() => isWanted);
      for (let due = 0; await goesOn(); ) {
        const isFinal = await source.advance(view, ROUND_MS);
        const time = performance.now() - start;
        if (!isFinal && time < due) continue;
        const picture = (await goesOn()) && (await source.picture(view));
        if (!picture || !(await goesOn())) continue;
        setShown({ picture, of: source, final: isFinal ? view : undefined });
        if (isFinal) return;
        due = 1.5 * time + NEXT_PICTURE_MS;
      }
    }
    if (source)
      sharpen(source).catch((error) => setFailure({ error: messageOf(error), of: source }));
    return () => {
      isWanted = false;
    };
  }, [source, view]);

  const isFinal = !isStale && shown?.final === view;
  // A source that has been replaced may well fail.
  const error = failure?.of === source ? failure?.error : undefined;
  return { source, picture: shown?.picture, isStale, isFinal, error, zoom, onZoom, onPixels };
}
