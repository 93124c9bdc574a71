// Screenshots of the built page, to look at. See docs/page.md for the options.
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { launchOptions } from "./lib/browser.js";
import { present, SCREENS } from "./lib/screens.js";
import { inRoot, main } from "./lib/shell.js";

/** @param {import("@playwright/test").Browser} browser @param {string} shot @param {string} file */
async function take(browser, shot, file) {
  const [link = "", ...steps] = shot.split("|").map((step) => step.trim());
  const viewport = Object.entries(SCREENS).find(([name]) => steps.includes(name))?.[1];
  const page = await browser.newPage({
    viewport: viewport ?? SCREENS.laptop,
    colorScheme: steps.includes("dark") ? "dark" : "light",
    hasTouch: steps.includes("phone"),
  });
  page.on("pageerror", (error) => console.error(`${shot}: ${error.stack}`));
  await page.goto(`${pathToFileURL(inRoot("dist/index.html"))}#/${link}`);
  await page.locator("h1").waitFor();
  if (steps.includes("present")) await present(page);
  for (const step of steps) {
    const [action, argument = ""] = step.split(/=(.*)/);
    if (action === "click")
      await page.getByRole("button", { name: argument, exact: true }).first().click();
    if (action === "on") await page.locator(argument).first().click();
    if (action === "press") await page.keyboard.press(argument);
    if (action === "wait") await page.waitForTimeout(Number(argument));
  }
  if (!steps.at(-1)?.startsWith("wait")) await page.waitForTimeout(600);
  await page.screenshot({ path: file, fullPage: steps.includes("full") });
  const spare = await page.evaluate(() => innerWidth - document.documentElement.scrollWidth);
  console.log(`${file}  ${shot}${spare < 0 ? `  (${-spare} px too wide)` : ""}`);
  await page.close();
}

await main(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { out: { type: "string", default: inRoot("target/shots/shot") } },
  });
  mkdirSync(dirname(values.out), { recursive: true });
  const browser = await chromium.launch(launchOptions());
  try {
    for (const [index, shot] of positionals.entries()) {
      await take(browser, shot, `${values.out}${index + 1}.png`);
    }
  } finally {
    await browser.close();
  }
});
