// Text as shapes, each where the page has it. In another font a label would overflow its box, and
// programs other than browsers take no font from inside a picture.

import type { Face } from "virtual:outlines";
import { rounded } from "../shapes.ts";
import { svgElement, XLINK } from "./elements.ts";
import type { Painter } from "./paint.ts";

/** The font has no outlines for subscripts, so plain forms stand in: smaller, and lower by ems. */
const SUBSCRIPT = { pattern: /[₀-ₜ]/, shrink: 0.66, drop: 0.14 };

export class Lettering {
  /** The shapes that the lettering refers to, by their ids. */
  readonly shapes = new Map<string, SVGElement>();

  constructor(
    private readonly faces: Face[],
    private readonly painter: Painter,
  ) {}

  /** Gives nothing if the browser counts the characters differently. The text then stays text. */
  draw(text: SVGTextElement): SVGElement[] | undefined {
    const runs = runsOf(text);
    const length = runs.reduce((sum, run) => sum + run.characters.length, 0);
    if (length !== text.getNumberOfChars()) return undefined;
    return runs.filter((run) => run.characters).map((run) => this.#drawRun(text, run));
  }

  #drawRun(text: SVGTextElement, { parent, start, characters }: TextRun): SVGElement {
    const style = getComputedStyle(parent);
    const size = Number.parseFloat(style.fontSize);
    const distance = (face: Face): number => Math.abs(face.weight - Number(style.fontWeight));
    const face = this.faces.reduce((best, next) => (distance(next) < distance(best) ? next : best));
    const paint = this.painter.paintOf(parent);
    if (parent === text) delete paint.opacity;
    const group = svgElement("g", { ...paint, "text-anchor": "start" });

    for (const { 0: character, index } of characters.matchAll(/\S/gu)) {
      const { x, y } = text.getStartPositionOfChar(start + index);
      const script = SUBSCRIPT.pattern.test(character) ? SUBSCRIPT : undefined;
      const letter = script ? character.normalize("NFKC") : character;
      const outline = face.outlines[letter];
      // A sign that the font lacks stays text, placed by itself so that it moves no other.
      if (!outline) {
        group.append(svgElement("text", { x: rounded(x), y: rounded(y) }, character));
        continue;
      }
      const id = `letter-${face.weight}-${letter.codePointAt(0)}`;
      if (!this.shapes.has(id)) this.shapes.set(id, svgElement("path", { id, d: outline }));
      const scale = ((script?.shrink ?? 1) * size) / face.unitsPerEm;
      const slant = style.fontStyle === "normal" ? 0 : scale / 4;
      const baseline = rounded(y + (script?.drop ?? 0) * size);
      const transform = `matrix(${scale} 0 ${slant} ${-scale} ${rounded(x)} ${baseline})`;
      const use = svgElement("use", { transform });
      use.setAttributeNS(XLINK, "xlink:href", `#${id}`);
      group.append(use);
    }

    if (style.textDecorationLine === "line-through") {
      const { x, y } = text.getStartPositionOfChar(start);
      const width = text.getSubStringLength(start, characters.length);
      group.append(svgElement("rect", { x, y: y - 0.32 * size, width, height: size / 14 }));
    }
    return group;
  }
}

/** A stretch of one style. `start` counts characters as the browser does, after collapsing spaces. */
interface TextRun {
  parent: Element;
  start: number;
  characters: string;
}

function runsOf(text: SVGTextElement): TextRun[] {
  const keepsSpaces = getComputedStyle(text).whiteSpace.startsWith("pre");
  const walker = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  const runs: TextRun[] = [];
  let before = "";
  while (walker.nextNode()) {
    const { parentElement: parent, textContent } = walker.currentNode;
    if (!(parent instanceof SVGTextContentElement)) continue;
    let all = before + textContent;
    if (!keepsSpaces) all = all.replace(/[ \t\n]+/g, " ").replace(/^ /, "");
    const last = runs.at(-1);
    const characters = all.slice(before.length);
    if (last?.parent === parent) last.characters += characters;
    else runs.push({ parent, start: before.length, characters });
    before = all;
  }
  const last = runs.at(-1);
  if (last && !keepsSpaces) last.characters = last.characters.replace(/ $/, "");
  return runs;
}
