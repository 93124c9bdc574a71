import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, reference } from "./support.js";

test("countCompositions agrees with the reference", () => {
  for (const { n, rules, count } of reference.compositions) {
    assert.equal(engine.countCompositions(n, rules), BigInt(count));
  }
});

test("three dice show 10 in 27 ways", () => {
  assert.equal(engine.countCompositions(10, { length: 3, minPart: 1, maxPart: 6 }), 27n);
});

test("rules that tuples cannot honour are refused", () => {
  assert.throws(() => engine.countCompositions(6, { maxPart: 4 }), /need the rule length/);
  assert.throws(() => engine.countCompositions(6, { length: 3, minGap: 1 }), /no others/);
});

test("without a length, positive parts are counted at every length", () => {
  assert.equal(engine.countCompositions(7), 64n);
  assert.equal(engine.countCompositions(300, { minPart: 1 }), 2n ** 299n);
  assert.equal(
    engine.countCompositions(50, { minPart: 1, maxPart: 5, maxLength: 16 }),
    11_662_471_411n,
  );
  assert.throws(() => engine.countCompositions(7, { maxLength: 3 }), /a minPart of 1 or more/);
});

/** The compositions of `n` into positive parts, in lexicographic order. */
const compositions = (n) =>
  n === 0
    ? [[]]
    : Array.from({ length: n }, (_, i) => i + 1).flatMap((first) =>
        compositions(n - first).map((rest) => [first, ...rest]),
      );

test("compositions are listed, ranked and unranked as brute force has them", () => {
  for (const [rules, obeys] of [
    [undefined, () => true],
    [
      { minPart: 1, maxPart: 3, minLength: 5 },
      (parts) => Math.max(...parts) <= 3 && parts.length >= 5,
    ],
    [{ minPart: 2, length: 3 }, (parts) => Math.min(...parts) >= 2 && parts.length === 3],
  ]) {
    const expected = compositions(9).filter(obeys);
    assert.deepEqual(engine.listCompositions(9, rules), expected);
    assert.deepEqual(
      engine.listCompositions(9, rules, { start: 4n, limit: 3 }),
      expected.slice(4, 7),
    );
    for (const [index, parts] of expected.entries()) {
      assert.equal(engine.rankComposition(parts, rules), BigInt(index));
      assert.deepEqual(engine.unrankComposition(9, index, rules), parts);
    }
  }
  assert.deepEqual(engine.listCompositions(2, { length: 2 }).join(" "), "0,2 1,1 2,0");
});

test("an index of any size is the composition's signs in binary", () => {
  const index = 3n ** 120n;
  const parts = engine.unrankComposition(200, index);
  assert.equal(BigInt(`0b${parts.map((part) => "1".repeat(part - 1)).join("0")}`), index);
  assert.equal(engine.rankComposition(parts), index);
});

test("strangers, missing indices and endless lists are refused", () => {
  assert.throws(() => engine.rankComposition([2, 0, 1]), /breaks the rule minPart/);
  assert.throws(() => engine.unrankComposition(7, 64), /from 0 to 63/);
  assert.throws(() => engine.unrankComposition(7, 0, { minPart: 8 }), /no composition obeys/);
  assert.throws(() => engine.listCompositions(100), /too large/);
});
