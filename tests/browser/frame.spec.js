import { SCREENS } from "../../scripts/lib/screens.js";
import { button, expect, more, open, test } from "./support.js";

test("a term is explained where it stands, by keyboard too", async ({ page }) => {
  await open(page, "ferrers");
  await button(page, "Durfee size").press("Enter");
  await expect(page.getByRole("dialog")).toContainText("largest square of cells");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(button(page, "Durfee size")).toBeFocused();
});

test("the keyboard's focus stays on the tabs as they change", async ({ page }) => {
  await open(page, "franklin");
  await page.getByRole("radio", { name: "One move" }).press("ArrowRight");
  await expect(page.getByRole("radio", { name: "Pair them all off" })).toBeFocused();
});

test("on a phone the introduction and the settings wait, and never cover the picture", async ({
  page,
}) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "ferrers");
  await expect(page.getByText("writes a number as a sum")).toBeHidden();
  await button(page, "What is this about?").click();
  await expect(page.getByText("writes a number as a sum")).toBeVisible();
  await expect(page.getByLabel("Hook lengths")).toBeHidden();
  await more(page);
  await page.getByLabel("Hook lengths").check();
  await expect(page.locator(".on-cell").last()).toBeInViewport({ ratio: 1 });
  const [picture, side] = await Promise.all(
    [".frame-picture", ".frame-side"].map((part) => page.locator(part).boundingBox()),
  );
  expect(picture.y + picture.height).toBeLessThanOrEqual(side.y);
});
