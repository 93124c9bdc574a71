// A full room on the loopback address: simulated devices, and the teacher's page in Chromium.
import { Agent, request } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { roomLaunchOptions, startRoom } from "../scripts/lib/room.js";
import { present, SCREENS } from "../scripts/lib/screens.js";
import { duration, head, rounded, row } from "./report.js";

const DEVICES = 300;
const SECONDS = 60;
const WEIGH_MILLISECONDS = 10_000;

/** @typedef {[time: number, total: number]} Frame */

/** Runs in the teacher's page: notes the table's total after each frame that changes it. */
function watchTable() {
  /** @type {Frame[]} */
  const frames = [];
  Object.assign(window, { shownTotals: frames });
  const table = /** @type {Element} */ (document.querySelector(".lab-rows"));
  new MutationObserver(() =>
    requestAnimationFrame(() => {
      const cells = [...table.querySelectorAll("td")];
      const total = cells.reduce((sum, cell) => sum + Number(cell.textContent.replace(",", "")), 0);
      setTimeout(() => frames.push([Date.now(), total]));
    }),
  ).observe(table, { subtree: true, childList: true, characterData: true });
}

/**
 * Joins, and then sends one more draw each second.
 * @param {number} port @param {number} number @param {number[][]} outcomes
 * @param {{ sent: number[], counts: number[], refused: number }} log
 */
async function device(port, number, outcomes, log) {
  const agent = new Agent({ keepAlive: true });
  const options = { host: "127.0.0.1", port, agent, method: "POST" };
  /** @param {string} name @param {object} [entry] @returns {Promise<import("node:http").IncomingMessage>} */
  const post = (name, entry) =>
    new Promise((resolve, reject) =>
      request({ ...options, path: `/room/${name}` }, resolve)
        .setHeader("content-type", "application/json")
        .on("error", reject)
        .end(JSON.stringify({ token: `device-${number}`, entry })),
    );
  await sleep((1000 * number) / DEVICES);
  const start = Date.now();
  const stream = await post("join");
  /** @type {string} */
  const round = await new Promise((resolve) =>
    stream.once("data", (news) => resolve(String(news).match(/"round":\{"id":"(.*?)"/)?.[1] ?? "")),
  );
  const counts = outcomes.map((parts) => /** @type {[number[], number]} */ ([parts, 0]));
  for (let serial = 1; serial <= SECONDS; serial++) {
    await sleep(start + 1000 * serial - Date.now());
    const drawn = Math.floor(Math.random() * outcomes.length);
    /** @type {[number[], number]} */ (counts[drawn])[1]++;
    log.counts[drawn] = (log.counts[drawn] ?? 0) + 1;
    log.sent.push(Date.now());
    if ((await post("enter", { round, serial, counts })).resume().statusCode !== 204) log.refused++;
  }
  stream.on("error", () => undefined);
  agent.destroy();
}

/** @param {import("@playwright/test").Page} page @param {string} link */
async function openRound(page, link) {
  await page.goto(link);
  await page.getByRole("button", { name: "Close", exact: true }).click();
  await page.getByRole("button", { name: "Collect draws" }).click();
  await page.getByLabel("Draws per device").fill(String(SECONDS));
  await page.getByRole("button", { name: "Start the round" }).click();
  await present(page);
  const names = page.locator(".lab-outcome");
  await names.first().waitFor();
  await page.evaluate(watchTable);
  return (await names.allTextContents()).map((text) => text.split("+").map(Number));
}

export async function benchRoom() {
  const room = await startRoom(0, [
    "--expose-gc",
    `--import=${new URL("weigh.js", import.meta.url)}`,
  ]);
  const browser = await chromium.launch(roomLaunchOptions());
  /** @type {NodeJS.MemoryUsage[]} */
  const memory = [];
  room.server.on("message", (usage) => memory.push(/** @type {NodeJS.MemoryUsage} */ (usage)));
  const weighing = setInterval(() => room.server.send("weigh"), WEIGH_MILLISECONDS);
  try {
    const page = await browser.newPage({ viewport: SCREENS.present, locale: "en-GB" });
    const outcomes = await openRound(page, room.teacherLink);
    const log = { sent: /** @type {number[]} */ ([]), counts: outcomes.map(() => 0), refused: 0 };
    weighing.refresh();
    memory.length = 0;
    await Promise.all(
      Array.from({ length: DEVICES }, (_, i) => device(room.port, i, outcomes, log)),
    );
    await sleep(2000);

    /** @type {Frame[]} */
    const frames = await page.evaluate("shownTotals");
    // The k-th draw that was sent is on the screen once the table adds up to k.
    const waits = log.sent
      .map((time, k) => (frames.find(([, total]) => total > k)?.[0] ?? Infinity) - time)
      .sort((one, other) => one - other);
    const within = (/** @type {number} */ share) =>
      duration(waits[Math.ceil(share * waits.length) - 1] ?? Number.NaN);
    const shown = await page.locator(".lab-rows td").allTextContents();
    const wrong = log.counts.reduce(
      (sum, count, place) => sum + Math.abs(count - Number(shown[place]?.replace(",", ""))),
      0,
    );
    head(`${DEVICES} devices, once a second for ${SECONDS} s`, "measured");
    row(
      "entries sent; refused; lost or counted twice",
      `${waits.length}; ${log.refused}; ${wrong}`,
    );
    row("to the teacher's screen: median; 95%; all", [0.5, 0.95, 1].map(within).join("; "));
    const megabytes = (/** @type {"heapUsed" | "rss"} */ kind) =>
      `${memory.map((usage) => rounded(usage[kind] / 1e6)).join(", ")} MB`;
    row("the server's heap after a collection, every 10 s", megabytes("heapUsed"));
    row("its resident memory", megabytes("rss"));
  } finally {
    clearInterval(weighing);
    await browser.close();
    await room.stop();
  }
}
