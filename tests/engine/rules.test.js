import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, reference } from "./support.js";

test("counts and indices agree with the reference", () => {
  const { rules: small, largeRules, largeRanks } = reference;
  for (const { n, rules, count, index, partition } of [...small, ...largeRules, ...largeRanks]) {
    if (count) assert.equal(engine.count(n, rules), BigInt(count), JSON.stringify(rules));
    if (!index) continue;
    assert.deepEqual(engine.unrank(n, BigInt(index), rules), partition);
    assert.equal(engine.rank(partition, rules), BigInt(index));
    assert.deepEqual(engine.list(n, rules, { start: BigInt(index), limit: 1 }), [partition]);
  }
});

test("a list without a limit is whole", () => {
  for (const { n, rules, count } of reference.rules) {
    assert.equal(engine.list(n, rules).length, Number(count));
  }
  assert.deepEqual(engine.list(0), [[]]);
  assert.deepEqual(engine.list(4, {}, { start: 3 }), [[3, 1], [4]]);
  assert.deepEqual(engine.list(4, {}, { start: 5n }), []);
  assert.throws(() => engine.list(100), /limit on the partitions listed at once is 1,000,000/);
});

test("plain indices reach 2,000, and a fixed length 21,457", () => {
  for (const [n, rules] of [
    [2000, {}],
    [21457, { length: 225 }],
  ]) {
    const index = engine.count(n, rules) / 3n;
    assert.equal(engine.rank(engine.unrank(n, index, rules), rules), index);
  }
});

test("single rules at 20,000 obey the identities between them", () => {
  const count = (rules) => engine.count(20_000, rules);
  assert.equal(count({ maxLength: 700 }) + count({ minLength: 701 }), count());
  assert.equal(count({ maxPart: 700 }) - count({ maxPart: 699 }), count({ length: 700 }));
  assert.equal(count({ largestPart: 90 }), count({ length: 90 }));
  assert.equal(count({ minPart: 2 }), count() - engine.count(19_999));
  assert.equal(count({ maxCopies: 1 }), count({ minGap: 1 }));
  assert.equal(count({ maxCopies: 19_999 }), count() - 1n);
});

test("refusals name their cause, and the engine goes on", () => {
  for (const [call, message] of [
    [() => engine.count(5, { lenght: 2 }), /lenght/],
    [() => engine.count(5, { maxPart: -1 }), /maxPart.*negative/],
    [() => engine.count(5, { length: 2 ** 32 }), /limit/],
    [() => engine.count(5, { residues: { modulus: 0, allowed: [] } }), /modulus/],
    [() => engine.count(10 ** 6, { maxCopies: 2, minLength: 900 }), /limit on the steps/],
    [() => engine.unrank(10 ** 6, 0n), /limit/],
    [() => engine.unrank(8, 22n), /from 0 to 21/],
    [() => engine.unrank(8, -1n), /negative/],
    [() => engine.list(8, {}, { start: -1n }), /negative/],
    [() => engine.unrank(5, 0n, { length: 10 }), /at least 10/],
    [() => engine.rank([4, 4], { maxCopies: 1 }), /maxCopies/],
  ]) {
    assert.throws(call, message);
  }
  assert.equal(engine.count(8), 22n);
});
