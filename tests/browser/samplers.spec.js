import { present, SCREENS } from "../../scripts/lib/screens.js";
import { settled } from "./settling.js";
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

/** The published experiment: n = 6, a million draws each. */
const PUBLISHED = [
  [0.0014, 0.0209, 0.0626, 0.0209, 0.0556, 0.1666, 0.0555, 0.125, 0.1249, 0.2002, 0.1666],
  [0.0311, 0.0845, 0.1134, 0.0602, 0.1181, 0.1851, 0.0603, 0.118, 0.1136, 0.0846, 0.0311],
];
const FAIR = "Consistent with uniform";
const NONE = "No bias found";
const PATIENT = { timeout: 30_000 };

const numbers = (page, name) => page.locator("tfoot tr", { hasText: name }).locator("td");
const verdicts = (page) => page.locator(".lab-head .lab-verdict");
const frequencies = (page) => page.locator(".lab-rows .lab-number").allTextContents();
const caption = (page) => page.locator(".stage figcaption");
const head = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}`) });
const drawn = (page, draws, samplers = 5) =>
  expect(numbers(page, /^Draws(?! a| out)/)).toHaveText(Array(samplers).fill(draws), PATIENT);

test("the link reproduces the published table, and saves it", async ({ page }) => {
  await open(page, "samplers?n=6&draws=1000000&seed=1");
  await drawn(page, "1,000,000");
  await expect(verdicts(page)).toHaveText(["Biased", "Biased", FAIR, FAIR, FAIR]);
  const shown = await frequencies(page);
  expect(shown).toHaveLength(55);
  shown.forEach((text, cell) => {
    const expected = PUBLISHED[cell % 5]?.[Math.floor(cell / 5)] ?? 1 / 11;
    expect(Math.abs(Number(text) - expected)).toBeLessThan(0.0015);
  });
  await expect(numbers(page, "Success per attempt").last()).toHaveText("11/32 ≈ 0.344");

  await button(page, "Export").first().click();
  const csv = await downloaded(page, () => button(page, "Save as CSV").click());
  const [names, ...rows] = String(csv)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const column = names.indexOf("Algorithm 2: count");
  expect(rows.reduce((sum, row) => sum + Number(row[column]), 0)).toBe(1_000_000);
  expect(Number(rows[5][column + 2])).toBeCloseTo(5 / 27, 12);
});

test("draws add up to what the link gives at once", async ({ page }) => {
  await open(page, "samplers?draws=10101");
  await drawn(page, "10,101");
  const atOnce = await frequencies(page);
  await button(page, "Clear the draws").click();
  await drawn(page, "0");
  for (const amount of ["+1", "+100", "+10,000"]) await button(page, amount).click();
  await drawn(page, "10,101");
  expect(await frequencies(page)).toEqual(atOnce);
  await page.goBack();
  await drawn(page, "101");
});

test("an endless run stops, goes on, and gives way to another n", async ({ page }) => {
  await open(page, "samplers?draws=endless");
  const draws = numbers(page, /^Draws(?! a| out)/);
  await expect(draws.last()).toHaveText(/\d,\d{3}/, PATIENT);
  await button(page, "Stop").click();
  // A run that went on would never settle.
  await settled(page);
  const stopped = await draws.allTextContents();
  await button(page, "Until stopped").click();
  await expect(draws.first()).not.toHaveText(stopped[0]);
  await enter(page, "n", "2");
  await expect(page.locator(".lab-rows tr")).toHaveCount(2);
});

for (const goal of ["endless", "1000000000000"]) {
  test(`Stop on the way to ${goal} draws puts the most draws made in the link`, async ({
    page,
  }) => {
    await open(page, "samplers?draws=7");
    await open(page, `samplers?draws=${goal}`);
    const draws = numbers(page, /^Draws(?! a| out)/);
    await expect(draws.last()).toHaveText(/\d,\d{3}/);
    await button(page, "Stop").click();
    await settled(page);
    const made = (await draws.allTextContents()).map((text) => Number(text.replaceAll(",", "")));
    const most = Math.max(...made);
    await expect(page).toHaveURL(new RegExp(`draws=${most}$`));
    // Had the run gone on, the slower samplers would have caught up.
    expect(Math.min(...made)).toBeLessThan(most);
    await button(page, "Until stopped").click();
    await expect(page).toHaveURL(/draws=endless$/);
    await button(page, "Stop").click();
    await expect(page).toHaveURL(/draws=\d+$/);
    // Neither Stop has added a step for Back.
    await page.evaluate(() => history.go(-2));
    await drawn(page, "7");
  });
}

test("large sets get histograms, and a hopeless run waits to be told", async ({ page }) => {
  await open(page, "samplers?n=1000&draws=1500");
  await expect(verdicts(page)).toHaveText(["Biased", "Biased", NONE, NONE, "Hopeless"], PATIENT);
  await expect(page.getByLabel(/^Largest part: a histogram/)).toBeVisible();
  await expect(page.getByText(/Hopeless: expect 2\.2\s×\s10²⁶⁹ attempts/)).toBeVisible();
  await button(page, "Export").first().click();
  const file = await downloaded(page, () => button(page, "Save as SVG").click());
  expect(String(file)).toContain(">Algorithm 4</text>");
  await button(page, "Try anyway").click();
  await head(page, "Algorithm 5").click();
  await expect(numbers(page, "Restarts").last()).toHaveText(/\d,\d{3}/);
  await head(page, "Algorithm 5").click();
  await enter(page, "n", "10000");
  await expect(page.getByText(/limit on n for Algorithm 3/)).toBeVisible(PATIENT);
  await expect(button(page, "Try anyway")).toBeVisible(PATIENT);
});

test("rules choose samplers that can follow them, and an empty set says why", async ({ page }) => {
  await open(page, "samplers?n=8&rules=maxCopies:1&draws=10000");
  await drawn(page, "10,000", 2);
  await expect(page.locator(".lab-rows tr")).toHaveCount(6);
  await expect(numbers(page, "Success per attempt")).toHaveText(["1", "3/11 ≈ 0.273"]);
  await expect(page.locator(".lab-title")).toContainText(/6 partitions.*(distinct|different)/i);
  await more(page);
  await page.getByRole("checkbox", { name: "Algorithm 1" }).check();
  await expect(page.getByText("This sampler cannot follow rules.")).toBeVisible();
  await open(page, "samplers?n=5&rules=length:10");
  await expect(page.getByRole("alert")).toContainText("No partition obeys these rules");
  await expect(page.locator("table")).toHaveCount(0);
});

test("among the tuple samplers only the shortcut and its triangle are biased", async ({ page }) => {
  await open(page, "samplers?draws=10000");
  await more(page);
  await page.getByRole("radio", { name: "Ordered tuples" }).check();
  await expect(verdicts(page)).toHaveText([FAIR, FAIR, "Biased", "Biased"], PATIENT);
  await expect(page.locator(".lab-title")).toContainText("19 tuplesk = 3, r = 4");
});

test("the draw that is watched is the one that is tallied, restarts and all", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page, "samplers?draws=1&seed=3&use=coin-flip");
  await drawn(page, "1", 1);
  const outcome = await page.locator("tr:has(.latest) th").innerText();
  await head(page, "Algorithm 5").click();
  const restarts = Number(await numbers(page, "Restarts").innerText());
  expect(restarts).toBeGreaterThan(0);
  await page.getByRole("link", { name: "Watch", exact: true }).click();
  await page.locator(".lab-watch").waitFor();
  await page.getByRole("slider", { name: "Position" }).press("End");
  await expect(caption(page)).toHaveText(
    `Draw 1 of this seed is ${outcome.trim()}, after ${restarts + 1} attempts.`,
  );
  await expect(fact(page, "Chance of these choices")).toHaveText("1/32");
});

test("every sampler can be watched to the end without losing a cell", async ({ page }) => {
  await open(page, "samplers?part=watch");
  const links = [
    ...["slice", "corner-walk", "largest-first", "nijenhuis-wilf", "coin-flip"],
    ...["unrank", "reject&rules=maxPart:2", "boltzmann", "boltzmann&rules=length:3", "plancherel"],
    ...[
      "composition-exact",
      "composition-bars",
      "composition-marginal",
      "composition-triangle&k=4",
    ],
  ];
  for (const [index, link] of links.entries()) {
    await open(page, `samplers?part=watch&n=7&number=${index + 1}&sampler=${link}`);
    // Stepping inside the page saves a round trip for every step.
    const walk = async () => {
      const slider = document.querySelector(".transport input");
      const seen = [];
      for (let step = 0; step <= Number(slider?.max ?? -1); step++) {
        slider.value = step;
        slider.dispatchEvent(new Event("input"));
        await new Promise((resolve) => setTimeout(resolve));
        const cells = [...document.querySelectorAll(".lab-watch .cell:not(.ghost)")];
        const places = new Set(cells.map((cell) => cell.getAttribute("transform")));
        seen.push([places.size, document.querySelector(".stage figcaption").textContent]);
      }
      return seen;
    };
    await expect(async () => {
      const seen = await page.evaluate(walk);
      expect(seen.at(-1)[1]).toContain(`Draw ${index + 1} of`);
      expect(seen.filter(([cells, text]) => cells !== 7 || /undefined|NaN/.test(text))).toEqual([]);
    }).toPass(PATIENT);
  }
});

test("a mystery keeps its secret until the class has decided", async ({ page }) => {
  await open(page, "samplers?part=mystery&clues=10000");
  await expect(page.locator(".subject")).toHaveText("10,000 draws");
  await expect(page.locator("main")).not.toContainText("Algorithm");
  await expect(page.locator(".lab-law")).toHaveCount(0);
  await button(page, "Fair").click();
  await expect(page.locator(".notice")).toContainText("Right! It was Algorithm 3");
  await button(page, "Next mystery").click();
  await expect(page.locator("thead")).toContainText("Mystery no. 2");
  await expect(page.locator(".subject")).toHaveText("20 draws");
  await expect(page.getByText("1 of 1 right so far.")).toBeVisible();
});

for (const [screen, viewport] of Object.entries(SCREENS)) {
  test(`five algorithms and eleven rows are in sight at once: ${screen}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await open(page, "samplers");
    if (screen === "present") await present(page);
    for (const [lang, motto] of [
      ["en", "toss coins"],
      ["de", "Münzen werfen"],
    ]) {
      await open(page, `samplers?draws=10000&lang=${lang}`);
      await expect(page.locator(".lab-head .consistent")).toHaveCount(3, PATIENT);
      await expect(page.locator(".subject")).toHaveText(/^(10,000|Je 10\.000)/, PATIENT);
      const boxes = (selector) =>
        page
          .locator(selector)
          .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
      const [room] = await boxes(".stage .figure-picture");
      expect(room.top >= 0 && room.bottom <= viewport.height && room.right <= viewport.width).toBe(
        true,
      );
      const wanted = {
        ".lab-head": 5,
        ".lab-head .lab-verdict": 5,
        ".lab-outcome": 11,
        ".lab-track": 55,
      };
      for (const [selector, count] of Object.entries(wanted)) {
        const seen = (await boxes(selector)).filter(
          (box) =>
            box.height >= 20 &&
            box.width >= 35 &&
            box.top >= room.top - 1 &&
            box.bottom <= room.bottom + 1 &&
            box.left >= room.left &&
            box.right <= room.right,
        );
        expect(seen, `${selector}, ${lang}`).toHaveLength(count);
      }
      if (screen === "phone") continue;
      await expect(page.locator(".lab-motto").last()).toHaveText(motto);
      await expect(page.locator(".lab-motto").last()).toBeInViewport({ ratio: 1 });
      expect((await boxes(".lab-number")).filter(({ width }) => width > 35)).toHaveLength(55);
    }
  });
}

