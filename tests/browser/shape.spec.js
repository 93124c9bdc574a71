import { button, enter, expect, fact, open, test } from "./support.js";

const GAP = "Widest gap";

test("a uniform partition of a million lies on its curve", async ({ page }) => {
  await open(page, "shape");
  await enter(page, "n", "10^6");
  await expect(fact(page, "Plain Boltzmann")).toHaveText("99,000");
  expect(Number(await fact(page, GAP).textContent())).toBeLessThan(0.05);
  const largest = await fact(page, "Largest part").textContent();
  await button(page, "Draw again").click();
  await expect(fact(page, "Largest part")).not.toHaveText(largest);
});

test("samplers overlay, and one past its limit says so beside the others", async ({ page }) => {
  await open(page, "shape?n=2e6&samplers=corner-walk,plancherel,slice");
  await expect(page.locator("[data-sampler=plancherel]")).toContainText("the limit on n");
  await expect(page.locator("[data-sampler=slice]")).toContainText("No limit curve");
  await expect(page.locator("[data-sampler=corner-walk]")).toContainText(GAP);
});

test("Algorithm 2 grows from one cell to n", async ({ page }) => {
  await open(page, "shape?mode=grow&n=200");
  await expect(button(page, "Play again")).toBeVisible();
  await expect(page.locator(".figure-title h2")).toHaveText("n = 200");
  await page.getByRole("slider", { name: "Position" }).fill("0");
  await expect(fact(page, "Largest part")).toHaveText("1");
});
