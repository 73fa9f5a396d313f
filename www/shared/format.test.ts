import { expect, test } from "vitest";
import { duration, grouped, percent, roughly } from "./format.ts";

test("a count stays exact at any size", () => {
  expect(grouped("5287051336911302001")).toBe("5,287,051,336,911,302,001");
});

test("only a finished count shows 100%", () => {
  expect([0.99999, 1].map(percent)).toEqual(["99.9%", "100.0%"]);
});

test("a time gets the unit that suits it", () => {
  expect([2e-5, 0.1234, 61, 600].map(duration)).toEqual(["20 µs", "123 ms", "61 s", "10 min"]);
});

test.each([
  [1_745_123_456, 9e6, "1.75 billion"],
  [1_745_123_456, 9e7, "1.7 billion"],
  [1_745_123_456, 9e8, "2 billion"],
  [1_745_123_456, 1, "1.75 billion"],
  [999_700_000, 4e6, "1.0 billion"],
  [22_240, 300, "22,000"],
  [1.97e21, 2e19, "1.97 billion trillion"],
])("%d ± %d has only the digits that it deserves", (value, error, text) => {
  expect(roughly(value, error)).toBe(text);
});
