import { button, enter, expect, fact, open, test } from "./support.js";

const NAMES = { exact: "Entry by entry", bars: "Stars and bars", marginal: "The shortcut" };
const card = (page, kind) => page.locator(".tuple-samplers figure", { hasText: NAMES[kind] });
const tab = (page, name) => page.getByRole("radio", { name, exact: true });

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
  await expect(page.locator(".facts dd")).toHaveText(["45", "→ 0", "→ 3", "3"]);
  await expect(page.locator(".simplex-point.counted")).toHaveCount(3);
  await button(page, "Step back").click();
  await expect(page.locator(".simplex-point.owed")).toHaveText(["−1", "−1", "−1"]);
  await expect(page.locator("figcaption")).toContainText("45 − 3 · 15 = 0");
});

test("estimates stand beside the exact count, and an empty set says why", async ({ page }) => {
  await open(page, "compositions?n=10&k=5&r=3");
  await expect(fact(page, "Exact count")).toHaveText("101");
  await tab(page, "Estimate").click();
  await expect(page.getByRole("row", { name: "first two terms" })).toContainText("−49");
  await enter(page, "r", "1");
  await tab(page, "Count").click();
  await expect(page.locator("figcaption")).toContainText("5 entries of at most 1 cannot reach 10");
});

test("a link opens on the tab whose key it has, and stays there", async ({ page }) => {
  await open(page, "compositions?points=6");
  await enter(page, "M", "5");
  await expect(page.getByRole("row", { name: "Cauchy" })).toContainText("25");
  await expect(tab(page, "Estimate")).toBeChecked();
  await open(page, "compositions?draws=7");
  await button(page, "+100").click();
  await expect(card(page, "exact")).toContainText("107 draws");
});

test("ten thousand in five hundred entries is counted and drawn", async ({ page }) => {
  await open(page, "compositions?n=10000&k=500&r=40&draws=3");
  await expect(card(page, "exact")).toContainText("3 draws");
  await expect(card(page, "bars")).toContainText("Hopeless");
  await tab(page, "Count").click();
  await expect(fact(page, "Exact count")).toContainText("804 digits");
});

test("a set too large to list gets no verdict on whole tuples", async ({ page }) => {
  await open(page, "compositions?n=100&k=4&r=100&draws=20000");
  await expect(card(page, "marginal")).toContainText("Biasedjudged by last entry");
  await expect(card(page, "bars")).toContainText("only first entry and last entry tested");
});
