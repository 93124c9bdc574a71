// The store of work: its file, its list, two tabs, and storage that fails.
import { readFileSync } from "node:fs";
import { axeViolations, button, enter, expect, open, test } from "./support.js";
import { choose, counts, editor, openFile, savedFile, tap } from "./work-support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const FROZEN = readFileSync(new URL("../reference/work-1.json", import.meta.url), "utf8");
const names = (page) =>
  page.locator(".my-work input").evaluateAll((all) => all.map((each) => each.placeholder));

async function writeProgram(page, code) {
  await open(page, "samplers?part=invent");
  await editor(page).fill(code);
}

test("a file carries all work to another device, and drops nothing there", async ({
  page,
  browser,
}) => {
  await writeProgram(page, "return [n]; // Grüße");
  await open(page, "samplers?n=3&use=none&hand=0");
  await tap(page, "3", "2+1");
  await open(page, "lessons?lesson=random");
  await page.getByRole("textbox", { name: /Predict/ }).fill("never");
  await enter(page, "Your answer", "3");

  const tablet = await browser.newPage();
  await writeProgram(tablet, "return [1];");
  await open(tablet, "lessons?lesson=random");
  await tablet.getByRole("textbox", { name: /Predict/ }).fill("mostly");
  await enter(tablet, "Your answer", "11");
  await open(page, "lessons");
  const file = await savedFile(page);
  await open(tablet, "lessons");
  await expect(await openFile(tablet, file)).toContainText("Added from the file: 3 items");
  await expect(await openFile(tablet, file)).toContainText("here already");
  expect(await names(tablet)).toEqual(["Your program", "Your program (2)", "Our class"]);
  expect(await axeViolations(tablet)).toEqual([]);
  await tablet.getByRole("link", { name: "Open: Our class" }).click();
  await expect(counts(tablet)).toHaveText(["0", "1", "1"]);
  await open(tablet, "lessons?lesson=random");
  await expect(tablet.locator(".step-sheet")).toContainText(/Right!.*mostly.*mostly; 11.*never; 3/);

  // Both devices now change the same program.
  await open(tablet, "samplers?part=invent");
  await choose(tablet, "Start from", "Your program (2)");
  await expect(editor(tablet)).toHaveValue("return [n]; // Grüße");
  await editor(tablet).fill("// tablet");
  await writeProgram(page, "// laptop");
  await openFile(page, await savedFile(tablet));
  await page.keyboard.press("Escape");
  const codes = JSON.parse(await savedFile(page)).items.flatMap((item) => item.query?.code ?? []);
  expect(codes.sort()).toEqual(["// laptop", "// tablet", "return [1];"]);
  await tablet.close();
});

test("a file of version 1 opens whole, however an editor has saved it", async ({ page }) => {
  await open(page, "ferrers");
  await expect(await openFile(page, FROZEN)).toContainText("Added from the file: 4 items");
  const utf16 = Buffer.from(`\ufeff${FROZEN}`, "utf16le");
  for (const variant of [
    `\ufeff${FROZEN.replaceAll("\n", "\r\n")}`,
    utf16,
    Buffer.from(utf16).swap16(),
  ]) {
    await expect(await openFile(page, variant)).toContainText("here already");
  }
  await page.getByRole("link", { name: "Open: Zoë’s coin" }).click();
  await expect(editor(page)).toHaveValue("// Münze\nreturn coin() ? [n] : Array(n).fill(1);");
  await page.reload();
  const byId = (text) =>
    JSON.parse(text).items.sort((one, other) => one.id.localeCompare(other.id));
  expect(byId(await savedFile(page))).toEqual(byId(FROZEN));
});

test("a bad file is named with its cause, and changes nothing", async ({ page }) => {
  await writeProgram(page, "return [n];");
  const before = String(await savedFile(page));
  const good = JSON.parse(FROZEN);
  const withItems = (items) => JSON.stringify({ ...good, items });
  for (const [content, cause] of [
    ["", "It is empty"],
    ["a,b\n1,2", "not a file that “Save my work” wrote"],
    ['{"version":1,"items":[]}', "not a file that"],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0xff]), "not a file that"],
    [FROZEN.slice(0, -40), "cut short"],
    [Buffer.from(FROZEN, "latin1"), /another encoding|damaged/],
    [JSON.stringify({ ...good, version: 2 }), "newer version"],
    [withItems([...good.items, { ...good.items[0], id: "x", query: { code: 7 } }]), "item 5 of 5"],
    [withItems([{ ...good.items[0], kind: "step" }]), "item 1 of 1"],
    [withItems(Array(2001).fill(good.items[0])), "2,001, and the limit is 2,000"],
    [Buffer.alloc(20_000_001, " "), "the limit is 20 MB"],
  ]) {
    await expect(await openFile(page, content)).toContainText(cause);
  }
  await page.keyboard.press("Escape");
  expect(String(await savedFile(page))).toBe(before);
});

