// What the site says about itself: to a browser that installs it, to a link preview, and in law.

import { readFile } from "node:fs/promises";
import { SITE } from "../scripts/server/serve.js";
import { expect, test } from "./support/test.js";

const built = (name) => readFile(`${SITE}/${name}`, "utf8");

test("the manifest and its icons work under a subpath", async ({ page, context, host }) => {
  const site = await host({ hasIndex: false });
  await page.goto(`${site.url}index.html`);
  const session = await context.newCDPSession(page);
  await expect.poll(() => page.evaluate(() => crossOriginIsolated).catch(() => false)).toBe(true);
  const { url, errors, data } = await session.send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const { icons, start_url } = JSON.parse(data);
  expect(new URL(start_url, url).href).toBe(`${site.url}index.html`);
  const sizes = icons.filter(({ type }) => type === "image/png").map(({ sizes }) => sizes);
  expect(sizes).toEqual(["192x192", "512x512"]);
  for (const icon of icons) {
    const response = await fetch(new URL(icon.src, url));
    expect(response.status, icon.src).toBe(200);
    const png = Buffer.from(await response.arrayBuffer());
    if (icon.type !== "image/png") continue;
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(icon.sizes);
  }
});

test("a link preview gets a title and a description without running the page", async () => {
  const html = await built("index.html");
  expect(html).toMatch(/property="og:title"\s+content="sumtriples: .*x \+ y = z"/);
  expect(html).toMatch(/property="og:description"\s+content="[^"]{60,200}"/);
});

test("the single file links to no file beside it", async () => {
  expect(await built("sumtriples.html")).not.toMatch(/<link rel="(manifest|apple-touch|license)/);
});

for (const file of ["notices.txt", "sumtriples.html"]) {
  test(`${file} has the notices of what is bundled, and of nothing else`, async () => {
    const text = await built(file);
    const notices = text.slice(text.indexOf("Notices for sumtriples"));
    const listed = [...notices.matchAll(/^(\S+) \d+\.\d+\.\d+ \(/gm)].map(([, name]) => name);
    const packages = ["preact", "@preact/signals", "d3-zoom", "d3-color", "temml", "comlink"];
    const crates = ["rayon", "wasm-bindgen", "serde", "fearless_simd"];
    const font = "@fontsource-variable/source-sans-3";
    expect(listed).toEqual(expect.arrayContaining([...packages, ...crates, font]));
    for (const tool of ["typescript", "fontkit", "clap", "proptest", "syn"]) {
      expect(listed).not.toContain(tool);
    }
    for (const words of ["CC BY-SA 4.0", "SIL OPEN FONT LICENSE", "Mike Bostock", "Jason Miller"]) {
      expect(notices).toContain(words);
    }
    expect(notices).toMatch(/© \d{4} Adobe.*Reserved Font Name/);
  });
}
