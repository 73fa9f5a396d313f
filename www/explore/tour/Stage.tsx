// What all stages share: the words, the board, a second figure, a remark, and the way on.

import type { ComponentChildren, JSX } from "preact";
import { isEmbedded, link, replaceUrl } from "../../address/address.ts";
import { type Params, type View, writeLink } from "../../address/link.ts";
import type { NumberSet } from "../../engine/page.ts";
import { Board, type BoardProps } from "../../shared/board/Board.tsx";
import { Icon } from "../../shared/Icon.tsx";
import { useWindowEvent } from "../../shared/useWindowEvent.ts";
import { noteTourTaken } from "./entry.ts";

export interface StageProps {
  /** The numbers from 1 to 12. */
  set: NumberSet;
  /** Whether the link names a later part of the stage than its start. */
  isAdvanced: boolean;
  /** The first stage has no way back, and the last none forward. */
  onBack?(): void;
  onNext?(): void;
}

interface Props extends Pick<StageProps, "onBack" | "onNext"> {
  title: string;
  /** The one idea of this stage. */
  children: ComponentChildren;
  /** Without a board, the figure takes its room too. */
  board?: BoardProps;
  figure: ComponentChildren;
  /** What to do, or what came of it. */
  remark?: ComponentChildren;
  /** Whether the remark changes too fast to be read aloud. */
  isHushed?: boolean;
  /** Whether the board changes too fast for its arcs to be drawn out. */
  isHurried?: boolean;
  tools?: ComponentChildren;
  /** The main button, in place of Next. It is muted while the reader has something to try. */
  next?: { label: string; run?(): void; isMuted?: boolean };
  exits?: ComponentChildren;
}

export function Stage(props: Props): JSX.Element {
  const { title, children, board, figure, remark, isHushed, tools, onBack, onNext, exits } = props;
  const { next = onNext && { label: "Next", run: onNext, isMuted: false } } = props;
  useKeys(onBack, next?.run);
  return (
    <>
      <div class="tour-words">
        <h1 tabIndex={-1}>{title}</h1>
        <p>{children}</p>
      </div>
      {board && (
        <div class={props.isHurried ? "tour-board hurried" : "tour-board"}>
          <Board {...board} isFitted isPlain />
        </div>
      )}
      <p class="tour-remark" role="status" aria-live={isHushed ? "off" : "polite"}>
        <span>{remark}</span>
      </p>
      <div class="tour-figure">{figure}</div>
      <div class="tour-tools">{tools}</div>
      <div class="tour-way">
        {next && (
          <button type="button" class={next.isMuted ? undefined : "primary"} onClick={next.run}>
            {next.label} <Icon name="forward" />
          </button>
        )}
        {exits}
        {onBack && (
          <button type="button" class="quiet" onClick={onBack}>
            <Icon name="back" /> Back
          </button>
        )}
      </div>
    </>
  );
}

/** The arrows and a clicker's keys do what the two buttons do, and Esc leaves. */
function useKeys(back?: () => void, forward?: () => void): void {
  useWindowEvent("keydown", (event) => {
    const { key, altKey, ctrlKey, metaKey, shiftKey, repeat, defaultPrevented } = event;
    if (altKey || ctrlKey || metaKey || shiftKey || repeat || defaultPrevented) return;
    if (key === "Escape") document.querySelector<HTMLElement>(".tour-skip")?.click();
    const turn = { ArrowLeft: back, PageUp: back, ArrowRight: forward, PageDown: forward }[key];
    if (!turn) return;
    event.preventDefault();
    noteTourTaken();
    turn();
  });
}

interface ExitProps {
  view: View;
  params?: Params;
  class?: string;
  children: ComponentChildren;
}

/** A link that ends the tour. An embed shows only Explore, so other views open in a new tab. */
export function Exit({ view, params, ...rest }: ExitProps): JSX.Element {
  const isStaying = isEmbedded.value && view === "explore";
  // Without a place of its own, it leads back to where the reader was.
  const place = params ?? (view === "explore" ? { ...link.value.params, tour: undefined } : {});
  const href = writeLink(view, { ...place, embed: isStaying ? "1" : undefined });
  if (view === "explore") return <a {...rest} href={href} />;
  if (isEmbedded.value) return <a {...rest} href={href} target="_blank" rel="noopener" />;
  return <a {...rest} href={href} onClick={() => replaceUrl({ tour: undefined })} />;
}
