// The browsers that `cargo xtask test-tools` found or installed.

import { fileURLToPath } from "node:url";

process.loadEnvFile(fileURLToPath(new URL("../../target/test-tools.env", import.meta.url)));

export const chromiumOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update"],
};

/** @type {import("puppeteer-core").LaunchOptions} */
export const firefoxOptions = { browser: "firefox", executablePath: process.env.FIREFOX };
