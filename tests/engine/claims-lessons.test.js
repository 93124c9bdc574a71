// The numbers in the lessons' replies, hints and worksheets, by brute force.
import assert from "node:assert/strict";
import { test } from "node:test";

function* partitions(n, most = n) {
  if (n === 0) yield [];
  for (let part = Math.min(n, most); part >= 1; part--)
    for (const rest of partitions(n - part, part)) yield [part, ...rest];
}
const count = (n, keep) => [...partitions(n)].filter(keep).length;
const mostCopies = (parts) => Math.max(...parts.map((a) => parts.filter((b) => a === b).length));

/** The ways to pay each total with `[value, copies]` stamps. */
function ways(stock, last) {
  let table = [1n, ...Array(last).fill(0n)];
  for (const [value, copies] of stock) {
    const before = table;
    table = before.map((_, total) => {
      let sum = 0n;
      for (let used = 0; used <= copies && used * value <= total; used++)
        sum += before[total - used * value];
      return sum;
    });
  }
  return table.map(Number);
}
const upTo = (largest, last) =>
  ways(
    Array.from({ length: largest }, (_, i) => [i + 1, last]),
    last,
  );

test("the likely mistakes are what their replies say", () => {
  assert.equal(
    count(10, (parts) => parts.length <= 3),
    14,
  );
  assert.equal(
    count(10, (parts) => parts[0] <= 3),
    14,
  );
  assert.equal(
    count(8, (parts) => parts.length <= 3),
    10,
  );
  assert.equal(
    count(7, (parts) => parts.length === 3),
    4,
  );
  assert.equal(
    count(8, (parts) => mostCopies(parts) === 2),
    7,
  );
  assert.equal(
    count(6, (parts) => parts[0] <= 3),
    7,
  );
});

test("the stamps without the last kind", () => {
  assert.deepEqual(
    ways(
      [
        [1, 3],
        [2, 2],
      ],
      7,
    ),
    [1, 1, 2, 2, 2, 2, 1, 1],
  );
  const album = ways(
    [
      [1, 6],
      [5, 5],
      [10, 3],
      [20, 2],
    ],
    85,
  );
  assert.deepEqual(
    [15, 25, 35, 50, 85].map((total) => album[total]),
    [4, 8, 10, 12, 4],
  );
  assert.equal(upTo(82, 85)[85], 30_167_353);
});

test("the worksheets' rows of the triangle, and values of p", () => {
  const row = (n) => [3, 4, 5].map((k) => count(n, (parts) => parts.length === k));
  assert.deepEqual([13, 14, 17].map(row), [
    [14, 18, 18],
    [16, 23, 23],
    [24, 39, 47],
  ]);
  const p = upTo(62, 62);
  assert.deepEqual(p.slice(13, 20), [101, 135, 176, 231, 297, 385, 490]);
  assert.deepEqual(p.slice(57, 59), [614_154, 715_220]);
  assert.ok(p[58] * 1.16 ** 2 < 1e6 && p[58] * 1.16 ** 3 > 1e6, "16% a step leads to 61");
});

test("the outcomes of the predictions", () => {
  const byParts = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => count(8, (parts) => parts.length === k));
  assert.deepEqual(byParts, [1, 4, 5, 5, 3, 2, 1, 1]);
  const p = upTo(30, 30);
  for (const divisor of [2, 3])
    for (let start = 0; start < divisor; start++)
      assert.ok(p.some((value, n) => n % divisor === start && value % divisor !== 0));
});
