// Partitions and rules are written so that a beginner can read them.
import { partitions } from "../engine/brute.js";
import { expect, open, test } from "./support.js";

/** Reads a label as the page's key explains it. */
function partsOf(label) {
  if (/^\d+(\+\d+)*$/.test(label)) return label.split("+").map(Number);
  expect(label).toMatch(/^\(.*\)$/);
  return label
    .slice(1, -1)
    .split(", ")
    .flatMap((item) => {
      const [, part, raised] = item.match(/^(\d+)(\D*)$/);
      return Array(Number(raised.normalize("NFKD") || 1)).fill(Number(part));
    });
}

test("the list of 9 has sums, and a key to the one power", async ({ page }) => {
  await open(page, "list?n=9&order=falling");
  const labels = page.locator(".list-parts");
  const caption = page.locator("figcaption");
  await expect(labels).toContainText(["5+4", "3+3+3"]);
  await expect(caption).not.toContainText("means");
  const first = await labels.allTextContents();
  await page.getByRole("button", { name: "Next page" }).click();
  await expect(caption).toContainText("1⁹ means nine 1s.");
  const all = [...first, ...(await labels.allTextContents())].map(partsOf);
  expect(all.map(String).sort()).toEqual(partitions(9).map(String).sort());
});

test("wherever powers stand, a key does too", async ({ page }) => {
  for (const [link, written, key] of [
    ["ferrers?p=3,1^30", "(3, 1³⁰)", "1³⁰ means 30 parts of size 1."],
    ["count?tab=triangle&n=10&k=9", "(2, 1⁸)", "1⁸ means eight 1s."],
    ["series?kind=unlimited&parts=1&n=14", "(1¹⁴)", "1¹⁴ means 14 parts of size 1."],
    ["samplers?n=8&use=unrank", "(1⁸)", "1⁸ means eight 1s."],
    ["bijections?map=glaisher&tab=pairs&n=9&lang=de", "(3, 1⁶)", "1⁶ heißt sechsmal die 1."],
  ]) {
    await open(page, link);
    await expect(page.getByText(written).first()).toBeVisible();
    await expect(page.getByText(key).first()).toBeVisible();
  }
});

test("a broken rule is named as its chip names it", async ({ page }) => {
  for (const [query, message] of [
    ["rules=odd", "4+4 is not in this list: it breaks the rule “Odd parts”."],
    ["rules=distinct", "“Distinct parts”"],
    ["rules=odd;maxPart:3", "“No part above 3”"],
    ["rules=minGap:2&lang=de", "„Abstand, mindestens 2“"],
  ]) {
    await open(page, `list?p=4,4&${query}`);
    await expect(page.getByRole("alert")).toContainText(message);
  }
});
