import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { standAlone } from "./plugins.ts";

test.each(["\n", "\r\n"])("the single file loses its links, with %j between lines", (end) => {
  const html = readFileSync("index.html", "utf8").replaceAll("\n", end);
  const links = /rel="(manifest|apple-touch-icon|license)"/g;
  expect(html.match(links)).toHaveLength(3);
  expect(standAlone("page.html").transformIndexHtml.handler(html)).not.toMatch(links);
});
