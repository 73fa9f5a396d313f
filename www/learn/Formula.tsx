import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import temml from "temml";

/** A formula in TeX, as MathML. Numbers that the reader typed never pass through here. */
export function Formula({ tex }: { tex: string }): JSX.Element {
  const span = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (span.current) temml.render(tex, span.current, { throwOnError: true });
  }, [tex]);
  return <span class="formula" ref={span} />;
}

/** Prose with formulas between dollar signs. Backslashes need no escaping. */
export function math(strings: TemplateStringsArray): (string | JSX.Element)[] {
  const parts = strings.raw.join("").split("$");
  return parts.map((part, index) => (index % 2 ? <Formula key={index} tex={part} /> : part));
}
