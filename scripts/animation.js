// Films the README's animation from the built page. It needs ImageMagick.
import { mkdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "./lib/browser.js";
import { SCREENS } from "./lib/screens.js";
import { inRoot, main, run } from "./lib/shell.js";

const FRAME_MILLISECONDS = 50;
const DRAWS = [0, 1, 3, 10, 30, 100, 300, 1e3, 3e3, 1e4, 3e4, 1e5, 1e6];
const FOLDER = inRoot("target/animation");
const PAGE = pathToFileURL(inRoot("dist/index.html"));

/** ImageMagick's arguments for the frames so far. @type {string[]} */
const frames = [];

/** @param {import("@playwright/test").Page} page @param {number} milliseconds */
async function film(page, milliseconds) {
  const path = `${FOLDER}/${frames.length}.png`;
  await page.screenshot({ path });
  frames.push("-delay", String(milliseconds / 10), path);
}

/** @param {import("@playwright/test").Page} page */
async function flip(page) {
  // The page's clock moves a frame at a time, however slow the machine is.
  await page.clock.install();
  await page.goto(`${PAGE}#/ferrers?p=7,4,3,1`);
  const button = page.getByRole("button", { name: "Flip", exact: true });
  await button.waitFor();
  await page.clock.pauseAt(Date.now() + 60_000);
  await film(page, 900);
  await button.click();
  for (let frame = 0; frame < 46; frame++) {
    await page.clock.runFor(FRAME_MILLISECONDS);
    await film(page, FRAME_MILLISECONDS);
  }
  await film(page, 1000);
}

/** @param {import("@playwright/test").Page} page */
async function table(page) {
  for (const draws of DRAWS) {
    await page.goto(`${PAGE}#/samplers?draws=${draws}`);
    await page.locator(".subject", { hasText: `${draws.toLocaleString("en")} draw` }).waitFor();
    await page.locator(".lab-tally[aria-busy=false]").waitFor();
    await page.waitForTimeout(400);
    await film(page, draws === DRAWS.at(-1) ? 2500 : 350);
  }
}

await main(async () => {
  mkdirSync(FOLDER, { recursive: true });
  const browser = await chromium.launch(launchOptions());
  try {
    for (const scene of [flip, table]) {
      await scene(await browser.newPage({ viewport: SCREENS.laptop }));
    }
  } finally {
    await browser.close();
  }
  // One palette for all frames, so that each stores only what has changed.
  const gif = ["-resize", "75%", "+dither", "+remap", "-layers", "optimize", "-loop", "0"];
  run("convert", [...frames, ...gif, inRoot("docs/explorer.gif")]);
});
