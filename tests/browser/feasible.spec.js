import { axeViolations, button, downloaded, enter, expect, fact, open, test } from "./support.js";

const caption = (page) => page.locator("figcaption").first();
const choose = (page, name, buffer) =>
  page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/csv", buffer });

test("X is decoded part after part", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "feasible?q=18&n=5&x=1");
  await expect(fact(page, "Found")).toHaveText("4+4+4+3+3");
  await enter(page, "X", "57");
  await expect(fact(page, "Found")).toHaveText("14+1+1+1+1");
  await button(page, "Step back").click();
  await expect(fact(page, "Found")).toHaveText("14+1+1+1");
  expect(await axeViolations(page)).toEqual([]);
  await enter(page, "X", "58");
  await expect(page.getByRole("alert")).toHaveText("X runs from 1 to 57.");
  await open(page, "feasible?q=3&n=5");
  await expect(page.getByRole("alert")).toContainText("at least 5, which is more than 3");
  await page.getByLabel("Allow zeros").check();
  await expect(fact(page, "Ways")).toHaveText("3");
});

test("picking an index finishes a race that draw and discard cannot", async ({ page }) => {
  await open(page, "feasible?tab=race&q=300&n=10");
  const lane = (name) => page.getByRole("region", { name });
  await expect(lane("Pick an index")).toContainText("1,000 of 1,000");
  await expect(fact(page, "Expected attempts").last()).toHaveText("376,000");
  await enter(page, "Q", "30");
  await expect(page.getByText("both finished").first()).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
});

test("samples lie over the whole set, and download", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "feasible?tab=curves&q=30&n=6&samples=3");
  await expect(page.locator("path.curve")).toHaveCount(3 * (3 + 2));
  expect(await axeViolations(page)).toEqual([]);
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

test("a semicolon file with a title row and a total is loaded", async ({ page }) => {
  await open(page, "feasible?tab=data");
  const file =
    "Bäume im Park;;\r\n\r\nArt;Mai;Juni\r\n<b>Öl</b>;1.200;9\r\nBuche;34;2,5\r\nEsche;5;3\r\nSumme;1.239;14\r\n";
  await choose(page, "park.csv", Buffer.from(file, "latin1"));
  await expect(page.getByRole("alert")).toContainText("Mai, Juni");
  await page.getByLabel("Column").selectOption({ label: "Juni" });
  await expect(page.getByRole("alert")).toContainText("Row 5: 2,5 is not a whole number");
  await page.getByLabel("Column").selectOption({ label: "Mai" });
  await expect(caption(page)).toContainText("Q = 1,239 in N = 3 parts");
  await expect(page.locator(".feasible-notes")).toContainText(
    "1,239 in row 7 is the total of the others",
  );
  await expect(page.locator(".feasible-own text").first()).toHaveText("<b>Öl</b>");
  expect(await axeViolations(page)).toEqual([]);
  await button(page, "Count it").click();
  await expect(caption(page)).toContainText("Q = 2,478 in N = 4 parts");
  await choose(page, "park.xlsx", Buffer.from("PK\x03\x04"));
  await expect(page.getByRole("alert")).toContainText("paste the column, or save as CSV");
});

test("counts come from a link, a dropped file or the letters of a text", async ({ page }) => {
  await open(page, "feasible?tab=data&counts=20,0,20,20,20&lang=de");
  await expect(caption(page)).toContainText("Q = 80 in N = 4 Teilen");
  await expect(page.locator("figcaption").nth(2)).toContainText("Nicht definiert");
  await page.locator(".feasible-data").evaluate((target) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["7\t2\t1"], "row.tsv"));
    target.dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await expect(caption(page)).toContainText("Q = 10 in N = 3 Teilen");
  await page.getByLabel("Buchstaben im Text").check();
  await page.getByLabel("Füge einen Text ein").fill("Mississippi!");
  await expect(caption(page)).toContainText("Q = 11 in N = 4 Teilen");
});

test("a value that ties with every draw has the middle rank", async ({ page }) => {
  await open(page, "feasible?tab=data&counts=5");
  await expect(page.locator("figcaption").last()).toContainText("5 has the percentile rank 50");
});

test("with zeros, evenness is that of the other parts and gives no verdict", async ({ page }) => {
  await open(page, "feasible?tab=data&counts=20,0,0,0,0,0&zeros=1");
  const figure = page.locator("figure", { hasText: "Evenness of the non-zero parts" });
  await expect(figure).toContainText("no verdict");
  await expect(figure).not.toContainText("unusual");
  await expect(page.locator("figure", { hasText: "Skewness" })).toContainText("unusual");
});

test("a label that starts like a formula stays text in the CSV", async ({ page }) => {
  await open(page, "feasible?tab=data");
  await page.getByRole("textbox", { name: /^Paste your counts/ }).fill("=A1;40\n-B2;12\n@C3;5");
  await expect(caption(page)).toContainText("Q = 57");
  await page.getByRole("button", { name: "Export" }).first().click();
  const csv = String(await downloaded(page, () => button(page, "Save as CSV").click()));
  for (const row of ["1,'=A1,40,", "2,'-B2,12,", "3,'@C3,5,"]) expect(csv).toContain(row);
});
