import { readFileSync } from "node:fs";
import { SCREENS } from "../../scripts/lib/screens.js";
import { axeViolations, button, expect, open, test } from "./support.js";

const reference = (name) => readFileSync(new URL(`../reference/tables/${name}`, import.meta.url));
const load = (page, name, contents = reference(name)) =>
  page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
const reading = (page) => page.locator(".data-reading");
const counted = (page) => page.locator(".data-grid .counted");
const heading = (page, name) => page.getByRole("columnheader", { name, exact: true });
const cell = (page, name) => page.getByRole("gridcell", { name, exact: true }).first();

test("one tap picks a column or a row, leaves a row out or puts it back", async ({ page }) => {
  await open(page, "feasible?tab=data");
  const file =
    "Bäume im Park;;\r\n\r\nArt;Mai;Juni\r\n<b>Öl</b>;1.200;9\r\nBuche;34;2,5\r\nEsche;5;3\r\nSumme;1.239;14\r\n";
  await load(page, "park.csv", Buffer.from(file, "latin1"));
  await expect(page.getByRole("alert")).toContainText("Several columns");
  await heading(page, "Juni").click();
  await expect(page.getByRole("alert")).toContainText("Row 5: 2,5 is not a whole number");
  await heading(page, "Mai").click();
  await expect(counted(page)).toHaveText(["1.200", "34", "5"]);
  await expect(reading(page)).toContainText(
    "3 counts with total 1,239, from column “Mai”; left out: row 7 (sum of others), row 1 (no count).",
  );
  expect(await axeViolations(page)).toEqual([]);
  await cell(page, "row 7: sum of others").click();
  await cell(page, "row 5: counted").click();
  await expect(counted(page)).toHaveText(["1.200", "5", "1.239"]);
  await button(page, "Show the chart").click();
  await expect(page.locator(".subject")).toContainText("2,444 into 3 parts");
  await expect(page.locator(".frame-picture")).toContainText("row 5 (your choice)");
  await expect(page.locator(".feasible-own text").nth(1)).toHaveText("<b>Öl</b>");
  await page.getByRole("radio", { name: "Table" }).check();
  await page.getByRole("rowheader", { name: "6" }).click();
  await expect(reading(page)).toContainText("2 counts with total 8, from row 6");
  await cell(page, "column 2: counted").click();
  await expect(counted(page)).toHaveText(["3"]);
  expect(await axeViolations(page)).toEqual([]);
});

test("on a phone, a question is answered with one tap", async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "feasible?tab=data");
  for (const [name, answer, sentence] of [
    ["sites-long.csv", "Only “B”", "2 counts with total 8, from column “count”, only “B”."],
    ["sites-long.csv", "Sum by “species”", "3 counts with total 25"],
    ["record-ids.csv", "Tally “species”", "2 counts with total 3, tallied"],
    ["election-footer.tsv", "Leave out", "3 counts with total 9,000"],
    ["seats-of-all.tsv", "Count", "3 counts with total 111"],
  ]) {
    await button(page, "Paste or open data").click();
    await load(page, name);
    await button(page, answer).click();
    await expect(reading(page)).toContainText(sentence);
  }
  await button(page, "Undo my choices").click();
  await expect(page.getByRole("alert")).toContainText("Rows 2, 3, 4");
});

test("the keyboard reaches every cell of a large table, and few are drawn", async ({ page }) => {
  await open(page, "feasible?tab=data");
  const grid = page.getByRole("grid");
  const press = async (...keys) => {
    for (const key of keys) await grid.press(key);
  };
  await load(page, "wide-205.csv");
  await press("End", "ArrowLeft", "Enter");
  await expect(reading(page)).toContainText("with total 5, from column “sp204”");
  await expect(heading(page, "sp204")).toBeInViewport();
  const rows = Array.from({ length: 50_000 }, (_, row) => `${["Oak", "Ash"][row % 2]},x${row}`);
  await load(page, "long.csv", `species,tag\n${rows.join("\n")}`);
  await button(page, "Tally “species”").click();
  await expect(reading(page)).toContainText("2 counts with total 50,000");
  await press("Home", "ArrowRight", "Control+End", " ");
  await expect(reading(page)).toContainText("total 49,999");
  await expect(cell(page, "x49999")).toBeInViewport();
  expect(await page.getByRole("gridcell").count()).toBeLessThan(100);
  await press("ArrowRight", "Enter");
  await button(page, "Only “Ash”").press("Enter");
  await expect(reading(page)).toContainText("1 count with total 24,999");
  await expect(grid).toBeFocused();
});

test("a workbook offers its sheets, and what was typed waits behind it", async ({ page }) => {
  await open(page, "feasible?tab=data");
  await page.getByRole("textbox").fill("7 2 1");
  await load(page, "workbook.xlsx");
  await expect(counted(page)).toHaveText(["12", "5", "1"]);
  await load(page, "workbooks/sheets.ods");
  await page.getByLabel("Sheet").selectOption({ label: "Frühling" });
  await expect(counted(page)).toHaveText(["1200", "12", "6"]);
  await load(page, "workbooks/endless.ods");
  await expect(page.getByRole("alert")).toContainText("unpacked bytes of a workbook");
  await button(page, "Close the file").click();
  await expect(counted(page)).toHaveText(["7", "2", "1"]);
});
