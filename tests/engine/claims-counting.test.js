// What the page says about p(n), its series, feasible sets and tuples.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  allUpTo,
  assertClose,
  choose,
  copies,
  howMany,
  isDistinct,
  largest,
  p,
  partitions,
  picks,
  range,
  sum,
} from "./brute.js";
import { engine } from "./support.js";

const P = (n, k, cap = n) => partitions(n, cap).filter(({ length }) => length === k).length;
const pentagonal = range(-9, 9).map((k) => ({ at: (k * (3 * k - 1)) / 2, sign: (-1) ** k }));

function coinTable(last, start = (amount) => (amount === 0 ? 1 : 0), coins = last) {
  const ways = range(0, last).map(start);
  for (const coin of range(1, coins))
    for (const amount of range(coin, last)) ways[amount] += ways[amount - coin];
  return ways;
}

test("the coin table counts partitions with parts up to each coin; begun with ones it gives 67", () => {
  for (const coins of range(0, 12)) {
    assert.deepEqual(
      coinTable(12, undefined, coins),
      range(0, 12).map((n) => partitions(n, coins).length),
    );
  }
  assert.equal(coinTable(8, () => 1)[8], 67);
});

test("even minus odd lengths of distinct parts is ±1 at the pentagonal numbers, else 0", () => {
  for (const n of range(0, 26)) {
    const surplus = sum(
      partitions(n)
        .filter(isDistinct)
        .map(({ length }) => (-1) ** length),
    );
    assert.equal(surplus, pentagonal.find(({ at }) => at === n)?.sign ?? 0);
  }
});

test("in the pentagonal series times that of p(n), everything but the 1 cancels", () => {
  for (const n of range(0, 24))
    assert.equal(sum(pentagonal.map(({ at, sign }) => sign * p(n - at))), n === 0 ? 1 : 0);
});

test("p(n − jd) partitions have at least j rows of d, so n·p(n) = Σ σ(m)·p(n − m)", () => {
  const sigma = (m) => sum(range(1, m).filter((d) => m % d === 0));
  for (const n of range(0, 14)) {
    for (const [d, j] of picks([range(1, n), range(1, n)])) {
      assert.equal(
        howMany(n, (parts) => copies(parts, d) >= j),
        p(n - j * d),
      );
    }
    assert.equal(sum(range(1, n).map((m) => sigma(m) * p(n - m))), n * p(n));
  }
});

function rademacherTerm(n, k) {
  const chosen = range(0, 2 * k - 1).filter((l) => (n + (l * (3 * l + 1)) / 2) % k === 0);
  const S = sum(chosen.map((l) => (-1) ** l * Math.cos(((6 * l + 1) * Math.PI) / (6 * k))));
  const x = (Math.PI * Math.sqrt(24 * n - 1)) / (6 * k);
  return ((4 * S) / (24 * n - 1)) * (Math.cosh(x) - Math.sinh(x) / x);
}

const remainderBound = (n, N) =>
  (44 * Math.PI ** 2) / (225 * Math.sqrt(3 * N)) +
  ((Math.PI * Math.SQRT2) / 75) *
    Math.sqrt(N / (n - 1)) *
    Math.sinh((Math.PI / N) * Math.sqrt((2 * n) / 3));

test("Rademacher's terms, as printed, stay within his bound of p(n)", () => {
  for (const [n, exact] of [...coinTable(100).entries()].slice(2)) {
    let total = 0;
    for (const N of range(1, 25)) {
      total += rademacherTerm(n, N);
      assertClose(total, exact, remainderBound(n, N));
    }
    assert.equal(Math.round(total), exact);
  }
});

test("fewer than √n of Rademacher's terms suffice when n is large", () => {
  for (const n of [1e4, 1e6, 1e9]) assert.ok(remainderBound(n, Math.sqrt(n) - 1) < 0.25);
});

test("P(n,k) = P(n−1,k−1) + P(n−k,k), and P(n+k,k) counts parts up to k", () => {
  for (const [n, k] of picks([range(0, 12), range(1, 12)])) {
    assert.equal(P(n, k), P(n - 1, k - 1) + P(n - k, k));
    assert.equal(
      P(n, k),
      howMany(n, (parts) => largest(parts) === k),
    );
    assert.equal(P(n + k, k), partitions(n, k).length);
  }
});

