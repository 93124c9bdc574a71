// What the page says about the samplers, the walk and the limit shapes.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  asNumber,
  assertClose,
  compositions,
  factorial,
  fraction,
  p,
  partitions,
  paths,
  picks,
  product,
  range,
  sum,
} from "./brute.js";
import { isFair, lawOf, RECIPES, weighted } from "./laws.js";
import { assertHolds, evaluate, holds } from "./page/formula.js";
import { wordsAt } from "./page/says.js";
import { engine } from "./support.js";

const [lab, walk, shape, invent] = [
  "samplers/view/page",
  "walk",
  "shape/page",
  "samplers/invent/page",
].map(wordsAt);
const walked = lawOf(6, RECIPES["corner-walk"]);

test("the recipes of Algorithms 1–4 give the laws that the engine reports", () => {
  const says = wordsAt("samplers/recipes");
  says.at("slice")`any size from 1 to all that is left, each equally likely`;
  says.at("corner-walk")`all free corners are equally likely`;
  says.at("largest-first")`Weigh each option by the number of ways to finish`;
  const weight = says.at("nijenhuis-wilf").formula("p(");
  const asPrinted = (parts, m) =>
    picks([range(1, m), range(1, m)])
      .filter(([d, j]) => d * j <= m)
      .map(([d, j]) => [
        evaluate(weight, { p, m, d, j }) / (m * p(m)),
        [...parts, ...Array(j).fill(d)],
      ]);
  for (const [sampler, recipe] of Object.entries({ ...RECIPES, "nijenhuis-wilf": asPrinted })) {
    for (const n of range(0, 7)) {
      const [law, rows] = [lawOf(n, recipe), engine.law({ sampler, n })];
      assert.equal(rows.length, p(n));
      for (const row of rows) assertClose(law(row.outcome), asNumber(row));
    }
  }
});

test("the gambler's coins and the bias that a tick rules out are the engine's thresholds", () => {
  const judged = (counts) => engine.judge(counts, { watched: true });
  const tilted = range(0, 400).map((tilt) => judged([5000 + tilt, 5000 - tilt]));
  // Her fortune is 1 over the tail, and here it grows by less than a fifth from one tilt to the next.
  const coinsFor = (verdict) =>
    Number((1 / tilted.find((each) => each.verdict === verdict).tail).toPrecision(1));
  const [suspicious, biased] = ["suspicious", "biased"].map(coinsFor);
  lab`ever having ${suspicious} coins is at most 1 in ${suspicious},`;
  lab`With ${suspicious} coins we call the sampler suspicious, and with ${biased} biased.`;
  const passed = range(1, 400).map((half) => judged([half, half]));
  const { largestBias } = passed.find(({ verdict }) => verdict === "consistent");
  lab`a total variation above ${String(Number(largestBias.toFixed(2)))} is ruled out`;
  lab`in at least ${suspicious - 1} runs of ${suspicious}.`;
});

test("the paths and chances of Algorithm 2", () => {
  const [staircase, all] = [paths([3, 2, 1]), sum(partitions(6).map(paths))];
  const [often, seldom] = [walked([3, 2, 1]), walked([6])];
  lab`3+2+1 along ${staircase} paths, and a single row along just ${paths([6])}.`;
  lab`one row of 6 with the chance $${fraction(seldom)} = ${String(seldom)}$, not ${(10 * seldom).toFixed(3)}.`;
  walk`row of 6, with chance $${fraction(seldom)}$; ${staircase} lead to $3+2+1$, with $${fraction(often)}$`;
  walk`${staircase} of the ${all} paths to the sixth level, a share of ${(staircase / all).toFixed(3)},`;
  walk`its chance is $${fraction(often)}$, about ${often.toFixed(3)}:`;
  walk`gives ${(10 * seldom).toFixed(3)} for a single row of 6. It is $${fraction(seldom)} = ${String(seldom)}$`;
});

