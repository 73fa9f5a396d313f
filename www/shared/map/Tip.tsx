// Names what is under the pointer.

import type { JSX } from "preact";
import type { MapBox, MapPicture, MapStack } from "../../engine/page.ts";
import { plural } from "../format.ts";
import { Swatch } from "../Theorems.tsx";
import type { RelativePoint } from "./useGestures.ts";
import { amount, describeBox, listed } from "./words.ts";
import { isWithin } from "./zoom.ts";

const MOST_NUMBERS = 18;

interface Props {
  point: RelativePoint;
  picture: MapPicture;
  box: MapBox;
  /** The pointer is on this stack, below the box. */
  stack?: MapStack;
  canGo: boolean;
}

export function Tip({ point, picture, box, stack, canGo }: Props): JSX.Element {
  const above = picture.boxes.filter(
    ({ row, position }) => row && isWithin(box.position, position),
  );
  const placed = [...picture.placed, ...above.flatMap(({ label }) => label ?? [])];
  const left = box.left.map((index) => picture.labels[index]);
  const shown = left.length > MOST_NUMBERS ? [...left.slice(0, 6), "…", ...left.slice(-3)] : left;
  const facts = [
    box.sets.value > 1 && `Its branch has ${amount(box.sets)} sets`,
    box.sets.value > 1 && box.partitions ? ` and ${plural(box.partitions, "partition")}` : "",
    box.sets.value > 1 && ". ",
    stack ? "Press to zoom in." : canGo && `Press to ${box.stopsAt ? "see why" : "go there"}.`,
  ];
  // It slides along its own width as the pointer crosses the map, and so stays inside.
  const style = { left: `${100 * point.x}%`, top: `${100 * point.y}%`, "--along": point.x };
  return (
    <div class={`panel map-tip ${point.y > 0.5 ? "above" : ""}`} style={style}>
      <b>
        {!stack && <Swatch shade={box.shade} />}{" "}
        {stack ? "Sets too narrow to draw, below this one" : describeBox(box)}
      </b>
      {placed.length > 0 && <span>Placed: {listed(placed)}</span>}
      {left.length > 0 && <span>Left: {shown.join(", ")}</span>}
      <span class="hint">{facts}</span>
    </div>
  );
}
