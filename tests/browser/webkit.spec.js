// The page in WebKit, which every browser on an iPad is built on.
import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { load } from "../../dist/engine/index.js";
import { launchWebKit, NO_WEBKIT, webKitPath } from "../../scripts/lib/webkit.js";
import { LAB, labNumbers, startHost, watchedPage } from "./host.js";
import { ROUTES, STATES } from "./states.js";
import { expect, open, test } from "./support.js";

test.skip(!webKitPath(), NO_WEBKIT);
// One after another, in one browser.
test.describe.configure({ mode: "default" });

let host;
let webKit;

test.beforeAll(async () => {
  [host, webKit] = await Promise.all([startHost(), launchWebKit()]);
  await webKit.resize({ width: 1180, height: 740 });
});

test.afterAll(async () => {
  host.close();
  await webKit.close();
});

const faults = () => webKit.evaluate(() => window.faults);

/** Waits for a heading, a picture, table, list or field under it, and the end of all work. */
const drawn = () =>
  webKit.waitFor(() => {
    const large = (element) => element.getBoundingClientRect().width > 100;
    const pictures = [
      ...document.querySelectorAll("main :is(svg, table, ol, .worksheet, .figure-picture > *)"),
    ];
    const working = document.querySelector("main progress:indeterminate");
    return Boolean(document.querySelector("main h1")) && pictures.some(large) && !working;
  });

async function visit(link, path = "/") {
  await webKit.goto(`${host.url}${path}#/${link}`);
  await drawn();
}

for (const route of ROUTES) {
  test(`${route} opens from disk without a fault`, async () => {
    const file = test.info().outputPath("index.html");
    writeFileSync(file, watchedPage());
    for (const link of STATES.filter((state) => state.split("?")[0] === route)) {
      await webKit.goto(`${pathToFileURL(file)}#/${link}`);
      await drawn();
      const alerts = await webKit.evaluate(() =>
        [...document.querySelectorAll("main [role=alert]")].map((alert) => alert.textContent),
      );
      expect([...alerts.filter(Boolean), ...(await faults())], link).toEqual([]);
    }
  });
}

for (const [path, blocked] of [
  ["/", false],
  ["/no-workers", true],
]) {
  test(`the lab draws as in Chromium, ${blocked ? "without" : "in"} workers`, async ({ page }) => {
    await open(page, LAB);
    await page.waitForFunction(labNumbers);
    await visit(LAB, path);
    await expect(async () => {
      expect(await webKit.evaluate(labNumbers)).toBe(await page.evaluate(labNumbers));
    }).toPass({ timeout: 60_000 });
    const text = await webKit.evaluate(() => document.querySelector("#app").textContent);
    expect(text.includes("Background work is blocked")).toBe(blocked);
    expect(await faults()).toEqual([]);
  });
}

test("every sampler makes the pinned draws", async () => {
  const pinned = JSON.parse(readFileSync(new URL("../reference/seeded.json", import.meta.url)));
  const engine = await load();
  await visit("ferrers");
  const draws = await webKit.evaluate(async (text) => {
    const engine = await (await import("/engine.js")).load();
    return JSON.stringify(JSON.parse(text).map(({ spec, run }) => engine.sample(spec, run)));
  }, JSON.stringify(pinned));
  expect(JSON.parse(draws)).toEqual(pinned.map(({ spec, run }) => engine.sample(spec, run)));
});

test("after a flood of changes the link catches up", async () => {
  await visit("count?n=100");
  await webKit.evaluate(async () => {
    const fields = [...document.querySelectorAll("main input")];
    const field = fields.find(({ value }) => value === "100");
    for (let press = 0; press < 130; press++) {
      field.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true }));
      await new Promise((resume) => setTimeout(resume));
    }
  });
  await webKit.waitFor(() => /\bn=230\b/.test(location.hash));
  // p(230)
  await webKit.waitFor(() =>
    document.querySelector("main").textContent.includes("47,826,239,745,920"),
  );
  expect(await faults()).toEqual([]);
});

test("letters are italic, and labels are centred on their places", async () => {
  await visit("compositions");
  const slant = await webKit.waitFor(() => {
    const letter = document.querySelector("main var");
    return (
      letter && `${getComputedStyle(letter).fontStyle} ${getComputedStyle(letter).textTransform}`
    );
  });
  expect(slant).toMatch(/italic|math-auto/);
  const offCentre = await webKit.waitFor(() => {
    const label = [...document.querySelectorAll("main text")].find(
      (text) => text.textContent === "2,2,2",
    );
    if (!label) return null;
    const { y, height } = label.getBBox();
    return [(y + height / 2 - Number(label.getAttribute("y"))) / height];
  });
  expect(Math.abs(offCentre[0])).toBeLessThan(0.1);
});

test("a sandboxed frame computes too", async () => {
  await webKit.goto(`${host.url}/frame?sandbox=allow-scripts&link=count`);
  await webKit.enterFrame();
  await webKit.waitFor(() => document.querySelector("main")?.textContent.includes("190,569,292"));
  expect(await faults()).toEqual([]);
});
