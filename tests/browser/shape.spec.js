import { button, enter, expect, fact, more, open, test } from "./support.js";

const GAP = "Widest gap";

test("a uniform partition of a million lies on its curve", async ({ page }) => {
  await open(page, "shape");
  await enter(page, "n", "10^6");
  await more(page);
  await expect(fact(page, "Plain Boltzmann")).toHaveText("99,000");
  expect(Number(await fact(page, GAP).textContent())).toBeLessThan(0.05);
  const largest = await fact(page, "Largest part").textContent();
  await button(page, "Draw again").click();
  await expect(fact(page, "Largest part")).not.toHaveText(largest);
});

test("samplers overlay, and one past its limit says so beside the others", async ({ page }) => {
  await open(page, "shape?n=2e6&samplers=corner-walk,plancherel,slice");
  await expect(page.getByRole("alert")).toContainText("n for the Plancherel sampler");
  await expect(page.locator("figcaption")).toContainText("Algorithm 1 has no limit shape");
  await expect(page.locator("[data-sampler=corner-walk]")).toContainText(GAP);
});

test("neither the slider nor a tick takes n past a sampler's limit", async ({ page }) => {
  const n = page.getByRole("textbox", { name: "n", exact: true });
  await open(page, "shape?n=100&samplers=boltzmann,corner-walk");
  await page.getByRole("slider").press("End");
  await expect(n).toHaveValue("100,000,000");
  await page.getByRole("checkbox", { name: "Plancherel" }).check();
  await expect(n).toHaveValue("1,000,000");
  // A refusal would come at once; the draw itself takes many seconds.
  await button(page, "Stop").click();
  await expect(button(page, "Start again")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the limit curve waits while results are hidden", async ({ page }) => {
  await open(page, "shape?n=50&hide=1");
  await expect(page.locator(".diagram-cells").last()).toBeVisible();
  await expect(page.locator(".curve")).toHaveCount(0);
  await button(page, "Reveal").click();
  await expect(page.locator(".curve")).toHaveCount(1);
});

test("Algorithm 2 grows from one cell to n", async ({ page }) => {
  await open(page, "shape?mode=grow&n=200");
  await expect(button(page, "Play again")).toBeVisible();
  await expect(page.locator(".figure-title h2")).toHaveText("200 cells");
  await page.getByRole("slider", { name: "Position" }).fill("0");
  await expect(fact(page, "Largest part")).toHaveText("1");
});
