// The search tree around the current set: its path, the branches beside it, and what a cut saved.

import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Mark, Moment } from "../../engine/core.ts";
import { downloadSvg } from "../download.ts";
import { IconButton } from "../IconButton.tsx";
import { RuleGlyph, ruleClass } from "../rules.tsx";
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
import { describeMark, Legend, Marker } from "./Marker.tsx";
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
      >
        <g ref={camera.stage} class="stage">
          <g class="drawing" font-size={CHIP_FONT_SIZE}>
            <path class="stems spared" d={stems("spared")} />
            <path class="stems" d={stems("done", "ahead")} />
            <path class="stems path" d={stems("path")} />
            <Node
              {...rootChip}
              state={depth === 0 ? "current" : "path"}
              mark={tree.root}
              isTabStop
              onPick={() => onGoTo("")}
              onFocus={camera.show}
            />
            {layout.rows.flatMap((row, level) =>
              row
                .filter(isDrawn)
                .map(({ branch, ...chip }) => (
                  <Node
                    key={branch.position || `${level}:${chip.x}`}
                    {...chip}
                    state={
                      branch.state === "path" && level === depth - 1 ? "current" : branch.state
                    }
                    mark={branch.mark}
                    solutions={branch.solutions}
                    isTabStop={branch.state === "path" || level === depth}
                    onPick={branch.state === "spared" ? undefined : () => onGoTo(branch.position)}
                    onFocus={camera.show}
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

interface NodeProps {
  label: string;
  x: number;
  y: number;
  width: number;
  state: "current" | Chip["branch"]["state"];
  mark: Mark | undefined;
  solutions?: number;
  /** The path and the current set's own branches are enough to reach every other by keyboard. */
  isTabStop: boolean;
  onPick: (() => void) | undefined;
  onFocus(point: { x: number; y: number }): void;
}

function Node(props: NodeProps): JSX.Element {
  const { label, x, y, width, state, mark, solutions, isTabStop, onPick, onFocus } = props;
  const outcome = mark && (state === "done" || mark.fate !== "open") ? mark : undefined;
  const [rule, effect] = mark?.firing ?? [];
  const marker = outcome ? (
    <Marker mark={outcome} solutions={solutions} />
  ) : (
    rule && effect !== "cut" && <RuleGlyph rule={rule} isHollow />
  );
  const button: JSX.IntrinsicElements["g"] = {
    role: "button",
    tabindex: isTabStop ? 0 : -1,
    "aria-label": outcome ? `${label}: ${describeMark(outcome, solutions)}` : label,
    "aria-current": state === "current" ? "step" : undefined,
    onClick: onPick,
    onKeyUp: (event) => event.key === "Tab" && onFocus({ x, y }),
    onKeyDown: (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      onPick?.();
    },
  };
  return (
    <g
      class={`node ${state} ${rule ? ruleClass(rule) : ""}`}
      transform={`translate(${x} ${y})`}
      {...(onPick ? button : { "aria-hidden": true })}
    >
      <rect x={-width / 2} width={width} height={CHIP_HEIGHT} rx={CHIP_HEIGHT / 2} />
      <text class="label" y={CHIP_HEIGHT / 2 + 5}>
        {label}
      </text>
      {marker && <g transform={`translate(0 ${CHIP_HEIGHT + 12}) scale(0.95)`}>{marker}</g>}
    </g>
  );
}
