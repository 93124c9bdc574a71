import { readFileSync } from "node:fs";
import { enter, expect, open, test } from "./support.js";

const KEY = "partition-explorer:lessons";

async function withStored(page, text) {
  await open(page, "lessons");
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
  await page.reload();
}
const storedNow = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

test("progress of version 1 opens whole, and survives further work", async ({ page }) => {
  const text = readFileSync(new URL("../reference/progress-1.json", import.meta.url), "utf8");
  await withStored(page, text);
  await open(page, "lessons?lesson=diagrams");
  await expect(page.locator(".step-sheet")).toContainText(/5 found.*You predicted: maybe 6/);
  await open(page, "lessons?lesson=growth&step=6");
  await expect(page.locator(".lesson-options input").nth(1)).toBeChecked();
  await open(page, "lessons?lesson=stamps&step=4");
  await expect(page.getByRole("textbox", { name: "≤ 3 times" })).toHaveValue("16");
  await open(page, "lessons?lesson=random");
  await enter(page, "Your answer", "3");
  await page.reload();
  await expect(page.getByText("Right!")).toBeVisible();
  expect(JSON.parse(await storedNow(page))).toMatchObject(JSON.parse(text));
});

test("progress that this version cannot read is left untouched", async ({ page }) => {
  for (const text of ['{"version":2,"paths":[]}', "{broken"]) {
    await withStored(page, text);
    await open(page, "lessons?lesson=random");
    await enter(page, "Your answer", "3");
    await expect(page.getByText("Right!")).toBeVisible();
    await expect(page.getByText("It is left untouched")).toBeVisible();
    expect(await storedNow(page)).toBe(text);
  }
});

test("lessons work where storage is blocked", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await open(page, "lessons?lesson=random");
  await enter(page, "Your answer", "3");
  await page.getByRole("link", { name: "All lessons" }).click();
  await expect(page.getByText("1 of 9 solved")).toBeVisible();
  await expect(page.getByText("does not let the page keep your progress")).toBeVisible();
});

test("what was written for a step that has since changed is kept, and shown", async ({ page }) => {
  const steps = {
    "growth/trace": { prediction: "17 and 13", answer: ["39", "18", "57"], solved: true },
  };
  await withStored(page, JSON.stringify({ version: 1, steps }));
  await expect(page.getByText("1 of 7 solved")).toBeVisible();
  await open(page, "count?tab=triangle&n=12&k=4&from=growth.trace");
  await expect(page.getByText("which you solved")).toContainText("17 and 13; 39; 18; 57");
  await enter(page, "Your answer", "57");
  await expect(page.getByText("Right!")).toBeVisible();
  expect(JSON.parse(await storedNow(page)).steps).toMatchObject(steps);
});
