// A drawing of the page as a file that needs neither a browser, nor the page's styles, nor its font.

import type { Face } from "virtual:outlines";
import { svgElement, XLINK } from "./elements.ts";
import { Lettering } from "./lettering.ts";
import { Painter } from "./paint.ts";

const PAGE_ONLY = /^(class|style|tabindex|role|data-.*|aria-.*|fill.*|stroke.*|opacity)$/;
const MARGIN = 12;

export function portableSvg(svg: SVGSVGElement, drawing: SVGGElement, faces?: Face[]): string {
  for (const animation of svg.getAnimations({ subtree: true })) animation.finish();
  const painter = new Painter();
  const lettering = faces && new Lettering(faces, painter);

  function copy(node: Node): Node[] {
    if (!(node instanceof SVGElement)) return [node.cloneNode()];
    const { display, visibility } = getComputedStyle(node);
    const isDrawn = node instanceof SVGGraphicsElement;
    if (isDrawn && (display === "none" || visibility !== "visible")) return [];
    const own = [...node.attributes].filter(({ name }) => !PAGE_ONLY.test(name));
    const attributes = Object.fromEntries(own.map(({ name, value }) => [name, value]));
    const letters = node instanceof SVGTextElement && lettering?.draw(node);
    if (!letters) {
      const children = [...node.childNodes].flatMap(copy);
      return [svgElement(node.tagName, { ...attributes, ...painter.paintOf(node) }, ...children)];
    }
    // Unpainted, the words are still there to be searched for and read aloud.
    const { transform = "", ...place } = attributes;
    const { opacity, fontSize } = getComputedStyle(node);
    const unpainted = { ...place, "font-size": fontSize, fill: "none" };
    const words = svgElement("text", unpainted, node.textContent ?? "");
    return [svgElement("g", { opacity, ...(transform && { transform }) }, ...letters, words)];
  }

  const content = copy(drawing);
  const box = drawing.getBBox();
  const [x, y] = [Math.floor(box.x - MARGIN), Math.floor(box.y - MARGIN)];
  const [width, height] = [Math.ceil(box.width + 2 * MARGIN), Math.ceil(box.height + 2 * MARGIN)];
  const picture = svgElement(
    "svg",
    { width, height, viewBox: `${x} ${y} ${width} ${height}` },
    svgElement("title", {}, svg.getAttribute("aria-label") ?? ""),
    svgElement("defs", {}, ...(lettering?.shapes.values() ?? [])),
    svgElement("rect", { x, y, width, height, fill: painter.backgroundOf(svg) }),
    ...content,
  );
  picture.setAttributeNS("http://www.w3.org/2000/xmlns/", "xmlns:xlink", XLINK);
  return new XMLSerializer().serializeToString(picture);
}
