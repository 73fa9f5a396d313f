// Files that the user saves.

import { signal } from "@preact/signals";
import { messageOf } from "../engine/attempt.ts";
import { isFramed } from "../offline/register.ts";
import { portableSvg } from "./picture/portable.ts";

/** Why a file was not saved, or may not have been. */
export const saveRemark = signal<string | undefined>(undefined);

export function dismissSaveRemark(): void {
  saveRemark.value = undefined;
}

export function download(name: string, contents: string | Blob, type = "text/plain"): void {
  const isText = typeof contents === "string";
  const file = isText ? new Blob([contents], { type: `${type};charset=utf-8` }) : contents;
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(file);
  anchor.download = name;
  anchor.click();
  // A frame that forbids downloads does so in silence.
  if (isFramed) saveRemark.value = "If no file was saved, this frame forbids it.";
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/**
 * Saves all of the picture's group of class `drawing`, however it is panned or zoomed. With a
 * `scale` it is saved as PNG, with so many pixels to each of its units.
 */
export async function downloadPicture(
  name: string,
  svg: SVGSVGElement | null | undefined,
  scale?: number,
): Promise<void> {
  try {
    const text = await portable(svg);
    download(name, scale ? await pixelsOf(text, scale) : text, "image/svg+xml");
  } catch (error) {
    saveRemark.value = `The picture was not saved: ${messageOf(error)}.`;
  }
}

async function pixelsOf(text: string, scale: number): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(scale * image.width, scale * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

async function portable(svg: SVGSVGElement | null | undefined): Promise<string> {
  // Without the outlines, as when the network has gone, the picture keeps its text as text.
  const font = await import("virtual:outlines").catch(() => undefined);
  const drawing = svg?.querySelector<SVGGElement>(".drawing");
  if (!svg?.isConnected || !drawing) throw new Error("it is no longer on the page");
  return portableSvg(svg, drawing, font?.faces);
}
