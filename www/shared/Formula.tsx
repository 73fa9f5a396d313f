// Temml is large, so nothing in the first view may import this file.

import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";
import "./formula.css";

interface Props {
  tex: string;
  /** Lets a long formula break between its parts. */
  canBreak?: boolean;
}

/** A formula in TeX, as MathML. Text that the reader typed never passes through here. */
export function Formula({ tex, canBreak }: Props): JSX.Element {
  const span = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const wrap = canBreak ? "tex" : "none";
    if (span.current) temml.render(tex, span.current, { throwOnError: true, wrap });
  }, [tex, canBreak]);
  return <span class="formula" ref={span} />;
}
