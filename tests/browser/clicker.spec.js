// With results hidden, a clicker alone reaches them, in sight at the projector.
import { present, SCREENS } from "../../scripts/lib/screens.js";
import { withKey } from "./states.js";
import { button, expect, fact, open, test } from "./support.js";

test.use({ viewport: SCREENS.present, contextOptions: { reducedMotion: "reduce" } });

async function clickUntilRevealed(page, link) {
  await open(page, withKey(link, "hide=1"));
  await present(page);
  await expect(button(page, "Reveal")).toBeVisible();
  const isHiding = () => page.evaluate(() => document.documentElement.hasAttribute("data-hiding"));
  const press = () => page.keyboard.press("ArrowRight").then(isHiding);
  await expect.poll(press, { intervals: [0] }).toBe(false);
}

const RESULTS = {
  "franklin?tab=pairs": "5+4+3 is left over",
  "bijections?map=glaisher": "6+5+4+3",
  "list?n=7": "15",
  "count?tab=steps&n=3": "So p(3) = 3.",
  "count?tab=growth": "p(30) = 5,604.",
  "count?tab=remainders": "every p(5k+4)",
  "samplers?part=mystery": "It was Algorithm 3",
  series: "14 ways to make 85",
  "shape?mode=grow&n=20": "Dashed",
  feasible: "20+8+6+3+2+1",
  compositions: "19 tuples",
};

for (const [link, result] of Object.entries(RESULTS)) {
  test(`a clicker reaches the result of ${link}`, async ({ page }) => {
    await clickUntilRevealed(page, link);
    await expect(page.locator(".first-screen").getByText(result).first()).toBeInViewport();
  });
}

test("the walk tells a path's chance from its diagram's, and tours the top level", async ({
  page,
}) => {
  await clickUntilRevealed(page, "walk");
  await expect(page.locator("[data-tally]")).toHaveText("10,001 walkers");
  const card = page.locator(".walk-card");
  await expect(card).toContainText(/3\+2\+1.*This one path.*All 16 paths: 5\/27/);

  const chances = new Map();
  for (let press = 0; press < 11; press++) {
    const before = page.url();
    await page.keyboard.press("ArrowRight");
    await expect(page).not.toHaveURL(before);
    const parts = page
      .url()
      .match(/p=([\d,]+)/)[1]
      .replaceAll(",", "+");
    await expect(card.locator("h2")).toHaveText(parts);
    const [above, below] = (await fact(page, "Chance").textContent()).match(/\d+/g);
    chances.set(parts, above / below);
  }
  expect([...chances][0]).toEqual(["3+2+1", 5 / 27]);
  expect([...chances.values()].reduce((sum, each) => sum + each)).toBeCloseTo(1, 12);
});

test("hiding the results sends the first walker back to the start", async ({ page }) => {
  await open(page, "walk");
  await expect(page.locator(".transport-count")).toHaveText("6/6");
  await button(page, "Hide results").click();
  await expect(page.locator(".transport-count")).toHaveText("0/6");
});
