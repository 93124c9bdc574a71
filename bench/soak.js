// The memory of a tab that stays open: through a run without end, random use, and a random walk.
// `node bench/soak.js [sampling] [use] [walk]` runs this alone, on the page as it was last built.
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/lib/browser.js";
import { inRoot, main, output } from "../scripts/lib/shell.js";
import { head, rounded, row } from "./report.js";

// By address, as the tests have no types to check.
const inTests = (/** @type {string} */ name) =>
  import(new URL(`../tests/browser/${name}.js`, import.meta.url).href);
const [{ randomUse }, { wanderer }, { watchWork }] = await Promise.all(
  ["fiddler", "wanderer", "settling"].map(inTests),
);

const MINUTES = Number(process.env.MINUTES ?? 10);
const SEED = Number(process.env.SEED ?? 1);
/** Random use is always measured here, so that the same elements are on the page. */
const RESTING_LINK = "ferrers";
/** Long enough for a toast to fade and for stopped workers to end. */
const REST_MILLISECONDS = 5000;
const MEASURES = ["DOM nodes", "listeners", "JavaScript heap", "memory of the tab"];

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("@playwright/test").Browser} Browser */

/** @param {Page} page @param {string} link */
const open = (page, link) => page.goto(`${pathToFileURL(inRoot("dist/index.html"))}#/${link}`);

/** @param {number} bytes */
const megabytes = (bytes) => `${rounded(bytes / 2 ** 20)} MB`;

/** The resident bytes of the largest tab, with its workers. @param {Browser} browser */
async function residentBytes(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  await devtools.detach();
  const kilobytes = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) => Number(output("ps", ["-o", "rss=", "-p", String(id)]) ?? 0));
  return 1024 * Math.max(...kilobytes);
}

/** The cells under `MEASURES`. @param {Browser} browser @param {Page} page */
async function measure(browser, page) {
  // Garbage that has yet to be collected would look like a leak.
  await Promise.all(page.workers().map((worker) => worker.evaluate("gc()")));
  const tab = await page.context().newCDPSession(page);
  // So would the drawings of saved PNGs, which Chromium keeps in its cache. This empties it.
  await tab.send("Network.enable");
  await tab.send("Network.setCacheDisabled", { cacheDisabled: true });
  await tab.send("HeapProfiler.collectGarbage");
  const { nodes, jsEventListeners } = await tab.send("Memory.getDOMCounters");
  const { usedSize } = await tab.send("Runtime.getHeapUsage");
  await tab.detach();
  const counts = [nodes, jsEventListeners].map((count) => count.toLocaleString("en"));
  return [...counts, megabytes(usedSize), megabytes(await residentBytes(browser))];
}

/** @param {Browser} browser @param {Page} page */
async function soakSampling(browser, page) {
  head("minutes of sampling", ...MEASURES);
  await open(page, "samplers?draws=endless");
  for (let minute = 1; minute <= MINUTES; minute++) {
    await page.waitForTimeout(60_000);
    row(String(minute), ...(await measure(browser, page)));
  }
}

/** Measures the first of `pages`. @param {Browser} browser @param {Page[]} pages @param {() => Promise<void>} step */
async function soakSteps(browser, pages, step) {
  let steps = 0;
  for (let minute = 0; minute <= MINUTES; minute++) {
    const end = performance.now() + (minute === 0 ? 0 : 60_000);
    for (; performance.now() < end; steps++) await step();
    for (const page of pages) await open(page, RESTING_LINK);
    const first = /** @type {Page} */ (pages[0]);
    await first.waitForTimeout(REST_MILLISECONDS);
    row(String(minute), String(steps), ...(await measure(browser, first)));
  }
}

/** Clicks and typing in every view. @param {Browser} browser @param {Page} page */
async function soakUse(browser, page) {
  head(`minutes of random use, seed ${SEED}`, "steps", ...MEASURES);
  await page.addInitScript("window.print = () => {}");
  const step = randomUse(SEED);
  await soakSteps(browser, [page], () => step(page));
}

/** The tests' walk, with its checks. Only its second tab is reloaded. @param {Browser} browser @param {Page} page */
async function soakWalk(browser, page) {
  head(`minutes of the random walk, seed ${SEED}`, "steps", ...MEASURES);
  await page.context().addInitScript(watchWork);
  const pages = [page, await page.context().newPage()];
  for (const each of pages) await each.emulateMedia({ reducedMotion: "reduce" });
  await soakSteps(browser, pages, wanderer(pages, SEED, { reloadsFirst: false }).step);
}

const SOAKS = { sampling: soakSampling, use: soakUse, walk: soakWalk };

export async function soak(names = Object.keys(SOAKS)) {
  if (!(Number.isInteger(MINUTES) && MINUTES > 0 && Number.isInteger(SEED)))
    throw new Error("MINUTES must be a whole number from 1, and SEED a whole number.");
  const unknown = names.find((name) => !Object.hasOwn(SOAKS, name));
  if (unknown)
    throw new Error(`There is no soak “${unknown}”. There are ${Object.keys(SOAKS).join(", ")}.`);
  const { args = [], ...options } = launchOptions();
  for (const [name, run] of Object.entries(SOAKS)) {
    if (!names.includes(name)) continue;
    const browser = await chromium.launch({
      ...options,
      args: [...args, "--js-flags=--expose-gc"],
    });
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      locale: "en-GB",
    });
    await run(browser, await context.newPage()).finally(() => browser.close());
  }
}

if (pathToFileURL(process.argv[1] ?? "").href === import.meta.url) {
  await main(() => soak(process.argv.length > 2 ? process.argv.slice(2) : undefined));
}
