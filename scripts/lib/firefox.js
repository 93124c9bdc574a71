// Drives an installed Firefox. Playwright needs a build of its own, so Puppeteer does it.
import { aptInstall, aptOffers, onPath } from "./shell.js";

const PACKAGE = "firefox-esr";
/** Generous: it only ends a wait that would never end. */
const PATIENCE_MILLISECONDS = 60_000;

/** The browser named by FIREFOX or found on the PATH. */
export const firefoxPath = () => process.env.FIREFOX ?? onPath([PACKAGE, "firefox"]);

export const NO_FIREFOX = "Firefox was skipped: it is neither on the PATH nor named by FIREFOX.";

/** Installs Firefox where that takes no password. Elsewhere its tests are skipped. */
export function installFirefox() {
  if (!firefoxPath() && aptOffers(PACKAGE)) aptInstall("Firefox", [PACKAGE], "");
}

/** Starts the browser with one tab, which is used like WebKit's. The caller must `close` it. */
export async function launchFirefox() {
  // Imported late: this file is read before the packages are installed.
  const { launch } = await import("puppeteer-core");
  const browser = await launch({
    browser: "firefox",
    executablePath: firefoxPath(),
    extraPrefsFirefox: { "intl.accept_languages": "en-GB" },
    timeout: PATIENCE_MILLISECONDS,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE_MILLISECONDS);
  return {
    /** Runs a function in the page. @param {(...args: any[]) => unknown} inPage @param {unknown[]} args */
    evaluate: (inPage, ...args) => page.evaluate(inPage, ...args),
    /** @param {(...args: any[]) => unknown} holds @param {unknown[]} args */
    waitFor: async (holds, ...args) =>
      (await page.waitForFunction(holds, { polling: 100 }, ...args)).jsonValue(),
    /** Loads afresh, even if only the fragment differs. @param {string} url */
    async goto(url) {
      await page.goto("about:blank");
      await page.goto(url);
    },
    /** @param {{ width: number, height: number }} size */
    resize: (size) => page.setViewport(size),
    close: () => browser.close(),
  };
}
