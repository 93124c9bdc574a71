// What the page says about tuples, against brute force.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { asNumber, assertClose, copies, picks, range, sum } from "./brute.js";
import { assertHolds, each, evaluate, holds } from "./page/formula.js";
import { wordsAt } from "./page/says.js";
import { engine } from "./support.js";

const says = wordsAt("compositions");
const recipe = wordsAt("samplers/recipes/composition-triangle");

const tuples = (n, k, r) => picks(Array(k).fill(range(0, r))).filter((tuple) => sum(tuple) === n);
const varphi = (n, k, r) =>
  k === 0 ? Number(n === 0) : sum(range(0, Math.min(n, r)).map((m) => varphi(n - m, k - 1, r)));
const psi = (n, k) => varphi(n, k, n);

test("stars and bars, row by row, and their misprints", () => {
  const rowByRow = [says.formula("\\sum_{j=0}"), says.at("groups", "rows").formula("\\sum")];
  for (const [n, k] of picks([range(1, 7), range(1, 4)])) {
    for (const tex of [says.formula("\\binom{n+"), ...rowByRow]) assertHolds(tex, { psi, n, k });
    const withoutZeros = tuples(n, k, n).filter((tuple) => !tuple.includes(0));
    assert.equal(evaluate(says.formula("\\binom{n-"), { n, k }), withoutZeros.length);
    assert.equal(evaluate(says.formula("2)/2"), { n }), psi(n, 3));
  }
});

test("inclusion–exclusion counts tuples, and its first two terms only as far as the page says", () => {
  const [whole, twoTerms, condition] = ["(-1)^j", "\\varphi = ", "n <"].map(says.formula);
  for (const [n, k, r] of picks([range(0, 12), range(2, 4), range(0, 3)])) {
    assertHolds(whole, { varphi, psi, n, k, r, over: each("j", 0, k) });
    const estimate = evaluate(twoTerms.replace("\\varphi =", ""), { psi, n, k, r });
    assert.equal(estimate === varphi(n, k, r), holds(condition, { n, r }));
  }
});

test("the law of one entry", () => {
  const [n, k, r] = [6, 3, 4];
  const firsts = tuples(n, k, r).map(([first]) => first);
  for (const m of range(0, r))
    assertClose(
      evaluate(says.formula("n-m"), { varphi, n, k, r, m }),
      copies(firsts, m) / firsts.length,
    );
});

/** Follows every choice of the recipe; an entry above the rest is drawn again. */
function triangleLaw(n, k, r) {
  const heights = range(0, (k - 1) * r).map((left, _, all) =>
    Math.min(left + 1, all.length - left),
  );
  const weight = (entry) => heights[n - entry] ?? 0;
  const law = new Map();
  function follow(entries, chance) {
    const rest = n - sum(entries);
    if (entries.length === k - 1) return rest <= r && law.set(`${[...entries, rest]}`, chance);
    const fitting = range(0, Math.min(r, rest)).filter(weight);
    assert.ok(fitting.length > 0, "the redrawing would never end");
    for (const entry of fitting)
      follow([...entries, entry], (chance * weight(entry)) / sum(fitting.map(weight)));
  }
  follow([], 1);
  return (tuple) => law.get(`${tuple}`) / sum([...law.values()]);
}

const specOf = (sampler, n, length, maxPart) => ({ sampler, n, rules: { length, maxPart } });

test("the triangle's recipe gives the law that the engine reports, and misses no tuple", () => {
  recipe`1, 2, 3, …, 3, 2, 1 as it leaves 0 to $(k-1)r$ for the others`;
  for (const [k, r] of picks([range(1, 5), range(0, 4)])) {
    for (const n of range(0, k * r)) {
      const [rows, law] = [
        engine.law(specOf("composition-triangle", n, k, r)),
        triangleLaw(n, k, r),
      ];
      assert.deepEqual(
        rows.map(({ outcome }) => outcome),
        tuples(n, k, r),
      );
      for (const { outcome, numerator, denominator } of rows)
        assertClose(Number(numerator) / Number(denominator), law(outcome));
    }
  }
});

test("for three entries the triangle is the shortcut, draw for draw", () => {
  says`For $k=3$ the two are the same`;
  recipe`For $k=3$ the guess is exact`;
  for (const [n, r] of picks([range(0, 12), range(4, 13)])) {
    const [triangle, shortcut] = ["composition-triangle", "composition-marginal"].map((sampler) =>
      engine.sample(specOf(sampler, n, 3, r), { draws: 50, seed: n }),
    );
    assert.deepEqual(triangle, shortcut);
  }
});

test("the manual gives the total variation of each biased sampler of tuples", () => {
  const manual = readFileSync(new URL("../../docs/samplers.md", import.meta.url), "utf8");
  const row = /`(composition-\w+)`.*total variation ([\d.]+) at n = (\d+), k = (\d+), r = (\d+)/g;
  const rows = [...manual.matchAll(row)];
  assert.equal(rows.length, 2);
  for (const [, sampler, printed, ...sizes] of rows) {
    const law = engine.law(specOf(sampler, ...sizes.map(Number))).map(asNumber);
    assert.equal(
      (sum(law.map((chance) => Math.abs(chance - 1 / law.length))) / 2).toFixed(3),
      printed,
    );
  }
});
