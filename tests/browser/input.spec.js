import { button, enter, expect, open, test } from "./support.js";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

async function paste(field, text) {
  await field.selectText();
  await field.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await field.press("ControlOrMeta+v");
}

test("pasted lines stay lines in a one-line field", async ({ page }) => {
  await open(page, "ferrers");
  const field = page.getByRole("textbox", { name: "Partition", exact: true });
  await paste(field, "* * *\r\n* *\r\n");
  await expect(field).toHaveValue("3+2");

  await paste(field, "4 2 1\n3 3 1");
  await field.press("Enter");
  await expect(field).toHaveValue("4 2 1↵3 3 1");
  await expect(page.getByRole("alert")).toContainText("more than one partition");
  await expect(page).toHaveURL(/p=3,2$/);
});

for (const text of [
  "4; 3+1; 2,2; 2,1,1; 1 1 1 1",
  "4, 3 + 1, 2+2 2+1², 1,1,1,1",
  "[4], [3, 1], (2,2) {2,1,1} 4 = 1+1+1+1",
  "4\n3 1\n2 2\n2 1 1\n1^4",
]) {
  test(`a lesson finds five partitions in ${JSON.stringify(text)}`, async ({ page }) => {
    await open(page, "lessons?lesson=diagrams");
    const field = page.getByRole("textbox", { name: "Your answer" });
    await paste(field, text);
    await button(page, "Check").click();
    await expect(page.locator(".lesson-collection > span")).toHaveCount(5);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await expect(page.getByText("Right!")).toBeVisible();
  });
}

test("a lesson leaves a faulty answer as it was typed", async ({ page }) => {
  await open(page, "lessons?lesson=diagrams");
  await enter(page, "Your answer", "3 + 1;2,3 ; 2,1,1");
  await expect(page.locator(".lesson-feedback")).toContainText("adds up to 5");
  await expect(page.getByRole("textbox", { name: "Your answer" })).toHaveValue("3 + 1;2,3 ; 2,1,1");
  await enter(page, "Your answer", "3 + 1;2,2 ; 2,1,1");
  await expect(page.locator(".lesson-feedback")).toBeEmpty();
  await expect(page.locator(".lesson-collection > span")).toHaveCount(3);
});
