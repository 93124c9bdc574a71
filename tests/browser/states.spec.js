// What holds for every state of every view. Each is opened and computed once, and then looked at
// on each screen, in each language and in each theme.
import { present, SCREENS } from "../../scripts/lib/screens.js";
import { misfits } from "./fit.js";
import { ROUTES, STATES, settled, unfold, withKey } from "./states.js";
import { axeViolations, expect, open, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" }, viewport: SCREENS.phone });

/** Changes the language alone, so that the view keeps what it has computed. */
async function speak(page, lang) {
  await page.evaluate((next) => {
    location.hash = location.hash.replace(/lang=\w+/, `lang=${next}`);
  }, lang);
  await page.waitForFunction((next) => document.documentElement.lang === next, lang);
}

async function expectFitOnEachScreen(page) {
  const languages = ["en", "de"];
  for (const screen of ["phone", "laptop", "present"]) {
    await page.setViewportSize(SCREENS[screen]);
    if (screen === "present") await present(page);
    for (const lang of languages) {
      await speak(page, lang);
      await settled(page);
      expect.soft(await page.evaluate(misfits, screen), `${screen}, ${lang}`).toEqual([]);
    }
    // The next screen begins in the language that this one ended in.
    languages.reverse();
  }
  await page.keyboard.press("Escape");
  await page.waitForFunction(
    () => document.documentElement.dataset.layout !== "present" && !document.fullscreenElement,
  );
}

async function expectAccessibleOnLaptop(page) {
  await page.setViewportSize({ width: 1366, height: 768 });
  await speak(page, "en");
  await settled(page);
  await unfold(page);
  await settled(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
  expect(await axeViolations(page)).toEqual([]);
}

async function expectGermanOnDarkPhone(page) {
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(SCREENS.phone);
  await speak(page, "de");
  await settled(page);
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  await expect(page.locator(".temml-error")).toHaveCount(0);
  // English words, or a formula or a value that did not come out.
  expect(await page.locator("main").innerText()).not.toMatch(
    /\b(the|and|with|of|undefined|NaN)\b|\$|\\|\[\[/,
  );
}

for (const link of STATES) {
  test(`${link} fits each screen, passes axe and speaks German`, async ({ page }) => {
    await open(page, withKey(link, "lang=en"));
    // A lesson's steps are held to their screens in lessons.spec.js.
    if (!link.startsWith("lessons")) await expectFitOnEachScreen(page);
    await expectAccessibleOnLaptop(page);
    await expectGermanOnDarkPhone(page);
  });
}

test("these tests know of every view", async ({ page }) => {
  await open(page, "");
  const links = await page
    .locator(".sidebar nav a")
    .evaluateAll((all) => all.map((link) => link.hash.slice(2)));
  expect(links).toEqual(ROUTES);
});

test("a picture that is pushed off the screen is noticed", async ({ page }) => {
  await open(page, "ferrers");
  await page.addStyleTag({ content: ".first-screen { margin-top: 90px }" });
  expect(String(await page.evaluate(misfits, "phone"))).toMatch(/“Flip” is off the screen/);
});
