import { present } from "../../scripts/lib/screens.js";
import { settled, unfold, withKey } from "./states.js";
import { button, downloaded, expect, fact, open, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** For each link, results that it shows and that `hide=1` must keep from eye and ear. */
const RESULTS = {
  ferrers: ["3+3+3+2+1+1+1", "16,016"],

  franklin: ["so it goes up"],
  "franklin?n=12": ["5+4+3", "n = 5: +1"],

  "bijections?map=glaisher": ["6+5+4+3", "as many partitions into odd"],
  "bijections?n=24": ["122", "23+1", "Page 1 of 4"],
  "bijections?compare=1": ["disagree on 6", "7+2"],

  "list?n=7&p=4,3": ["15", "3+2+2", "10 partitions come before"],
  "list?n=30": ["5,604", "234"],
  "list?n=5&rules=distinct;length:3": ["more than 5"],
  "list?panel=compare&p=4,1,1&q=3,3": ["row 1 has", "B comes before A"],
  "list?tab=families": ["agree for every", "1,113", "6 partitions of 8", "4+3+1"],

  count: ["569", "4.57%"],
  "count?n=1000": ["2.406"],
  "count?tab=steps&n=9": ["30 in all"],
  "count?tab=steps&method=euler": ["77", "56"],
  "count?tab=steps&method=rademacher": ["3,972,999,029,38", "is certain"],
  "count?tab=triangle": ["57", "385", "39 with", "14+1+1+1+1"],
  "count?tab=growth": ["5,604", "6,080", "8.50%", "bending away"],
  "count?tab=remainders": ["every p(5k+4)", "30", "✓"],

  series: ["14 ways", "14𝑞85", "50+20+10+5"],
  "series?kind=unlimited&z=z&k=3": ["5 ways", "4+2+2"],

  "walk?p=3,2,1": ["5/27", 'definition: "16"', "1/108", "level: 76"],
  "walk?tree=1&p=2,2": ["1/8", "level: 5"],
  "walk?n=3&odds=2:2,1&p=2,1": ["5/12", "1/12", "gets 1/4"],

  "samplers?draws=1000": ["Biased", "Consistent with uniform", "are biased"],
  "samplers?n=40&use=slice,unrank": ["Biased", "Too few to tell", "37,338"],
  "samplers?part=mystery&guess=fair": ["Algorithm 3 (", "Right!", "Too few to tell"],
  "samplers?use=none&hand=1,2,2,2,3,10,2,3,2,2,2": [
    "Suspicious",
    "1 time in 46",
    "22 are at least",
  ],

  "shape?samplers=boltzmann,slice": ["0.13", "has no limit shape", "Its share"],
  "shape?mode=grow&n=20": ["Dashed"],

  feasible: ["1,945", "20+8"],
  "feasible?counting=1": ["1,621", "Shortcut:", "← X"],
  "feasible?tab=race&q=30&n=5": ["14.9", "both finished"],
  "feasible?tab=curves": ["1,945", "peak"],
  "feasible?tab=data&counts=90,1,1,1": ["Your counts leave", ", unusual"],
  "feasible?tab=data&counts=40,12,5,3&chart=evenness": ["has the percentile rank"],

  "compositions?n=9&r=5": ["25 tuples", "55"],
  "compositions?n=10&k=5&r=3": ["101", "exact law of one entry"],
  "compositions?n=9&by=rows": ["55"],
  "compositions?n=10&k=5&r=3&by=product": ["101"],
  "compositions?draws=10000": ["Biased", "is biased", "0.104", "1.47"],
  "compositions?tab=estimates": ["17.8571", "31.6"],
};

async function perceived(page) {
  await settled(page);
  const main = page.locator("main");
  const tooltips = await main
    .locator("[title]:visible, :visible > title")
    .evaluateAll((all) => all.map((each) => each.getAttribute("title") ?? each.textContent));
  const spoken = await page.locator("[data-announcements]").allTextContents();
  return [await main.innerText(), await main.ariaSnapshot(), ...tooltips, ...spoken].join(" ");
}

/** The words in every picture that can be saved. No table may be on offer. */
async function exported(page) {
  const texts = [];
  for (const menu of await button(page, "Export").all()) {
    await menu.click();
    await expect(page.getByRole("dialog")).toBeVisible();
    await expect(button(page, "Save as CSV")).toHaveCount(0);
    const save = button(page, "Save as SVG");
    if (await save.isVisible()) {
      const svg = String(await downloaded(page, () => save.click()));
      texts.push(svg.replace(/<[^>]*>/g, " "));
    } else await page.keyboard.press("Escape");
  }
  return texts.join(" ");
}

for (const [link, results] of Object.entries(RESULTS)) {
  test(`${link} keeps its results until Reveal`, async ({ page }) => {
    await open(page, withKey(link, "hide=1"));
    await unfold(page);
    const hidden = `${await perceived(page)} ${await exported(page)}`;
    expect(results.filter((result) => hidden.includes(result))).toEqual([]);
    const room = await page.locator(".frame-picture").boundingBox();
    await button(page, "Reveal").click();
    await expect
      .poll(() => perceived(page).then((shown) => results.filter((each) => !shown.includes(each))))
      .toEqual([]);
    expect(await page.locator(".frame-picture").boundingBox()).toEqual(room);
  });
}

test("the triangle's arrows and its table wait", async ({ page }) => {
  await open(page, "count?tab=triangle&whole=1&hide=1");
  await expect(page.locator(".stage figcaption")).toHaveText("P(18,5)=?");
  const pointedOut = page.locator(".count-arrows path[d^=M], .count-cells:is(.first, .second)");
  await expect(page.locator(".count-cells.chosen")).toHaveText("?");
  await expect(pointedOut).toHaveCount(0);
  await button(page, "Export").click();
  await expect(button(page, "CSV: after Reveal")).toBeDisabled();
  await page.keyboard.press("Escape");
  await button(page, "Reveal").click();
  await expect(pointedOut).not.toHaveCount(0);
});

test("hiding silences the last result", async ({ page }) => {
  await open(page, "count?n=100");
  const spoken = page.locator("[data-announcements]");
  await expect(spoken).toContainText("190,569,292");
  await button(page, "Hide results").click();
  await expect(spoken).not.toContainText("190,569,292");
});

test("a saved picture leaves hidden marks out of the file", async ({ page }) => {
  const saved = async () => {
    await button(page, "Export").click();
    return String(await downloaded(page, () => button(page, "Save as SVG").click()));
  };
  await open(page, "list?tab=families&left=odd&right=maxPart:3&hide=1");
  await settled(page);
  expect(await saved()).not.toContain("≠");
  await button(page, "Reveal").click();
  expect(await saved()).toContain("≠");
});

test("H hides and reveals, and hiding follows to the next view", async ({ page }) => {
  await open(page, "ferrers");
  await settled(page);
  await page.keyboard.press("h");
  await expect(fact(page, "Conjugate").first()).toBeHidden();
  await page.getByRole("link", { name: "Franklin’s move" }).click();
  await expect(page).toHaveURL(/#\/franklin\?hide=1$/);
  await settled(page);
  await page.keyboard.press("h");
  await expect(page).toHaveURL(/#\/franklin$/);
});

test("a clicker plays what there is to watch, and then reveals", async ({ page }) => {
  await open(page, "ferrers?hide=1");
  await present(page);
  await page.keyboard.press("PageDown");
  await expect(page.locator(".subject")).toHaveText("14 = 3 + 3 + 3 + 2 + 1 + 1 + 1");
  await expect(button(page, "Reveal")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(button(page, "Hide results")).toBeVisible();
  await expect(page.locator(".subject")).toHaveText("14 = 3 + 3 + 3 + 2 + 1 + 1 + 1");
});
