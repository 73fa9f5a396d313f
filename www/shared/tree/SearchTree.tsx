// The search tree around the current set: its path, the branches beside it, and what a cut saved.
// A small tree can also be drawn with every branch open.

import type { ComponentChildren, JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { NumberSet, Rule, StepFacts, Tree } from "../../engine/page.ts";
import { IconButton } from "../IconButton.tsx";
import { saveDrawing } from "../picture/poster.tsx";
import { goingTo, positionOf } from "../positions.ts";
import { useSize } from "../useSize.ts";
import {
  CHIP_FONT_SIZE,
  CHIP_HEIGHT,
  layOutOpenTree,
  layOutTree,
  magnified,
  ROOT_WIDTH,
  ROW_PITCH,
  type TreeLabel,
  type TreeLayout,
} from "./layout.ts";
import { keyOf, Legend } from "./Marker.tsx";
import { Node } from "./Node.tsx";
import { useCamera } from "./useCamera.ts";
import "./tree.css";

/** Stands in until the frame has been measured, which is before the first paint. */
const SOME_SIZE = { width: 600, height: 300 };

interface Props {
  set: NumberSet;
  /** Those that are on. */
  rules: Rule[];
  step: StepFacts;
  tree: Tree;
  /** The tree has every branch of the search. */
  isOpen: boolean;
  onGoTo(position: string): void;
  /** More controls, beside the tree's own. */
  children: ComponentChildren;
}

export function SearchTree({
  set,
  rules,
  step,
  tree,
  isOpen,
  onGoTo,
  children,
}: Props): JSX.Element {
  const { labels } = set;
  const hasRules = rules.length > 0;
  const [frame, measured] = useSize<HTMLDivElement>();
  const room = measured?.width && measured.height ? measured : SOME_SIZE;
  const size = isOpen ? room : magnified(room, labels);
  const layout = useMemo(
    () => (isOpen ? layOutOpenTree(tree, labels, size) : layOutTree(tree, labels, size.width)),
    [tree, labels, size.width, size.height],
  );
  const camera = useCamera(layout, size);
  // Most of a deep tree is out of sight, and drawing it would make a step take longer than a
  // frame. So the rest waits until the user pans, zooms or focuses the tree.
  const [held, setHeld] = useState<TreeLayout>();
  const hold = (): void => setHeld(layout);
  const isDrawn = (chip: TreeLabel): boolean =>
    isOpen || held === layout || chip.branch.state === "path" || camera.sees(chip);
  const chips = layout.rows.flat();
  const depth = step.placed.length;
  const stem = (chip: TreeLabel): string =>
    `M${chip.parentX} ${chip.y - ROW_PITCH + CHIP_HEIGHT}V${chip.y - 9}H${chip.x}V${chip.y}`;
  const stems = (...states: string[]): string =>
    chips.flatMap((chip) => (states.includes(chip.branch.state) ? stem(chip) : [])).join("");
  const rootChip = { label: "start", x: layout.rootX, y: 0, width: ROOT_WIDTH };
  const currentSet = step.position.replace(/end$/, "");

  function node({ branch, label, x, y, width }: TreeLabel, level: number): JSX.Element {
    const { position, state, mark, solutions } = branch;
    return (
      <Node
        key={position || `${level}:${x}`}
        {...{ label, x, y, width, position, solutions }}
        fate={mark?.fate}
        rule={mark?.firing?.[0]}
        state={state === "path" && level === depth - 1 ? "current" : state}
        isUnfolded={isOpen}
        isTabStop={state === "path" || (level === depth && position.startsWith(currentSet))}
      />
    );
  }
  function reveal(event: Event): void {
    const position = positionOf(event);
    const chip = position ? chips.find(({ branch }) => branch.position === position) : rootChip;
    if (chip) camera.show(chip);
  }
  function save(): void {
    const search = { ...set, rules };
    saveDrawing(camera.svg.current, { name: "tree", search, key: keyOf(hasRules) });
  }

  return (
    <div class="tree">
      <div class="tree-frame" ref={frame}>
        <svg
          ref={camera.svg}
          viewBox={`0 0 ${size.width} ${size.height}`}
          aria-label="The search tree"
          onPointerDownCapture={hold}
          onWheelCapture={hold}
          onFocusCapture={hold}
          {...goingTo(onGoTo)}
          onKeyUp={(event) => event.key === "Tab" && reveal(event)}
        >
          <g ref={camera.stage} class="stage">
            <g class="drawing" font-size={CHIP_FONT_SIZE}>
              <path class="stems spared" d={stems("spared")} />
              <path class="stems" d={stems("done", "ahead")} />
              <path class="stems path" d={stems("path")} />
              <Node
                {...rootChip}
                fate={tree.root.fate}
                rule={tree.root.firing?.[0]}
                position=""
                state={depth === 0 ? "current" : "path"}
                isTabStop
              />
              {layout.rows.flatMap((row, level) =>
                row.filter(isDrawn).map((chip) => node(chip, level)),
              )}
            </g>
          </g>
        </svg>
      </div>
      <Legend hasRules={hasRules} />
      <div class="tree-tools" onClickCapture={hold}>
        {children}
        <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoomBy(1 / 1.3)} />
        <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(1.3)} />
        <IconButton icon="centre" label="Show the current set" onClick={camera.reset} />
        <IconButton
          icon="download"
          label="Save the tree as SVG"
          onClick={() => requestAnimationFrame(save)}
        />
      </div>
    </div>
  );
}
