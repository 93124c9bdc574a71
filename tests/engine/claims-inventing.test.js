// What lesson 6 and the walk's odds say, by brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertClose,
  compositions,
  neighbours,
  p,
  partitions,
  product,
  range,
  sorted,
  sum,
} from "./brute.js";

/** For each partition of n, the total weight of the lists of parts that sort to it. */
function totals(n, weight) {
  const of = (parts) => compositions(n).filter((list) => `${sorted(list)}` === `${parts}`);
  return Object.fromEntries(
    partitions(n).map((parts) => [parts.join("+"), sum(of(parts).map(weight))]),
  );
}

/** The top level's law. `weights` go from a diagram's top corner down, and are 1 unless given. */
function walked(n, weights) {
  let law = new Map([["", 1]]);
  for (const level of range(0, n - 1)) {
    const above = new Map();
    for (const parts of partitions(level)) {
      const own = weights[parts.join("+")] ?? neighbours(parts).map(() => 1);
      for (const [exit, next] of neighbours(parts).entries()) {
        const flow = (law.get(parts.join("+")) * own[exit]) / sum(own);
        above.set(next.join("+"), (above.get(next.join("+")) ?? 0) + flow);
      }
    }
    law = above;
  }
  return law;
}
const isFair = (law) =>
  [...law.values()].every((chance) => Math.abs(chance * law.size - 1) < 1e-12);

test("Algorithm 1 has 8 paths at 4 and favours 3+1; it is fair at 2 and not at 3", () => {
  const rolled = (list) => product(list.map((_, at) => 1 / sum(list.slice(at))));
  assert.equal(compositions(4).length, 8);
  assertClose(totals(4, rolled)["3+1"], 1 / 3);
  assertClose(Math.max(...Object.values(totals(4, rolled))), 1 / 3);
  assert.deepEqual(totals(2, rolled), { 2: 1 / 2, "1+1": 1 / 2 });
  assert.deepEqual(totals(3, rolled), { 3: 1 / 3, "2+1": 1 / 2, "1+1+1": 1 / 6 });
});

test("a bent coin favours the column 8 or 27 to 1 at 4, 16 or 81 at 5, and sorting favours 2+1+1+1", () => {
  const tossed = (tails) => (list) =>
    `${list}` === `${sorted(list)}` ? tails ** (list.length - 1) : 0;
  const ratios = (n) =>
    [1, 2, 3]
      .map((tails) => totals(n, tossed(tails)))
      .map((law) => law[Array(n).fill(1).join("+")] / law[n]);
  assert.deepEqual(ratios(4), [1, 8, 27]);
  assert.deepEqual(ratios(5), [1, 16, 81]);
  const orders = totals(5, () => 1);
  assert.deepEqual(
    Object.keys(orders).filter((parts) => orders[parts] >= 4),
    ["2+1+1+1"],
  );
  assert.deepEqual([orders["2+1+1+1"], orders[5], sum(Object.values(orders))], [4, 1, 16]);
});

test("Fristedt's coins are fair at any odds; at 4, 1/3 restarts more than 1/2, and 2/3 less", () => {
  const succeeds = [1 / 3, 1 / 2, 2 / 3].map((x) => {
    const lost = product(range(1, 4).map((size) => 1 - x ** size));
    const chances = partitions(4).map((parts) => lost * product(parts.map((part) => x ** part)));
    for (const chance of chances) assertClose(chance, chances[0]);
    return sum(chances);
  });
  const short = (x) =>
    sum(range(0, 3).map((n) => p(n) * x ** n)) * product(range(1, 4).map((size) => 1 - x ** size));
  assert.ok(short(1 / 3) > short(1 / 2) && short(1 / 2) > 0.5);
  assert.ok(succeeds[0] < succeeds[1] && succeeds[1] < succeeds[2]);
});

const LEVEL_3 = { 2: [2, 1], "1+1": [1, 2] };
const LEVEL_4 = { ...LEVEL_3, 3: [3, 2], "2+1": [1, 3, 1], "1+1+1": [2, 3] };

test("the lesson's weights make levels 3 and 4 fair, and 2 and 1 do not work again", () => {
  assert.ok(isFair(walked(3, LEVEL_3)) && isFair(walked(4, LEVEL_4)));
  assert.ok(!isFair(walked(3, {})) && !isFair(walked(4, { ...LEVEL_4, 3: [2, 1] })));
});

test("level 5 can be made fair in two ways, and level 3 without level 2", () => {
  const ends = { ...LEVEL_4, 4: [5, 2], "1+1+1+1": [2, 5] };
  for (const middle of [
    { "3+1": [3, 1, 3], "2+2": [4, 3], "2+1+1": [2, 2, 3] },
    { "3+1": [3, 2, 2], "2+2": [3, 4], "2+1+1": [3, 1, 3] },
  ])
    assert.ok(isFair(walked(5, { ...ends, ...middle })));
  const lopsided = { 1: [2, 1], "1+1": [0, 1] };
  assert.ok(isFair(walked(3, lopsided)) && !isFair(walked(2, lopsided)));
});

test("one line leads to a single row, and the chances of growing longer are as printed", () => {
  for (const n of range(1, 12)) assert.equal(neighbours([n], -1).length, 1);
  const chances = range(2, 5).map((n) => `${p(n)}/${p(n + 1)}`);
  assert.deepEqual(chances, ["2/3", "3/5", "5/7", "7/11"]);
});
