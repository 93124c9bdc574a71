// Finds the Chromium that tests and screenshots run in.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { aptInstall, output, run } from "./shell.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The browser named by CHROMIUM or found on the PATH; undefined leaves it to Playwright. */
function chromiumPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? candidates.find(existsSync);
}

export function installBrowser() {
  if (chromiumPath()) return;
  if (process.getuid?.() === 0 && output("apt-get", ["--version"])) {
    aptInstall("Chromium", ["chromium"], "");
  } else {
    run("npm", ["exec", "--", "playwright", "install", "chromium"]);
  }
}

/** @returns {import("@playwright/test").LaunchOptions} */
export function launchOptions() {
  return { executablePath: chromiumPath(), args: ["--disable-gpu", "--disable-quic"] };
}
