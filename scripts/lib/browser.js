// Finds the Chromium that tests and screenshots run in.
import { aptInstall, aptOffers, onPath, run } from "./shell.js";

/** It draws no window round each page, which halves the cost of a test. */
const SHELL = "chromium-headless-shell";
const NAMES = [SHELL, "chromium", "chromium-browser", "google-chrome"];

/** The browser named by CHROMIUM or found on the PATH; undefined leaves it to Playwright. */
const chromiumPath = () => process.env.CHROMIUM ?? onPath(NAMES);

export function installBrowser() {
  if (process.env.CHROMIUM || onPath([SHELL])) return;
  if (aptOffers(SHELL)) aptInstall("Chromium", [SHELL], "");
  else if (!chromiumPath()) run("npm", ["exec", "--", "playwright", "install", "chromium"]);
}

/** @returns {import("@playwright/test").LaunchOptions} */
export function launchOptions() {
  return { executablePath: chromiumPath(), args: ["--disable-gpu", "--disable-quic"] };
}
