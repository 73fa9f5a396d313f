// A panel beside the picture, or below it in a narrow window.

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { IconButton } from "../shared/IconButton.tsx";

interface Props {
  name: string;
  title?: string;
  class: string;
  onClose(): void;
  children: ComponentChildren;
}

export function Side({ name, title = name, onClose, children, ...props }: Props): JSX.Element {
  const panel = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    // A link opens at the top. Only a press, which may leave the panel out of sight, scrolls.
    if (navigator.userActivation?.isActive) panel.current?.scrollIntoView({ block: "nearest" });
  }, []);
  return (
    <section ref={panel} class={`panel side ${props.class}`} aria-label={name}>
      <header>
        <h3>{title}</h3>
        <IconButton icon="close" label={`Close the ${name.toLowerCase()}`} onClick={onClose} />
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls on a short screen */}
      <div tabIndex={0}>{children}</div>
    </section>
  );
}
