import { once } from "node:events";
import { get } from "node:http";
import { expect, test } from "./support/test.js";

/** Sends the path as it is. `fetch` would tidy it first. */
async function ask(site, path) {
  const [response] = await once(
    get({ host: "127.0.0.1", port: new URL(site).port, path }),
    "response",
  );
  return response.resume();
}

test("the server sends the headers that threads need", async ({ site }) => {
  expect((await ask(site, "/")).headers).toMatchObject({
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  });
});

test("the server serves nothing outside the site", async ({ site }) => {
  for (const path of [
    "/../package.json",
    "/%2e%2e/package.json",
    "/assets/..%2f..%2fpackage.json",
    "/package.json",
    "/%",
  ]) {
    expect((await ask(site, path)).statusCode, path).toBe(404);
  }
});
