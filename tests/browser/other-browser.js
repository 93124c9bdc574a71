// The tests that WebKit and Firefox share. Playwright drives neither, so they have no locators.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { load } from "../../dist/engine/index.js";
import { LAB, labNumbers, startHost, watchedPage } from "./host.js";
import { followInPage } from "./settling.js";
import { ROUTES, STATES, settled } from "./states.js";
import { expect, open, test } from "./support.js";

const MISTAKES = [
  ["let a = 1;\nlet b = = 2;", /Line 2.*cannot be read/],
  ["let parts = [n];\nreturn prats;", /Line 2.*“prats” is unknown/],
  ["let a = 1;\nwhile (a > 0) a++;", /Line 2.*does not seem to end/],
];

/** Runs in the page: whether it has a heading, and a picture, table, list or field under it. */
function isDrawn() {
  const large = (element) => element.getBoundingClientRect().width > 100;
  const pictures = [
    ...document.querySelectorAll("main :is(svg, table, ol, .worksheet, .figure-picture > *)"),
  ];
  return Boolean(document.querySelector("main h1")) && pictures.some(large);
}

/** Runs in the page. */
const alerts = () =>
  [...document.querySelectorAll("main [role=alert]")]
    .map((alert) => alert.textContent)
    .filter(Boolean);

/** Declares the shared tests, and returns the tab in which they and the file's own tests run. */
export function testOtherBrowser(launch) {
  // One after another, in one browser.
  test.describe.configure({ mode: "default" });

  let host;
  const tab = {
    faults: () => tab.evaluate(() => window.faults),
    async drawn() {
      await tab.waitFor(isDrawn);
      await settled(tab);
    },
    async visit(link, path = "/") {
      await tab.goto(`${host.url}${path}#/${link}`);
      await tab.drawn();
    },
  };

  test.beforeAll(async () => {
    host = await startHost();
    Object.assign(tab, await launch(), { hostUrl: host.url });
    await tab.resize({ width: 1180, height: 740 });
  });

  test.afterAll(async () => {
    host.close();
    await tab.close();
  });

  for (const route of ROUTES) {
    test(`${route} opens from disk, and shows each of its states without a fault`, async () => {
      const file = test.info().outputPath("index.html");
      writeFileSync(file, watchedPage());
      const links = STATES.filter((state) => state.split("?")[0] === route);
      for (const link of links) {
        if (link === links[0]) await tab.goto(`${pathToFileURL(file)}#/${link}`);
        else await tab.evaluate(followInPage, link);
        await tab.drawn();
        expect([...(await tab.evaluate(alerts)), ...(await tab.faults())], link).toEqual([]);
      }
    });
  }

  for (const [path, blocked] of [
    ["/", false],
    ["/no-workers", true],
  ]) {
    test(`the lab draws as in Chromium, ${blocked ? "without" : "in"} workers`, async ({
      page,
    }) => {
      await open(page, LAB);
      await settled(page);
      const inChromium = await page.evaluate(labNumbers);
      expect(inChromium).not.toBeNull();
      await tab.visit(LAB, path);
      expect(await tab.evaluate(labNumbers)).toBe(inChromium);
      const text = await tab.evaluate(() => document.querySelector("#app").textContent);
      expect(text.includes("Background work is blocked")).toBe(blocked);
      expect(await tab.faults()).toEqual([]);
    });
  }

  test("every sampler makes the pinned draws", async () => {
    const pinned = JSON.parse(readFileSync(new URL("../reference/seeded.json", import.meta.url)));
    const engine = await load();
    await tab.visit("ferrers");
    const draws = await tab.evaluate(async (text) => {
      const engine = await (await import(`${location.origin}/engine.js`)).load();
      return JSON.stringify(JSON.parse(text).map(({ spec, run }) => engine.sample(spec, run)));
    }, JSON.stringify(pinned));
    expect(JSON.parse(draws)).toEqual(pinned.map(({ spec, run }) => engine.sample(spec, run)));
  });

  test("Invent names a mistake and its line", async () => {
    await tab.visit("ferrers");
    for (const [code, sentence] of MISTAKES) {
      await tab.evaluate(followInPage, `samplers?${new URLSearchParams({ part: "invent", code })}`);
      await tab.drawn();
      await tab.evaluate(() =>
        [...document.querySelectorAll("main button")]
          .find((button) => button.textContent === "Run")
          .click(),
      );
      await tab.waitFor(() => Boolean(document.querySelector("main [role=alert]")));
      expect(await tab.evaluate(alerts)).toEqual([expect.stringMatching(sentence)]);
    }
    expect(await tab.faults()).toEqual([]);
  });

  return tab;
}
