import { fiddle } from "./fiddler.js";
import { ROUTES } from "./states.js";
import { expect, open, test } from "./support.js";

const SEED = Number(process.env.SEED ?? 1);
const ACTIONS = Number(process.env.ACTIONS ?? 60);

for (const [place, route] of ROUTES.entries()) {
  test(`seeded random clicks, typing and links never break ${route}`, async ({ page }) => {
    await page.addInitScript(() => Object.assign(window, { print() {} }));
    page.on("console", (message) => expect(message.type(), message.text()).not.toBe("error"));
    await open(page, route);
    expect(await fiddle(page, { route, seed: 100 * SEED + place, actions: ACTIONS })).toEqual([]);
    await expect(page.locator("h1")).toBeVisible();
  });
}
