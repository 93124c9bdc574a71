import { button, downloaded, enter, expect, fact, more, open, test } from "./support.js";

const field = (page) => page.getByRole("textbox", { name: "Partition" });
const cells = (page) => page.locator(".diagram-editor .cell:not(.ghost, .cursor)");

/** The middle of a cell on the screen, in any orientation. */
async function middleOf(page, row, column) {
  await page.waitForFunction(() => document.getAnimations().length === 0);
  return page.locator(".board-plane").evaluate(
    (plane, [x, y]) => {
      const point = new DOMPoint(x, y).matrixTransform(plane.getScreenCTM());
      return [point.x, point.y];
    },
    [40 * column + 20, 40 * row + 20],
  );
}

test("opens on a diagram that flips and flips back", async ({ page }) => {
  await open(page, "");
  await expect(cells(page)).toHaveCount(14);
  await expect(fact(page, "Index")).toHaveText("100");
  await button(page, "Flip").click();
  await expect(field(page)).toHaveValue("3+3+3+2+1+1+1");
  await expect(page.locator("figcaption")).toContainText("The largest part was 7");
  await expect(page.locator(".ruler.first")).toHaveText("number of parts: 7");
  await button(page, "Flip").click();
  await expect(page.locator(".ruler.first")).toHaveText("largest part: 7");
  await page.goBack();
  await expect(field(page)).toHaveValue("3+3+3+2+1+1+1");
});

for (const orientation of ["english", "french", "russian"]) {
  test(`clicks and drags edit the ${orientation} diagram, and undo`, async ({ page }) => {
    await open(page, `ferrers?orientation=${orientation}`);
    await page.mouse.click(...(await middleOf(page, 1, 4)));
    await expect(field(page)).toHaveValue("7+5+3");
    const [from, to] = [await middleOf(page, 0, 6), await middleOf(page, 0, 4)];
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 6 });
    await page.mouse.up();
    await expect(field(page)).toHaveValue("4+4+3");
    await button(page, "Undo").click();
    await expect(field(page)).toHaveValue("7+5+3");
  });
}

test("each Undo changes the diagram, also after Back, Forward and a link", async ({ page }) => {
  const undoes = async (...diagrams) => {
    for (const diagram of diagrams) {
      await button(page, "Undo").click();
      await expect(field(page)).toHaveValue(diagram);
    }
    await expect(button(page, "Undo")).toBeDisabled();
  };
  const flipAndGoBack = async () => {
    await enter(page, "Partition", "3+1");
    await button(page, "Flip").click();
    await expect(field(page)).toHaveValue("2+1+1");
    await page.goBack();
    await expect(field(page)).toHaveValue("3+1");
  };
  await open(page, "ferrers");
  await flipAndGoBack();
  await undoes("7+4+3");

  await flipAndGoBack();
  await page.goForward();
  await expect(field(page)).toHaveValue("2+1+1");
  await undoes("3+1", "7+4+3");

  await enter(page, "Partition", "3+1");
  await open(page, "ferrers?p=5,5");
  await expect(field(page)).toHaveValue("5+5");
  await undoes("3+1", "7+4+3");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a tap adds a cell", async ({ page }) => {
    await open(page, "ferrers");
    await page.touchscreen.tap(...(await middleOf(page, 3, 0)));
    await expect(field(page)).toHaveValue("7+4+3+1");
  });
});

test("the keyboard alone edits and flips", async ({ page }) => {
  await open(page, "ferrers?p=2,1");
  await button(page, "Export").focus();
  for (const key of ["Shift+Tab", "Enter", "f"]) await page.keyboard.press(key);
  await expect(field(page)).toHaveValue("2+1+1");
  await expect(page.locator("[data-announcements]")).toContainText("2+1+1: 4 cells in 3 rows");
});

test("bad text stays in the field, with its cause", async ({ page }) => {
  await open(page, "ferrers");
  await enter(page, "Partition", "13 = 5+3+3+1");
  await expect(page.getByRole("alert")).toHaveText("The parts add up to 12, not 13.");
  await expect(field(page)).toHaveValue("13 = 5+3+3+1");
  await expect(cells(page)).toHaveCount(14);
  await enter(page, "Partition", "<b>5</b>");
  await expect(page.getByRole("alert")).toContainText("<");
  await enter(page, "Partition", "Partition([1, 3, 3, 5])");
  await expect(field(page)).toHaveValue("5+3+3+1");
});

test("overlays and facts", async ({ page }) => {
  await open(page, "ferrers?p=3,2,1&show=hooks,durfee,corners");
  await expect(page.locator(".on-cell")).toHaveText(["5", "3", "1", "3", "1", "1"]);
  await expect(page.locator(".free-corner")).toHaveCount(4);
  await more(page);
  await expect(fact(page, "Durfee")).toHaveText("2");
  await expect(fact(page, "Ways")).toHaveText("16");
  await expect(fact(page, "Self-conjugate")).toContainText("yes");
  await button(page, "Random").click();
  await expect(field(page)).not.toHaveValue("3+2+1");
  await expect(page.locator(".subject")).toHaveText(/^6 = /);
});

test("a huge partition is an outline that still flips", async ({ page }) => {
  await open(page, "ferrers?p=1000000");
  await expect(page.locator(".outline")).toBeAttached();
  await expect(fact(page, "Index")).toHaveText("past the limit");
  await button(page, "Flip").click();
  await expect(field(page)).toHaveValue("(1^1000000)");
});

test("exports stand alone", async ({ page, context }) => {
  await open(page, "ferrers?p=4,2");
  const save = async (format) => {
    await button(page, "Export").click();
    return downloaded(page, () => button(page, `Save as ${format}`).click());
  };
  const svg = String(await save("SVG"));
  expect(svg.match(/<rect/g)).toHaveLength(6);
  expect(svg).toMatch(/<title>Diagram of 4\+2<\/title>.*fill="rgb/s);
  expect(svg).not.toMatch(/var\(|class=/);
  expect(String((await save("PNG")).subarray(1, 4))).toBe("PNG");
  expect(String(await save("TikZ")).match(/\\draw/g)).toHaveLength(6);

  await more(page);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  for (const [format, text] of [
    ["Sage", "Partition([4, 2])"],
    ["LaTeX", "(4, 2)"],
  ]) {
    await button(page, "Copy").click();
    await button(page, `Copy for ${format}`).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text);
  }
});
