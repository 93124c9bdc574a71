import { load } from "../../dist/engine/index.js";
import { present, SCREENS } from "../../scripts/lib/screens.js";
import { settled } from "./settling.js";
import { button, downloaded, enter, expect, fact, more, open, test } from "./support.js";

const node = (page, name) => page.getByRole("option", { name, exact: true });
const weight = (page, to) => page.getByRole("textbox", { name: `Weight of the step to ${to},` });
const tab = (page, name) => page.getByRole("radio", { name });
const verdict = (page) => page.locator(".walk-verdict");

async function table(page) {
  await button(page, "Export").first().click();
  const csv = String(await downloaded(page, () => button(page, "Save as CSV").click()));
  return csv
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").slice(1).map(Number));
}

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
  await expect(
    page.locator(".frame-detail").getByText("No walker has set out yet."),
  ).toBeInViewport({ ratio: 1 });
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
    const rows = await table(page);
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

test("the nudges lead through levels 3 and 4, by tap and by key, and the link keeps the odds", async ({
  page,
}) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "walk");
  await tab(page, "Your odds").click();
  await expect(verdict(page)).toContainText("Diagram 3 gets 1/4, less than the fair 1/3");
  await expect(page.getByRole("heading", { name: /^Walker/ })).toHaveCount(0);
  // A second tap keeps the weights.
  for (const _ of [1, 2]) await node(page, "2").click();
  await weight(page, "3").locator("+ button").click();
  await expect(page.locator(".walk-histogram text")).toHaveText(["1/4", "5/12", "1/3"]);
  await expect(page.locator(".legend")).toContainText("gap 1/12");
  await expect(verdict(page)).toContainText("Diagram 1+1+1 gets 1/4");
  await page.getByRole("listbox").focus();
  for (const key of ["ArrowLeft", "Enter", "ArrowUp"]) await page.keyboard.press(key);
  await expect(verdict(page)).toContainText("Level 3 is exactly fair");

  await page.getByRole("textbox", { name: "n", exact: true }).press("ArrowUp");
  for (const [from, to, weights] of [
    ["3", ["4", "3+1"], [3, 2]],
    ["1+1+1", ["1+1+1+1", "2+1+1"], [3, 2]],
    ["2+1", ["2+2"], [3]],
  ]) {
    await expect(verdict(page)).toContainText(`come from diagram ${from}.`);
    await node(page, from).click();
    for (const [place, each] of to.entries()) {
      await expect(weight(page, each)).toBeInViewport({ ratio: 1 });
      await weight(page, each).fill(String(weights[place]));
      await weight(page, each).press("Enter");
    }
  }
  const link = /odds=2:2,1;1,1:1,2;3:3,2;1,1,1:2,3;2,1:1,3,1(&|$)/;
  await expect(page).toHaveURL(link);
  await page.reload();
  await expect(verdict(page)).toContainText("Level 4 is exactly fair");
  await tab(page, "Algorithm 2").click();
  await tab(page, "Your odds").click();
  await expect(page).toHaveURL(link);
  await more(page);
  await page.getByLabel("Odds", { exact: true }).selectOption("New odds");
  await enter(page, "n", "4");
  await expect(verdict(page)).toContainText("Begin with level 3.");
});

test("walkers take the odds: fair ones come out flat, and a weight of 0 bars a step", async ({
  page,
}) => {
  // Equal weights are fair up to 2, at no price.
  await open(page, "walk?n=2&odds=fair");
  await expect(verdict(page)).toContainText("Level 2 is exactly fair");
  await open(page, "walk?n=7&odds=fair&draws=30000");
  await expect(page.locator("[data-tally]")).toHaveText("30,000 walkers");
  await expect(verdict(page)).toContainText("all 45 diagrams");
  const rows = await table(page);
  expect(rows.map((row) => row.slice(2))).toEqual(Array(15).fill([1, 15]));
  // With 14 degrees of freedom, χ² passes 29.1 once in 100 runs.
  expect(rows.reduce((sum, [count]) => sum + (count - 2000) ** 2 / 2000, 0)).toBeLessThan(29.1);

  await open(page, "walk?n=3&odds=1:1,0;2:3,1&draws=0&hide=1");
  await button(page, "One walker").click();
  await page.getByRole("slider").fill("2");
  await expect(page.locator(".walk-corner")).toHaveText(["3/4", "1/4"]);
  await button(page, "+100").click();
  await expect(page.locator("[data-tally]")).toHaveText("101 walkers");
});

test("bad odds are refused with their cause", async ({ page }) => {
  for (const [odds, cause] of [
    ["best", "Write “fair”, “even”, or a diagram"],
    ["2,1:1,3", "2+1 needs 3 weights, one for each free corner, and has 2."],
    ["2:0,0", "at least one weight must be above 0"],
    ["2:1,1000", "999"],
    ["2:1,2;2:2,1", "2 is given twice"],
    ["12:1,1", "No step leads on from 12"],
  ]) {
    await open(page, `walk?odds=${odds}`);
    await expect(page.getByRole("alert")).toContainText(cause);
  }
  await open(page, "walk?n=3&odds=2:1,0&p=2");
  await weight(page, "3").fill("0");
  await expect(page.getByRole("alert")).toHaveText("At 2, at least one weight must be above 0.");
});

test("Stop puts the walkers that have arrived in the link", async ({ page }) => {
  // With the clock held still, the crowd never finishes arriving.
  await page.addInitScript(() => {
    performance.now = () => 0;
  });
  await open(page, "walk?draws=1000000");
  await expect(page.locator("[data-tally]")).toHaveText(/^[1-9]/);
  await button(page, "Stop").click();
  await settled(page);
  const arrived = Number.parseInt(await page.locator("[data-tally]").textContent(), 10);
  expect(Number(page.url().match(/draws=(\d+)/)?.[1] ?? 1)).toBe(arrived);
  await button(page, "Start again").click();
  await expect(page).toHaveURL(/draws=1000000$/);
  await expect(button(page, "Stop")).toBeVisible();
});
