import { readFileSync } from "node:fs";
import { axeViolations, button, expect, open, test } from "./support.js";

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
const { version } = JSON.parse(read("package.json"));

const CREDITS = {
  samplers: ["Johannesson", "Nijenhuis", "Wilf"],
  walk: ["Johannesson"],
  series: ["Ziegenbalg"],
  "count?tab=triangle": ["Ziegenbalg"],
  feasible: ["Locey"],
  compositions: ["Volz"],
  shape: ["Fristedt", "Arratia", "DeSalvo", "Vershik", "Kerov", "Logan", "Shepp", "Rost"],
};
const NAMES = Object.values(CREDITS).flat();

for (const [lang, label, licence] of [
  ["en", "About and sources", "Licence: MIT or Apache-2.0"],
  ["de", "Info und Quellen", "Lizenz: MIT oder Apache-2.0"],
]) {
  test(`About gives the version, the licence and the sources (${lang})`, async ({ page }) => {
    await open(page, `ferrers?lang=${lang}`);
    await button(page, label).click();
    const dialog = page.getByRole("dialog", { name: `Partition Explorer ${version}` });
    await expect(dialog).toContainText(licence);
    const text = await dialog.textContent();
    for (const name of NAMES) expect(text).toContain(name);
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press("Escape");
    await expect(dialog).toHaveCount(0);
    await expect(button(page, label)).toBeFocused();
  });

  test(`each source is named beside its results (${lang})`, async ({ page }) => {
    for (const [link, names] of Object.entries(CREDITS)) {
      await open(page, `${link}${link.includes("?") ? "&" : "?"}lang=${lang}`);
      await page.reload();
      const why = page.locator(".frame-folds details").first();
      await why.locator("summary").click();
      for (const name of names) await expect(why).toContainText(name);
      await expect(why.locator(".temml-error")).toHaveCount(0);
    }
  });
}

test("the README names the same sources", () => {
  for (const name of NAMES) expect(read("README.md")).toContain(name);
});
