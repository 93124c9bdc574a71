import { present, SCREENS } from "../../scripts/lib/screens.js";
import { ANSWERS } from "./lesson-answers.js";
import { settled } from "./states.js";
import { button, enter, expect, open, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

/** Common in German, and no English words. */
const GERMAN_WORD =
  /\b(der|das|dem|den|aus|aber|ist|sind|hat|haben|und|nicht|noch|nur|mit|von|zu|du|ein\w*|kein\w*)\b|[äöüß]/i;

const feedback = (page) => page.locator(".lesson-feedback");

async function setWeights(page, odds) {
  for (const [name, weights] of Object.entries(odds)) {
    await page.getByRole("option", { name, exact: true }).click();
    for (const [exit, weight] of weights.entries()) {
      const field = page.locator(".walk-weights input").nth(exit);
      await expect(field).toBeInViewport({ ratio: 1 });
      await field.fill(String(weight));
    }
  }
}

async function answer(page, given) {
  const form = page.locator(".lesson-fields");
  if (typeof given === "number")
    await form
      .getByRole("radio")
      .nth(given - 1)
      .check();
  else if (!Array.isArray(given)) await setWeights(page, given);
  else
    for (const [blank, text] of given.entries())
      await form.getByRole("textbox").nth(blank).fill(text);
  await form.getByRole("button", { name: /^(Check|Prüfen)$/ }).click();
}

/** Runs in the page. Names what is not wholly in sight, of the step and its picture. */
function outOfSight(selectors) {
  const sheet = document.querySelector(".step-sheet").getBoundingClientRect();
  const picture = document.querySelector(".frame-picture").getBoundingClientRect();
  const found = selectors.filter((selector) => {
    const { top, bottom } = document.querySelector(selector).getBoundingClientRect();
    return top < sheet.top - 2 || bottom > Math.min(innerHeight, sheet.bottom) + 2;
  });
  if (picture.height < 170 || picture.bottom > innerHeight) found.push(`picture ${picture.height}`);
  if (picture.bottom > sheet.top && picture.left < sheet.right) found.push("picture covered");
  if (document.documentElement.scrollWidth > innerWidth) found.push("too wide");
  return found;
}

for (const [lesson, steps] of Object.entries(ANSWERS)) {
  for (const [screen, lang] of [
    ["laptop", "en"],
    ["phone", "de"],
  ]) {
    test(`"${lesson}" is solved, each step from its own screen: ${screen}, ${lang}`, async ({
      page,
    }) => {
      await page.setViewportSize(SCREENS[screen]);
      await open(page, `lessons?lesson=${lesson}&lang=${lang}`);
      for (const [index, [right, wrong, reply]] of steps.entries()) {
        const inSight = async (...selectors) =>
          expect.soft(await page.evaluate(outOfSight, selectors), `step ${index + 1}`).toEqual([]);
        await expect(page.locator("h1")).toContainText(`.${index + 1} `);
        await expect(page.locator(".frame-picture :is(svg, table)").first()).toBeAttached();
        await expect(page.getByRole("alert")).toHaveCount(0);
        await inSight(".lesson-text", ".prediction", "#lesson-task", ".lesson-fields");
        await page.locator(".prediction input").fill("<i>$1$</i>");

        await answer(page, wrong);
        const objection = feedback(page).locator(".notice:not(.success)").first();
        await expect(objection).toBeVisible();
        if (lang === "en") await expect(feedback(page)).toContainText(reply);
        // tests/engine/words.test.js checks the German reply's numbers against the English one's.
        else await expect(objection).toContainText(GERMAN_WORD);
        await inSight("#lesson-task", ".lesson-fields", ".lesson-feedback");
        await answer(page, right);
        await expect(page.locator(".notice.success q")).toHaveText("<i>$1$</i>");
        await expect(page).not.toHaveURL(/hide=1/);
        await expect(page.getByRole("alert")).toHaveCount(0);
        await inSight(".lesson-feedback");
        await feedback(page).getByRole("link").click();
      }
      await expect(page.locator(".lesson-recap q")).toHaveCount(steps.length);
      await expect(page.locator(".lesson-recap a")).toHaveCount(0);
      // No markup shows, and no label gets a colon too many.
      const bold = await page.locator(".lesson-recap strong").allInnerTexts();
      expect(bold.filter((text) => /[$`*]|\S[?:][^;]*\S:/.test(text))).toEqual([]);
    });
  }
}

test("every wrong option has a reply of its own", async ({ page }) => {
  for (const [lesson, steps] of Object.entries(ANSWERS)) {
    for (const [index, [right]] of steps.entries()) {
      if (typeof right !== "number") continue;
      await open(page, `lessons?lesson=${lesson}&step=${index + 1}`);
      await expect(page.locator("h1")).toContainText(`.${index + 1} `);
      await button(page, "Check").click();
      const replies = new Set([await page.getByRole("alert").innerText()]);
      const options = await page.locator(".lesson-options input").count();
      for (let option = 1; option <= options; option++) {
        if (option === right) continue;
        await answer(page, option);
        replies.add(await page.getByRole("alert").innerText());
      }
      expect(replies.size).toBe(options);
    }
  }
});

test("a diagram is built as the answer, and cannot be flipped until it is right", async ({
  page,
}) => {
  await open(page, "lessons?lesson=diagrams&step=6");
  await expect(page).toHaveURL(/#\/ferrers\?p=5&from=diagrams.flip&bare=1&hide=1$/);
  await settled(page);
  await expect(button(page, "Flip")).toBeHidden();
  await page.keyboard.press("f");
  await expect(page.locator(".subject")).toHaveText("5 = 5");
  // Each Enter fills the diagram up to the cursor.
  await page.getByRole("application").focus();
  const keys = "Down Left Left Enter Down Enter Down Left Left Enter Down Left Enter Down Enter";
  for (const key of keys.split(" "))
    await page.keyboard.press(key === "Enter" ? key : `Arrow${key}`);
  await expect(page.getByRole("textbox", { name: "Your answer" })).toHaveValue("5+4+4+2+1+1");
  await button(page, "Check").click();
  await button(page, "Flip").click();
  await expect(page.locator(".subject")).toHaveText("17 = 6 + 4 + 3 + 3 + 1");
});

test("a row, a node and a guess in the picture each give the answer", async ({ page }) => {
  const field = page.getByRole("textbox", { name: "Your answer" });
  await open(page, "lessons?lesson=random&step=2");
  await page.getByRole("row", { name: /5\+1/ }).locator("td").click();
  await expect(field).toHaveValue("5+1");
  await open(page, "lessons?lesson=random&step=3");
  await page.getByRole("option", { name: "3+2+1" }).click();
  await expect(field).toHaveValue("3+2+1");
  await open(page, "lessons?lesson=diagrams&step=5");
  await page.locator(".bijection-guess .ghost").click({ force: true });
  await expect(field).toHaveValue("1");
  // Typing stays possible, and the picture then shows what was typed.
  await open(page, "lessons?lesson=diagrams&step=8");
  await enter(page, "Your answer", "6 2 1 1 1 1");
  await expect(page.locator(".subject")).toHaveText("12 = 6 + 2 + 1 + 1 + 1 + 1");
});

test("the edits that lesson 6 asks for give its answers, and a slip is explained", async ({
  page,
}) => {
  const editor = page.getByRole("textbox", { name: "Your program" });
  const picture = page.locator(".frame-picture");
  const change = async (step, line, from, to) => {
    await open(page, `lessons?lesson=invent&step=${step}`);
    await expect(page.locator("#lesson-task")).toContainText(`line ${line}`);
    const lines = (await editor.inputValue()).split("\n");
    await editor.fill(lines.with(line - 1, lines[line - 1].replace(from, to)).join("\n"));
    await button(page, "Run").click();
  };
  await change(3, 4, "3", "4");
  await expect(picture).toContainText("1+1+1+1 comes 27 times as often as 4");
  await change(5, 2, "2", "3");
  await expect(picture).toContainText(/each has exactly 1\/5.*restarts 27\.74/);
  await change(4, 7, "if (", "");
  await expect(page.getByRole("alert")).toBeVisible();
  await change(4, 7, /.*/, "");
  await page
    .getByRole("row", { name: /^2\+1\+1\+1/ })
    .locator("td")
    .click();
  await button(page, "Check").click();
  await expect(page.getByRole("row", { name: /^2\+1\+1\+1/ })).toContainText("1/4");
  await expect(feedback(page)).toContainText("Right!");
  expect(await page.evaluate(() => localStorage["partition-explorer:program"])).toBeUndefined();
});

test("odds come back with their step, and given away they can be checked", async ({ page }) => {
  await open(page, "lessons?lesson=invent&step=6");
  await setWeights(page, { 2: [2, 4] });
  await page.getByRole("link", { name: /^Step 7/ }).click();
  await page.getByRole("link", { name: /^Step 6/ }).click();
  await expect(page).toHaveURL(/odds=2:4,2&/);
  for (const name of ["Hint", "Show the answer"]) await button(page, name).click();
  await expect(feedback(page)).toContainText("from 2 to 3 and 2+1 as 2 : 1");
  await button(page, "Check").click();
  await expect(feedback(page)).toContainText("Right!");
});

test("partly right is not red, and a draft outlasts a visit to another step", async ({ page }) => {
  await open(page, "lessons?lesson=diagrams&step=3");
  await enter(page, "Your answer", "7+1; 1+7");
  await expect(feedback(page)).toContainText("You already have 7+1");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.getByRole("link", { name: /^Step 5/ }).click();
  await page.getByRole("link", { name: /^Step 3/ }).click();
  await expect(page.getByRole("textbox", { name: "Your answer" })).toHaveValue("7+1; 1+7");
  await page.goBack();
  await expect(page.locator("h1")).toContainText("1.5 ");
});

test("the menu leads out of a step, and results show again", async ({ page }) => {
  await open(page, "lessons?lesson=diagrams");
  await button(page, "Menu").click();
  await page.getByRole("link", { name: "Franklin’s move" }).click();
  await expect(page).toHaveURL(/#\/franklin$/);
});

test("a clicker shows a step's answer, and then moves on", async ({ page }) => {
  await open(page, "lessons?lesson=franklin");
  await present(page);
  await page.keyboard.press("PageDown");
  await expect(feedback(page)).toContainText("The answer: Even: 4; Odd: 4");
  await page.keyboard.press("PageDown");
  await expect(page.locator("h1")).toContainText("3.2 ");
});

for (const lang of ["en", "de"]) {
  test(`worksheets print on two A4 pages and plans on one, in ${lang}`, async ({ page }) => {
    for (const lesson of Object.keys(ANSWERS)) {
      for (const [sheet, pages] of [
        ["work", 2],
        ["answers", 1],
      ]) {
        await open(page, `lessons?lesson=${lesson}&sheet=${sheet}&lang=${lang}`);
        await settled(page);
        const pdf = (await page.pdf({ format: "A4" })).toString("latin1");
        expect.soft(pdf.match(/\/Type \/Page\b/g).length, `${lesson} ${sheet}`).toBe(pages);
        expect(await page.locator("main").innerText()).not.toMatch(/undefined|\$|\*\*|\[\[|#\//);
      }
    }
  });
}

test("answers are kept from the worksheet and from the students' list", async ({ page }) => {
  await open(page, "lessons?lesson=stamps&sheet=work");
  await expect(page.locator(".worksheet section")).toHaveCount(7);
  await expect(page.locator(".worksheet")).not.toContainText("30,167,357");
  await open(page, "lessons");
  await expect(page.getByRole("link", { name: /Plan and answers/ })).toHaveCount(0);
  await page.getByRole("link", { name: "For the teacher" }).click();
  await page.getByRole("link", { name: "Plan and answers : Stamps" }).click();
  await expect(page.locator(".lesson-plan")).toContainText(/only four ways.*30,167,357/);
});
