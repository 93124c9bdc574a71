import { SCREENS } from "../../scripts/lib/screens.js";
import { settled } from "./settling.js";
import {
  axeViolations,
  button,
  downloaded,
  enter,
  expect,
  fact,
  more,
  open,
  test,
} from "./support.js";

const caption = (page) => page.locator("figcaption").first();
const subject = (page) => page.locator(".subject");

test("X is decoded part after part", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "feasible?q=18&n=5&x=1");
  await expect(subject(page)).toHaveText("18 = 4+4+4+3+3");
  await enter(page, "X", "57");
  await expect(subject(page)).toHaveText("18 = 14+1+1+1+1");
  await button(page, "Step back").click();
  await expect(subject(page)).toHaveText("18 = 14+1+1+1 + ?");
  await enter(page, "X", "58");
  await expect(page.getByRole("alert")).toHaveText("X runs from 1 to 57.");
  await open(page, "feasible?q=3&n=5");
  await expect(page.getByRole("alert")).toContainText("at least 5, which is more than 3");
  await page.getByLabel("Allow zeros").check();
  await expect(fact(page, "Ways")).toHaveText("3");
});

test("while results wait, each line asks for its part and a step answers", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "feasible?q=18&n=5&x=50&hide=1");
  await expect(caption(page)).toContainText("What is the first part");
  await expect(page.locator(".taken")).toHaveCount(0);
  await page.getByRole("slider").press("ArrowRight");
  await expect(subject(page)).toHaveText("18 = 10 + ?");
  await expect(page.locator(".taken")).toHaveCount(1);
});

test("each line is counted by the copies of its part, or by the shortcut", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "feasible?q=18&n=5&x=44");
  await page.getByLabel("Show how each line is counted").check();
  const terms = page.locator(".feasible-copies li strong");
  await expect(terms).toHaveText(["39", "+ 6"]);
  await expect(caption(page)).toContainText(/^Shortcut: 9.≥.*P\(9,.4\).=.6\.$/);
  await page.getByRole("slider").press("ArrowRight");
  await expect(caption(page)).toContainText(/^Shortcut: 5.≥/);
  await open(page, "feasible?q=30&n=12&x=60&counting=1");
  await expect(terms).toHaveText(["25", "+ 20", "+ 14", "+ 7", "+ 2"]);
  await expect(caption(page)).toContainText(/^No shortcut.*131.*only 43/);
});

test("Locey's checks draw all their samples, or say what cannot be done", async ({ page }) => {
  await open(page, "feasible?tab=curves&q=20&n=6");
  const curves = page.locator("path.curve");
  await button(page, "100 samples over the whole set").click();
  await expect(curves).toHaveCount(100 + 2, { timeout: 30_000 });
  await button(page, "50 beside 50 by discarding").click();
  await expect(page.locator(".legend")).toContainText("50 × Draw and discard", { timeout: 30_000 });
  await expect(curves).toHaveCount(50 + 50 + 1);
  await open(page, "feasible?tab=curves&q=300&n=10&samples=50&paired=1");
  await expect(caption(page)).toContainText("each takes about 376,000 attempts");
  await button(page, "100 samples over the whole set").click();
  await expect(caption(page)).toContainText("too large to list");
});

test("picking an index finishes a race that draw and discard cannot", async ({ page }) => {
  await open(page, "feasible?tab=race&q=300&n=10");
  const lane = (name) => page.getByRole("region", { name });
  await expect(lane("Pick an index")).toContainText("1,000 of 1,000");
  await expect(fact(page, "Expected attempts").last()).toHaveText("376,000");
  await button(page, "Stop").click();
  await expect(button(page, "Start")).toBeVisible();
  await enter(page, "n", "30");
  await expect(page.getByText("both finished").first()).toBeVisible();
});

test("samples lie over the whole set, and download", async ({ page }) => {
  await open(page, "feasible?tab=curves&q=30&n=6&samples=3");
  await expect(page.locator("path.curve")).toHaveCount(3 + 2);
  await page.getByLabel("Skewness").check();
  await expect(page.getByRole("img", { name: /^Skewness/ })).toBeVisible();
  const csv = await downloaded(page, () => button(page, "Download 500 draws as CSV").click());
  const draws = String(csv)
    .trim()
    .split("\n")
    .slice(1)
    .map((row) => row.split(",").slice(1).map(Number));
  expect(draws.map((parts) => [parts.length, parts.reduce((sum, part) => sum + part)])).toEqual(
    Array(500).fill([6, 30]),
  );
});

