import {
  axeViolations,
  button,
  downloaded,
  enter,
  expect,
  fact,
  more,
  open,
  test,
} from "./support.js";

const tiles = (page) => page.locator(".list-tile");
const tile = (page, name) =>
  page.getByRole("button", { name: new RegExp(`^${name.replaceAll("+", "\\+")}( ?,|$)`) });

test("rules thin out the list, live in the link and explain an empty one", async ({ page }) => {
  await open(page, "list?n=8");
  await expect(tiles(page)).toHaveCount(22);
  await button(page, "Add a rule").click();
  await button(page, "Distinct parts").click();
  await button(page, "Add a rule").click();
  await button(page, "Exactly … parts").click();
  await expect(page.getByRole("textbox", { name: "Number of parts" })).toBeFocused();
  await expect(tiles(page).locator(".list-parts")).toHaveText(["4+3+1", "5+2+1"]);
  await expect(page).toHaveURL(/rules=length:3;maxCopies:1/);
  expect(await axeViolations(page)).toEqual([]);
  await button(page, "Export").click();
  const csv = await downloaded(page, () => button(page, "Save as CSV").click());
  expect(String(csv)).toContain("1,3,5+2+1");
  await enter(page, "Number of parts", "4");
  await expect(page.getByRole("alert")).toContainText("at least 10, which is more than 8");
  await button(page, "Remove the rule: Number of parts").click();
  await expect(tiles(page)).toHaveCount(6);
});

test("nothing is selected at first, and only rising order is coloured", async ({ page }) => {
  const [caption, coloured] = ["figcaption", ".list-tile[style*=series]"].map((each) =>
    page.locator(each),
  );
  await open(page, "list?n=6");
  await expect(caption).toContainText("Select a partition");
  await expect(page.locator(".list-tile[aria-pressed=true]")).toHaveCount(0);
  await tile(page, "3+3").click();
  await expect(caption).toContainText("6 partitions come before 3+3.");
  await expect(coloured).toHaveCount(6);
  await more(page);
  await page.getByLabel("Order").selectOption("length");
  await expect(caption).toContainText("3+3 has index 6.");
  await expect(coloured).toHaveCount(0);
  await expect(page.locator(".list-place")).toHaveCount(0);
});

test("a named rule opens into its fields", async ({ page }) => {
  await open(page, "list?n=8&rules=distinct");
  await button(page, "Distinct parts").click();
  await expect(page.getByRole("textbox", { name: "Each part at most" })).toBeFocused();
  await enter(page, "Each part at most", "2");
  await expect(tiles(page)).toHaveCount(13);
});

test("all partitions of 8 fit on a projector", async ({ page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open(page, "list");
  await button(page, "Present").click();
  await expect(tiles(page).nth(21)).toBeInViewport({ ratio: 0.99 });
});

test("every kind of rule is read from a link, and a wrong one is named", async ({ page }) => {
  await open(page, "list?n=85&order=falling&show=text&rules=stock:50,20^2,10^3,5^5,1^6");
  await expect(tiles(page)).toHaveCount(14);
  await expect(tiles(page).first()).toContainText("50+20+10+5");
  await open(page, "list?n=30&rules=residues:1,4mod5;partsIn:1,4,6,9,11,14,16,19,21,24,26,29");
  await expect(page.getByRole("heading", { name: "117 partitions of 30" })).toBeVisible();
  await open(page, "list?rules=prime");
  await expect(page.getByRole("alert")).toContainText("“prime” is not a rule");
  await expect(tiles(page)).toHaveCount(22);
});

test("index 10^20 of 500 is one jump away, and its terms are shown", async ({ page }) => {
  await open(page, "list?n=500");
  await enter(page, "Go to index", "10^20");
  await expect(fact(page, "Index")).toContainText("100,000,000,000,000,000,000");
  await button(page, "Next page").click();
  await expect(fact(page, "Index")).toContainText("100,000,000,000,000,000,024");
  await page.getByTitle("Jump to a page").click();
  await button(page, "Last page").click();
  await page.keyboard.press("Escape");
  await expect(tiles(page).last().locator(".list-parts")).toHaveText("500");
  await enter(page, "Go to index", "10^30");
  await expect(page.getByRole("alert")).toContainText("2,300,165,032,574,323,995,026");

  await open(page, "list?n=8&order=length");
  await tile(page, "5+3").focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(page.locator(".list-terms td")).toHaveText(["f(8, 5) = 18", "f(2, 1) = 1"]);
});

test("two partitions are compared in three orders", async ({ page }) => {
  await open(page, "list?n=6&panel=compare&p=4,1,1");
  await tile(page, "3+3").click();
  const verdicts = page.locator(".list-verdicts dd");
  await expect(verdicts).toHaveText(["incomparable", "incomparable", "B comes before A"]);
  expect(await axeViolations(page)).toEqual([]);
  await enter(page, "B", "3+1");
  await expect(verdicts).toHaveText(["B fits in A", "not defined", "B comes before A"]);
});

test("two families agree, until a rule is changed", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await open(page, "list?tab=families");
  for (const pair of ["glaisher", "self-conjugate", "conjugate", "euler", "rogers-ramanujan"]) {
    await page.getByLabel("Example").selectOption(pair);
    await expect(page.locator("figcaption")).toContainText("agree for every n from 1 to 40");
  }
  await enter(page, "Gaps, at least", "3");
  await expect(page.locator("figcaption")).toHaveText(
    "They first differ at n = 4: A has 1, B has 2.",
  );
  await expect(page).toHaveURL(/left=minGap:3/);
  await page.getByRole("slider", { name: "n" }).press("ArrowLeft");
  await expect(page.locator(".list-members").first().getByRole("link")).toHaveText([
    "5+2",
    "6+1",
    "7",
  ]);
  expect(await axeViolations(page)).toEqual([]);
});
