// The map and the tree without their future, for a reader who guesses first.

import { useMemo } from "preact/hooks";
import type { MapBox, MapPicture, MapTrail, Tree } from "../engine/page.ts";
import { asksForValue, type Scene } from "../shared/calls/words.ts";
import type { ShownMap } from "../shared/map/useMap.ts";
import { isWithin } from "../shared/map/zoom.ts";

/** With no scene, the whole map. */
export function useMapSoFar(map: ShownMap, scene?: Scene): ShownMap {
  const { picture, source, isStale } = map;
  const soFar = useMemo(() => {
    if (!scene || !picture || isStale) return undefined;
    const { position } = scene.step;
    const trail = source?.trail?.(picture.view.branch, position);
    const figures = source?.figuresSoFar?.(position, !scene.isAsked);
    return trail && figures && { ...pictureSoFar(picture, trail, scene), figures };
  }, [picture, source, scene?.step.position, scene?.isAsked]);
  return scene ? { ...map, picture: soFar, isPartial: true } : map;
}

function pictureSoFar(picture: MapPicture, trail: MapTrail, { step, isAsked }: Scene): MapPicture {
  const { spans } = trail;
  const start = spans.at(-1)?.[0];
  const done = isAsked && !step.isReturn ? (start ?? trail.done) : trail.done;
  const isBehind = ([from, to]: [number, number], row: number): boolean =>
    (from + to) / 2 < (spans[row]?.[0] ?? done);
  const isOnPath = ({ position }: MapBox): boolean => isWithin(step.position, position);
  const isSettled = (box: MapBox): boolean =>
    box.row === spans.length - 1 && !isAsked && done > (start ?? 0);

  const kept = picture.boxes.filter((box) => isOnPath(box) || isBehind(box.span, box.row));
  const boxes = kept.map((box): MapBox => {
    if (!isOnPath(box) || isSettled(box)) return box;
    return {
      ...box,
      shade: "unsettled",
      sets: { value: 1, error: undefined },
      partitions: undefined,
    };
  });
  const stacks = picture.stacks.flatMap((stack) => {
    const under = kept.indexOf(picture.boxes[stack.under] as MapBox);
    return under >= 0 && stack.span[1] <= done + Number.EPSILON ? { ...stack, under } : [];
  });
  return { ...picture, boxes, stacks };
}

export function treeSoFar(tree: Tree, { step, isAsked }: Scene): Tree {
  const isHidden = isAsked && !asksForValue(step);
  const depth = step.placed.length;
  const rows = tree.rows.map((row, level) =>
    row
      .filter(
        ({ state }) => state !== "ahead" && !(isHidden && level >= depth && state === "spared"),
      )
      .map((branch) =>
        isHidden && level === depth - 1 && branch.state === "path"
          ? { ...branch, mark: undefined }
          : branch,
      ),
  );
  const root = isHidden && depth === 0 ? ({ fate: "open", firing: undefined } as const) : tree.root;
  return { ...tree, root, rows: rows.filter((row) => row.length > 0) };
}
