// A panel beside the picture, or below it in a narrow window.

import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "../shared/IconButton.tsx";
import { useRevealed } from "./useRevealed.ts";

interface Props {
  name: string;
  title?: string;
  class: string;
  onClose(): void;
  children: ComponentChildren;
}

export function Side({ name, title = name, onClose, children, ...props }: Props): JSX.Element {
  return (
    <section class={`panel side ${props.class}`} aria-label={name}>
      <header ref={useRevealed()}>
        <h3>{title}</h3>
        <IconButton icon="close" label={`Close the ${name.toLowerCase()}`} onClick={onClose} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a short screen */}
      <div tabIndex={0}>{children}</div>
    </section>
  );
}
