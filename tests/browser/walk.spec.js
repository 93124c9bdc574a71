import { load } from "../../dist/engine/index.js";
import { present, SCREENS } from "../../scripts/lib/screens.js";
import { button, downloaded, expect, fact, open, test } from "./support.js";

const node = (page, name) => page.getByRole("option", { name, exact: true });

test("one walker climbs to the sampler's next draw, choice by choice", async ({ page }) => {
  const draws = (await load()).sample({ sampler: "corner-walk", n: 6 }, { draws: 2, seed: 5 });
  await open(page, "walk?n=6&seed=5");
  await expect(page.locator(".walk-node")).toHaveCount(30);
  await button(page, "One walker").click();
  await expect(
    page.getByRole("heading", { name: `Walker 2: ${draws[1].join("+")}` }),
  ).toBeVisible();
  await expect(page.locator("[data-tally]")).toHaveText("2 walkers");
  await page.getByRole("slider").fill("1");
  await expect(page.locator(".walk-corner")).toHaveText(["1/2", "1/2"]);
  await expect(page.locator(".walk-chance text")).toHaveText(["1/2", "1/2"]);
});

test("a node shows its exact probability and its paths", async ({ page }) => {
  await open(page, "walk");
  await node(page, "3+2+1").click();
  await expect(fact(page, "Chance")).toHaveText("5/27 ≈ 0.185");
  await expect(fact(page, "Paths")).toHaveText("16");
  await expect(page.locator(".frame-detail")).toContainText("Paths to the whole level: 76.");
  await page.keyboard.press("ArrowDown");
  await expect(node(page, "3+1+1")).toHaveAttribute("aria-selected", "true");
});

test("the pages of the gallery hold each path once, and their chances add up", async ({ page }) => {
  await open(page, "walk?p=3,2,1");
  const paths = page.locator(".walk-paths > button");
  const chances = new Map();
  for (const next of [9, 1]) {
    await expect(paths).toHaveCount(8);
    for (const path of await paths.all()) {
      const oneIn = (await path.locator(".result").textContent()).slice(2);
      chances.set(await path.getByRole("img").getAttribute("aria-label"), 1 / oneIn);
    }
    await button(page, "Next page").click();
    await expect(page).toHaveURL(next === 1 ? /1$/ : /path=9$/);
  }
  expect(chances.size).toBe(16);
  expect([...chances.values()].reduce((sum, chance) => sum + chance)).toBeCloseTo(5 / 27, 12);
});

test("on a phone, a tap near a diagram or on its bar prints its chance in sight", async ({
  page,
}) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "walk?draws=0");
  await expect(page.getByRole("heading", { name: "Walker 1" })).toBeInViewport({ ratio: 1 });
  for (const [name, above, chance] of [
    ["3+2+1", 40, "5/27"],
    ["2", 8, "1/2"],
  ]) {
    const { x, y, width } = await node(page, name).boundingBox();
    await page.mouse.click(x + width / 2, y - above);
    await expect(fact(page, "Chance")).toContainText(chance);
    await expect(fact(page, "Chance")).toBeInViewport({ ratio: 1 });
  }
});

test("while results wait, a clicker shows a walker, a crowd, then the law", async ({ page }) => {
  await open(page, "walk?n=2&hide=1");
  await present(page);
  const [tally, law] = [page.locator("[data-tally]"), page.locator(".levels")];
  await expect(page.locator(".walk-corner")).toHaveCount(1);
  await expect(page.locator(".walk-edges .used")).toHaveCount(0);
  for (const [presses, walkers] of [
    [2, "1 walker"],
    [1, "10,001 walkers"],
  ]) {
    for (let press = 0; press < presses; press++) await page.keyboard.press("PageDown");
    await expect(tally).toHaveText(walkers);
    await expect(law).toHaveCSS("visibility", "hidden");
  }
  await page.keyboard.press("PageDown");
  await expect(law).toHaveCSS("visibility", "visible");
});

test("a crowd follows the exact law, and on the tree it is uniform", async ({ page }) => {
  for (const tree of [0, 1]) {
    await open(page, `walk?draws=100000&tree=${tree}`);
    await expect(page.locator("[data-tally]")).toContainText("100,000");
    await button(page, "Export").first().click();
    const csv = String(await downloaded(page, () => button(page, "Save as CSV").click()));
    const rows = csv
      .trim()
      .split("\n")
      .slice(1)
      .map((line) => line.split(",").slice(1).map(Number));
    const arrived = rows.reduce((sum, [count]) => sum + count, 0);
    expect(arrived / 100000).toBeCloseTo(tree ? 11 / 32 : 1, 2);
    for (const [count, , numerator, denominator] of rows) {
      expect(count / arrived).toBeCloseTo(numerator / denominator, 2);
      expect(denominator === 11).toBe(tree === 1);
    }
  }
});

test("the lattice of 12 zooms and pans", async ({ page }) => {
  await open(page, "walk?n=12");
  await expect(page.locator(".walk-node")).toHaveCount(272);
  const before = await node(page, "12").boundingBox();
  await button(page, "Zoom in").click();
  await expect
    .poll(async () => (await node(page, "12").boundingBox()).width)
    .toBeGreaterThan(1.7 * before.width);
  const zoomed = await node(page, "12").boundingBox();
  await page.mouse.move(700, 400);
  await page.mouse.down();
  await page.mouse.move(600, 400, { steps: 3 });
  await page.mouse.up();
  await expect
    .poll(async () => (await node(page, "12").boundingBox()).x)
    .toBeCloseTo(zoomed.x - 100, 0);
});
