import { button, enter, expect, fact, open, test } from "./support.js";

/** Takes long enough to be interrupted. */
const SLOW = "shape?n=1e8&samplers=corner-walk";

/** Lets a test see the page's workers, and which of them it has ended. */
async function watchWorkers(page) {
  await page.addInitScript(() => {
    window.living = new Set();
    window.Worker = class extends Worker {
      postMessage(message, ...rest) {
        window.living.add(this);
        // Holds back the slow call, so that it is still under way whatever the machine's speed.
        this.held = window.hold !== false && message.argumentList?.[1]?.value?.[1] === 1e8;
        if (!this.held) super.postMessage(message, ...rest);
      }
      terminate() {
        window.living.delete(this);
        super.terminate();
      }
    };
  });
  return () => page.evaluate(() => [...window.living].filter((worker) => worker.held).length);
}

test("a worker that dies is replaced, and the user is told", async ({ page }) => {
  const busy = await watchWorkers(page);
  await open(page, SLOW);
  await expect.poll(busy).toBe(1);
  await page.workers()[0].evaluate(() => reportError(new Error("out of memory")));
  await expect(page.getByRole("alert")).toContainText("broke off unexpectedly");
  await page.evaluate(() => Object.assign(window, { hold: false }));
  await button(page, "Start again").click();
  await expect(fact(page, "Largest part")).toHaveText(/^24,\d{3}$/);
});

test("Stop, a new n and leaving the view each end the run", async ({ page }) => {
  const busy = await watchWorkers(page);
  await open(page, SLOW);
  await button(page, "Stop").click();
  await expect.poll(busy).toBe(0);
  await button(page, "Start again").click();
  await expect.poll(busy).toBe(1);
  await enter(page, "n", "1");
  await expect(fact(page, "Largest part")).toHaveText("1");
  await expect.poll(busy).toBe(0);
  await page.goBack();
  await expect.poll(busy).toBe(1);
  await page.getByRole("link", { name: "Lessons" }).click();
  await expect.poll(busy).toBe(0);
});

test("the lab gives the same counts after a worker has died", async ({ page }) => {
  const numbers = page.locator(".lab-rows .lab-number");
  const draws = page.locator("tfoot tr").first().locator("td");
  await open(page, "samplers?draws=10000");
  await expect(draws).toHaveText(Array(5).fill("10,000"));
  const expected = await numbers.allTextContents();
  await button(page, "Until stopped").click();
  await page.workers()[0].evaluate(() => reportError(new Error("out of memory")));
  await expect(page.getByRole("alert")).toContainText("broke off unexpectedly");
  await page.goBack();
  await expect(draws).toHaveText(Array(5).fill("10,000"));
  await expect(numbers).toHaveText(expected);
});
