import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, reference } from "./support.js";

test("p(n) agrees with the reference", () => {
  for (const { n, count } of reference.partitionNumbers)
    assert.equal(engine.count(n), BigInt(count));
});

test("p(n) is exact up to a billion", () => {
  for (const { n, digits, head, tail } of reference.largePartitionNumbers) {
    const text = String(engine.count(n));
    assert.deepEqual(
      [text.length, text.slice(0, head.length), text.slice(-tail.length)],
      [digits, head, tail],
    );
  }
});

test("on 32-bit words too, every p(n) up to 3,000 agrees with a coin table", () => {
  const ways = Array.from({ length: 3001 }, (_, amount) => (amount === 0 ? 1n : 0n));
  for (let coin = 1; coin < ways.length; coin++) {
    for (let amount = coin; amount < ways.length; amount++) ways[amount] += ways[amount - coin];
  }
  for (const [n, count] of ways.entries()) assert.equal(engine.count(n), count, `p(${n})`);
});

test("an n past the limit is refused, and the engine goes on", () => {
  assert.throws(() => engine.count(4_000_000_001), /limit on n in p\(n\) is 4,000,000,000/);
  assert.equal(engine.count(85), 30167357n);
});