test("on a phone, taps print a row's numbers and a sampler's statistics", async ({ page }) => {
  await page.setViewportSize(SCREENS.phone);
  await open(page, "samplers?draws=10000");
  await expect(caption(page)).toContainText(`1, 2: Biased3, 4, 5: ${FAIR}`, PATIENT);
  await drawn(page, "10,000");
  await page.locator(".lab-rows tr").nth(5).locator("td").last().click();
  await expect(caption(page).getByRole("link")).toHaveText("3+2+1");
  const walked = (await frequencies(page))[5 * 5 + 1];
  await expect(caption(page)).toContainText(`2${walked}${(5 / 27).toFixed(4)}`);
  expect(await axeViolations(page)).toEqual([]);
  await head(page, "Algorithm 5").click();
  await expect(caption(page)).toContainText(`toss coins${FAIR}`);
  await expect(numbers(page, "Success per attempt")).toHaveText(["11/32 ≈ 0.344"]);
  await expect(numbers(page, "Success per attempt")).toBeInViewport({ ratio: 1 });
  expect(await axeViolations(page)).toEqual([]);
});

test("the pages of a long table hold every outcome once", async ({ page }) => {
  await open(page, "samplers?n=9&use=unrank");
  await drawn(page, "100", 1);
  const outcomes = [];
  for (const turn of [1, 2, 3]) {
    await expect(page.getByText(`Page ${turn} of 3`)).toBeAttached();
    outcomes.push(...(await page.locator(".lab-outcome").allTextContents()));
    await button(page, "Next page").click();
  }
  expect([outcomes.length, new Set(outcomes).size]).toEqual([30, 30]);
});

