import { load } from "../../dist/engine/index.js";
import { button, downloaded, expect, fact, open, test } from "./support.js";

const node = (page, name) => page.getByRole("option", { name, exact: true });

test("one walker climbs to the sampler's next draw, choice by choice", async ({ page }) => {
  const draws = (await load()).sample({ sampler: "corner-walk", n: 6 }, { draws: 2, seed: 5 });
  await open(page, "walk?n=6&seed=5");
  await expect(page.locator("[data-node]")).toHaveCount(30);
  await button(page, "One walker").click();
  await expect(
    page.getByRole("heading", { name: `Walker 2: ${draws[1].join("+")}` }),
  ).toBeVisible();
  await expect(page.locator("[data-tally]")).toHaveText("2 walkers");
  await page.getByRole("slider").fill("1");
  await expect(page.locator(".walk-corner")).toHaveText(["1/2", "1/2"]);
  await expect(page.locator(".walk-chance")).toHaveText(["1/2", "1/2"]);
});

test("a node shows its exact probability and its paths", async ({ page }) => {
  await open(page, "walk");
  await node(page, "3+2+1").click();
  await expect(fact(page, "Exact probability")).toHaveText("5/27 (0.185)");
  await expect(fact(page, "Paths to this diagram")).toHaveText("16");
  await expect(fact(page, "Paths to its whole level")).toHaveText("76");
  await expect(page.locator(".walk-hint")).toHaveText("3+2+1: 16 paths, 18.5%");
  await expect(page.locator(".walk-path")).toHaveCount(16);
  const chances = await page
    .locator(".walk-path")
    .evaluateAll((all) => all.map((path) => 1 / path.lastChild.textContent.replace("1/", "")));
  expect(chances.reduce((sum, chance) => sum + chance)).toBeCloseTo(5 / 27, 12);
  await page.keyboard.press("ArrowDown");
  await expect(node(page, "3+1+1")).toHaveAttribute("aria-selected", "true");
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
  await expect(page.locator("[data-node]")).toHaveCount(272);
  const before = await node(page, "12").boundingBox();
  await button(page, "Zoom in").click();
  await expect
    .poll(async () => (await node(page, "12").boundingBox()).width)
    .toBeGreaterThan(1.7 * before.width);
  const zoomed = await node(page, "12").boundingBox();
  await page.mouse.move(700, 500);
  await page.mouse.down();
  await page.mouse.move(600, 500, { steps: 3 });
  await page.mouse.up();
  await expect
    .poll(async () => (await node(page, "12").boundingBox()).x)
    .toBeCloseTo(zoomed.x - 100, 0);
});
