import { present, SCREENS } from "../../scripts/lib/screens.js";
import { misfits } from "./fit.js";
import { ROUTES, STATES, settled, withKey } from "./states.js";
import { expect, open, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

// A lesson's steps are held to their screens in lessons.spec.js.
for (const route of ROUTES.filter((each) => each !== "lessons")) {
  for (const [screen, viewport] of Object.entries(SCREENS)) {
    test(`${route} shows its picture and main action at once: ${screen}`, async ({ page }) => {
      await page.setViewportSize(viewport);
      await open(page, route);
      if (screen === "present") await present(page);
      for (const state of STATES.filter((link) => link.startsWith(route))) {
        for (const link of [withKey(state, "lang=en"), withKey(state, "lang=de")]) {
          await open(page, link);
          await settled(page);
          expect.soft(await page.evaluate(misfits, screen), link).toEqual([]);
        }
      }
    });
  }
}

test("a picture that is pushed off the screen is noticed", async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "ferrers");
  await page.addStyleTag({ content: ".first-screen { margin-top: 90px }" });
  expect(String(await page.evaluate(misfits, "phone"))).toMatch(/“Flip” is off the screen/);
});
