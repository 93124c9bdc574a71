import { button, downloaded, enter, expect, hurry, open, test } from "./support.js";

const caption = (page) => page.locator(".stage figcaption").first();
const title = (page) => page.locator(".subject");
const position = (page) => page.locator(".transport input[type=range]");

/** Jumps to a step, or to the last one, once the steps have come. */
async function seek(page, step) {
  await expect(position(page)).not.toHaveAttribute("max", "0");
  await position(page).fill(String(step ?? (await position(page).getAttribute("max"))));
}

test("Glaisher's example plays, with captions about its own numbers", async ({ page }) => {
  await open(page, "bijections");
  await hurry(page);
  await button(page, "Step forward").click();
  await button(page, "Step forward").click();
  await expect(caption(page)).toHaveText("Lay them end to end: 3+3 → 6 and 1+1 → 2 (2×).");
  await button(page, "Play").click();
  await expect(title(page)).toHaveText("5+3+3+3+1+1+1+1 → 6+5+4+3");
  await button(page, "Backwards").click();
  await expect(page).toHaveURL(/p=6,5,4,3&inverse=1/);
  await seek(page);
  await expect(title(page)).toHaveText("6+5+4+3 → 5+3+3+3+1+1+1+1");
});

for (const lang of ["en", "de"]) {
  test(`every map goes there and back on a phone, with words for each step: ${lang}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await open(page, `bijections?lang=${lang}`);
    const maps = page.locator(".bijection-choice select");
    const ids = await maps.locator("option").evaluateAll((all) => all.map(({ value }) => value));
    expect(ids).toContain("n-fold");
    for (const id of ids) {
      await maps.selectOption(id);
      const ends = [];
      for (const direction of [0, 1]) {
        if (direction) await button(page, lang === "de" ? "Rückwärts" : "Backwards").click();
        await expect(position(page)).not.toHaveAttribute("max", "0");
        const captions = await position(page).evaluate(async (slider) => {
          const texts = [];
          for (let step = 0; step <= Number(slider.max); step++) {
            slider.value = String(step);
            slider.dispatchEvent(new Event("input", { bubbles: true }));
            await new Promise((resolve) => setTimeout(resolve));
            texts.push(document.querySelector(".stage figcaption").textContent);
          }
          return texts;
        });
        for (const text of captions) expect(text).toMatch(/^(?!.*(undefined|NaN)).+\.$/);
        ends.push((await title(page).textContent()).split(" → "));
        expect(await page.evaluate(() => document.documentElement.scrollWidth), id).toBe(390);
      }
      expect(ends[1], id).toEqual(ends[0].toReversed());
    }
  });
}

test("an input outside the domain is explained and marked", async ({ page }) => {
  await open(page, "bijections");
  await enter(page, "Partition", "5+4+1");
  await expect(caption(page)).toContainText("4 is even");
  await expect(page.locator(".stage .cell.problem")).toHaveCount(4);
  await expect(button(page, "Play")).toBeDisabled();
  await button(page, "Random").click();
  await expect(button(page, "Play")).toBeEnabled();
  await open(page, "bijections?map=fibonacci&p=3,1&lang=de");
  await expect(caption(page)).toContainText("Hier kommt eine 1 vor");
});

test("a bad link shows a message beside a working view", async ({ page }) => {
  await open(page, "bijections?map=shuffle&p=3,x&n=999&tab=move");
  await expect(page.getByRole("alert")).toHaveCount(3);
  await expect(title(page)).toContainText("5+3+3+3+1+1+1+1");
});

test("all of n shows what an injection misses, and a pair plays", async ({ page }) => {
  await open(page, "bijections?map=fibonacci&n=8");
  await expect(caption(page)).toContainText("7 pairs, and 4 never reached");
  await button(page, "4+4 → 4+1+1").click();
  await hurry(page);
  await expect(title(page)).toHaveText("4+4 → 4+1+1");
  await page.getByRole("radio", { name: "All pairs" }).check();
  await button(page, "3+2+1: never reached").click();
  await expect(caption(page)).toContainText("Nothing maps to this");
  await open(page, "bijections?map=triangle-length&tab=pairs");
  await expect(page.getByText("10 + 5 = 15")).toBeVisible();
  await open(page, "bijections?map=glaisher&n=40");
  await expect(caption(page)).toContainText("1,113 pairs, none left over");
  await expect(page.getByText("Page 1 of 35")).toBeVisible();
});

test("each map starts at the least n of its claim, and powers are explained", async ({ page }) => {
  const least = { "plus-or-comma": 1, fibonacci: 2, "add-one": 1, "n-fold": 1, sylvester: 0 };
  for (const [map, n] of Object.entries(least)) {
    await open(page, `bijections?map=${map}&n=0`);
    await expect(page.getByRole("textbox", { name: "n", exact: true })).toHaveValue(String(n));
    await expect(caption(page)).toContainText("1 pair, none left over");
  }
  await open(page, "bijections?map=triangle-length&n=0");
  await expect(page.locator(".bijection-heads")).not.toContainText(/[-−]/);
  await open(page, "bijections?tab=pairs");
  await expect(caption(page)).toContainText("1⁶ means six 1s.");
});

test("Glaisher and Sylvester pair differently", async ({ page }) => {
  await open(page, "bijections?tab=pairs");
  await page.getByLabel("Compare with Sylvester").check();
  await expect(caption(page)).toContainText("disagree on 6 of 8");
  await button(page, "9 → 5+4").click();
  await expect(page).toHaveURL(/map=sylvester/);
  await expect(caption(page)).toContainText("Centre the rows");
});

test("a prediction is judged only after the map has played", async ({ page }) => {
  await open(page, "bijections?map=conjugate&p=2,1,1&predict=1");
  const verdict = page.locator(".stage figcaption").last();
  await enter(page, "Your guess", "3");
  await expect(verdict).toContainText("Build the result");
  await seek(page);
  await expect(verdict).toContainText("the map gives 3+1, with 4 cells. You have 3.");
  await page.locator(".bijection-guess .cell.ghost").last().click({ force: true });
  await expect(page).toHaveURL(/guess=3,1/);
  await expect(verdict).toContainText("Build the result");
  await button(page, "Reveal").click();
  await expect(verdict).toContainText("It matches");
});

test("signs change at a click, and a step exports", async ({ page }) => {
  await open(page, "bijections?map=plus-or-comma&inverse=1&p=1+1,1");
  await page.locator(".bijection-spot").nth(3).click();
  await expect(page.getByRole("textbox", { name: "Signs" })).toHaveValue("1,1,1");
  await seek(page);
  await expect(title(page)).toHaveText("1,1,1 → 1+1+1");
  await button(page, "Export").click();
  const tikz = String(await downloaded(page, () => button(page, "Save as TikZ").click()));
  expect(tikz.match(/\\draw/g)).toHaveLength(3);
});

test("a large input jumps to its image", async ({ page }) => {
  await open(page, "bijections?p=1^5000");
  await expect(caption(page)).toContainText("Past 1,000 cells");
  await seek(page);
  await expect(title(page)).toContainText("4096+512+256+128+8");
});

test("many moving cells share a few paths, and none is lost", async ({ page }) => {
  await open(page, "bijections?map=conjugate&p=40^25");
  await seek(page, 1.5);
  const paths = page.locator(".stage .cell > path:not(.sign)");
  const drawn = await paths.evaluateAll((all) => all.map((path) => path.getAttribute("d")));
  expect(drawn.length).toBeLessThan(10);
  const single = await page.locator(".stage .cell > rect").count();
  expect(drawn.join("").match(/M/g).length + single).toBe(1000);
});
