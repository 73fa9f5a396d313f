// The search tree around the current set: its path, the branches beside it, and what a cut saved.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Moment } from "../../engine/core.ts";
import { downloadSvg } from "../download.ts";
import { IconButton } from "../IconButton.tsx";
import { type Size, useSize } from "../useSize.ts";
import {
  CHIP_FONT_SIZE,
  CHIP_HEIGHT,
  type Chip,
  type Layout,
  layOutTree,
  magnified,
  ROOT_WIDTH,
  ROW_PITCH,
} from "./layout.ts";
import { Legend } from "./Marker.tsx";
import { markProps, Node, positionOf } from "./Node.tsx";
import { useCamera } from "./useCamera.ts";
import "./tree.css";

interface Props {
  labels: string[];
  moment: Moment;
  onGoTo(position: string): void;
}

export function SearchTree(props: Props): JSX.Element {
  const [frame, size] = useSize<HTMLDivElement>();
  return (
    <div class="tree">
      <div class="tree-frame" ref={frame}>
        {size && size.width > 0 && <Drawing {...props} size={magnified(size, props.labels)} />}
      </div>
      <Legend />
    </div>
  );
}

function Drawing({ labels, moment, onGoTo, size }: Props & { size: Size }): JSX.Element {
  const { tree, step } = moment;
  const layout = useMemo(() => layOutTree(tree, labels, size.width), [tree, labels, size.width]);
  const camera = useCamera(layout, size);
  // Most of a deep tree is out of sight, and drawing it would make a step take longer than a
  // frame. So the rest waits until the user takes hold of the tree.
  const [held, setHeld] = useState<Layout>();
  const hold = (): void => setHeld(layout);
  const isDrawn = (chip: Chip): boolean =>
    held === layout || chip.branch.state === "path" || camera.sees(chip);
  const chips = layout.rows.flat();
  const depth = step.placed.length;
  const stem = (chip: Chip): string =>
    `M${chip.parentX} ${chip.y - ROW_PITCH + CHIP_HEIGHT}V${chip.y - 9}H${chip.x}V${chip.y}`;
  const stems = (...states: string[]): string =>
    chips.flatMap((chip) => (states.includes(chip.branch.state) ? stem(chip) : [])).join("");
  const rootChip = { label: "start", x: layout.rootX, y: 0, width: ROOT_WIDTH };

  // The drawing listens for all its nodes, which then need no drawing again for a new listener.
  function pick(event: Event): void {
    const position = positionOf(event);
    if (position === undefined) return;
    event.preventDefault();
    onGoTo(position);
  }
  function reveal(event: Event): void {
    const position = positionOf(event);
    const chip = position ? chips.find(({ branch }) => branch.position === position) : rootChip;
    if (chip) camera.show(chip);
  }

  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing has no fieldset */}
      <svg
        ref={camera.svg}
        viewBox={`0 0 ${size.width} ${size.height}`}
        role="group"
        aria-label="The search tree"
        onPointerDownCapture={hold}
        onWheelCapture={hold}
        onFocusCapture={hold}
        onClick={pick}
        onKeyDown={(event) => (event.key === "Enter" || event.key === " ") && pick(event)}
        onKeyUp={(event) => event.key === "Tab" && reveal(event)}
      >
        <g ref={camera.stage} class="stage">
          <g class="drawing" font-size={CHIP_FONT_SIZE}>
            <path class="stems spared" d={stems("spared")} />
            <path class="stems" d={stems("done", "ahead")} />
            <path class="stems path" d={stems("path")} />
            <Node
              {...rootChip}
              {...markProps(tree.root)}
              position=""
              state={depth === 0 ? "current" : "path"}
              isTabStop
            />
            {layout.rows.flatMap((row, level) =>
              row
                .filter(isDrawn)
                .map(({ branch, label, x, y, width }) => (
                  <Node
                    key={branch.position || `${level}:${x}`}
                    {...{ label, x, y, width }}
                    {...markProps(branch.mark)}
                    position={branch.position}
                    state={
                      branch.state === "path" && level === depth - 1 ? "current" : branch.state
                    }
                    solutions={branch.solutions}
                    isTabStop={branch.state === "path" || level === depth}
                  />
                )),
            )}
          </g>
        </g>
      </svg>
      <div class="tree-tools" onClickCapture={hold}>
        <IconButton icon="minus" label="Zoom out" onClick={() => camera.zoomBy(1 / 1.3)} />
        <IconButton icon="plus" label="Zoom in" onClick={() => camera.zoomBy(1.3)} />
        <IconButton icon="centre" label="Show the current set" onClick={camera.reset} />
        <IconButton
          icon="download"
          label="Save the tree as SVG"
          onClick={() =>
            requestAnimationFrame(() => downloadSvg("sumtriples-tree.svg", camera.svg.current))
          }
        />
      </div>
    </>
  );
}
