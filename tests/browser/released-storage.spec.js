// What release 0.2.0 left in people's browsers still opens. The records were written by its own
// page, and are frozen. Those of 0.1.0 are in lesson-progress.spec.js.
import { readFileSync } from "node:fs";
import { startRoom } from "../../scripts/lib/room.js";
import { button, downloaded, expect, open, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const record = (name) =>
  readFileSync(new URL(`../released/0.2.0/stored/${name}.json`, import.meta.url), "utf8");

/** The text is there before the page first starts. What the page then writes stays. */
function hasStored(page, name, text = record(name), storage = "localStorage") {
  return page.addInitScript(
    ([storage, key, text]) => {
      if (window === top && location.protocol !== "about:") window[storage][key] ??= text;
    },
    [storage, `partition-explorer:${name}`, text],
  );
}

test("every solved step is still solved, and has its prediction", async ({ page }) => {
  await hasStored(page, "lessons");
  const steps = Object.entries(JSON.parse(record("lessons")).steps);
  await open(page, "lessons");
  await expect(page.getByText(/\d+ of \d+ solved/)).toHaveText(
    [8, 7, 7, 7, 8, 8].map((solved) => new RegExp(`${solved} of \\d+ solved`)),
  );
  for (const [id, { prediction }] of steps) {
    await open(page, `lessons?lesson=${id.split("/")[0]}&sheet=recap`);
    await expect(page.getByText(prediction), id).toBeVisible();
  }
});

test("an answer of each kind comes back with its step", async ({ page }) => {
  await hasStored(page, "lessons");
  await open(page, "lessons?lesson=diagrams&step=4");
  await expect(page.locator(".step-sheet")).toContainText("6 found", { useInnerText: true });
  await open(page, "lessons?lesson=stamps&step=4");
  await expect(page.getByRole("textbox", { name: "≤ 3 times" })).toHaveValue("16");
  await open(page, "lessons?lesson=growth&step=6");
  await expect(page.locator(".lesson-options input").nth(1)).toBeChecked();
  await open(page, "lessons?lesson=invent&step=6");
  await page.getByRole("option", { name: "1+1", exact: true }).click();
  await expect(page.locator(".walk-weights input").first()).toHaveValue("2");
});

test("a program opens as it was typed", async ({ page }) => {
  await hasStored(page, "program");
  await open(page, "samplers?part=invent");
  await expect(page.getByRole("textbox", { name: "Your program" })).toHaveValue(
    "// Ada’s sampler\nreturn coin() ? [n] : Array(n).fill(1);",
  );
});

for (const [theme, system] of [
  ["dark", "light"],
  ["light", "dark"],
]) {
  test(`the ${theme} theme holds on a ${system} system`, async ({ page }) => {
    await page.emulateMedia({ colorScheme: system });
    await hasStored(page, "theme", theme);
    await open(page, "ferrers");
    const ink = await page.locator("h1").evaluate((heading) => getComputedStyle(heading).color);
    const red = Number(ink.match(/^rgb\((\d+)/)[1]);
    expect(red > 128 ? "dark" : "light").toBe(theme);
  });
}

test.describe("a room", () => {
  test.use({ offline: false });

  test("goes on under a new server, with its round, its devices and the round before", async ({
    page: teacher,
    browser,
  }) => {
    const room = await startRoom();
    const student = await browser.newPage();
    try {
      // An older record would belong to another class.
      await hasStored(
        teacher,
        "room",
        record("room").replace(/"time": \d+/, `"time": ${Date.now()}`),
      );
      await hasStored(teacher, "room-key", record("room-key"), "sessionStorage");
      await hasStored(student, "room-device");
      const link = `http://127.0.0.1:${room.port}/#/samplers?n=4&live=1`;
      const counts = teacher.locator(".lab-rows td:last-child");

      await teacher.goto(link);
      await expect(counts).toHaveText(["0", "0", "1", "2", "1"]);

      // The device is known again, so its third pick joins its first two.
      await student.goto(link);
      await expect(student.getByText("Device 9B4W")).toBeVisible();
      await button(student, "1+1+1+1").click();
      await expect(counts).toHaveText(["1", "0", "1", "2", "1"]);

      await button(teacher, "More for this round").click();
      const file = await downloaded(teacher, () =>
        button(teacher, "Download the round before").click(),
      );
      expect(String(file)).toMatch(/about ten,14,14,Yes.*many,12,12,No/s);
    } finally {
      await student.close();
      await room.stop();
    }
  });
});
