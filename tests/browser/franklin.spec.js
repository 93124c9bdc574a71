import { button, downloaded, enter, expect, hurry, open, test } from "./support.js";

const caption = (page) => page.locator(".stage figcaption");
const field = (page) => page.getByRole("textbox", { name: "Partition" });

async function openFast(page, link) {
  await open(page, link);
  await hurry(page);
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
  await open(page, "franklin?tab=pairs");
  await page.getByRole("radio", { name: "n = 40", exact: true }).check();
  await expect(caption(page)).toContainText("556 pairs, and 10+9+8+7+6 is left over");
  await expect(page.locator(".franklin-all math")).toHaveText(
    /=1−q−q2\+q5\+q7−q12−q15\+q22\+q26−q35−q40/,
  );
  await expect(page.getByText("10+9+8+7+6, of 35 + 5 = 40")).toBeVisible();
  await button(page, "Export").first().click();
  const csv = String(await downloaded(page, () => button(page, "Save as CSV").click()));
  expect(csv.trim().split("\n")).toHaveLength(1 + 557);
  await button(page, "Previous page").click();
  await page.getByTitle("Play 39+1").click();
  await expect(field(page)).toHaveValue("40");
});
