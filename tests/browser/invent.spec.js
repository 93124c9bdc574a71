import { axeViolations, button, expect, open, test } from "./support.js";

const editor = (page) => page.getByRole("textbox", { name: /Your program|Dein Programm/ });
const proof = (page) => page.locator(".invent figcaption").last();
const fractions = (page) => page.locator(".lab-count");
const sizes = (page) =>
  page.locator(".invent-sizes button").evaluateAll((all) => all.map((each) => each.classList[1]));
const inventing = (query) => `samplers?${new URLSearchParams({ part: "invent", ...query })}`;

async function run(page, code) {
  if (code !== undefined) await editor(page).fill(code);
  await page.getByRole("button", { name: /^(Run|Ausführen)$/ }).click();
}

test("Algorithm 1 gets its exact law, a proof for each size, and its paths", async ({ page }) => {
  await open(page, inventing({}));
  await run(page);
  await expect(proof(page)).toContainText("5+1 comes 144 times as often as 1+1+1+1+1+1");
  // 1/∏ i^m m!
  await expect(fractions(page)).toHaveText(
    [720, 48, 16, 48, 18, 6, 18, 8, 8, 5, 6].map((order) => `1/${order}`),
  );
  expect(await sizes(page)).toEqual(["fair", "fair", "biased", "biased", "biased", "biased"]);
  // The harmonic number H₆, less the rolls of a die with one side.
  await expect(page.getByRole("row", { name: /Your sampler 1/ })).toContainText("1.95");
  await expect(page.getByRole("row", { name: /Algorithm 1/ })).toContainText("1.95");
  await button(page, "5+1").click();
  await expect(page.locator(".invent-path")).toHaveText([
    /roll\(6\)\s→\s5.*=\s1\/6$/,
    /roll\(6\)\s→\s1.*roll\(5\)\s→\s5.*=\s1\/30$/,
  ]);
  expect(await axeViolations(page)).toEqual([]);
  await button(page, "n = 3: Biased, proved").click();
  await expect(fractions(page)).toHaveText(["1/6", "1/2", "1/3"]);
});

/** The first size at which it is biased, before and after the change that it invites. */
const STARTERS = {
  slice: [3, "roll(rest);", "Math.min(roll(rest), roll(rest));", 2],
  "corner-walk": [3, "pick(rows)", "pick([...rows, parts.length])", 2],
  "largest-first": [0, "P(rest, k)", "1", 4],
  "nijenhuis-wilf": [0, "d * p", "p", 2],
  "coin-flip": [0, "> parts", ">= parts", 2],
  "bent-coin": [2, "coin(1, 3)", "coin(1, 2)", 0],
  sorted: [3, "coin(1, 2)", "coin(1, 3)", 2],
  fristedt: [0, "wins = 1, outOf = 2", "wins = 2, outOf = 3", 0],
};

test("every starter runs, and so does the change that it invites", async ({ page }) => {
  for (const [starter, [before, old, changed, after]] of Object.entries(STARTERS)) {
    const firstBiased = async () => {
      await run(page);
      await expect(proof(page)).toContainText("Cost of a draw");
      await expect(page.locator(".invent-sizes button")).toHaveCount(5);
      return (await sizes(page)).findIndex((verdict) => verdict !== "fair") + 1;
    };
    await open(page, inventing({ starter, n: 5 }));
    await expect(page.locator("[data-mark=invited]")).toContainText(old);
    await expect(proof(page)).toContainText("Press Run");
    expect(await firstBiased(), starter).toBe(before);
    await editor(page).fill((await editor(page).inputValue()).replace(old, changed));
    await expect(proof(page)).toContainText("has changed");
    expect(await firstBiased(), `${starter}, changed`).toBe(after);
  }
  // An attempt of Fristedt's coins succeeds with p(n) xⁿ ∏(1 − xⁱ).
  const restarts = (x) => 1 / [1, 2, 3, 4, 5].reduce((all, i) => all * x * (1 - x ** i), 7) - 1;
  const [old, now] = [1 / 2, 2 / 3].map((x) => restarts(x).toFixed(2));
  await expect(proof(page)).toContainText(`restarts ${old} → ${now}`);
});