test("counts come from a link, a dropped file or the letters of a text", async ({ page }) => {
  await open(page, "feasible?tab=data&counts=20,0,20,20,20&lang=de&chart=skewness");
  await expect(subject(page)).toContainText("80 in 4 Teile");
  await expect(page.locator(".frame-picture")).toContainText("1 Null bleibt außen vor");
  await expect(caption(page)).toContainText("Nicht definiert");
  await page.locator("h1").evaluate((target) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["7\t2\t1"], "row.tsv"));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  });
  await expect(page.locator(".data-reading")).toContainText("3 Anzahlen mit der Summe 10");
  await page.getByLabel("Buchstaben im Text").check();
  await page.getByLabel("Füge einen Text ein").fill("Mississippi!");
  await expect(subject(page)).toContainText("11 in 4 Teile");
  await expect(page.locator(".frame-picture")).toContainText("Dieser Link enthält auch Anzahlen");
});

test("a value that ties with every draw has the middle rank", async ({ page }) => {
  await open(page, "feasible?tab=data&counts=5&chart=median");
  await expect(caption(page)).toContainText("5 has the percentile rank 50");
});

test("with zeros, evenness is that of the other parts and gives no verdict", async ({ page }) => {
  await open(page, "feasible?tab=data&counts=20,0,0,0,0,0&zeros=1&chart=evenness");
  const figure = page.locator("figure", { hasText: "Evenness of the non-zero parts" });
  await expect(figure).toContainText("no verdict");
  await expect(figure).not.toContainText("unusual");
  await expect(fact(page, "Evenness")).toHaveText("1");
  await expect(fact(page, "Skewness")).toContainText("unusual");
});

test("on a phone a refusal stands with the data, and what was typed is kept", async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "feasible?tab=data");
  const box = page.getByRole("textbox", { name: /^Paste your counts/ });
  await button(page, "Paste or open data").click();
  await box.fill("7\n-2\n1");
  await expect(page.getByRole("dialog").getByRole("alert")).toBeInViewport({ ratio: 1 });
  expect(await axeViolations(page)).toEqual([]);
  await button(page, "Show the table").click();
  await expect(page.getByRole("alert")).toContainText("Row 2");
  await more(page);
  await more(page);
  for (const tab of ["Race", "Your own data"]) await page.getByRole("radio", { name: tab }).check();
  await button(page, "Paste or open data").click();
  await expect(box).toHaveValue("7\n-2\n1");
  await box.fill("7\n2\n1");
  await button(page, "Show the chart").click();
  await expect(subject(page)).toHaveText("10 into 3 parts");
});

test("a phone says what a link's counts lose, and why zeros alone fail", async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "feasible?tab=data&counts=9,3,2,14");
  await expect(page.locator(".frame-picture")).toContainText("column 4 (sum of others)");
  await open(page, "feasible?tab=data&counts=0,0");
  await expect(page.getByRole("alert")).toContainText("All these counts are 0");
});

test("a label that starts like a formula stays text in the CSV", async ({ page }) => {
  await open(page, "feasible?tab=data");
  await page.getByRole("textbox", { name: /^Paste your counts/ }).fill("=A1;40\n-B2;12\n@C3;5");
  await expect(subject(page)).toContainText("57 into");
  await page.getByRole("button", { name: "Export" }).first().click();
  const csv = String(await downloaded(page, () => button(page, "Save as CSV").click()));
  for (const row of ["1,'=A1,40,", "2,'-B2,12,", "3,'@C3,5,"]) expect(csv).toContain(row);
});

test("Stop puts the samples that are drawn in the link", async ({ page }) => {
  // Draw and discard takes minutes for its hundred samples of this set.
  const link = "feasible?tab=curves&q=100&n=10&paired=1";
  await open(page, `${link}&samples=100`);
  await expect(page.locator(".legend")).toContainText(/\d+ samples of 500/);
  await button(page, "Stop").click();
  await settled(page);
  const samples = await page.getByRole("textbox", { name: /^Samples/ }).inputValue();
  expect(Number(samples)).toBeLessThan(100);
  await expect(page.locator(".legend")).toContainText(`${samples} samples`);
  await expect(button(page, "Start again")).toBeVisible();
  await open(page, `${link}&samples=100`);
  await expect(button(page, "Stop")).toBeVisible();
});
