// Old browsers, previews, strict policies and frames: the page works, or says what to do.
import { LAB, labNumbers, startHost } from "./host.js";
import { ROUTES, settled } from "./states.js";
import { button, downloaded, expect, open, pageUrl, test } from "./support.js";

test.use({ offline: false });

let host;
test.beforeAll(async () => {
  host = await startHost();
});
test.afterAll(() => host.close());

const ADVICE = {
  scripts: [/block its scripts/, /sperren ihre Skripte/],
  browser: [/too old.*Safari 16\.4/s, /zu alt.*Safari 16\.4/s],
  wasm: [/needs WebAssembly/, /braucht WebAssembly/],
};

async function expectAdvice(page, kind) {
  for (const [name, sentences] of Object.entries(ADVICE)) {
    for (const sentence of sentences) {
      await expect(page.getByText(sentence)).toBeVisible({ visible: name === kind });
    }
  }
  await expect(page.getByText("14 = 7 + 4 + 3")).toBeVisible();
  await expect(page.locator("svg")).toBeVisible();
}

test.describe("in a preview that runs no script", () => {
  test.use({ javaScriptEnabled: false });

  test("the page shows a diagram and says what to do", async ({ page }) => {
    await page.goto(pageUrl);
    await expectAdvice(page, "scripts");
  });
});

for (const [path, kind] of [
  ["no-inline-scripts", "scripts"],
  ["nothing-inline", "scripts"],
  ["no-wasm", "wasm"],
]) {
  test(`a host with the policy ${path} gets advice`, async ({ page }) => {
    await page.goto(`${host.url}/${path}`);
    await expectAdvice(page, kind);
  });
}

for (const [lack, kind, takeAway] of [
  ["WebAssembly", "wasm", () => delete window.WebAssembly],
  ["DecompressionStream", "browser", () => delete window.DecompressionStream],
  ["recent CSS", "browser", () => Object.assign(CSS, { supports: () => false })],
]) {
  test(`a browser without ${lack} gets advice`, async ({ page }) => {
    await page.addInitScript(takeAway);
    await page.goto(pageUrl);
    await expectAdvice(page, kind);
  });
}

test("a browser that cannot parse the script gets advice", async ({ context }) => {
  const page = await context.newPage();
  await page.goto(`${host.url}/new-syntax`);
  await expectAdvice(page, "browser");
});

test("an ordinary start shows the diagram alone, however long it takes", async ({ page }) => {
  await page.addInitScript(() => {
    WebAssembly.compile = WebAssembly.compileStreaming = () => new Promise(() => {});
  });
  await page.goto(pageUrl);
  await expectAdvice(page, "none");
});

test("without workers every view computes, the draws are the same, and the page says so", async ({
  page,
}) => {
  const NOTICE = "Background work is blocked";
  await open(page, LAB);
  await page.waitForFunction(labNumbers);
  await expect(page.getByText(NOTICE)).toHaveCount(0);
  const blocked = await page.context().newPage();
  await blocked.goto(`${host.url}/no-workers#/${LAB}`);
  await expect(blocked.getByText(NOTICE)).toBeVisible();
  await expect(async () => {
    expect(await blocked.evaluate(labNumbers)).toBe(await page.evaluate(labNumbers));
  }).toPass();

  for (const route of ROUTES) {
    await blocked.goto(`${host.url}/no-workers#/${route}`);
    await settled(blocked);
    await expect(blocked.getByRole("alert"), route).toHaveCount(0);
  }
  expect(await blocked.evaluate(() => window.faults)).toEqual([]);
});

test("the policy that the manual names is enough", async ({ page }) => {
  const refusals = [];
  page.on(
    "console",
    (message) => /Security Policy/.test(message.text()) && refusals.push(message.text()),
  );
  await page.goto(`${host.url}/as-in-the-manual#/${LAB}`);
  await page.waitForFunction(labNumbers);
  expect(refusals).toEqual([]);
});