test("a row of the triangle, read from the right, is p(0), p(1), … as far as its middle", () => {
  for (const n of range(1, 20))
    for (const j of range(0, n)) assert.equal(P(n, n - j) === p(j), 2 * j <= n);
});

test("p(n) never passes F(n+1), and falls behind at n = 5", () => {
  const F = [0, 1];
  for (const n of range(0, 24)) {
    F.push(F.at(-1) + F.at(-2));
    assert.equal(Math.sign(F[n + 1] - p(n)), n < 5 ? 0 : 1);
  }
});

test("Hardy and Ramanujan's estimate is always too high, and ends within 1%", () => {
  const errors = coinTable(2100).map(
    (exact, n) => Math.exp(Math.PI * Math.sqrt((2 * n) / 3)) / (4 * n * Math.sqrt(3)) / exact - 1,
  );
  assert.ok(errors.every((error) => error > 0));
  assert.ok(errors.at(-1) < 0.01);
});

test("among the primes to 31, only 5, 7 and 11 have a row of zeros", () => {
  const rows = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31].flatMap((m) =>
    range(0, m - 1)
      .filter((r) => range(0, 19).every((k) => engine.count(m * k + r) % BigInt(m) === 0n))
      .map((r) => `${m}k+${r}`),
  );
  assert.deepEqual(rows, ["5k+4", "7k+5", "11k+6"]);
});

test("Dyson's rank makes equal piles for 5k+4 and 7k+5, but not for 11k+6", () => {
  const equal = (n, m) =>
    range(0, m - 1).every(
      (r) => m * howMany(n, (parts) => (parts[0] - parts.length - r) % m === 0) === p(n),
    );
  for (const k of range(0, 3)) assert.ok(equal(5 * k + 4, 5) && equal(7 * k + 5, 7));
  assert.ok(!equal(6, 11));
});

test("the stamps pay 85 and 66 in 14 ways, and their bars are symmetric up to 151", () => {
  const album = [
    [1, 6],
    [5, 5],
    [10, 3],
    [20, 2],
    [50, 1],
  ];
  const totals = picks(
    album.map(([value, most]) => range(0, most).map((used) => used * value)),
  ).map(sum);
  const bars = range(0, 151).map((total) => copies(totals, total));
  assert.deepEqual([bars[85], bars[66], bars[151], sum(bars)], [14, 14, 1, totals.length]);
  assert.deepEqual(bars, [...bars].reverse());
});

test("for 8, a second copy adds 7 ways and no later copy more than 3", () => {
  const ways = range(1, 8).map((most) =>
    howMany(8, (parts) => parts.every((part) => copies(parts, part) <= most)),
  );
  const [second, ...later] = ways.slice(1).map((count, before) => count - ways[before]);
  assert.deepEqual([ways[0], second, Math.max(...later)], [6, 7, 3]);
});

test("the numbers that the lessons quote", () => {
  const table = coinTable(100);
  assert.deepEqual(range(1, 10).map(p), [1, 2, 3, 5, 7, 11, 15, 22, 30, 42]);
  assert.deepEqual(
    range(0, 7).map((less) => howMany(8, ([first]) => first === 8 - less)),
    [1, 1, 2, 3, 5, 5, 4, 1],
  );
  assert.deepEqual([12, 11, 8, 6, 1, 14].map(p), [77, 56, 22, 11, 1, 135]);
  assert.deepEqual([P(14, 4), P(10, 5), P(15, 5), howMany(7, isDistinct)], [23, 7, 30, 5]);
  assert.equal(
    table.findIndex((count) => count > 1e6),
    61,
  );
  assert.equal(Math.floor(table[85] / 86_400), 349);
  assert.equal(Math.floor(table[100] / 1e6), 190);
  assert.equal(Math.round(2 ** 99 / table[100] / 1e21), 3);
});

test("Locey's recursion sums over 0 to N copies of K; stopping at N − 1 loses equal parts", () => {
  const step = (Q, N, K, last) => sum(range(0, last).map((i) => P(Q - i * K, N - i, K - 1)));
  for (const [Q, N] of picks([range(0, 12), range(0, 6)])) {
    assert.equal(P(Q, N, 0), Q === 0 && N === 0 ? 1 : 0);
    for (const K of range(1, 12)) {
      assert.equal(step(Q, N, K, N), P(Q, N, K));
      assert.equal(P(Q, N, K) - step(Q, N, K, N - 1), Q === N * K ? 1 : 0);
    }
  }
});

