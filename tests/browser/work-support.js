// What the tests of a reader's work share.
import { button, downloaded, expect } from "./support.js";

export const editor = (page) => page.getByRole("textbox", { name: /Your program|Dein Programm/ });
export const counts = (page) => page.locator(".lab-count");
export const row = (page, name) =>
  page.locator(".lab-rows").getByRole("button", { name, exact: true });

export const byMenu = (page, view) =>
  page.getByRole("navigation").getByRole("link", { name: view, exact: true }).click();
export const tab = (page, name) => page.getByRole("radio", { name, exact: true }).check();

export async function tap(page, ...outcomes) {
  for (const outcome of outcomes) await row(page, outcome).click();
}

/** The names in a list of programs or tallies. */
export const optionsOf = (page, label) => page.getByLabel(label, { exact: true }).locator("option");
export const choose = (page, label, option) =>
  page.getByLabel(label, { exact: true }).selectOption({ label: option });

export const savedFile = (page) =>
  downloaded(page, () => button(page, "Save my work").first().click());

/** Returns what the page says of the file. The list of all work stays open. */
export async function openFile(page, content) {
  if (!(await page.getByRole("dialog").isVisible())) await button(page, "My work").click();
  const news = page.locator(".work-news .notice").first();
  const name = `work-${Math.random().toString(36).slice(2)}.json`;
  const file = { name, mimeType: "application/json", buffer: Buffer.from(content) };
  await page.getByRole("dialog").locator("input[type=file]").setInputFiles(file);
  await expect(page.getByRole("dialog").locator("input[type=file]")).toHaveValue("");
  return news;
}

export async function sharedLink(page) {
  await page.getByRole("button", { name: /^(Share|Teilen)$/ }).click();
  const link = await page.locator(".share-link").textContent();
  await page.keyboard.press("Escape");
  return link;
}
