import type { JSX } from "preact";

/** Keeps each sum, and each theorem's name, on one line. */
export function unbroken(text = ""): (string | JSX.Element)[] {
  return text.split(/(\S{1,9}(?: [+=] \S{1,9})+|Theorem \S+)/).map((part, index) =>
    index % 2 ? (
      <span key={index} class="nowrap">
        {part}
      </span>
    ) : (
      part
    ),
  );
}
