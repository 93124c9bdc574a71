// Every link of the release still shows what it showed then.
import { RELEASED_LINKS } from "../released/links.js";
import { follow, readAll, readPage, unmet } from "./released-reading.js";
import { expect, open, test } from "./support.js";

test.use({ reducedMotion: "reduce" });

for (const [group, links] of Object.entries(RELEASED_LINKS)) {
  test(`released links: ${group}`, async ({ page }) => {
    // A step takes part of the width, and a narrow picture rounds its labels.
    if (group === "lessonViews") await page.setViewportSize({ width: 1700, height: 768 });
    await open(page, "lessons");
    for (const [link, expectations] of Object.entries(links)) {
      await follow(page, link);
      const missing = async () => unmet(await readAll(page, link), expectations);
      await expect.poll(missing, { message: `#/${link}`, intervals: [20] }).toEqual([]);
    }
  });
}

test("the guard notices an ignored key and a bad value", async ({ page }) => {
  const expectations = RELEASED_LINKS.ferrers["ferrers?shape=dots&orientation=french"];
  await open(page, "lessons");
  await follow(page, "ferrers?cells=dots&orientation=french&show=nothing");
  await expect
    .poll(async () => unmet(await page.evaluate(readPage), expectations))
    .toEqual(["on:dots", expect.stringMatching(/^alert:.*nothing/)]);
});
