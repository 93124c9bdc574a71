// An n that the user has chosen survives a change of tab.
import { enter, expect, open, test } from "./support.js";

const size = (page) => page.getByRole("textbox", { name: "n", exact: true });
const choose = (page, name) => page.getByRole("radio", { name, exact: true }).check();

test("200 goes from the number to Euler's recurrence, and its terms add up", async ({ page }) => {
  const macMahon = 3_972_999_029_388;
  await open(page, "count");
  await enter(page, "n", "200");
  await choose(page, "Step by step");
  await expect(page.getByRole("radio", { name: "Euler’s recurrence" })).toBeChecked();
  await expect(page.locator(".stage figcaption")).toContainText(macMahon.toLocaleString("en"));
  const [, ...terms] = await page.locator(".frame-facts dd").allTextContents();
  const added = terms.map((term) => Number(term.replace("−", "-").replaceAll(",", "")));
  expect(added.reduce((sum, term) => sum + term)).toBe(macMahon);

  await choose(page, "Coin table");
  await expect(size(page)).toHaveValue("20");
  await expect(page.locator(".toast")).toHaveText("Here n goes from 1 to 20.");
  for (const [part, n] of [
    ["Euler’s recurrence", "200"],
    ["Triangle", "60"],
    ["Growth", "200"],
  ]) {
    await choose(page, part);
    await expect(size(page)).toHaveValue(n);
  }
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a look at one's own odds does not cost the walk", async ({ page }) => {
  await open(page, "walk?n=8&draws=1000");
  await choose(page, "Your odds");
  await expect(size(page)).toHaveValue("3");
  await choose(page, "Algorithm 2");
  await expect(size(page)).toHaveValue("8");
  await expect(page.locator("[data-tally]")).toHaveText("1,000 walkers");
});
