import { expect, test } from "vitest";
import { branchZoom, moved, readWindow, WHOLE, writeWindow } from "./zoom.ts";

const picture = (branch: string, error?: number) => ({
  view: { branch },
  leaves: 1e6,
  placed: branch.split("."),
  spanAbove: [0.5, 0.75],
  figures: { all: { error } },
  boxes: [
    { position: branch, span: [0, 1] },
    { position: "7", span: [0.25, 0.75] },
  ],
});

test("a window reads back as it was written, and a damaged one is the whole", () => {
  expect(readWindow(writeWindow([0.25, 0.375]))).toEqual([0.25, 0.375]);
  for (const text of ["", "x", "0.5-0.2", "0-7"]) expect(readWindow(text)).toEqual([0, 1]);
});

test("only an estimated map goes down into the branch that fills the window", () => {
  expect(moved(WHOLE, picture(""), 4)).toEqual({ branch: "", window: [0.375, 0.625] });
  expect(moved(WHOLE, picture("", 1), 4)).toEqual({ branch: "7", window: [0.25, 0.75] });
});

test("zooming out of a whole branch goes up, and keeps it in the middle", () => {
  const above = moved(branchZoom("7.9"), picture("7.9"), 0.5);
  expect(above).toEqual({ branch: "7", window: [0.375, 0.875] });
});
