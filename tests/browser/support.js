import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { watchWork } from "./settling.js";

export { expect };

export const pageUrl = new URL("../../dist/index.html", import.meta.url).href;

/** Every test runs offline, and fails on a page error or a request for anything but the page. */
export const test = base.extend({
  offline: true,
  context: async ({ context }, use) => {
    await context.addInitScript(watchWork);
    await use(context);
  },
  page: async ({ page, offline }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack ?? String(error)));
    page.on("request", (request) => {
      const url = request.url();
      if (offline && !/^(blob|data):/.test(url) && !url.startsWith(pageUrl)) faults.push(url);
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** Opens dist/index.html from disk at a link such as "ferrers?p=7,4,3". */
export async function open(page, link) {
  await page.goto(`${pageUrl}#/${link}`);
  await page.locator("h1").waitFor();
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Opens or closes the settings that are rarely needed. */
export const more = (page) => page.getByRole("button", { name: /^(More|Mehr)$/ }).click();

/** Makes animations four times as fast. */
export async function hurry(page) {
  await more(page);
  await page.getByLabel(/^(Speed|Tempo)$/).selectOption("4x");
  await more(page);
}

/** Types into a text field and confirms. */
export async function enter(page, label, text) {
  const field = page.getByRole("textbox", { name: label, exact: true });
  await field.fill(text);
  await field.press("Enter");
}

/** The value beside a name in a list of facts. */
export const fact = (page, name) =>
  page.locator(".facts > div", { has: page.locator("dt", { hasText: name }) }).locator("dd");

/** Runs `action` and returns the bytes of the file it downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return readFileSync(await download.path());
}

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");

export async function axeViolations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
  return page.evaluate(async () => {
    // Every rule runs, but the nodes that pass are not described.
    const { violations } = await window.axe.run({ resultTypes: ["violations"], selectors: false });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.html.slice(0, 160)}`),
    );
  });
}
