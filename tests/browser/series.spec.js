import { SCREENS } from "../../scripts/lib/screens.js";
import { partitions } from "../engine/brute.js";
import { button, enter, expect, open, test } from "./support.js";

const title = (page) => page.locator(".frame-detail h2");
const expansion = (page) => page.locator(".series-expansion");
const ways = (page) => page.locator(".series-ways li");

test("the stamps make 85 in 14 ways, each tied to its terms", async ({ page }) => {
  await open(page, "series");
  await expect(title(page)).toHaveText("14 ways to make 85");
  await expect(ways(page)).toHaveCount(14);
  await expect(expansion(page)).toContainText("14q85+⋯+q151");
  await page.getByRole("button", { name: "50+10+5+5+5+5+5", exact: true }).click();
  await expect(page.locator(".series-factor mark")).toHaveText(["1", "q25", "q10", "1", "q50"]);

  await button(page, "Remove factor 5").click();
  await expect(title(page)).toHaveText("4 ways to make 85");
  await page.goBack();
  await enter(page, "Postage", "151");
  await expect(title(page)).toHaveText("1 way to make 151");
  await enter(page, "Copies in factor 1", "5");
  await expect(title(page)).toHaveText("0 ways to make 151");
  await enter(page, "Value in factor 1", "0");
  await expect(page.getByRole("alert")).toContainText("smallest value");
});

test("a bar is chosen by click or key", async ({ page }) => {
  await open(page, "series?kind=unlimited");
  await page.locator(".series-number", { hasText: /^7$/ }).click({ force: true });
  await expect(title(page)).toHaveText("7 ways to make 5 from parts up to 8");
  await page.keyboard.press("ArrowRight");
  await expect(title(page)).toHaveText("11 ways to make 6 from parts up to 8");
});

test("the classroom products have their coefficients", async ({ page }) => {
  const expected = {
    distinct: "6 ways to make 8 from distinct parts up to 8",
    copies: "13 ways to make 8 from parts up to 8, at most 2 of each",
    "copies&d=3": "16 ways to make 8 from parts up to 8, at most 3 of each",
    unlimited: "22 ways to make 8 from parts up to 8",
    odd: "6 ways to make 8 from odd parts up to 8",
    free: "3 ways to make 7",
    coins: "4,562 ways to make 100",
    "unlimited&z=z&parts=15&k=5": "30 ways to make 15 with 5 parts from parts up to 15",
    "unlimited&parts=85": "30,167,357 ways to make 85 from parts up to 85",
  };
  for (const [link, text] of Object.entries(expected)) {
    await open(page, `series?kind=${link}`);
    await expect(title(page)).toHaveText(text);
  }
  await button(page, "Next page").click();
  await expect(page.locator(".pager")).toContainText("Page 2 of 1,005,579");
});

test("the largest part follows n until it is set, and the heading names it", async ({ page }) => {
  const ofTen = partitions(10);
  const small = ofTen.filter((parts) => Math.max(...parts) <= 8);
  const odd = ofTen.filter((parts) => parts.every((part) => part % 2 === 1));
  await open(page, "series?kind=unlimited");
  await enter(page, "n", "10");
  await expect(title(page)).toHaveText(`${ofTen.length} ways to make 10 from parts up to 10`);
  await enter(page, "Parts up to", "8");
  await page.setViewportSize(SCREENS.phone);
  await expect(title(page)).toHaveText(`${small.length} ways to make 10 from parts up to 8`);
  await expect(title(page)).toBeInViewport({ ratio: 1 });
  await button(page, "Allow parts up to 10").click();
  await page.getByLabel("Which parts").selectOption("odd");
  await expect(title(page)).toHaveText(`${odd.length} ways to make 10 from odd parts up to 10`);
  await open(page, "series?kind=unlimited&n=10&step=2&lang=de");
  await expect(title(page)).toHaveText("Bisher 6 Möglichkeiten für 10 aus Teilen bis 10");
});

test("factors multiply in one at a time, down to the pentagonal series", async ({ page }) => {
  await open(page, "series?kind=distinct&parts=15&z=-1&step=1");
  await expect(expansion(page)).toContainText("= 1−q+0q15");
  await button(page, "Step forward").click();
  await expect(expansion(page)).toContainText("= 1−q−q2+q3");
  await expect(page).toHaveURL(/step=2/);
  await open(page, "series?kind=distinct&parts=15&z=-1");
  await expect(expansion(page)).toHaveText("= 1−q−q2+q5+q7−q12−q15+⋯");
  await expect(page.locator(".frame-detail")).toContainText("13 even − 14 odd = −1");
});

test("while results wait, the product starts unmultiplied and shows what is played", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "series?kind=free&hide=1");
  await expect(page.locator(".series-factor")).toHaveCount(2);
  await expect(expansion(page)).toBeHidden();
  await button(page, "Step forward").click();
  await expect(page).toHaveURL(/step=1/);
  await button(page, "Step forward").click();
  await expect(page).not.toHaveURL(/step=/);
  await expect(expansion(page)).toHaveText("= q3+2q5+3q7+2q9+q11");
  await expect(expansion(page)).toBeVisible();
  await expect(ways(page)).toHaveCount(0);
  await button(page, "Reveal").click();
  await expect(ways(page)).toHaveCount(3);
});

test("on a phone, a tapped bar's ways are in sight with Play", async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "series?kind=unlimited");
  await page.locator(".series-number", { hasText: /^7$/ }).click({ force: true });
  await expect(title(page)).toHaveText("7 ways to make 5 from parts up to 8");
  await expect(ways(page).nth(3)).toBeInViewport({ ratio: 1 });
  await expect(button(page, "Play again")).toBeInViewport({ ratio: 1 });
});

test("bad exponents are explained in German, and what was typed stays", async ({ page }) => {
  await open(page, "series?kind=free&lang=de");
  await enter(page, "Exponenten 2", "2, 4, 4");
  await expect(page.getByRole("alert")).toContainText("Faktor 2 enthält den Exponenten 4 doppelt");
  await expect(page.getByLabel("Exponenten 2")).toHaveValue("2, 4, 4");
  await expect(title(page)).toHaveText("3 Möglichkeiten für 7");
});
