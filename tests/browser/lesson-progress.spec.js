import { readFileSync } from "node:fs";
import { button, enter, expect, open, test } from "./support.js";
import { counts, editor, tap } from "./work-support.js";

const KEY = "partition-explorer:lessons";

async function withStored(page, text) {
  await open(page, "lessons");
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
  await page.reload();
}
const storedNow = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

test("progress of version 1 opens whole, and survives further work", async ({ page }) => {
  const text = readFileSync(new URL("../reference/progress-1.json", import.meta.url), "utf8");
  await withStored(page, text);
  await open(page, "lessons?lesson=diagrams");
  await expect(page.locator(".step-sheet")).toContainText(/5 found.*You predicted: maybe 6/);
  await open(page, "lessons?lesson=growth&step=6");
  await expect(page.locator(".lesson-options input").nth(1)).toBeChecked();
  await open(page, "lessons?lesson=stamps&step=4");
  await expect(page.getByRole("textbox", { name: "≤ 3 times" })).toHaveValue("16");
  await open(page, "lessons?lesson=random");
  await enter(page, "Your answer", "3");
  await page.reload();
  await expect(page.getByText("Right!")).toBeVisible();
  expect(await storedNow(page)).toBe(text);
});

test("progress that this version cannot read is left untouched", async ({ page }) => {
  for (const text of ['{"version":2,"paths":[]}', "{broken"]) {
    await withStored(page, text);
    await open(page, "lessons?lesson=random");
    await enter(page, "Your answer", "3");
    await expect(page.getByText("Right!")).toBeVisible();
    await open(page, "lessons");
    await button(page, "My work").click();
    await expect(page.getByText("It is left untouched")).toBeVisible();
    expect(await storedNow(page)).toBe(text);
  }
});

test("what an older copy of the page stores later is taken in, and deleted work stays away", async ({
  page,
}) => {
  const solved = { prediction: "", answer: ["3"], solved: true };
  const first = { "random/fair-people": solved };
  await withStored(page, JSON.stringify({ version: 1, steps: first }));
  await button(page, "My work").click();
  await button(page, "Delete “Answers to the lessons”").click();
  await page.reload();
  await expect(page.getByRole("link", { name: /^Start/ })).toHaveCount(6);
  await withStored(
    page,
    JSON.stringify({ version: 1, steps: { ...first, "random/slice": solved } }),
  );
  await expect(page.getByText("2 of 9 solved")).toBeVisible();
});

test("trying another option does not cost a solved step", async ({ page }) => {
  const options = page.locator(".lesson-options input");
  await open(page, "lessons?lesson=random&step=4");
  await options.nth(2).check();
  await button(page, "Check").click();
  await options.nth(0).check();
  await button(page, "Check").click();
  await expect(page.getByText("That chance is printed rightly")).toBeVisible();
  await open(page, "lessons");
  await expect(page.getByText("1 of 9 solved")).toBeVisible();
  await open(page, "lessons?lesson=random&step=4");
  await expect(options.nth(2)).toBeChecked();
});

test("a shown answer stays through a reload, and the step's own link asks afresh", async ({
  page,
}) => {
  await open(page, "lessons?lesson=diagrams&step=2");
  await button(page, "Hint").click();
  await button(page, "Show the answer").click();
  await page.reload();
  await expect(page.getByText("The answer:")).toBeVisible();
  await open(page, "lessons?lesson=diagrams&step=2");
  await expect(button(page, "Hint")).toBeVisible();
  await expect(page.getByText("The answer:")).toHaveCount(0);
});

test("a half-built diagram comes back with its step, and Back does not change the answer", async ({
  page,
}) => {
  const answer = page.getByRole("textbox", { name: "Your answer" });
  const picture = page.getByLabel(/^Diagram editor/);
  const grow = async () => {
    const before = await answer.inputValue();
    for (const key of ["ArrowDown", "Enter"]) await picture.press(key);
    await expect(answer).not.toHaveValue(before);
    return answer.inputValue();
  };
  await open(page, "lessons?lesson=diagrams&step=6");
  await grow();
  const built = await grow();
  const asShown = await page.locator(".subject").textContent();
  await page.goBack();
  await expect(page.locator(".subject")).not.toHaveText(asShown);
  await open(page, "lessons");
  await open(page, "lessons?lesson=diagrams&step=6");
  await expect(answer).toHaveValue(built);
  await expect(page.locator(".subject")).toHaveText(asShown);

  await answer.fill("5+4+4");
  await open(page, "lessons?lesson=diagrams&step=6");
  await expect(page.locator(".subject")).toHaveText("13 = 5 + 4 + 4");
});

test("a step brings back the tally and the program that were begun in it", async ({ page }) => {
  await open(page, "lessons?lesson=random");
  await tap(page, "6", "6");
  await open(page, "lessons?lesson=invent&step=3");
  await editor(page).fill("return [n];");
  await open(page, "lessons?lesson=random");
  await expect(counts(page).last()).toHaveText("2");
  // This is the link that a teacher's "Ask this step" sends.
  await open(page, "samplers?part=invent&starter=bent-coin&n=4&from=invent.bent&bare=1");
  await expect(editor(page)).toHaveValue("return [n];");
  await open(page, "samplers?part=invent");
  await expect(editor(page)).toHaveValue(/roll/);
});

test("the eraser spares the lower weights, and can be undone", async ({ page }) => {
  const weightAt = async (name) => {
    await page.getByRole("option", { name, exact: true }).click();
    return page.locator(".walk-weights input").first();
  };
  await open(page, "lessons?lesson=invent&step=7");
  await page.locator(".walk-weights input").first().fill("7");
  await page.keyboard.press("Enter");
  await button(page, "Reset the weights that lead to the top level").click();
  await expect(await weightAt("1+1")).toHaveValue("2");
  await page.reload();
  await button(page, "Undo").click();
  await expect(await weightAt("3")).toHaveValue("7");
});

test("what was written for a step that has since changed is kept, and shown", async ({ page }) => {
  const steps = {
    "growth/trace": { prediction: "17 and 13", answer: ["39", "18", "57"], solved: true },
  };
  await withStored(page, JSON.stringify({ version: 1, steps }));
  await expect(page.getByText("1 of 7 solved")).toBeVisible();
  await open(page, "count?tab=triangle&n=12&k=4&from=growth.trace");
  await expect(page.getByText("which you solved")).toContainText("17 and 13; 39; 18; 57");
  await enter(page, "Your answer", "57");
  await expect(page.getByText("Right!")).toBeVisible();
  await page.reload();
  await expect(page.getByText("which you solved")).toContainText("17 and 13; 39; 18; 57");
});