test("hidden, the clicker draws up to 10,000 and then reveals", async ({ page }) => {
  await open(page, "samplers?hide=1");
  await present(page);
  for (const draws of ["1,000", "10,000"]) {
    await page.keyboard.press("PageDown");
    await drawn(page, draws);
  }
  await expect(page.locator(".lab-track .lab-law, .biased, .consistent")).toHaveCount(0);
  await expect(page.locator(".lab-bar").last()).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(verdicts(page)).toHaveText(["Biased", "Biased", FAIR, FAIR, FAIR]);
  await drawn(page, "10,000");
});

test("a test says when it has pooled cells", async ({ page }) => {
  await open(page, "samplers?draws=20");
  await expect(numbers(page, "against uniform").first()).toContainText("pooled into 3 groups");
  await button(page, "+100").click();
  await drawn(page, "120");
  await expect(numbers(page, "against uniform").first()).not.toContainText("pooled");
});

test("a verdict takes in the measure that is not on show, and says what it rests on", async ({
  page,
}) => {
  await open(
    page,
    "samplers?n=100&k=3&r=100&use=composition-marginal,composition-bars&draws=20000",
  );
  await expect(page.locator(".subject")).toHaveText("20,000 draws each", PATIENT);
  await expect(page.getByLabel("Count by")).toHaveValue("firstEntry");
  await expect(verdicts(page)).toHaveText([NONE, "Biased"]);
  await expect(caption(page).locator(".lab-basis")).toHaveText([
    /^only first entry and last entry tested; no bias above 0\.0\d+$/,
    "judged by last entry",
  ]);
  await expect(page.locator(".lab-findings")).toContainText(
    "only about the first entry and last entry",
  );
  await expect(page.locator("main")).not.toContainText(/consistent with uniform/i);
});

