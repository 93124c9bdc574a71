// What the page says about the samplers. Each law comes from following every choice of the recipe.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertClose,
  compositions,
  copies,
  factorial,
  flip,
  neighbours,
  p,
  partitions,
  paths,
  picks,
  product,
  range,
  sorted,
  sum,
} from "./brute.js";
import { engine } from "./support.js";

/** `options(parts, rest)` lists each [chance, parts] that one step can lead to. */
function lawOf(n, options) {
  const law = new Map();
  function follow(parts, chance) {
    const rest = n - sum(parts);
    if (rest > 0) for (const [step, next] of options(parts, rest)) follow(next, chance * step);
    else law.set(`${sorted(parts)}`, (law.get(`${sorted(parts)}`) ?? 0) + chance);
  }
  follow([], 1);
  return (parts) => law.get(`${parts}`);
}

const ALGORITHMS = {
  slice: (parts, rest) => range(1, rest).map((part) => [1 / rest, [...parts, part]]),
  "corner-walk": (parts) => neighbours(parts).map((next, _, all) => [1 / all.length, next]),
  "largest-first": (parts, rest) => {
    const cap = Math.min(rest, ...parts);
    const chance = (part) => partitions(rest - part, part).length / partitions(rest, cap).length;
    return range(1, cap).map((part) => [chance(part), [...parts, part]]);
  },
  "nijenhuis-wilf": (parts, rest) =>
    picks([range(1, rest), range(1, rest)])
      .filter(([d, j]) => d * j <= rest)
      .map(([d, j]) => [(d * p(rest - j * d)) / (rest * p(rest)), [...parts, ...Array(j).fill(d)]]),
};

const isFair = (n, sampler) => {
  const law = lawOf(n, ALGORITHMS[sampler]);
  return partitions(n).every((parts) => Math.abs(law(parts) - 1 / p(n)) < 1e-12);
};

test("the recipes of Algorithms 1–4 give the laws that the engine reports", () => {
  for (const [sampler, n] of picks([Object.keys(ALGORITHMS), range(0, 8)])) {
    const law = lawOf(n, ALGORITHMS[sampler]);
    const rows = engine.law({ sampler, n });
    assert.equal(rows.length, p(n));
    for (const { outcome, numerator, denominator } of rows)
      assertClose(law(outcome), Number(numerator) / Number(denominator));
  }
});

test("Algorithms 3 and 4 are fair; 1 and 2 only up to n = 2", () => {
  for (const n of range(0, 8)) {
    assert.deepEqual(
      Object.keys(ALGORITHMS).map((sampler) => isFair(n, sampler)),
      [n <= 2, n <= 2, true, true],
    );
  }
});

test("Algorithm 1 likes 5+1 best, with 1/6 + 1/30; 4+2 has two orders too, and loses to 6", () => {
  const law = lawOf(6, ALGORITHMS.slice);
  assertClose(law([5, 1]), 1 / 6 + 1 / 30);
  assertClose(Math.max(...partitions(6).map(law)), 1 / 5);
  assertClose(law([6]), 1 / 6);
  assertClose(law([1, 1, 1, 1, 1, 1]), 1 / 720);
  assert.ok(law([4, 2]) < law([6]));
});

test("Algorithm 1 has the law 1/∏(i^m·m!)", () => {
  const law = lawOf(9, ALGORITHMS.slice);
  for (const parts of partitions(9)) {
    const repeats = range(1, 9).map((size) => factorial(copies(parts, size)));
    assertClose(law(parts), 1 / product([...parts, ...repeats]));
  }
});

test("under Algorithm 2 each diagram is as likely as its conjugate", () => {
  for (const n of range(0, 10)) {
    const law = lawOf(n, ALGORITHMS["corner-walk"]);
    for (const parts of partitions(n)) assertClose(law(parts), law(flip(parts)));
  }
});

test("3+2+1 has 16 of 76 paths and the chance 5/27; one row has one path and 1/32", () => {
  const law = lawOf(6, ALGORITHMS["corner-walk"]);
  assert.deepEqual([paths([3, 2, 1]), sum(partitions(6).map(paths)), paths([6])], [16, 76, 1]);
  assertClose(law([3, 2, 1]), 5 / 27);
  assertClose(law([6]), 1 / 32);
  assertClose(law([5, 1]), 0.084, 0.0005);
});

test("in Algorithm 5 each partition comes from exactly one sequence of tosses", () => {
  const toss = (rows, heads) => (heads ? [...rows.slice(0, -1), rows.at(-1) + 1] : [...rows, 1]);
  for (const n of range(1, 10)) {
    const built = picks(Array(n - 1).fill([false, true])).map((coins) => coins.reduce(toss, [1]));
    assert.deepEqual(built, compositions(n));
    assert.deepEqual(
      built.filter((rows) => `${rows}` === `${sorted(rows)}`),
      partitions(n),
    );
  }
});

test("divide and conquer is fair for any x between 0 and 1", () => {
  for (const [n, x] of picks([range(1, 10), [0.3, 0.9]])) {
    const chance = (parts) => {
      const atLeast = (i, j) => x ** (i * j);
      const drawn = range(2, n).map(
        (i) => atLeast(i, copies(parts, i)) - atLeast(i, copies(parts, i) + 1),
      );
      return product(drawn) * x ** copies(parts, 1);
    };
    for (const parts of partitions(n)) assertClose(chance(parts) / chance([n]), 1);
  }
});

test("plain Boltzmann rejection waits about (96n³)^(1/4) attempts", () => {
  const n = 10_000;
  const x = Math.exp(-Math.PI / Math.sqrt(6 * n));
  const hit = Number(engine.count(n)) * x ** n * product(range(1, n).map((i) => 1 - x ** i));
  assertClose(hit * (96 * n ** 3) ** 0.25, 1, 0.01);
});

test("Plancherel weights a diagram by the square of its paths", () => {
  for (const n of range(0, 8)) {
    for (const { outcome, numerator, denominator } of engine.law({ sampler: "plancherel", n })) {
      assertClose(Number(numerator) / Number(denominator), paths(outcome) ** 2 / factorial(n));
    }
  }
});

test("large draws cross the diagonal where the printed limit curves do", () => {
  const crossings = [
    ["boltzmann", 1e6, (Math.LN2 * Math.sqrt(6)) / Math.PI],
    ["corner-walk", 1e5, Math.sqrt(6) / 4],
    ["plancherel", 1e4, 2 / Math.PI],
  ];
  for (const [sampler, n, crossing] of crossings) {
    const draws = engine.sample({ sampler, n }, { draws: 4, seed: 1 });
    const durfee = draws.map((parts) => parts.filter((part, row) => part > row).length);
    assertClose(sum(durfee) / 4 / Math.sqrt(n), crossing, 0.012);
  }
});

test("the shortcut's recipe has the total variation 0.104 at n = 6, k = 3, r = 4", () => {
  const tuples = picks(Array(3).fill(range(0, 4))).filter((tuple) => sum(tuple) === 6);
  const single = (m) => tuples.filter(([first]) => first === m).length;
  const weights = tuples.map(
    ([a, b]) => (single(a) * single(b)) / sum(range(0, 6 - a).map(single)),
  );
  const gaps = weights.map((weight) => Math.abs(weight / sum(weights) - 1 / tuples.length));
  assertClose(sum(gaps) / 2, 0.104, 0.0005);
});
