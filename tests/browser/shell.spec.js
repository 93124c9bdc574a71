import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { button, downloaded, enter, expect, fact, more, open, pageUrl, test } from "./support.js";

const field = (page) => page.getByRole("textbox", { name: "Partition" });

test("the page is one file of at most 2.6 MB", () => {
  expect(readFileSync(new URL(pageUrl)).length).toBeLessThanOrEqual(2_600_000);
});

test("the link holds what differs from the defaults, and Back and Forward work", async ({
  page,
}) => {
  await open(page, "ferrers");
  await enter(page, "Partition", "3 3 1");
  await expect(page).toHaveURL(/#\/ferrers\?p=3,3,1$/);
  await enter(page, "Partition", "7+4+3");
  await expect(page).toHaveURL(/#\/ferrers$/);
  await page.goBack();
  await expect(field(page)).toHaveValue("3+3+1");
  await page.goForward();
  await expect(field(page)).toHaveValue("7+4+3");
});

test("links take typed forms, and a bad value is named beside a working view", async ({ page }) => {
  for (const text of ["5+3+3+1", "(5, 3², 1)", "Partition([5,3,3,1])"]) {
    await open(page, `ferrers?p=${text}`);
    await expect(field(page)).toHaveValue("5+3+3+1");
  }
  await open(page, "ferrers?p=5,x");
  await expect(page.getByRole("alert")).toContainText(/p=5,x.*“x” is not a number/);
  await expect(field(page)).toHaveValue("7+4+3");
  await open(page, "nowhere");
  await expect(page.getByRole("alert")).toContainText("no view “nowhere”");
});

test.describe("in a German browser", () => {
  test.use({ locale: "de-AT" });

  test("words, numbers and refusals are German, unless the link says otherwise", async ({
    page,
  }) => {
    await open(page, "ferrers");
    await expect(page.locator("html")).toHaveAttribute("lang", "de");
    await more(page);
    await expect(fact(page, "Wege")).toHaveText("16.016");
    await enter(page, "Partition", "2000000");
    await expect(page.getByRole("alert")).toContainText(/Grenze für den größten Teil.*1\.000\.000/);
    await button(page, "EN: English").click();
    await expect(page.getByRole("alert")).toContainText("limit on the largest part");
    await page.getByRole("link", { name: "The walk" }).click();
    await expect(page).toHaveURL(/#\/walk\?lang=en$/);
  });
});

test("a presenter's clicker steps through, in larger type", async ({ page }) => {
  const typeSize = () =>
    page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  await open(page, "ferrers");
  await button(page, "Present").click();
  await expect.poll(typeSize).toBeGreaterThan(16);
  await page.keyboard.press("PageDown");
  await expect(field(page)).toHaveValue("3+3+3+2+1+1+1");
  await page.keyboard.press("PageUp");
  await expect(field(page)).toHaveValue("7+4+3");
  await page.keyboard.press("Escape");
  await expect.poll(typeSize).toBe(16);
});

test("from disk, sharing explains how to reach a class", async ({ page }) => {
  await open(page, "ferrers");
  await button(page, "Share").click();
  await expect(page.getByRole("dialog")).toContainText("put the file on a web server");
  await expect(page.getByRole("img", { name: "QR code" })).toHaveCount(0);
});

test.describe("when hosted", () => {
  test.use({ offline: false, permissions: ["clipboard-read", "clipboard-write"] });

  test("sharing gives the link, its QR code and the page itself", async ({ page }) => {
    const server = spawn(process.execPath, ["bin/partition-explorer.js", "--port", "0"]);
    try {
      const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
      await page.goto(`${address}#/walk?n=5&lang=en`);
      await button(page, "Share").click();
      await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
      await button(page, "Copy link").click();
      await expect
        .poll(() => page.evaluate(() => navigator.clipboard.readText()))
        .toBe(`${address}#/walk?n=5&lang=en`);
      const file = await downloaded(page, () =>
        page.getByRole("link", { name: "Download the page" }).click(),
      );
      expect(file.equals(readFileSync(new URL(pageUrl)))).toBe(true);
    } finally {
      server.kill();
    }
  });
});

test("on the last step a clicker starts again, even after a click on a tab", async ({ page }) => {
  await open(page, "count");
  await button(page, "Present").click();
  await page.getByRole("radio", { name: "Step by step" }).click();
  await expect(button(page, "Play again")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("slider", { name: "Position" })).toHaveValue("0");
});

test("an exported chart carries its legend", async ({ page }) => {
  await open(page, "count?tab=growth");
  await button(page, "Export").first().click();
  const svg = String(await downloaded(page, () => button(page, "Save as SVG").click()));
  expect(svg).toMatch(/<text[^>]*>[^<]*Fibonacci/);
  expect(svg).toMatch(/<text[^>]*>[^<]*2\^\(n−1\)/);
});