test("whatever is deleted can be brought back", async ({ page }) => {
  await open(page, "lessons");
  await openFile(page, FROZEN);
  await button(page, "Delete “Zoë’s coin”").click();
  await button(page, "Delete “Answers to the lessons”").click();
  await expect(page.getByText(/of \d solved/)).toHaveCount(0);
  expect(await names(page)).toEqual(["Monday", "Your odds"]);
  for (const _ of ["answers", "program"]) await button(page, "Undo").click();
  await button(page, "Delete “Monday”").click();
  await page.reload();
  await expect(page.getByText("1 of 8 solved")).toBeVisible();
  await button(page, "My work").click();
  expect(await names(page)).toEqual(["Zoë’s coin", "Your odds"]);
});

test("two tabs count into one tally", async ({ page, context }) => {
  await open(page, "samplers?n=3&use=none&hand=0");
  await tap(page, "3");
  const second = await context.newPage();
  await second.goto(page.url());
  await tap(second, "2+1");
  await expect(counts(page)).toHaveText(["0", "1", "1"]);
  await tap(page, "3");
  await expect(counts(second)).toHaveText(["0", "1", "2"]);
});

test("a tab that has missed the other's change keeps both versions", async ({ page, context }) => {
  await writeProgram(page, "// first");
  const sleeper = await context.newPage();
  await sleeper.addInitScript(() => {
    for (const type of ["storage", "focus"]) {
      addEventListener(type, (event) => event.stopImmediatePropagation());
    }
  });
  await sleeper.goto(page.url());
  await expect(editor(sleeper)).toHaveValue("// first");
  await editor(page).fill("// awake");
  await sleeper.waitForFunction(() => Object.values(localStorage).join().includes("// awake"));
  await editor(sleeper).fill("// asleep");
  await sleeper.reload();
  const { items } = JSON.parse(await savedFile(sleeper));
  expect(items.map(({ query }) => query.code).sort()).toEqual(["// asleep", "// awake"]);
});

test("a record of a later version is never overwritten", async ({ page }) => {
  const [key, later] = ["partition-explorer:work:step:random/fair-people", '{"version":2}'];
  await page.addInitScript(([key, text]) => localStorage.setItem(key, text), [key, later]);
  await open(page, "lessons?lesson=random");
  await enter(page, "Your answer", "3");
  await expect(page.getByText("Right!")).toBeVisible();
  await expect(page.getByRole("alert")).toContainText("must not overwrite");
  expect(await page.evaluate((key) => localStorage.getItem(key), key)).toBe(later);
});

function blockStorage() {
  for (const area of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, area, {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    });
  }
}

/** Takes all the space that the browser gives, down to the last letter. */
function fillStorage() {
  let filling = "";
  for (let size = 2 ** 23; size >= 1; size /= 2) {
    try {
      localStorage.setItem("filling", filling + "x".repeat(size));
      filling += "x".repeat(size);
    } catch {}
  }
}

for (const [prepare, cause] of [
  [blockStorage, "does not let the page keep your work"],
  [fillStorage, "storage is full"],
]) {
  test(`“${cause}” is said at once, and the work can still be saved`, async ({ page }) => {
    await page.addInitScript(prepare);
    await writeProgram(page, "return [n];");
    await expect(page.getByRole("alert")).toContainText(cause);
    await open(page, "lessons?lesson=random");
    await enter(page, "Your answer", "3");
    await open(page, "samplers?part=invent");
    await expect(editor(page)).toHaveValue("return [n];");

    const asked = page.waitForEvent("dialog");
    page.evaluate(() => location.reload());
    await (await asked).dismiss();
    const { items } = JSON.parse(await savedFile(page));
    expect(items).toMatchObject([{ query: { code: "return [n];" } }, { solved: true }]);
  });
}

test("once there is space again, all that waited in memory is stored", async ({ page }) => {
  await open(page, "ferrers");
  await page.evaluate(fillStorage);
  await writeProgram(page, "return [n];");
  await page.evaluate(() => localStorage.removeItem("filling"));
  await open(page, "samplers?n=3&use=none&hand=0");
  await tap(page, "3");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.reload();
  await button(page, "My work").click();
  expect(await names(page)).toEqual(["Your program", "Our class"]);
});
