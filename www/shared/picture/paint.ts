// An element's styles as the plain attributes of SVG 1.1, which every program knows.

import type { Attributes } from "./elements.ts";

const OF_SHAPES = ["stroke-width", "stroke-dasharray", "stroke-linecap", "stroke-linejoin"];
const OF_TEXT = ["font-family", "font-size", "font-style", "font-weight", "text-anchor"];

export class Painter {
  readonly #colours = new Map<string, [string, number]>();

  paintOf(element: Element): Attributes {
    const style = getComputedStyle(element);
    const paint: Attributes = style.opacity === "1" ? {} : { opacity: style.opacity };
    const isText = element instanceof SVGTextContentElement;
    // The children of a group each get their own.
    if (element instanceof SVGGElement) return paint;
    for (const name of isText ? [...OF_SHAPES, ...OF_TEXT] : OF_SHAPES) {
      if (style.stroke === "none" && name.startsWith("stroke")) continue;
      const value = style.getPropertyValue(name).replace(/(\d)px/g, "$1");
      if (!["none", "normal"].includes(value)) paint[name] = value;
    }
    return {
      ...paint,
      ...this.#coloured(style, "fill"),
      ...this.#coloured(style, "stroke"),
    };
  }

  /** The nearest opaque colour behind the element. */
  backgroundOf(element: Element | null): string {
    if (!element) return "#ffffff";
    const [colour, alpha] = this.#plain(getComputedStyle(element).backgroundColor);
    return alpha === 1 ? colour : this.backgroundOf(element.parentElement);
  }

  #coloured(style: CSSStyleDeclaration, name: "fill" | "stroke"): Attributes {
    if (style[name] === "none") return { [name]: "none" };
    const [colour, alpha] = this.#plain(style[name]);
    const opacity = alpha * Number(style[`${name}Opacity`]);
    return opacity === 1 ? { [name]: colour } : { [name]: colour, [`${name}-opacity`]: opacity };
  }

  #plain(colour: string): [string, number] {
    const plain = this.#colours.get(colour) ?? hexAndAlpha(colour);
    this.#colours.set(colour, plain);
    return plain;
  }
}

/** Mixed with itself, a colour in any notation computes to `color(srgb r g b / alpha)`. */
function hexAndAlpha(colour: string): [string, number] {
  const probe = document.head.appendChild(document.createElement("meta"));
  probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
  const numbers = (getComputedStyle(probe).color.match(/-?[\d.]+(e-?\d+)?/g) ?? []).map(Number);
  probe.remove();
  const bytes = numbers.slice(0, 3).map((part) => Math.round(255 * Math.min(1, Math.max(0, part))));
  return [`#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`, numbers[3] ?? 1];
}
