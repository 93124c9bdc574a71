// Moving about changes the place, and leaves settings and work alone.
import { settled } from "./settling.js";
import { button, enter, expect, open, test } from "./support.js";
import { byMenu, choose, counts, editor, optionsOf, sharedLink, tab, tap } from "./work-support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const position = (page) => page.getByRole("slider", { name: "Position" });

test("a starter or a friend's link is a copy, and editing it spares her own program", async ({
  page,
}) => {
  await open(page, "samplers?part=invent");
  await editor(page).fill("return [n]; // mine");
  await choose(page, "Start from", "Algorithm 5");
  await editor(page).pressSequentially(" ");
  await open(page, "samplers?part=invent&code=return+[n];+//+a+friend's");
  await expect(page.getByLabel("Start from")).toHaveValue("copy");
  await editor(page).press("Control+End");
  await editor(page).pressSequentially(" 12");
  await page.goBack();
  await expect(editor(page)).toHaveValue("return [n]; // a friend's");

  await page.reload();
  await expect(optionsOf(page, "Start from").filter({ hasText: "Your program" })).toHaveCount(3);
  await choose(page, "Start from", "Your program");
  await expect(editor(page)).toHaveValue("return [n]; // mine");
  await choose(page, "Start from", "Your program (3)");
  await expect(editor(page)).toHaveValue("return [n]; // a friend's 12");
});

test("a deleted program comes back after a reload, and what was typed since is kept", async ({
  page,
}) => {
  const mine = "// A whole evening's work\nreturn [n];";
  await open(page, "samplers?part=invent");
  await editor(page).fill(mine);
  await editor(page).fill("");
  await editor(page).pressSequentially("// oops");
  await page.reload();
  await button(page, "Bring back the deleted text").click();
  await expect(editor(page)).toHaveValue(mine);
  await choose(page, "Start from", "Your program (2)");
  await expect(editor(page)).toHaveValue("// oops");

  await open(page, "lessons?lesson=invent&step=3");
  await editor(page).fill("");
  await page.reload();
  await button(page, "Bring back the deleted text").click();
  await expect(editor(page)).toHaveValue(/coin/);
});

test("her own shared link is a copy too, and its address bar opens elsewhere", async ({
  page,
  browser,
}) => {
  await open(page, "samplers?part=invent");
  await editor(page).fill("return [n];");
  const [link, own] = [await sharedLink(page), page.url()];
  await page.goto(link);
  await editor(page).fill("return [1];");
  await page.goto(own);
  await expect(editor(page)).toHaveValue("return [n];");
  const friend = await browser.newPage();
  await friend.goto(own);
  await expect(editor(friend)).toHaveValue("return [n];");
  await friend.close();
});

test("a tally outlasts another n, the menu, Back and a reload, with undo and one less", async ({
  page,
}) => {
  await open(page, "samplers?n=4&use=slice");
  await button(page, "Our class").click();
  await tap(page, "2+2", "2+2", "4", "3+1");
  const tallied = ["0", "0", "2", "1", "1"];
  for (const part of ["One draw", "Invent"]) {
    await tab(page, part);
    await enter(page, "n", "7");
    await tab(page, "Side by side");
    await expect(counts(page)).toHaveText(tallied);
  }
  await byMenu(page, "The walk");
  await byMenu(page, "Sampler lab");
  await tap(page, "4");
  await page.goBack();
  await page.goBack();
  await expect(counts(page)).toHaveText(["0", "0", "2", "1", "2"]);

  await page.reload();
  await button(page, "Undo").click();
  await expect(counts(page)).toHaveText(tallied);
  await button(page, "One less").click();
  await tap(page, "1+1+1+1", "2+2", "3+1");
  await expect(counts(page)).toHaveText(["0", "0", "1", "2", "1"]);
  await button(page, "Clear our class’s counts").click();
  await page.reload();
  await button(page, "Undo").click();
  await expect(counts(page)).toHaveText(["0", "0", "1", "2", "1"]);
});

test("a teacher keeps several tallies, each with its own n", async ({ page }) => {
  await open(page, "samplers?n=3&use=none&hand=0");
  await tap(page, "2+1");
  await choose(page, "Tally", "New tally");
  await enter(page, "n", "2");
  await expect(counts(page)).toHaveText(["0", "0"]);
  await tap(page, "2", "2");
  await choose(page, "Tally", "Rename or delete…");
  await field(page, "Name of “Our class”").fill("<b>Monday</b>");
  await page.keyboard.press("Escape");
  await choose(page, "Tally", "<b>Monday</b>");
  await expect(counts(page)).toHaveText(["0", "1", "0"]);
  await open(page, "samplers?n=2&use=slice");
  await button(page, "Our class").click();
  await expect(counts(page)).toHaveText(["0", "2"]);
});

