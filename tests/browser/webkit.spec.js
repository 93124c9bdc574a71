// The page in WebKit, which every browser on an iPad is built on.
import { launchWebKit, NO_WEBKIT, webKitPath } from "../../scripts/lib/webkit.js";
import { testOtherBrowser } from "./other-browser.js";
import { expect, test } from "./support.js";

test.skip(!webKitPath(), NO_WEBKIT);

const webKit = testOtherBrowser(launchWebKit);

test("after a flood of changes the link catches up", async () => {
  await webKit.visit("count?n=100");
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
  expect(await webKit.faults()).toEqual([]);
});

test("letters are italic, and labels are centred on their places", async () => {
  await webKit.visit("compositions");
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
  await webKit.goto(`${webKit.hostUrl}/frame?sandbox=allow-scripts&link=count`);
  await webKit.enterFrame();
  await webKit.waitFor(() => document.querySelector("main")?.textContent.includes("190,569,292"));
  expect(await webKit.faults()).toEqual([]);
});