test("Locey's shortcut holds just from K = (Q−N+2)/2 on, or with zeros from Q/2 on", () => {
  for (const [Q, N, zeros] of picks([range(1, 16), range(1, 7), [false, true]])) {
    const set = (n, k) =>
      partitions(n).filter(({ length }) => (zeros ? length <= k : length === k));
    for (const K of new Set(set(Q, N).map(([first]) => first))) {
      const beginning = set(Q, N).filter(([first]) => first === K);
      const holds = K >= (zeros ? Q : Q - N + 2) / 2;
      assert.equal(set(Q - K, N - 1).length === beginning.length, holds);
      if (!zeros) assert.ok(beginning.every(([, next]) => !next || next <= Q - K - (N - 2)));
    }
  }
});

test("Locey's X stands for the partition with index X − 1", () => {
  function decode(Q, N, X) {
    if (N === 0) return [];
    const K = range(1, Q).find((cap) => P(Q, N, cap) >= X);
    return [K, ...decode(Q - K, N - 1, X - P(Q, N, K - 1))];
  }
  for (const [Q, N] of picks([range(1, 12), range(1, 12)])) {
    for (const X of range(1, P(Q, N)))
      assert.deepEqual(decode(Q, N, X), engine.unrank(Q, BigInt(X - 1), { length: N }));
  }
});

test("skewness cubes signed deviations; evenness and median are as defined", () => {
  const mean = (values) => sum(values) / values.length;
  const moment = (values, power) => mean(values.map((value) => (value - mean(values)) ** power));
  for (const parts of allUpTo(10).slice(1)) {
    const { evenness, skewness, median } = engine.statistics(parts);
    const middle = (parts.length - 1) / 2;
    assert.equal(median, mean([parts[Math.floor(middle)], parts[Math.ceil(middle)]]));
    assertClose(evenness, 1 - (2 / Math.PI) * Math.atan(moment(parts.map(Math.log), 2)));
    if (parts[0] === parts.at(-1)) assert.equal(skewness, null);
    else assertClose(skewness, moment(parts, 3) / moment(parts, 2) ** 1.5);
  }
  assert.ok(engine.statistics([3, 3, 1]).skewness < 0);
});

const tupleSums = (k, r) => picks(Array(k).fill(range(0, r))).map(sum);
const psi = (n, k) => (n < 0 ? 0 : choose(n + k - 1, k - 1));

test("inclusion–exclusion counts tuples; for k ≥ 2 two terms do only while n < 2(r+1)", () => {
  for (const [k, r] of picks([range(1, 5), range(0, 4)])) {
    const sums = tupleSums(k, r);
    for (const n of range(0, 22)) {
      const terms = range(0, k).map((j) => (-1) ** j * choose(k, j) * psi(n - j * (r + 1), k));
      assert.equal(sum(terms), copies(sums, n));
      assert.equal(terms[0] + terms[1] === copies(sums, n), k === 1 || n < 2 * (r + 1));
    }
  }
});

test("Cauchy's integral at M points mixes in the sums n ± M, n ± 2M, …", () => {
  const sums = tupleSums(3, 4);
  for (const [n, M] of picks([range(0, 12), range(1, 13)])) {
    const at = (point) =>
      sum(sums.map((total) => Math.cos((2 * Math.PI * point * (total - n)) / M)));
    const mixed = sums.filter((total) => (total - n) % M === 0).length;
    assertClose(sum(range(1, M).map(at)) / M, mixed, 1e-9);
    assert.equal(mixed === copies(sums, n), M > Math.max(n, 12 - n));
  }
});

test("the manual's alternating sum over 1/((q)ⱼ·(q)ₙ₋ⱼ) counts the diagrams in a box", () => {
  const inverseProduct = (power, a, b) =>
    sum(range(0, power).map((m) => partitions(m, a).length * partitions(power - m, b).length));
  for (const [Q, N, K] of picks([range(0, 12), range(0, 5), range(0, 5)])) {
    const term = (j) => (-1) ** j * inverseProduct(Q - N - j * K - (j * (j + 1)) / 2, j, N - j);
    assert.equal(sum(range(0, N).map(term)), P(Q, N, K + 1));
  }
});
