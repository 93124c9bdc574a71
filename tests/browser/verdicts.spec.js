// What the lab says of a class's tally and of a sampler's distance from fair.
import { csvParse } from "d3-dsv";
import { button, downloaded, expect, open, test } from "./support.js";

const PATIENT = { timeout: 30_000 };

const ourClass = (page, counts) => open(page, `samplers?use=none&hand=${counts}`);
const badge = (page) => page.locator(".lab-head .lab-verdict");
const words = (page) => page.locator(".class-words");
const statistic = (page, name) => page.locator("tfoot tr", { hasText: name }).locator("td");
const crowd = (page) => page.getByRole("img", { name: /thousand fair classes/ });

/** The dots of the picture, which are drawn as one stroke each. */
const dots = (page, kind) =>
  page.locator(`.crowd-${kind}`).evaluate((path) => path.getAttribute("d").split("M").length - 1);

test("the badge, the sentence, the statistics and the picture tell of one tail", async ({
  page,
}) => {
  // The tails are those of tests/reference/research.json; 15 picks agree 1 time in 11¹⁴.
  for (const [counts, verdict, oneIn, tail, asUneven] of [
    ["0,0,0,0,0,15,0,0,0,0,0", "Biased", /3\.8\s×\s10¹⁴/, /2\.63\s×\s10⁻¹⁵/, 0],
    ["2,1,2,2,1,12,2,1,2,1,2", "Biased", /14,000/, /7\.17\s×\s10⁻⁵|0\.0000717/, 0],
    ["0,5,0,5,0,5,0,5,0,0,8", "Biased", /5,200/, /1\.93\s×\s10⁻⁴|0\.000193/, 0],
    ["2,4,6,3,7,16,4,8,5,3,2", "Suspicious", /760/, /0\.00132/, 1],
    ["1,2,2,2,3,10,2,3,2,2,2", "Suspicious", /46/, /0\.0216/, 22],
  ]) {
    await ourClass(page, counts);
    await expect(words(page)).toContainText(
      new RegExp(`A fair class is this uneven about 1 time in ${oneIn.source}\\.`),
    );
    await expect(badge(page)).toHaveText(verdict);
    await expect(statistic(page, "Evidence of a bias")).toHaveText(tail);
    await expect(crowd(page)).toHaveAccessibleName(new RegExp(`our class: ${asUneven}\\.$`));
    expect([await dots(page, "even"), await dots(page, "uneven")]).toEqual([
      1000 - asUneven,
      asUneven,
    ]);
  }
  await ourClass(page, "1,0,0,0,0,10,0,0,14,0,0");
  await expect(page.locator(".subject")).toHaveText("25 draws");
  await expect(badge(page)).toHaveText("Biased");
});

test("a small even class gets no tick, but what it could have missed", async ({ page }) => {
  await ourClass(page, "3,2,3,2,3,3,2,3,2,3,2");
  await expect(badge(page)).toHaveText("Too few to tell");
  await expect(words(page)).toContainText(
    /too few picks to tell whether we are fair\. Suppose .* [\d.]+ times its fair share: with 28 picks, we would miss it about half the time\. With about \d+ more/,
  );
  await expect(page.locator(".first-screen")).not.toContainText(/consistent/i);
  await page.getByText("How is this worked out?").click();
  // p(28) = 3,718, of which 2,812 have at most 11 parts.
  await expect(words(page)).toContainText("a partition of 28 into at most 11 parts");
  await expect(words(page)).toContainText("there are 2,812");
});

test("a watched sampler's statistics give a bound as a bound, and a pass its limit", async ({
  page,
}) => {
  await open(page, "samplers?use=slice,largest-first&draws=10000");
  await expect(page.locator(".subject")).toHaveText("10,000 draws each", PATIENT);
  await expect(statistic(page, "Evidence of a bias")).toHaveText([/^p < /, /^none so far/]);
  await expect(page.locator(".lab-head").last()).toContainText("no bias above 0.026");
  await expect(page.locator(".lab-findings")).toContainText(
    /at most 0\.026, .* at most 2\.6% of the draws/,
  );
});

test("a tally too large for the exact sum names its estimate", async ({ page }) => {
  await ourClass(page, "12,8,10,9,11,20,10,9,11,10,10");
  await expect(words(page)).toContainText("An estimate by the χ² law");
  await open(page, `samplers?n=8&use=none&hand=${"3,".repeat(21)}9`);
  await expect(words(page)).toContainText("An estimate from 20,000 simulated classes");
});

test("total variation is one quantity, whether or not the outcomes are listed", async ({
  page,
}) => {
  for (const [n, bias] of [
    [25, "0.311"],
    [26, "0.317"],
  ]) {
    await open(page, `samplers?n=${n}&use=corner-walk,nijenhuis-wilf&draws=1000`);
    await expect(page.locator(".lab-title")).toContainText(n === 25 ? "1,958" : "2,436");
    const first = page.locator(".lab-head").first();
    if ((await first.getAttribute("aria-expanded")) !== "true") await first.click();
    await expect(statistic(page, "Total variation")).toHaveText([bias, "0"], PATIENT);
  }
});

test("the bins cover what Algorithm 1 draws at n = 1,000", async ({ page }) => {
  await open(page, "samplers?use=slice&n=1000&draws=10000");
  await expect(page.locator(".subject")).toHaveText("10,000 draws each", PATIENT);
  await button(page, "Export").first().click();
  const csv = String(await downloaded(page, () => button(page, "Save as CSV").click()));
  const counts = csvParse(csv).map((row) => Number(row["Algorithm 1: count"]));
  expect(counts.reduce((sum, count) => sum + count)).toBe(10_000);
  expect(Math.max(...counts)).toBeLessThan(700);
});
