// Files that the user saves.

/** What an exported picture needs of the page's styles. */
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "paint-order",
  "opacity",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
  "text-decoration",
];
const PAGE_ONLY = ["class", "style", "tabindex", "role", "data-position"];
const MARGIN = 12;

export function download(name: string, text: string, type = "text/plain"): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

export function downloadCsv(name: string, rows: string[][]): void {
  const lines = rows.map((row) => `${row.map(csvCell).join(",")}\r\n`);
  download(name, lines.join(""), "text/csv");
}

function csvCell(text: string): string {
  // A spreadsheet would run these as a formula, or take a fraction for a date.
  const inert = /^[=+\-@\t\r]|^\d+\/\d+$/.test(text) ? `'${text}` : text;
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Saves all of the picture's group of class `drawing`, however it is panned or zoomed. */
export function downloadSvg(name: string, svg: SVGSVGElement | null | undefined): void {
  const drawing = svg?.querySelector<SVGGElement>(".drawing");
  if (!svg || !drawing) return;
  for (const animation of svg.getAnimations({ subtree: true })) animation.finish();
  const copy = drawing.cloneNode(true) as SVGGElement;
  copy.removeAttribute("class");
  const copies = copy.querySelectorAll("*");
  drawing.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of PAGE_ONLY) copies[index]?.removeAttribute(name);
    for (const name of PAINT) copies[index]?.setAttribute(name, style.getPropertyValue(name));
  });

  const box = drawing.getBBox();
  const [x, y] = [box.x - MARGIN, box.y - MARGIN];
  const [width, height] = [box.width + 2 * MARGIN, box.height + 2 * MARGIN];
  const picture = svgElement("svg", { width, height, viewBox: `${x} ${y} ${width} ${height}` });
  const title = svgElement("title", {});
  title.textContent = svg.getAttribute("aria-label");
  const fill = getComputedStyle(svg).backgroundColor;
  picture.append(title, svgElement("rect", { x, y, width, height, fill }), copy);
  download(name, new XMLSerializer().serializeToString(picture), "image/svg+xml");
}

function svgElement(name: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  return element;
}
