// What the page says about p(n), its series and feasible sets, against brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ALBUM,
  allUpTo,
  assertClose,
  coinTable,
  compositions,
  copies,
  distinct,
  howMany,
  largest,
  P,
  p,
  partitions,
  picks,
  product,
  range,
  sum,
  surplus,
  waysToPay,
} from "./brute.js";
import { assertHolds, each, evaluate, holds } from "./page/formula.js";
import { wordsAt } from "./page/says.js";
import { engine } from "./support.js";

const counts = coinTable(2100);
const pentagonal = (last) => range(1, last).filter((n) => surplus(n) !== 0);
const sigma = (m) => sum(range(1, m).filter((d) => m % d === 0));

/** ∏(1 − qʳ) up to q to the `degree`, at q = 3, where no two such polynomials agree. */
const eulerAtThree = (degree) => sum(range(0, degree).map((n) => surplus(n) * 3 ** n));

test("p(5), and the coin table that begins with ones", () => {
  wordsAt("count/pages/number")`It is ${p(5)} for $n = 5$`;
  const wrong = coinTable(8, 8, () => 1)[8];
  wordsAt("count/pages/steps")`That gives ${wrong} for $n = 8$ instead of ${p(8)}.`;
});

test("the pentagonal number theorem, wherever it is printed", () => {
  const [steps, series, franklin] = ["count/pages/steps", "series/page", "franklin/page"].map(
    wordsAt,
  );
  assert.equal(evaluate(steps.formula("q^5"), { q: 3 }), eulerAtThree(7));
  assert.equal(evaluate(series.formula("q^5"), { q: 3 }), eulerAtThree(15));
  const over = range(-20, 20).map((k) => ({ k, r: k + 21 }));
  assertHolds(franklin.formula("\\prod_{r").replace("_{k=-\\infty}^{\\infty}", ""), {
    q: 0.4,
    over,
  });
  steps`The distances ${pentagonal(15)} are`;
  franklin`numbers** ${pentagonal(26)},`;
  wordsAt("count/steps/euler/label")`numbers ${pentagonal(15)} places before`;
  for (const says of [steps, series]) {
    const at = (k, sign) => evaluate(says.formula("\\mp").replace("\\mp", sign), { k });
    assert.deepEqual(
      range(1, 3).flatMap((k) => [at(k, "-"), at(k, "+")]),
      pentagonal(15),
    );
  }
});

test("Euler's recurrence holds as far as it is printed", () => {
  for (const n of range(1, 11)) assertHolds(wordsAt("franklin/page").formula("p(n)="), { p, n });
  for (const n of range(1, 21)) assertHolds(wordsAt("count/steps/euler/formula").text, { p, n });
});

test("the recurrence of divisor sums", () => {
  const says = wordsAt("count/pages/steps");
  assertHolds(says.formula("\\sigma(6)"), { sigma });
  for (const n of range(1, 12)) {
    const terms = range(1, n).map((m) =>
      evaluate(says.formula("\\sigma(m)\\,"), { sigma, p, n, m }),
    );
    assert.equal(sum(terms), n * p(n));
    for (const [d, j] of picks([range(1, n), range(1, n)])) {
      const withRows = howMany(n, (parts) => copies(parts, d) >= j);
      assert.equal(evaluate(says.formula("jd)"), { p, n, j, d }), withRows);
    }
  }
  assertHolds(wordsAt("count/steps/divisors/formula").text, { sigma, p, n: 3 });
});

test("Rademacher's terms, as printed, add up to p(n)", () => {
  const says = wordsAt("count/pages/steps");
  const [term, definitionOfX] = says.formula("\\cosh").split(",\\qquad");
  const [cosines, lastL, divided] = ["S_k = ", "2k", "l(3l"].map(says.formula);
  function termOf(n, k) {
    const over = each("l", 0, evaluate(lastL, { k })).filter(
      ({ l }) => evaluate(divided, { n, l }) % k === 0,
    );
    return evaluate(term, {
      n,
      S_k: evaluate(cosines, { k, over }),
      x: evaluate(definitionOfX, { n, k }),
    });
  }
  for (const n of [2, 5, 30, 100])
    assertClose(sum(range(1, 15).map((k) => termOf(n, k))), counts[n], 0.05);
});

test("the triangle's recurrence, and what else its entries count", () => {
  const says = wordsAt("count/pages/triangle");
  for (const [n, k] of picks([range(1, 12), range(1, 12)])) {
    assertHolds(says.formula("P(n,k) ="), { P, n, k });
    assert.equal(evaluate(says.formula("P(n+"), { P, n, k }), partitions(n, k).length);
    assert.equal(
      P(n, k),
      howMany(n, (parts) => largest(parts) === k),
    );
  }
  says`(15,5)$ on paper…You should get ${P(15, 5)}.`;
  says`from its right end: ${range(0, 5).map((j) => P(20, 20 - j))},`;
});

test("the bounds on p(n), and Hardy and Ramanujan's estimate", () => {
  const says = wordsAt("count/pages/growth");
  const F = (n) => (n < 2 ? n : F(n - 1) + F(n - 2));
  assertHolds(says.formula("F(1)"), { F });
  says`begins ${range(1, 4).map(p)}, like Fibonacci`;
  says`from $n = ${range(1, 9).find((n) => compositions(n).length > p(n))}$ on there are more`;
  for (const n of range(2, 12)) {
    assert.equal(evaluate(says.formula("2^"), { n }), compositions(n).length);
    assertHolds(says.formula("\\le"), { p, n });
    assert.equal(Math.sign(evaluate(says.formula("F(n"), { F, n }) - p(n)), n < 5 ? 0 : 1);
  }
  const estimate = says.formula("\\sim").replace("\\sim", "=");
  assertClose(evaluate(estimate, { n: 2100 }) / counts[2100], 1.0095, 0.0005);
});

