import { readFileSync } from "node:fs";
import { button, enter, expect, open, test } from "./support.js";

const KEY = "partition-explorer:lessons";

function partitions(n, most = n) {
  if (n === 0) return [[]];
  return Array.from({ length: Math.min(n, most) }, (_, i) => i + 1).flatMap((part) =>
    partitions(n - part, part).map((rest) => [part, ...rest]),
  );
}
const all = (n, keep = () => true) => [
  partitions(n)
    .filter(keep)
    .map((parts) => parts.join("+"))
    .join("; "),
];

// Worked out without the engine: a text for each field, or the number of an option.
const ANSWERS = {
  diagrams: [
    all(4),
    all(8),
    all(8, (parts) => parts.every((part) => part % 2)),
    all(8, (parts) => new Set(parts).size === parts.length),
    ["7+6+2+1"],
    ["5 4 4 2 1 1"],
    ["8", "8"],
    ["4,4,2,2"],
  ],
  stamps: [
    ["5 + 2, 5+1+1 2+2+1+1+1"],
    ["3", "2"],
    ["14"],
    ["6", "13", "16", "22"],
    ["30,167,357"],
    ["5"],
    2,
  ],
  franklin: [
    ["4", "4"],
    ["8+7+5+3+2"],
    ["7+6+5+4"],
    ["26", "35"],
    ["+1", "−1", "0"],
    ["101"],
    ["16"],
  ],
  growth: [
    ["61"],
    ["2^7"],
    ["39", "18", "57"],
    all(15, (parts) => parts.length === 5),
    ["9", "107"],
    2,
    ["5", "6"],
  ],
  random: [["11"], ["5+1"], ["1", "16"], 3, ["42"], 3, 1],
};

for (const [lesson, answers] of Object.entries(ANSWERS)) {
  test(`the lesson "${lesson}" can be walked to its end`, async ({ page }) => {
    await open(page, `lessons?lesson=${lesson}`);
    for (const [index, answer] of answers.entries()) {
      await expect(page.locator(".lesson h2")).toContainText(`${index + 1}. `);
      await page.getByRole("textbox", { name: "Your prediction" }).fill("<i>$1$</i>");
      await page.getByRole("link", { name: /^Open/ }).click();
      await expect(
        page.locator(".view figure, .view table, .view svg[role=img]").first(),
      ).toBeVisible();
      await expect(page.getByText("The link’s value")).toHaveCount(0);
      await page.getByRole("link", { name: "Back to the lesson" }).click();

      await button(page, "Check").click();
      await expect(page.getByRole("alert")).toBeVisible();
      const form = page.locator(".lesson-answer");
      if (typeof answer === "number")
        await form
          .getByRole("radio")
          .nth(answer - 1)
          .check();
      else
        for (const [blank, text] of answer.entries())
          await form.getByRole("textbox").nth(blank).fill(text);
      await button(page, "Check").click();
      await expect(form).toContainText("You predicted: <i>$1$</i>");
      await page.getByRole("link", { name: /Next step|Finish/ }).click();
    }
    await expect(page.getByText(`${answers.length} of ${answers.length} solved`)).toBeVisible();
  });
}

test("wrong answers are explained, and what was typed stays", async ({ page }) => {
  await open(page, "lessons?lesson=diagrams&step=3");
  await enter(page, "Your answer", "7+1; 1+7; 4+4; 5+1");
  await expect(page.getByRole("alert")).toContainText("You already have 7+1");
  await expect(page.getByRole("textbox", { name: "Your answer" })).toHaveValue(
    "7+1; 1+7; 4+4; 5+1",
  );
  await enter(page, "Your answer", "4+4");
  await expect(page.getByRole("alert")).toContainText("4+4 has an even part");
  await enter(page, "Your answer", "5+1");
  await expect(page.getByRole("alert")).toContainText("adds up to 6, not 8");

  await open(page, "lessons?lesson=diagrams&step=7");
  await enter(page, "Exactly 3 parts", "8");
  await enter(page, "Largest part 3", "9");
  await expect(page.getByRole("alert")).toHaveText(
    "Not yet. Check your answer for “Largest part 3”.",
  );
  await open(page, "lessons?lesson=diagrams&step=8");
  await enter(page, "Your answer", "6+3+2+1");
  await expect(page.getByRole("alert")).toContainText("flips to 4+3+2+1+1+1");
});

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
  await expect(page.locator(".lesson-answer")).toContainText(
    /5 partitions.*You predicted: maybe 6/,
  );
  await open(page, "lessons?lesson=growth&step=6");
  await expect(page.getByRole("radio").nth(1)).toBeChecked();
  await open(page, "lessons?lesson=stamps&step=4");
  await expect(page.getByRole("textbox", { name: "at most 3 times" })).toHaveValue("16");
  await open(page, "lessons?lesson=random");
  await enter(page, "Your answer", "11");
  await page.reload();
  await expect(page.getByText("Right!")).toBeVisible();
  expect(JSON.parse(await storedNow(page))).toMatchObject(JSON.parse(text));
});

test("progress that this version cannot read is left untouched", async ({ page }) => {
  for (const text of ['{"version":2,"paths":[]}', "{broken"]) {
    await withStored(page, text);
    await open(page, "lessons?lesson=random");
    await enter(page, "Your answer", "11");
    await expect(page.getByText("Right!")).toBeVisible();
    await expect(page.getByText("It is left untouched")).toBeVisible();
    expect(await storedNow(page)).toBe(text);
  }
});

test("lessons work where storage is blocked", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await open(page, "lessons?lesson=random");
  await enter(page, "Your answer", "11");
  await page.getByRole("link", { name: "Lessons", exact: true }).click();
  await expect(page.getByText("1 of 7 solved")).toBeVisible();
  await expect(page.getByText("does not let the page keep your progress")).toBeVisible();
});

test("the worksheet keeps the answers for a sheet of their own", async ({ page }) => {
  await page.emulateMedia({ media: "print" });
  await open(page, "lessons?lesson=stamps&sheet=work");
  await expect(page.locator(".worksheet section")).toHaveCount(7);
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.locator(".worksheet")).not.toContainText("30,167,357");
  await open(page, "lessons?lesson=stamps&sheet=answers&lang=de");
  await expect(page.locator(".worksheet")).toContainText("30.167.357");
});
