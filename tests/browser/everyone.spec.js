import { ROUTES, STATES, settled, unfold, withKey } from "./states.js";
import { axeViolations, expect, open, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

test("these tests know of every view", async ({ page }) => {
  await open(page, "");
  const links = await page
    .locator(".sidebar nav a")
    .evaluateAll((all) => all.map((link) => link.hash.slice(2)));
  expect(links).toEqual(ROUTES);
});

for (const link of STATES) {
  test(`${link} passes axe in both themes, and fits a phone in German`, async ({ page }) => {
    await open(page, link);
    await unfold(page);
    await settled(page);
    await expect(page.getByRole("alert")).toHaveCount(0);
    expect(await axeViolations(page)).toEqual([]);

    await page.emulateMedia({ colorScheme: "dark" });
    await page.setViewportSize({ width: 390, height: 664 });
    await open(page, withKey(link, "lang=de"));
    await settled(page);
    expect(await axeViolations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expect(page.locator(".temml-error")).toHaveCount(0);
    // English words, or a formula or a value that did not come out.
    expect(await page.locator("main").innerText()).not.toMatch(
      /\b(the|and|with|of|undefined|NaN)\b|\$|\\|\[\[/,
    );
  });
}
