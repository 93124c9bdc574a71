import { settled } from "./settling.js";
import { button, enter, expect, fact, open, test } from "./support.js";

const NAMES = {
  exact: "Entry by entry",
  bars: "Stars and bars",
  marginal: "The shortcut",
  triangle: "The triangle",
};
const card = (page, kind) => page.locator(".tuple-samplers figure", { hasText: NAMES[kind] });
const tab = (page, name) => page.getByRole("radio", { name, exact: true });

test("at (6,3,4) the shortcut is judged biased and the exact samplers are not", async ({
  page,
}) => {
  await open(page, "compositions?n=6&k=3&r=4&draws=100000&seed=1");
  await expect(card(page, "marginal")).toContainText("100,000");
  await expect(card(page, "marginal")).toContainText(/Biased.*Total variation, exact0\.104/);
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

test("the rows add up to ψ, and the product's terms to the coefficient that Series shows", async ({
  page,
}) => {
  await open(page, "compositions?by=rows");
  await expect(page.locator(".simplex-sum")).toHaveText([..."1234567"]);
  await expect(page.locator("figcaption")).toContainText("21 + 7 = 28");
  await page.getByLabel("Method").selectOption("product");
  await expect(page.locator(".facts dd")).toHaveText([..."16336"]);
  await page.locator(".simplex-point", { hasText: "1,4,1" }).click();
  await expect(page.locator(".latest")).toHaveText(["1,1,4", "1,4,1", "4,1,1"]);
  await expect(page.locator("figcaption")).toContainText("3!/(1!·2!) = 3");
  await page.getByRole("link", { name: "The same coefficient" }).click();
  await expect(page.locator(".first-screen")).toContainText(/19 ways/);
});

test("with four entries the triangle joins the samplers, with its own exact law", async ({
  page,
}) => {
  await open(page, "compositions?k=4&tab=sample");
  await expect(card(page, "triangle")).toContainText(/Biased.*Total variation, exact0\.120/);
  await open(page, "compositions?n=1900&k=100&r=20&draws=3");
  await expect(card(page, "triangle")).toContainText("Hopeless");
  await expect(card(page, "marginal")).toContainText("3 draws");
});

test("estimates stand beside the exact count, and an empty set says why", async ({ page }) => {
  await open(page, "compositions?n=10&k=5&r=3");
  await expect(fact(page, "Exact count")).toHaveText("101");
  await tab(page, "Estimate").click();
  await expect(page.getByRole("row", { name: "First two terms" })).toContainText("−49");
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

test("Stop puts the most draws made in the link", async ({ page }) => {
  await open(page, "compositions?n=6&k=3&r=4&draws=endless");
  await expect(card(page, "exact")).toContainText(/\d,\d{3}/);
  await button(page, "Stop").click();
  await settled(page);
  await expect(page).toHaveURL(/draws=\d+/);
  const draws = Number(page.url().match(/draws=(\d+)/)[1]);
  await expect(page.locator(".tuple-samplers")).toContainText(draws.toLocaleString("en"));
});
