// What the page says about the sums for ψ and φ, and about the triangle sampler.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertClose, copies, factorial, partitions, picks, product, range, sum } from "./brute.js";
import { engine } from "./support.js";

const tuples = (n, k, r) => picks(Array(k).fill(range(0, r))).filter((tuple) => sum(tuple) === n);

test("ψ(n,k) is the sum of ψ(j,k−1), a row for each first entry", () => {
  const psi = (n, k) => tuples(n, k, n).length;
  for (const [n, k] of picks([range(0, 7), range(1, 4)])) {
    for (const j of range(0, n))
      assert.equal(tuples(n, k, n).filter(([first]) => first === n - j).length, psi(j, k - 1));
    assert.equal(sum(range(0, n).map((j) => psi(j, k - 1))), psi(n, k));
  }
});

test("φ is a coefficient of (1+x+…+x^r)^k, and a sum of multinomials over partitions", () => {
  for (const [k, r] of picks([range(1, 5), range(0, 4)])) {
    const timesBracket = (row) =>
      range(0, k * r).map((power) => sum(range(0, r).map((m) => row[power - m] ?? 0)));
    const coefficients = range(1, k).reduce(timesBracket, [1]);
    const orders = (parts) =>
      factorial(k) /
      factorial(k - parts.length) /
      product(range(1, r).map((m) => factorial(copies(parts, m))));
    for (const n of range(0, k * r)) {
      const terms = partitions(n, r).filter((parts) => parts.length <= k);
      assert.equal(sum(terms.map(orders)), coefficients[n]);
      assert.equal(tuples(n, k, r).length, coefficients[n]);
    }
  }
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
  for (const [n, r] of picks([range(0, 12), range(4, 13)])) {
    const [triangle, shortcut] = ["composition-triangle", "composition-marginal"].map((sampler) =>
      engine.sample(specOf(sampler, n, 3, r), { draws: 50, seed: n }),
    );
    assert.deepEqual(triangle, shortcut);
  }
});

test("the triangle has the total variation 0.120 at n = 6, k = 4, r = 4", () => {
  const [all, law] = [tuples(6, 4, 4), triangleLaw(6, 4, 4)];
  assertClose(sum(all.map((tuple) => Math.abs(law(tuple) - 1 / all.length))) / 2, 0.12, 0.0005);
});