test("Algorithm 5's chances, with a fair coin and with a bent one", () => {
  const bent = (n, h) => (parts) => evaluate(invent.formula("h^"), { h, n, k: parts.length });
  for (const n of range(1, 8)) {
    const all = compositions(n).length;
    assertClose(evaluate(lab.formula("p(n)/2"), { p, n }), p(n) / all);
    assertClose(evaluate(walk.formula("1/2^"), { n }), 1 / all);
    assertClose(sum(compositions(n).map(bent(n, 0.3))), 1);
  }
  const even = bent(6, evaluate(invent.formula("h =")));
  assert.equal(new Set(partitions(6).map(even)).size, 1);
});

test("the walk's odds: a row's chance to grow, and the first level that leaves a choice", () => {
  const says = wordsAt("walk/tabPages/own");
  const [more, less] = [2 / 3, 1 / 3].map(fraction);
  says`2 and 1 give $${more}$ and $${less}$`;
  says`From level 5 on, other odds would do too`;
  const below = { 2: [2, 1], "1+1": [1, 2], 3: [3, 2], "2+1": [1, 3, 1], "1+1+1": [2, 3] };
  const ends = { ...below, 4: [5, 2], "1+1+1+1": [2, 5] };
  for (const middle of [
    { "3+1": [3, 1, 3], "2+2": [4, 3], "2+1+1": [2, 2, 3] },
    { "3+1": [3, 2, 2], "2+2": [3, 4], "2+1+1": [3, 1, 3] },
  ])
    assert.ok(isFair(5, lawOf(5, weighted({ ...ends, ...middle }))));
  for (const n of [2, 3, 4])
    assertClose(evaluate(says.formula("p(n)/"), { p, n }), ends[n][0] / sum(ends[n]));
});

test("divide and conquer, as its recipe has it, is fair for any x", () => {
  const [atLeast, accepted] = ["x^{", "x^k"].map(wordsAt("samplers/recipes/boltzmann").formula);
  for (const x of [0.3, 0.9]) {
    const exactly = (i, j) =>
      evaluate(atLeast, { x, i, j }) - evaluate(atLeast, { x, i, j: j + 1 });
    const chance = (parts) => {
      const copiesOf = (i) => parts.filter((part) => part === i).length;
      const drawn = range(2, 7).map((i) => exactly(i, copiesOf(i)));
      return product(drawn) * evaluate(accepted, { x, k: copiesOf(1) });
    };
    for (const parts of partitions(7)) assertClose(chance(parts) / chance([7]), 1);
  }
});

test("plain Boltzmann rejection waits as long as the page says", () => {
  const n = 10_000;
  const x = evaluate(invent.formula("e^"), { n });
  const hit = Number(engine.count(n)) * x ** n * product(range(1, n).map((i) => 1 - x ** i));
  for (const says of [shape, invent])
    assertClose(hit * evaluate(says.formula("n^"), { n }), 1, 0.01);
});

test("Plancherel weights a diagram by the square of its paths", () => {
  shape`by the square of the number of ways to build it`;
  for (const row of engine.law({ sampler: "plancherel", n: 7 }))
    assertClose(asNumber(row), paths(row.outcome) ** 2 / factorial(7));
});

test("large draws cross the diagonal where the printed limit curves do", () => {
  const c = evaluate(shape.formula("c ="));
  const curves = [
    ["boltzmann", 1e6, "e^{-"],
    ["corner-walk", 1e5, "\\sqrt{x}"],
    ["plancherel", 1e4, "\\arcsin"],
  ];
  for (const [sampler, n, piece] of curves) {
    const draws = engine.sample({ sampler, n }, { draws: 4, seed: 1 });
    const durfee = draws.map((parts) => parts.filter((part, row) => part > row).length);
    const crossing = sum(durfee) / 4 / Math.sqrt(n);
    const sideOf = (x) => holds(shape.formula(piece).replace("=", "<"), { c, x, y: x, u: 0 });
    assert.notEqual(sideOf(crossing - 0.012), sideOf(crossing + 0.012), sampler);
  }
  // Plancherel's curve ends on the axis.
  assertHolds(shape.formula("\\arcsin"), { x: 2, y: 0, u: 2 });
});