test("Ramanujan's rows of zeros, and Dyson's piles", () => {
  const says = wordsAt("count/pages/remainders");
  const rows = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31].flatMap((m) =>
    range(0, m - 1)
      .filter((r) => range(0, 19).every((k) => engine.count(m * k + r) % BigInt(m) === 0n))
      .map((r) => `${m}k+${r}`),
  );
  assert.equal(rows.length, 3);
  says`$p(${rows[0]})$ is divisible by 5, $p(${rows[1]})$ by 7 and $p(${rows[2]})$ by 11,`;
  says`For $${rows[0]}$ you get five equal piles, and for $${rows[1]}$ seven;…For 11 the rank fails`;
  const areEqual = (n, m) =>
    range(0, m - 1).every(
      (r) => m * howMany(n, (parts) => (parts[0] - parts.length - r) % m === 0) === p(n),
    );
  for (const k of range(0, 3)) assert.ok(areEqual(5 * k + 4, 5) && areEqual(7 * k + 5, 7));
  assert.ok(!areEqual(6, 11));
  assertHolds(says.formula("p(6)"), { p });
});

test("the stamps, and the products that handouts get wrong", () => {
  const says = wordsAt("series/page");
  const mirrored = sum(ALBUM.map(product)) - 85;
  says`85 and ${mirrored} have equally many ways`;
  assert.equal(waysToPay(ALBUM, 85), waysToPay(ALBUM, mirrored));
  says`That is only ${evaluate(says.formula("50+"))}: it needs ${(85 - 60) / 5} 5s`;
  says`Taking $q^{15}$ from the bracket of the 5s means using ${15 / 5} 5s`;
  says`distinct parts: ${distinct(8).length} for $n = 8$, not ${p(8)}.`;
  wordsAt("list/families/page")`distinct parts: ${distinct(8).length} for $n=8$, not ${p(8)}.`;
});

const locey = wordsAt("feasible/view/page");

test("Locey's recursion holds as printed; stopping one term early loses the equal parts", () => {
  const recursion = locey.formula("\\sum");
  const misprinted = recursion.replace("^{k}", `^{${locey.formula("i=k").slice(2)}}`);
  for (const [n, k, m] of picks([range(0, 9), range(0, 5), range(1, 9)])) {
    assertHolds(recursion, { P, n, k, m });
    assert.equal(holds(misprinted, { P, n, k, m }), n !== k * m);
  }
  assertHolds(locey.formula("P(0"), { P });
  locey`30 into 6 parts would miss $${Array(6)
    .fill(30 / 6)
    .join("+")}$`;
});

test("Locey's shortcut holds just where the page says, with and without zeros", () => {
  const conditions = ["\\ge(n", "\\ge n"].map(locey.formula);
  for (const [n, k, zeros] of picks([range(1, 14), range(1, 6), [0, 1]])) {
    const set = (total, parts) =>
      partitions(total).filter(({ length }) => (zeros ? length <= parts : length === parts));
    for (const m of new Set(set(n, k).map(largest))) {
      const beginning = set(n, k).filter(([first]) => first === m);
      const isExact = set(n - m, k - 1).length === beginning.length;
      assert.equal(holds(conditions[zeros], { n, k, m }), isExact);
    }
  }
  const seconds = partitions(14).filter((parts) => parts.length === 4 && parts[0] === 9);
  assert.equal(evaluate(locey.formula("n-m-"), { n: 14, k: 4, m: 9 }), seconds.at(-1)[1]);
});

test("Locey's X, decoded as the page says, stands for the partition with index X − 1", () => {
  locey`$X$ counts from 1: it is the index…plus 1.`;
  const [reaches, subtracted] = ["\\ge X", "m-1)"].map(locey.formula);
  function decode(n, k, X) {
    if (k === 0) return [];
    const m = range(1, n).find((cap) => holds(reaches, { P, n, k, m: cap, X }));
    return [m, ...decode(n - m, k - 1, X - evaluate(subtracted, { P, n, k, m }))];
  }
  for (const k of range(1, 10)) {
    for (const X of range(1, P(10, k)))
      assert.deepEqual(decode(10, k, X), engine.unrank(10, BigInt(X - 1), { length: k }));
  }
});

test("the engine's evenness, skewness and median are those that the page defines", () => {
  const mean = (values) => sum(values) / values.length;
  const moment = (values, power) => mean(values.map((value) => (value - mean(values)) ** power));
  locey`keeping the sign, and divide by the standard deviation; then average the cubes`;
  for (const parts of allUpTo(10).slice(1)) {
    const { evenness, skewness, median } = engine.statistics(parts);
    const middle = (parts.length - 1) / 2;
    assert.equal(median, mean([parts[Math.floor(middle)], parts[Math.ceil(middle)]]));
    assertClose(
      evenness,
      evaluate(locey.formula("\\arctan"), { V: moment(parts.map(Math.log), 2) }),
    );
    if (parts[0] === parts.at(-1)) assert.equal(skewness, null);
    else assertClose(skewness, moment(parts, 3) / moment(parts, 2) ** 1.5);
  }
});
