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