test("a tally that came by a link outlasts another n in One draw", async ({ page }) => {
  await open(page, "samplers?n=3&use=slice&hand=4,9,2");
  await tab(page, "One draw");
  await enter(page, "n", "5");
  await tab(page, "Side by side");
  await expect(counts(page)).toHaveText(["4", "9", "2"]);
});

test("the menu returns to a view as it was left, after a reload too", async ({ page }) => {
  await open(page, "list?tab=families&left=minGap:4&right=maxCopies:3&upTo=17");
  await settled(page);
  const asLeft = await page.locator(".first-screen").innerText();
  await byMenu(page, "Bijections");
  await page.reload();
  await byMenu(page, "List");
  await expect(page.locator(".first-screen")).toHaveText(asLeft, { useInnerText: true });
});

test("the walk and her odds each come back as they were left", async ({ page }) => {
  await open(page, "walk?n=8&draws=1000");
  await tab(page, "Your odds");
  await page.getByRole("option", { name: "2", exact: true }).click();
  await page.locator(".walk-weights input").first().fill("5");
  await page.keyboard.press("Enter");
  await tab(page, "Fair odds");
  await page.reload();
  await tab(page, "Algorithm 2");
  await expect(field(page, "n")).toHaveValue("8");
  await expect(page.locator(".first-screen")).toContainText("1,000 walkers");
  await tab(page, "Your odds");
  await page.getByRole("option", { name: "2", exact: true }).click();
  await expect(page.locator(".walk-weights input").first()).toHaveValue("5");
});

test("Back and Forward leave the language and the hiding alone", async ({ page }) => {
  await open(page, "count");
  await enter(page, "n", "50");
  await expect(page.locator("main")).toContainText("204,226");
  await enter(page, "n", "60");
  await button(page, "Hide results").click();
  await button(page, "DE: Deutsch").click();
  await page.goBack();
  await expect(field(page, "n")).toHaveValue("50");
  await expect(button(page, "Aufdecken")).toBeVisible();
  await page.reload();
  await settled(page);
  expect(await page.locator("main").innerText()).not.toMatch(/204.226/);

  // A link that says nothing of them leaves them too.
  await open(page, "count?n=7");
  await button(page, "Aufdecken").click();
  await page.goBack();
  await expect(page.locator("main")).toContainText("204.226", { useInnerText: true });
});

test("an animation that was played in the open starts again once results are hidden", async ({
  page,
}) => {
  await open(page, "bijections");
  await position(page).press("End");
  await byMenu(page, "List");
  await button(page, "Hide results").click();
  await page.goBack();
  await expect(position(page)).toHaveAttribute("aria-valuetext", /^Step 0 of [1-9]/);
});

test("a link wins over a change that comes in the same moment", async ({ page }) => {
  await open(page, "count?n=9");
  await button(page, "More").waitFor();
  await page.evaluate(() => {
    location.hash = "#/count?n=50";
    document.querySelector("main [aria-label='One more']").click();
  });
  await expect(page.locator("main")).toContainText("204,226");
});

for (const [link, steps] of [
  ["bijections?map=glaisher", 3],
  ["franklin?p=6,5,4", 2],
  ["franklin?p=7,6,2", 1],
  ["franklin?p=7,6,2", 2],
  ["samplers?part=watch&hide=1", 2],
  ["walk?hide=1", 3],
  ["feasible?hide=1", 2],
  ["compositions?hide=1", 1],
]) {
  test(`Share opens ${link} after ${steps} steps as it is seen`, async ({ page, context }) => {
    const seen = async (at) => {
      await settled(at);
      return at.locator(".stage").first().innerText();
    };
    await open(page, link);
    const atStart = await seen(page);
    for (let step = 0; step < steps; step++) {
      await button(page, "Step forward").click();
      await expect(position(page)).toHaveValue(String(step + 1));
    }
    const atStep = await seen(page);
    expect(atStep).not.toBe(atStart);
    const friend = await context.newPage();
    await friend.goto(await sharedLink(page));
    expect(await seen(friend)).toBe(atStep);
  });
}

test("Share writes the browser's language and the hiding into the link", async ({ browser }) => {
  const german = await browser.newPage({ locale: "de-AT" });
  await open(german, "count?n=9");
  await button(german, "Mehr").waitFor();
  await german.keyboard.press("h");
  const english = await browser.newPage({ locale: "en-GB" });
  await english.goto(await sharedLink(german));
  await expect(button(english, "Aufdecken")).toBeVisible();
  await Promise.all([german.close(), english.close()]);
});

test("Share says that own data stay behind", async ({ page }) => {
  await open(page, "feasible?tab=data");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).not.toContainText("not in this link");
  await page.keyboard.press("Escape");
  await page.locator("textarea").fill("9; 4; 1");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("Your own data are not in this link");
});
