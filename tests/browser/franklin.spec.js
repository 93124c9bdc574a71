import { axeViolations, button, downloaded, enter, expect, open, test } from "./support.js";

const caption = (page) => page.locator(".stage figcaption");
const field = (page) => page.getByRole("textbox", { name: "Partition" });

async function openFast(page, link) {
  await open(page, link);
  await page.getByLabel("Speed").selectOption("4x");
}

test("the cells travel, and a second click brings them back", async ({ page }) => {
  await openFast(page, "franklin?p=7,6,5,3,2");
  await expect(page.locator(".stage .cell.first")).toHaveCount(3);
  await expect(page.locator(".stage .cell.second")).toHaveCount(2);
  await expect(caption(page)).toContainText("is no longer than the diagonal");
  await button(page, "Move").click();
  await expect(caption(page)).toContainText("is longer than the diagonal");
  await expect(field(page)).toHaveValue("8+7+5+3");
  await expect(page).toHaveURL(/p=8,7,5,3/);
  await button(page, "Move back").click();
  await expect(field(page)).toHaveValue("7+6+5+3+2");
  await page.goBack();
  await expect(field(page)).toHaveValue("8+7+5+3");
});

test("each exception is tried, and stops where it fails", async ({ page }) => {
  await openFast(page, "franklin?p=6,5,4");
  await expect(caption(page)).toContainText("should come down");
  await button(page, "5+4+3").click();
  await expect(caption(page)).toContainText("A cell hangs in the air");
  await expect(page.locator(".stage .cell.problem")).toHaveCount(1);
  await button(page, "6+5+4").click();
  await expect(caption(page)).toContainText("3 occurs twice");
  await expect(page.locator(".stage .cell.problem")).toHaveCount(6);
  await button(page, "Move back").click();
  await expect(caption(page)).toContainText("6+5+4 is left without a partner");
});

test("a repeated part, the empty partition and a huge one are each handled", async ({ page }) => {
  await open(page, "franklin?p=5,3,3");
  await expect(caption(page)).toContainText("3 occurs 2 times");
  await expect(page.locator(".stage .cell.problem")).toHaveCount(6);
  await expect(button(page, "Move")).toBeDisabled();
  await enter(page, "Partition", "0");
  await expect(caption(page)).toContainText("nothing can move");
  await enter(page, "Partition", "90000+50000");
  await button(page, "Move").click();
  await expect(field(page)).toHaveValue("89999+50000+1");
});

test("all of 40 is paired, and the strip builds the series", async ({ page }) => {
  await openFast(page, "franklin");
  await page.getByRole("radio", { name: "n = 40", exact: true }).check();
  await expect(page.locator("caption")).toContainText("556 pairs, and 10+9+8+7+6 is left over");
  await expect(page.locator(".franklin-series")).toHaveText(
    /=1−q−q2\+q5\+q7−q12−q15\+q22\+q26−q35−q40/,
  );
  await expect(page.getByText("10+9+8+7+6, of 35 + 5 = 40")).toBeVisible();
  const csv = String(await downloaded(page, () => button(page, "Download CSV").click()));
  expect(csv.trim().split("\n")).toHaveLength(1 + 557);
  await button(page, "Previous page").click();
  await button(page, "Play 39+1").click();
  await expect(field(page)).toHaveValue("40");
});

for (const colorScheme of ["light", "dark"]) {
  test(`it fits a phone in German and passes axe, ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width: 390, height: 844 });
    await open(page, "franklin?n=57&lang=de");
    await expect(page.locator("caption")).toContainText("bleibt übrig");
    await page.locator(".view-folds summary").first().click();
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
}
