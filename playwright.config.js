import { defineConfig } from "@playwright/test";
import { quickChromiumOptions, visibleFolder } from "./tests/support/browsers.js";

export default defineConfig({
  testDir: "tests",
  outputDir: `${visibleFolder ?? "."}/test-results`,
  fullyParallel: true,
  forbidOnly: true,
  // More would only wait for the counts, which use every core.
  workers: 2,
  // Generous, because no test is a test of speed.
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: "list",
  use: { viewport: { width: 1366, height: 768 }, launchOptions: quickChromiumOptions },
});
