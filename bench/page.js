// The built page in Chromium, opened from disk: start-up, the lab, long tasks and Stop.
import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/lib/browser.js";
import { inRoot } from "../scripts/lib/shell.js";
import { duration, head, median, rounded, row } from "./report.js";
import { benchStart, newPage, timeUntil } from "./start.js";

const FILE = inRoot("dist/index.html");
const LAB = "samplers?n=6&draws=1000000&seed=1";
const RUNS = 5;

/** @typedef {import("@playwright/test").Page} Page */
/** @typedef {import("@playwright/test").Browser} Browser */

/** Each is a link, and the button that sets it in motion. */
const MOTIONS = [
  ["ferrers", "Flip"],
  ["franklin", "Move"],
  ["bijections", "Play"],
  ["count?tab=triangle&n=59&k=12&rows=60&whole=1", "One more"],
  ["count?tab=remainders&m=49", "One more"],
  ["bijections?map=conjugate&p=40^25", "Play"],
  ["bijections?p=1^1000000", "Play"],
  ["list?tab=families&upTo=300", "More"],
  ["series", "Play again"],
  ["series?kind=unlimited&parts=200&z=z", "Play again"],
  ["walk?n=12", "+10,000"],
  ["walk?n=12", "One walker"],
  ["walk?n=12&odds=fair", "+10,000"],
  ["samplers", "Until stopped"],
  ["samplers?n=1000", "Until stopped"],
  ["samplers?n=25&use=slice,corner-walk,unrank,reject,boltzmann,plancherel", "Until stopped"],
  ["shape?n=1e6&mode=grow", "Draw again"],
  ["shape?n=1e9", "Draw again"],
  ["feasible?q=3000&n=225", "Draw X"],
  ["feasible?q=21457&n=225&tab=curves&samples=20", "Draw again"],
  ["feasible?tab=curves&samples=100", "Draw again"],
  ["compositions?n=30&r=12", "Play again"],
  ["compositions?tab=sample", "+1,000,000"],
];

/** @param {Page} page @param {string} name */
const button = (page, name) => page.getByRole("button", { name, exact: true }).first();

/** @param {string} link */
const addressOf = (link) => `${pathToFileURL(FILE)}#/${link}`;

/**
 * @template T
 * @param {Browser} browser @param {string} link @param {(page: Page) => Promise<T>} use
 */
async function onPage(browser, link, use) {
  const page = await newPage(browser);
  await page.goto(addressOf(link));
  return use(page).finally(() => page.close());
}

/** @param {() => Promise<number>} measure */
async function medianOf(measure) {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await measure());
  return duration(median(times));
}

/** @param {Page} page @param {string} name */
async function longestTask(page, name) {
  await button(page, name).waitFor();
  await page.waitForTimeout(1000);
  const longest = await page.evaluateHandle(() => {
    const tasks = [0];
    new PerformanceObserver((list) =>
      tasks.push(...list.getEntries().map((task) => task.duration)),
    ).observe({ type: "longtask" });
    return tasks;
  });
  await button(page, name).evaluate(
    (element) => void setTimeout(() => /** @type {HTMLElement} */ (element).click()),
  );
  await page.waitForTimeout(4000);
  return Math.max(...(await longest.jsonValue()));
}

/** From the click until Stop is gone from the next frame. @param {Page} page */
async function stopTime(page) {
  await button(page, "Until stopped").click();
  await page.waitForTimeout(1000);
  return button(page, "Stop").evaluate(async (stop) => {
    const start = performance.now();
    /** @type {HTMLElement} */ (stop).click();
    do await new Promise(requestAnimationFrame);
    while (stop.isConnected && stop.ariaLabel === "Stop");
    return performance.now() - start;
  });
}

export async function benchPage() {
  const browser = await chromium.launch(launchOptions());
  await benchStart(browser);
  const allDrawn = () =>
    document.querySelector("tfoot tr")?.textContent?.split("1,000,000").length === 6;
  head(`the page, in Chromium ${browser.version()}`, "measured");
  row("size", `${rounded(statSync(FILE).size / 1e6)} MB`);
  const lab = (/** @type {() => unknown} */ holds) =>
    medianOf(async () => (await timeUntil(browser, addressOf(LAB), holds)).clock);
  row(
    "from opening the lab to its first table",
    await lab(() => document.querySelector("main tbody")),
  );
  row("from opening the lab to 10^6 draws by each of Algorithms 1–5", await lab(allDrawn));
  row("Stop in the lab", await medianOf(() => onPage(browser, "samplers", stopTime)));
  for (const [link = "", name = ""] of MOTIONS) {
    const longest = await onPage(browser, link, (page) => longestTask(page, name));
    row(
      `longest task after “${name}” in \`#/${link}\``,
      longest ? duration(longest) : "under 50 ms",
    );
  }
  await browser.close();
}
