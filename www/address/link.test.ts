import { readFile } from "node:fs/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { KEYS, readLink, VIEWS, writeLink } from "./link.ts";

const SEEDED = { seed: 108235, numRuns: 1000 };

test("any text reads as some link", () => {
  const scraps = fc.string({
    unit: fc.constantFrom(..."#/?&=%+\n", "n", "set", "count", "%E0", "\ud800"),
  });
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "binary" }), scraps), (text) =>
      VIEWS.includes(readLink(text).view),
    ),
    SEEDED,
  );
});

test("a link reads back as it was written", () => {
  const params = fc.dictionary(fc.constantFrom(...KEYS), fc.string({ unit: "grapheme" }));
  fc.assert(
    fc.property(fc.constantFrom(...VIEWS), params, (view, params) => {
      const { hash } = new URL(writeLink(view, params), "http://localhost");
      expect(readLink(hash)).toEqual({ view, params });
    }),
    SEEDED,
  );
});

test("the docs describe every view and every key", async () => {
  const docs = await readFile("docs/formats.md", "utf8");
  expect([...VIEWS, ...KEYS].filter((name) => !docs.includes(`\`${name}\``))).toEqual([]);
});