test("without workers each runner of a race keeps its own count", async ({ page }) => {
  await page.addInitScript(() => delete window.Worker);
  await open(page, "feasible?tab=race&q=300&n=10");
  await expect(page.locator("main")).toContainText("1,000 of 1,000");
  // Draw and discard needs 376,000 attempts for each of its draws.
  await expect(page.locator("main")).toContainText(/(?<![\d,])\d{1,3} of 1,000/);
});

test.describe("in a frame", () => {
  const WARNING = "may block saving and printing";

  async function framed(page, link, sandbox) {
    await page.goto(`${host.url}/frame?${new URLSearchParams({ link, ...sandbox })}`);
    return page.frameLocator("iframe");
  }

  async function saveSvg(frame) {
    await button(frame, "Export").first().click();
    await frame.getByRole("button", { name: /SVG/ }).click();
  }

  test("with a sandbox, saving, sharing and printing say what to do", async ({ page }) => {
    const sandbox = { sandbox: "allow-scripts" };
    let frame = await framed(page, "ferrers", sandbox);
    await saveSvg(frame);
    await expect(frame.getByText(WARNING)).toBeVisible();
    await button(frame, "Share").click();
    await expect(frame.getByRole("dialog")).toContainText("To download the page, open this link");
    await expect(frame.locator("a[download]")).toHaveCount(0);

    frame = await framed(page, "lessons?lesson=stamps&sheet=work", sandbox);
    await button(frame, "Print").click();
    await expect(frame.getByText(WARNING)).toBeVisible();
  });

  test("with the sandbox that the manual names, a picture is saved", async ({ page }) => {
    const sandbox = "allow-scripts allow-downloads allow-modals";
    const frame = await framed(page, "ferrers", { sandbox });
    expect(String(await downloaded(page, () => saveSvg(frame)))).toContain("<svg");
  });

  test("without one, a picture is saved and nothing is said", async ({ page }) => {
    const frame = await framed(page, "ferrers");
    await Promise.all([page.waitForEvent("download"), saveSvg(frame)]);
    await expect(frame.getByText(WARNING)).toHaveCount(0);
  });
});

test("an exported label is placed without dominant-baseline, where the page has it", async ({
  page,
}) => {
  const labels = (svg) => {
    const { top } = svg.getBoundingClientRect();
    return [...svg.querySelectorAll("text")]
      .filter((text) => /^\d,\d,\d$/.test(text.textContent))
      .map((text) => text.getBoundingClientRect())
      .map((box) => box.top + box.height / 2 - top);
  };
  await open(page, "compositions");
  await settled(page);
  const onPage = await page.locator("main svg", { hasText: "2,2,2" }).first().evaluate(labels);
  await button(page, "Export").first().click();
  const file = await downloaded(page, () => page.getByRole("button", { name: /SVG/ }).click());
  await page.setContent(String(file));
  expect(await page.content()).not.toContain("dominant-baseline");
  const inFile = await page.locator("svg").first().evaluate(labels);
  expect(inFile.length).toBeGreaterThan(10);
  for (const [index, middle] of inFile.entries()) {
    expect(Math.abs(middle - onPage[index])).toBeLessThan(2);
  }
});

test("a view's code is not run until the view is opened", async ({ page }) => {
  await page.coverage.startJSCoverage();
  await open(page, "ferrers");
  await page.locator("nav a[href='#/walk']").click();
  await expect(page).toHaveTitle(/walk/);
  await settled(page);
  const ran = (await page.coverage.stopJSCoverage()).flatMap(({ source, functions }) =>
    functions
      .map(({ ranges: [whole] }) => whole)
      .filter(({ count }) => count > 0)
      .map(({ startOffset }) => source.slice(Math.max(0, startOffset - 60), startOffset))
      .map((before) => before.match(/define\("\.\/(\w+)-[^"]*",$/)?.[1]),
  );
  expect(ran).toEqual(expect.arrayContaining(["ferrers", "walk"]));
  // Small chunks of shared words may bear these two views’ names.
  const unopened = ROUTES.filter((route) => !/ferrers|walk|bijections|samplers/.test(route));
  expect(ran.filter((name) => unopened.includes(name))).toEqual([]);
});
