// What the page is done with can be collected, so that a tab left open all day does not grow.
import { settled } from "./settling.js";
import { button, expect, open, test } from "./support.js";

const VIEWS = [
  "ferrers",
  "franklin",
  "bijections",
  "list",
  "count?tab=growth",
  "series",
  "walk",
  "samplers",
  "samplers?part=invent",
  "shape",
  "feasible",
  "compositions",
];

/** Names the objects in `window.watched`, a list of weak references, that outlive a collection. */
async function survivors(page) {
  await page.requestGC();
  return page.evaluate(() => window.watched.flatMap((weak) => weak.deref()?.toString() ?? []));
}

async function leave(page) {
  await open(page, "lessons?lesson=random&sheet=recap");
  await settled(page);
}

test("a worker that was ended in mid-call is collected", async ({ page }) => {
  await page.addInitScript(() => {
    window.watched = [];
    const { terminate } = Worker.prototype;
    Worker.prototype.terminate = function () {
      window.watched.push(new WeakRef(this));
      terminate.call(this);
    };
  });
  for (const seed of [1, 2, 3]) {
    await open(page, `shape?n=1e6&samplers=plancherel&seed=${seed}`);
    await button(page, "Stop").click();
    await settled(page);
  }
  await leave(page);
  expect(await page.evaluate(() => window.watched.length)).toBeGreaterThanOrEqual(3);
  await expect.poll(() => survivors(page)).toEqual([]);
});

for (const link of VIEWS) {
  test(`nothing keeps ${link} once it is left`, async ({ page }) => {
    await open(page, link);
    await settled(page);
    // An open menu ties the view's state to its elements, so whatever keeps the one keeps both.
    await button(page, "Export").first().dispatchEvent("click");
    await page.getByRole("dialog").waitFor();
    await page.evaluate(() => {
      window.watched = [...document.querySelectorAll("main figure *")].map(
        (each) => new WeakRef(each),
      );
    });
    expect(await survivors(page)).not.toEqual([]);
    await leave(page);
    await expect.poll(async () => (await survivors(page)).length).toBe(0);
  });
}
