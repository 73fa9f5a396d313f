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

/** A whole Chromium takes twice as long over a test, since each test opens a window. */
export const quickChromiumOptions = {
  ...chromiumOptions,
  executablePath: process.env.HEADLESS_SHELL ?? process.env.CHROMIUM,
};

/** @type {import("puppeteer-core").LaunchOptions} */
export const firefoxOptions = { browser: "firefox", executablePath: process.env.FIREFOX };
