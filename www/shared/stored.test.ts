import { beforeEach, expect, test, vi } from "vitest";

let texts: Record<string, string>;
let isFull: boolean;

async function counter() {
  vi.resetModules();
  const { Stored, versioned } = await import("./stored.ts");
  return new Stored("count", 0, versioned<number>(1, "count", Number.isInteger));
}

beforeEach(() => {
  [texts, isFull] = [{}, false];
  const methods = {
    getItem: (key) => texts[key] ?? null,
    setItem(key, text) {
      if (isFull) throw new DOMException("", "QuotaExceededError");
      texts[key] = text;
    },
  };
  vi.stubGlobal("localStorage", Object.setPrototypeOf(texts, methods));
  vi.stubGlobal("addEventListener", () => {});
});

test("a change is made to what another tab has stored", async () => {
  const stored = await counter();
  texts["sumtriples:count"] = '{"version":1,"count":5}';
  stored.update((count) => count + 1);
  expect(texts["sumtriples:count"]).toBe('{"version":1,"count":6}');
});

test("a later release's data is never overwritten", async () => {
  texts["sumtriples:count"] = '{"version":2}';
  const stored = await counter();
  stored.update((count) => count + 1);
  expect([stored.value, stored.fault]).toEqual([1, "unreadable"]);
  expect(texts["sumtriples:count"]).toBe('{"version":2}');
});

test("what a full storage refused is stored with the next change", async () => {
  const stored = await counter();
  isFull = true;
  stored.update((count) => count + 1);
  expect([stored.value, stored.fault]).toEqual([1, "full"]);
  isFull = false;
  stored.update((count) => count + 1);
  expect([(await counter()).value, stored.fault]).toEqual([2, undefined]);
});