test("a link's code waits for Run, and typed text outlives a reload and the link", async ({
  page,
}) => {
  const code = "// <img src=x onerror=alert(1)> & 100%\nreturn [n];";
  await open(page, inventing({ code, n: 2 }));
  await expect(editor(page)).toHaveValue(code);
  await expect(proof(page)).toContainText("Press Run");
  await expect(page.locator("iframe, main img")).toHaveCount(0);

  await editor(page).press("Control+End");
  await page.keyboard.type("\n// mine");
  await page.keyboard.press("Control+Enter");
  await expect(proof(page)).toContainText("1+1 never comes");
  await page.keyboard.press("Tab");
  await expect(editor(page)).not.toBeFocused();
  await page.reload();
  await expect(editor(page)).toHaveValue(`${code}\n// mine`);
  await open(page, "ferrers");
  await open(page, inventing({}));
  await expect(editor(page)).toHaveValue(`${code}\n// mine`);
  await page.getByLabel("Start from").selectOption("fristedt");
  await expect(editor(page)).toHaveValue(/outOf/);
  await page.getByLabel("Start from").selectOption("Your program");
  await expect(editor(page)).toHaveValue(`${code}\n// mine`);
  await editor(page).fill("");
  await expect(editor(page)).toHaveValue("");
});

test("a loop that retries by itself is never called fair, and is tested by draws", async ({
  page,
}) => {
  const code =
    "if (n < 2) return [n];\nlet face;\ndo face = roll(3); while (face === 3);\nreturn face === 1 ? [2] : [1, 1];";
  await open(page, inventing({ code, n: 2 }));
  await run(page);
  await expect(proof(page)).toContainText(/No proof.*draws are tested instead/);
  await expect(page.locator(".lab-head")).toContainText("10,000 drawsConsistent with uniform");
});

test("a tiny bias is shown as a difference, not rounded to “1 times as often”", async ({
  page,
}) => {
  const code = "if (n < 2) return [n];\nreturn coin(500001, 1000000) ? [2] : [1, 1];";
  await open(page, inventing({ code, n: 2 }));
  await run(page);
  await expect(proof(page)).toContainText(
    /the chance of 2 is larger than that of 1\+1 by (1\/500,?000|≈\s2(\.0)?\s×\s10⁻⁶)\./,
  );
});

test("an unfinished search claims only what its bounds show", async ({ page }) => {
  // 3 has 2/5 for certain. Rarer so far is 1+1+1, which in truth has more: 3/5 × 3/4.
  const code = `if (n < 3 || coin(2, 5)) return [n];
return roll(1000000) > 250000 ? [1, 1, 1] : [2, 1];`;
  await open(page, inventing({ code, n: 3 }));
  await run(page);
  await expect(proof(page)).toContainText("Biased: 3 gets more than its fair share of 1/3");
  await button(page, "1+1+1").click();
  const [, lower, upper] = (await proof(page).textContent()).match(/([\d.]+)–([\d.]+)/);
  expect([Number(lower) <= 0.45, Number(upper) >= 0.45]).toEqual([true, true]);
});

test("while results wait, the draws show and the proof does not", async ({ page }) => {
  await open(page, inventing({ hide: 1 }));
  await run(page);
  await expect(proof(page)).toContainText("Do you think that it is fair?");
  expect(await page.locator("main").ariaSnapshot()).not.toMatch(/Biased|1\/720|144/);
  await button(page, "Reveal").click();
  await expect(proof(page)).toContainText("144 times");
});

const TROUBLES = [
  ["let a = 1;\nwhile (a > 0) a++;", /Line 2.*does not seem to end/, /Zeile 2.*nicht zu enden/],
  ["restart();", /always restarts/, /startet immer neu/],
  [
    "const a = [];\nfor (;;) a.push(new Array(1e6).fill(1));",
    /too much memory/,
    /zu viel Speicher/,
  ],
  ["\n\nthrow new Error('<b>no</b>');", /Line 3.*<b>no<\/b>/, /Zeile 3.*<b>no<\/b>/],
  ["return [roll(n)];", /n = 2.*\[1\].*roll\(2\)/, /n = 2.*Summe ist 1 statt 2/],
  ["return [2, 1];", /n = 1.*write n in place of 3/, /n statt 3/],
  ["let parts = [n];\nreturn prats;", /Line 2.*“prats” is unknown/, /Zeile 2.*„prats“/],
  ["let parts = [n];\nlet = ;", /Line 2.*cannot be read/, /Zeile 2.*nicht als JavaScript/],
  ["return [Math.random()];", /Math.random cannot be replayed/, /nicht wiederholen/],
];

test("what goes wrong is said plainly in both languages, and the text stays", async ({ page }) => {
  await open(page, inventing({ n: 3 }));
  const speak = (lang) =>
    page.evaluate((next) => {
      location.hash = `${location.hash.replace(/&lang=\w+/, "")}&lang=${next}`;
    }, lang);
  for (const [code, english, german] of TROUBLES) {
    await run(page, code);
    await expect(page.getByRole("alert")).toHaveText(english);
    await speak("de");
    await expect(page.getByRole("alert")).toHaveText(german);
    await expect(editor(page)).toHaveValue(code);
    await speak("en");
  }
});
