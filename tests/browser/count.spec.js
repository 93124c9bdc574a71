import { readFileSync } from "node:fs";
import { button, downloaded, enter, expect, fact, open, test } from "./support.js";

const reference = JSON.parse(readFileSync(new URL("../reference/values.json", import.meta.url)));
const caption = (page) => page.locator(".stage figcaption");

test("p(10^6) is shown and copied in full", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "count?n=100");
  await expect(page.locator(".count-digits")).toHaveText("190,569,292");
  await expect(page.locator(".count-examples .partition-link")).toHaveCount(10);
  await enter(page, "n", "10^6");
  await expect(fact(page, "Digits")).toHaveText("1,108");
  await button(page, "Copy all digits").click();
  const { digits, head, tail } = reference.largePartitionNumbers[0];
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  expect(copied).toMatch(new RegExp(`^${head}\\d{${digits - head.length - tail.length}}${tail}$`));
  expect((await page.locator(".count-wall").innerText()).replace(/\s/g, "")).toBe(copied);

  await enter(page, "n", "5e9");
  await expect(page.getByRole("alert")).toContainText("4,000,000,000");
});

test("the four methods race, agree, and can be stopped", async ({ page }) => {
  await open(page, "count?n=500");
  await button(page, "Race").click();
  await expect(caption(page)).toContainText("All 4 found the same number");
  await expect(page.locator(".chart text", { hasText: /\d [µm]?s$/ })).toHaveCount(4);
  await open(page, "count?n=20000&race=1");
  await button(page, "Stop").click();
  await expect(page.locator(".frame-status")).toContainText("Stopped.");
});

test("the triangle splits (18,5) and follows clicks and keys", async ({ page }) => {
  await open(page, "count?tab=triangle");
  await expect(caption(page)).toHaveText("P(18,5)=P(17,4)+P(13,5)=39+18=57");
  const arrows = async () =>
    (await page.locator(".sheet svg").innerHTML()).match(/Q[\d.]+,/g).length;
  expect(await arrows()).toBe(2);
  const list = page.locator(".count-branches .second");
  const firstPage = await list.locator("a").allTextContents();
  await list.getByRole("button", { name: "Next page" }).click();
  await expect(list.locator("a")).toHaveCount(6);
  expect(new Set([...firstPage, ...(await list.locator("a").allTextContents())]).size).toBe(18);
  await expect(page.locator(".stressed").last()).toHaveText("385");
  await page.getByLabel("Whole recursion").check();
  await expect.poll(arrows).toBeGreaterThan(30);

  await page.locator(".count-cells.second text").click({ force: true });
  await expect(page).toHaveURL(/n=13/);
  for (const key of ["ArrowUp", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(caption(page)).toHaveText("P(12,4)=P(11,3)+P(8,4)=10+5=15");
  await page.getByRole("link", { name: "3+3+3+3" }).click();
  await expect(page).toHaveURL(/ferrers\?p=3,3,3,3/);
});

test("a large triangle draws what is in sight, and exports all", async ({ page }) => {
  await open(page, "count?tab=triangle&n=60&k=10");
  await expect(page.locator(".count-cells.chosen")).toHaveText("62,740");
  expect(await page.locator(".count-cells text").count()).toBeLessThan(600);
  await button(page, "Export").click();
  const svg = String(await downloaded(page, () => button(page, "Save as SVG").click()));
  expect(svg.match(/<text/g).length).toBeGreaterThan((60 * 61) / 2);
});

test("an n that is too large for the next method is refused", async ({ page }) => {
  await open(page, "count?tab=steps&method=euler&n=50");
  await open(page, "count?tab=steps&method=coins&n=50");
  await expect(page.getByRole("alert")).toContainText("the limit here is 20");
});

test("each method can be stepped, and the step is in the link", async ({ page }) => {
  await open(page, "count?tab=steps");
  await expect(caption(page)).toContainText("So p(8) = 22.");
  await page.getByLabel("Start with all ones").check();
  await expect(caption(page)).toContainText("67 in all");

  await open(page, "count?tab=steps&method=euler&step=6");
  await button(page, "Step forward").click();
  await expect(page).toHaveURL(/step=7/);
  await expect(caption(page)).toHaveText("p(7)=p(6)+p(5)−p(2)−p(0)=11+7−2−1=15");
  await open(page, "count?tab=steps&method=euler&step=2");
  await expect(caption(page)).toHaveText("p(2)=p(1)+p(0)=1+1=2");

  await open(page, "count?tab=steps&method=divisors&n=4");
  await expect(caption(page)).toContainText("=20⇒p(4)=5");
  await open(page, "count?tab=steps&method=rademacher&n=100&step=1");
  await expect(page.locator(".count-sums")).toContainText("190,568,944.7");
  await expect(caption(page)).toContainText("wrong number");
  // A term that is cut short keeps its sign.
  await open(page, "count?tab=steps&method=rademacher&n=10000&step=3");
  await expect(page.locator(".count-sums small")).toHaveText([/^\+…/, /^−…/]);
});

test("growth is plotted and exported, in German too", async ({ page }) => {
  await open(page, "count?tab=growth&n=100&lang=de");
  await expect(fact(page, "Hardy")).toHaveText("199.280.893");
  await expect(page.locator(".stage .curve")).toHaveCount(4);
  await page.locator(".stage").getByRole("button", { name: "Exportieren" }).click();
  const csv = await downloaded(page, () => button(page, "Als CSV speichern").click());
  expect(String(csv)).toContain("\n100;190569292;");
  await page.getByRole("radio", { name: "Fehler" }).check();
  await expect(caption(page)).toContainText(/um 4,57\s% zu hoch/);
});

test("the grid of remainders shows Ramanujan's congruences", async ({ page }) => {
  await open(page, "count?tab=remainders");
  await expect(caption(page)).toContainText("p(5k+4)");
  await expect(page.locator(".count-piles")).toContainText("✓ equal piles");
  await enter(page, "Divide by", "11");
  await expect(caption(page)).toContainText("p(11k+6)");
  await enter(page, "Divide by", "13");
  await expect(caption(page)).toContainText("No row");
});

for (const [lang, menu, item, separator] of [
  ["en", "Export", "Save as CSV", ","],
  ["de", "Exportieren", "Als CSV speichern", ";"],
]) {
  test(`Rademacher's terms add up in the CSV: ${lang}`, async ({ page }) => {
    await open(page, `count?tab=steps&method=rademacher&n=200&lang=${lang}`);
    await page.locator(".stage").getByRole("button", { name: menu }).click();
    const csv = await downloaded(page, () => button(page, item).click());
    const lines = String(csv).trim().split("\n").slice(1);
    const terms = lines.map((line) => Number(line.split(separator)[1].replace(",", ".")));
    expect(Math.min(...terms)).toBeLessThan(0);
    expect(Math.round(terms.reduce((sum, term) => sum + term))).toBe(3_972_999_029_388);
  });
}
