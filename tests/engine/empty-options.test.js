// An empty object says the same as none, in every call that takes one.
import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "./support.js";

const run = { draws: 20, seed: 1 };
const CALLS = {
  count: (empty) => [7, empty],
  list: (empty) => [7, empty, empty],
  rank: (empty) => [[4, 2, 1], empty],
  unrank: (empty) => [7, 9, empty],
  countCompositions: (empty) => [7, empty],
  listCompositions: (empty) => [7, empty, empty],
  rankComposition: (empty) => [[3, 4], empty],
  unrankComposition: (empty) => [7, 55, empty],
  bijection: (empty) => ["glaisher", [3, 3, 1], empty],
  sample: (rules) => [{ sampler: "slice", n: 7, rules }, run],
  tally: (rules) => [{ sampler: "boltzmann", n: 7, rules }, run],
  law: (rules) => [{ sampler: "corner-walk", n: 7, rules }],
  readCounts: (empty) => [new TextEncoder().encode("5\n3\n1\n"), empty],
  lawOf: (empty) => [7, () => [7], empty],
};

for (const [name, given] of Object.entries(CALLS)) {
  test(`${name} takes {} for nothing`, () => {
    assert.deepEqual(engine[name](...given({})), engine[name](...given(undefined)));
  });
}

test("compositions under no rule have positive parts", () => {
  assert.equal(engine.countCompositions(7, {}), 2n ** 6n);
  assert.equal(engine.countCompositions(7, { length: undefined }), 2n ** 6n);
});
