// From opening the page to its first diagram, side by side with the first release.
// `node bench/start.js [pairs]` runs this alone, on the page as it was last built.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/lib/browser.js";
import { main, root } from "../scripts/lib/shell.js";
import { builtRelease, RELEASE } from "./release.js";
import { duration, head, median, row } from "./report.js";

const PAIRS = 15;
const SLOWDOWN = 4;

/** @typedef {import("@playwright/test").Browser} Browser */

/** A tab in a fresh profile, once the browser has finished opening it. @param {Browser} browser */
export async function newPage(browser) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en-GB" });
  await page.waitForTimeout(1500);
  return page;
}

/**
 * Milliseconds from opening an address to the end of the first frame on which `holds`: by the clock,
 * and of the main thread's CPU. The page times itself, because polling it would slow it down.
 * @param {Browser} browser @param {string} address @param {() => unknown} holds
 */
export async function timeUntil(browser, address, holds, slowdown = 1) {
  const page = await newPage(browser);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  await page.addInitScript(`performance.mark("opened");
  new MutationObserver((_, observer) => {
    if (!(${holds})()) return;
    observer.disconnect();
    const tell = () => console.log(performance.mark("drawn").startTime);
    requestAnimationFrame(() => scheduler.postTask(tell, { priority: "user-blocking" }));
  }).observe(document, { subtree: true, childList: true, characterData: true })`);
  await browser.startTracing(page, { categories: ["blink.user_timing"] });
  const [message] = await Promise.all([page.waitForEvent("console"), page.goto(address)]);
  /** @type {{ name: string, tts: number }[]} */
  const events = JSON.parse(String(await browser.stopTracing())).traceEvents;
  await page.close();
  const cpuAt = (/** @type {string} */ mark) =>
    events.findLast(({ name }) => name === mark)?.tts ?? Number.NaN;
  return { clock: Number(message.text()), cpu: (cpuAt("drawn") - cpuAt("opened")) / 1000 };
}

/** The 14 cells of 7+4+3, in the working view: the start screen has no `main`. */
const diagramDrawn = () =>
  [...document.querySelectorAll("main svg")].some(
    (svg) => svg.querySelectorAll("rect").length >= 14,
  );

/** @param {Browser} browser */
export async function benchStart(browser, pairs = PAIRS) {
  const folders = [builtRelease(), root];
  head("from opening to the first diagram", `release ${RELEASE}`, "now", "ratio (quartiles)");
  for (const [slowdown, measure, label] of /** @type {const} */ ([
    [SLOWDOWN, "clock", `CPU slowed ${SLOWDOWN}×`],
    [1, "cpu", "main thread's CPU time, not slowed"],
  ])) {
    /** @type {[number[], number[]]} */
    const [before, now] = [[], []];
    for (let pair = 0; pair < pairs; pair++) {
      for (const side of pair % 2 ? [0, 1] : [1, 0]) {
        const address = pathToFileURL(join(folders[side] ?? "", "dist/index.html")).href;
        const times = await timeUntil(browser, address, diagramDrawn, slowdown);
        (side ? now : before).push(times[measure]);
      }
    }
    const ratios = now.map((time, pair) => time / (before[pair] ?? 0)).sort((a, b) => a - b);
    const [low, middle, high] = [1, 2, 3].map((k) => ratios[(k * pairs) >> 2]?.toFixed(2));
    row(label, duration(median(before)), duration(median(now)), `${middle} (${low} to ${high})`);
  }
}

if (pathToFileURL(process.argv[1] ?? "").href === import.meta.url) {
  await main(async () => {
    const pairs = Number(process.argv[2] ?? PAIRS);
    if (!(Number.isInteger(pairs) && pairs > 0)) throw new Error("Give a number of pairs of runs.");
    const browser = await chromium.launch(launchOptions());
    await benchStart(browser, pairs).finally(() => browser.close());
  });
}
