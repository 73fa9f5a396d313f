// The whole search in one picture: its finding, its chart and its key.

import type { JSX } from "preact";
import type { MapPicture } from "../../engine/page.ts";
import { memo } from "../memo.ts";
import { Notice } from "../Notice.tsx";
import { Swatch, Theorems } from "../Theorems.tsx";
import { Chart, type ChartProps } from "./Chart.tsx";
import { amount, findingOf, listed, searchedKeys, searchedOf } from "./words.ts";
import { isWhole, WHOLE } from "./zoom.ts";
import "./map.css";

interface Props extends ChartProps {
  /** Each of these parts can be left out, where the view says the same in its own way. */
  hasFinding?: boolean;
  hasGuide?: boolean;
  hasKey?: boolean;
  /** Leaves them all out. */
  isBare?: boolean;
}

/** It fills the height that its place in the layout gives it. */
export function MapView(props: Props): JSX.Element {
  const { map, isBare } = props;
  const { hasFinding = !isBare, hasGuide = !isBare, hasKey = !isBare } = props;
  const { picture, zoom, onZoom, isPartial } = map;
  return (
    <figure
      class={`map stacked ${map.isStale ? "stale" : ""} ${isPartial ? "partial" : ""}`}
      aria-busy={!map.isFinal && !map.error}
    >
      <figcaption>
        {picture && <Caption {...{ picture, hasFinding, hasGuide }} />}
        <Notice isError>{map.error && `The map failed: ${map.error}.`}</Notice>
        {!isWhole(zoom) && (
          <button type="button" class="small" onClick={() => onZoom(WHOLE)}>
            Show the whole map
          </button>
        )}
      </figcaption>
      <Chart {...props} />
      {picture && !isPartial && <RowList picture={picture} />}
      {picture && hasKey && <Key picture={picture} />}
    </figure>
  );
}

interface Pictured {
  picture: MapPicture;
}

const Caption = memo(({ picture, hasFinding, hasGuide }: Pictured & Partial<Props>) => (
  <p>
    {picture.placed.length > 0 && `After ${listed(picture.placed)}. `}
    {hasFinding && <b>{findingOf(picture)}</b>}{" "}
    {hasGuide && <span class="map-guide hint">Each box is a set of numbers left.</span>}{" "}
    {hasGuide && picture.figures.all.error !== undefined && (
      <span class="map-guide hint">Estimated by sampling.</span>
    )}
  </p>
));

const Key = memo(({ picture }: Pictured) => (
  <Theorems picture={picture}>
    <Searched picture={picture} />
  </Theorems>
));

/** The sets that no theorem spares. */
export function Searched({
  picture,
  hasSearched = true,
  isPartial,
}: Pictured & { hasSearched?: boolean; isPartial?: boolean }): JSX.Element {
  const extent = picture.placed.length > 0 ? "in this branch" : "in all";
  const words = isPartial
    ? `Sets searched so far: ${amount(picture.figures.searched)}`
    : `${searchedOf(picture)} ${extent}`;
  const { searched, all } = picture.figures;
  return (
    <p class="searched" data-value={searched.value} data-all={all.value}>
      {hasSearched && <b>{words}</b>}
      {!isPartial &&
        searchedKeys(picture).map(([shade, text]) => (
          <span key={shade}>
            <Swatch shade={shade} /> {text}
          </span>
        ))}
    </p>
  );
}

/** For screen readers. */
const RowList = memo(({ picture: { rows, placed } }: Pictured) => (
  <ol class="unseen" aria-label="The sets in each row of the map" start={placed.length}>
    {rows.map(({ sets }, row) => (
      <li key={row}>{amount(sets)}</li>
    ))}
  </ol>
));
