// The browsers that `cargo xtask test-tools` found or installed.

import { fileURLToPath } from "node:url";
import { folderForSnaps } from "./snaps.js";

process.loadEnvFile(fileURLToPath(new URL("../../target/test-tools.env", import.meta.url)));

/** Where the tests' files go, if a browser could not see them in the usual places. */
export const visibleFolder = folderForSnaps([process.env.CHROMIUM, process.env.FIREFOX]);
// Playwright and Puppeteer put profiles and downloads in the temporary folder.
if (visibleFolder) process.env.TMPDIR = visibleFolder;

export const chromiumOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
};

/** @type {import("puppeteer-core").LaunchOptions} */
export const firefoxOptions = { browser: "firefox", executablePath: process.env.FIREFOX };

/**
 * Under remote control, though not otherwise, Firefox sometimes hangs as it starts a pool, and the
 * page falls back to one thread. No other test is retried. One that was is listed as flaky.
 */
export const FIREFOX_POOL_RETRIES = 2;
