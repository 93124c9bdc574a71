import { button, enter, expect, fact, open, test } from "./support.js";

const card = (page, kind) => page.locator(`[data-sampler=composition-${kind}]`);

test("at (6,3,4) the shortcut is judged biased and the exact samplers are not", async ({
  page,
}) => {
  await open(page, "compositions?n=6&k=3&r=4&draws=100000&seed=1");
  await expect(card(page, "marginal")).toContainText("100,000");
  await expect(card(page, "marginal")).toContainText(/Biased.*tends to 0\.104/);
  await expect(card(page, "exact")).toContainText("Consistent with uniform");
  await expect(card(page, "bars")).toContainText("Consistent with uniform");
  await expect(card(page, "exact").locator(".heat-point")).toHaveCount(19);
});

test("inclusion–exclusion takes overlapping corners away twice, then adds them back", async ({
  page,
}) => {
  await open(page, "compositions?n=8&r=3");
  await expect(page.locator(".inclusion-terms td")).toHaveText(["45", "0", "3"]);
  await expect(page.locator(".simplex-point.counted")).toHaveCount(3);
  await button(page, "Step back").click();
  await expect(page.locator(".simplex-point.owed")).toHaveText(["−1", "−1", "−1"]);
});

test("estimates stand beside the exact count, and an empty set says why", async ({ page }) => {
  await open(page, "compositions?n=10&k=5&r=3");
  await expect(fact(page, "Exact count")).toHaveText("101");
  await expect(page.getByRole("row", { name: "first two terms" })).toContainText("−49");
  await enter(page, "r", "1");
  await expect(page.getByText("5 entries of at most 1 cannot reach 10")).toBeVisible();
});

test("ten thousand in five hundred entries is counted and drawn", async ({ page }) => {
  await open(page, "compositions?n=10000&k=500&r=40&draws=3");
  await expect(fact(page, "Exact count")).toContainText("804 digits");
  await expect(card(page, "exact")).toContainText(/Draws\s*3/);
  await expect(card(page, "bars")).toContainText("Hopeless");
});

test("a set too large to list gets no verdict on whole tuples", async ({ page }) => {
  await open(page, "compositions?n=100&k=4&r=100&draws=20000");
  await expect(card(page, "marginal")).toContainText("Biasedjudged by last entry");
  await expect(card(page, "bars")).toContainText("only first entry and last entry tested");
});