test("what a link asks for in vain is named", async ({ page }) => {
  for (const [query, text] of [
    ["use=slice,composition-exact", "partitions are drawn here: Entry by entry."],
    [
      "use=composition-exact,slice&rules=distinct",
      /tuples are drawn here: Algorithm 1; .*(distinct|different)/i,
    ],
    ["part=watch&sampler=composition-bars&rules=odd", /tuples are drawn here: .*odd/i],
    ["k=5", "partitions are drawn here: k = 5."],
    ["by=lastEntry", "cannot be counted by “Last entry”"],
  ]) {
    await open(page, `samplers?${query}`);
    await expect(page.locator("main .notice")).toContainText(text);
  }
  await open(page, "samplers?use=unrank&rules=distinct;maxCopies:1;stock:3,2,1");
  await drawn(page, "100", 1);
  await expect(page.locator("main .notice")).toHaveCount(0);
});

test("our class is counted by hand, undone, judged and kept in the link", async ({ page }) => {
  const row = (name) => page.locator(".lab-rows").getByRole("button", { name, exact: true });
  const counts = page.locator(".lab-count");
  await open(page, "samplers?n=4&use=slice");
  await button(page, "Our class").click();
  for (const name of ["2+2", "2+2", "4", "3+1"]) await row(name).click();
  await button(page, "Undo").click();
  await expect(counts).toHaveText(["0", "0", "2", "0", "1"]);
  await expect(page).toHaveURL(/hand=0,0,2,0,1/);
  await button(page, "Clear our class’s counts").click();
  await expect(counts).toHaveText(["0", "0", "0", "0", "0"]);
  await button(page, "Undo").click();
  await expect(page).toHaveURL(/hand=0,0,2,0,1/);
  await page.reload();
  await expect(counts).toHaveText(["0", "0", "2", "0", "1"]);

  // Each row expects 20: χ² = (400 + 0 + 1600 + 100 + 100)/20.
  await open(page, "samplers?n=4&use=none&hand=0,20,60,10,10");
  await page.getByRole("button", { name: /Our class.*Biased/ }).click();
  await expect(page.getByRole("row", { name: /against uniform/ })).toContainText("110");
  await open(page, "samplers?n=4&use=none&hand=210,190,200,220,180");
  await expect(page.locator(".lab-head")).toContainText("Consistent with uniform");

  await open(page, "samplers?n=5&hand=3,9,5,2,1");
  await expect(page.getByRole("alert")).toHaveText(/5 counts .* 7 rows/);
  await expect(page).toHaveURL(/hand=3,9,5,2,1/);
  // There are four of each kind, and the counts of one must not pass for the other's.
  await open(page, "samplers?rules=distinct&hand=1,2,3,4");
  await expect(counts).toHaveText(["1", "2", "3", "4"]);
  await more(page);
  await page.getByRole("button", { name: /^Remove/ }).click();
  await expect(page).toHaveURL(/hand=0(&|$)/);
});
