// Every link of each release still shows what it showed then.
import { BROKEN } from "../released/0.1.0/broken.js";
import { RELEASED_LINKS as FIRST } from "../released/0.1.0/links.js";
import { RELEASED_LINKS as SECOND } from "../released/0.2.0/links.js";
import { unmet } from "../released/expectations.js";
import { readScreen } from "./on-screen.js";
import { followInPage } from "./settling.js";
import { settled, unfold } from "./states.js";
import { expect, open, test } from "./support.js";

test.use({ contextOptions: { reducedMotion: "reduce" } });

async function read(page) {
  await settled(page);
  return page.evaluate(readScreen);
}

/** What a user sees at a link, once More and the folds are open. */
async function visit(page, link) {
  await page.evaluate(followInPage, link);
  await settled(page);
  await unfold(page);
  return read(page);
}

/** Release 0.1.0 had on one long page what these views now have on two tabs. */
async function readOtherTab(page, link) {
  if (!/^(bijections|franklin)/.test(link)) return [];
  await page.locator(".frame-tabs input:not(:checked)").click();
  return [await read(page)];
}

/** A histogram prints the height of the bar that is chosen. */
async function readEachBar(page) {
  const chart = page.locator("main .bar-choice");
  if ((await chart.count()) !== 1) return [];
  const screens = [];
  const lastBar = Number(await chart.getAttribute("aria-valuemax"));
  for (let bar = 0; bar <= lastBar; bar++) {
    await chart.press(bar === 0 ? "Home" : "ArrowRight");
    screens.push(await read(page));
  }
  return screens;
}

const stepsIn = (expectations) =>
  expectations.map((each) => String(each.not ?? each)).filter((each) => each.startsWith("from="));

/** A user knows a step by its heading: "1.6 The flip" beside a view, "6. The flip" on paper. */
async function headingsOf(page, step) {
  await page.evaluate(followInPage, `ferrers?${step}`);
  const heading = (await read(page)).match(/^heading:(\d+)\.(\d+) (.+)$/m);
  expect(heading, `${step} opens a step`).not.toBeNull();
  const [whole, , number, title] = heading;
  return [whole, `heading:${number}. ${title}`];
}

/** Returns a function that lists what is missing at a link. */
function guardIn(page) {
  const headings = new Map();
  return async (link, expectations) => {
    const steps = stepsIn(expectations);
    for (const step of steps) {
      if (!headings.has(step)) headings.set(step, await headingsOf(page, step));
    }
    const screens = [await visit(page, link)];
    const lines = screens[0].split("\n");
    screens.push(...steps.filter((step) => headings.get(step).some((it) => lines.includes(it))));
    const missing = () => unmet(screens.join("\n"), expectations);
    if (missing().length > 0) screens.push(...(await readOtherTab(page, link)));
    if (missing().length > 0) screens.push(...(await readEachBar(page)));
    return missing();
  };
}

for (const [release, groups, broken] of [
  ["0.1.0", FIRST, BROKEN],
  ["0.2.0", SECOND, {}],
]) {
  for (const [group, links] of Object.entries(groups)) {
    test(`links of ${release}: ${group}`, async ({ page }) => {
      // A step takes part of the width, and a narrow picture rounds its labels.
      if (group === "lessonViews") await page.setViewportSize({ width: 1700, height: 768 });
      await open(page, "lessons");
      const missingAt = guardIn(page);
      for (const [link, expectations] of Object.entries(links)) {
        if (link.includes("draws=endless")) {
          // It never settles, and meets its expectations once it has drawn enough.
          await page.evaluate(followInPage, link);
          const missing = async () => unmet(await page.evaluate(readScreen), expectations);
          await expect.poll(missing, { message: `#/${link}` }).toEqual([]);
        } else {
          expect.soft(await missingAt(link, expectations), `#/${link}`).toEqual(broken[link] ?? []);
        }
      }
    });
  }
}

test("the guard notices an ignored key, a bad value, another step and hidden text", async ({
  page,
}) => {
  await open(page, "lessons");
  const missingAt = guardIn(page);
  const dots = FIRST.ferrers["ferrers?shape=dots&orientation=french"];
  expect(await missingAt("ferrers?cells=dots&orientation=french&show=nothing", dots)).toEqual([
    "on:dots",
    expect.stringMatching(/^alert:.*nothing/),
  ]);

  const third = ["from=growth.trace", "#/lessons?lesson=growth&step=3"];
  expect(await missingAt("lessons?lesson=growth&step=3", third)).toEqual([]);
  expect(await missingAt("lessons?lesson=growth&step=4", third)).toEqual(third);

  const digits = FIRST.count.count;
  for (const hiding of ["visibility: hidden", "opacity: 0", "clip-path: inset(50%)"]) {
    const style = await page.addStyleTag({ content: `main > * { ${hiding} }` });
    expect(await missingAt("count", digits), hiding).toEqual(digits);
    await style.evaluate((element) => element.remove());
  }
  expect(await missingAt("count", digits)).toEqual([]);
});
