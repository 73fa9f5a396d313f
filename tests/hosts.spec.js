// Awkward hosts, in both browsers. Puppeteer can restart either with the same profile.

import { launch } from "puppeteer-core";
import { chromiumOptions, firefoxOptions } from "./support/browsers.js";
import { count, expectIsolated } from "./support/puppeteer.js";
import { test as base, expect } from "./support/test.js";

const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
const BROWSERS = {
  Chromium: { ...chromiumOptions, args: [...chromiumOptions.args, ...sandbox] },
  // The flag lets a test type into the browser's own dialogs.
  Firefox: { ...firefoxOptions, args: ["--remote-allow-system-access"] },
};
const LINK = "#/count?n=13&threads=2";
const ON_TWO_THREADS = { value: "103372655", threads: 2 };

/** Opens an address and answers the browser's password prompt. With no prompt, nothing is sent. */
const SIGN_IN = {
  async Chromium(tab, url, login) {
    await tab.authenticate(login);
    await tab.goto(url);
  },
  // Firefox does not tell Puppeteer of a prompt that follows a service worker, so this fills it in.
  async Firefox(tab, url, { username, password }) {
    const send = async (...command) => (await tab.browser().connection.send(...command)).result;
    const { contexts } = await send("browsingContext.getTree", { "moz:scope": "chrome" });
    const expression = `{
      const dialogs = gBrowser.getTabDialogBox(gBrowser.selectedBrowser).getTabDialogManager();
      const prompt = dialogs._topDialog._frame.contentDocument;
      if (!prompt.defaultView.Dialog.ui) throw new Error("The prompt is not ready.");
      prompt.getElementById("loginTextbox").value = "${username}";
      prompt.getElementById("password1Textbox").value = "${password}";
      prompt.getElementById("commonDialog").acceptDialog();
    }`;
    const answer = { expression, target: { context: contexts[0].context }, awaitPromise: false };
    await Promise.all([
      tab.goto(url),
      expect.poll(() => send("script.evaluate", answer)).toMatchObject({ type: "success" }),
    ]);
  },
};

const test = base.extend({
  /** Closes the browser if it is open, starts it with the test's profile, and gives a tab. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from here
  restart: async ({}, use, testInfo) => {
    let browser;
    await use(async (options) => {
      await browser?.close();
      browser = await launch({ ...options, userDataDir: testInfo.outputPath() });
      return browser.newPage();
    });
    await browser?.close();
  },
});

for (const [name, options] of Object.entries(BROWSERS)) {
  test.describe(name, () => {
    test("asks a returning visitor for the folder's password", async ({ restart, host }) => {
      const login = { username: "student", password: "triples" };
      const { url } = await host({ login });
      for (const visit of ["first", "second"]) {
        const tab = await restart(options);
        await SIGN_IN[name](tab, `${url}?week=3${LINK}`, login);
        await expectIsolated(tab);
        expect(await count(tab), visit).toEqual(ON_TWO_THREADS);
        expect(await tab.evaluate(() => location.search), visit).toBe("?week=3");
      }
    });

    test("gets threads and offline use with no directory index", async ({ restart, host }) => {
      const { url, close } = await host({ hasIndex: false });
      expect((await fetch(url)).status).toBe(404);
      const tab = await restart(options);
      await tab.goto(`${url}index.html${LINK}`);
      await expectIsolated(tab);
      expect(await count(tab)).toEqual(ON_TWO_THREADS);
      close();
      await tab.reload();
      expect(await count(tab)).toEqual(ON_TWO_THREADS);
    });
  });
}
