// Real buttons, laid over the tiles that can be pressed. Together they are one stop for Tab.

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { BoardLayout } from "./layout.ts";

interface Props {
  labels: string[];
  layout: BoardLayout;
  pickable: number[];
  picked?: number[];
  onPick(index: number): void;
}

export function Keys({ labels, layout, pickable, picked, onPick }: Props): JSX.Element {
  const { width, height, tiles, top } = layout;
  // A tile keeps its button while it has the focus, so that a press never loses the reader's place.
  const [focused, setFocused] = useState<number>();
  const shown = [...labels.keys()].filter((index) => index === focused || pickable.includes(index));
  const stop = focused !== undefined && shown.includes(focused) ? focused : shown[0];
  const share = (part: number, whole: number): string => `${(100 * part) / whole}%`;

  function onKeyDown(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const keys = [...event.currentTarget.querySelectorAll("button")];
    const at = keys.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.metaKey || keys.length < 2) return;
    event.preventDefault();
    keys.at(to % keys.length)?.focus();
  }

  return (
    <div class="board-keys" role="toolbar" aria-label="Numbers" onKeyDown={onKeyDown}>
      {shown.map((index) => (
        <button
          key={index}
          type="button"
          aria-label={labels[index]}
          aria-pressed={picked?.includes(index)}
          aria-disabled={!pickable.includes(index)}
          tabIndex={index === stop ? 0 : -1}
          style={{
            left: share(tiles.centre(index) - tiles.width / 2, width),
            top: share(top + tiles.top(index), height),
            width: share(tiles.width, width),
            height: share(tiles.height, height),
          }}
          // A click must not take the focus, so that the arrow keys still step.
          onMouseDown={(event) => event.preventDefault()}
          onFocus={() => setFocused(index)}
          onBlur={() => setFocused(undefined)}
          onClick={() => pickable.includes(index) && onPick(index)}
        />
      ))}
    </div>
  );
}
