// Every public call, with each of its numbers spoiled in turn.
import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "./support.js";

const RULES = {
  length: 3,
  minLength: 1,
  maxLength: 5,
  minPart: 1,
  maxPart: 6,
  largestPart: 5,
  maxCopies: 2,
  minGap: 1,
  partsIn: [1, 2, 5],
  residues: { modulus: 4, allowed: [1, 2] },
  stock: [1, 2, 5].map((value) => ({ value, copies: 2 })),
};
const RUN = { draws: 5, seed: 1 };

const GOOD_CALLS = {
  parse: ["3+1"],
  parseNumber: ["1e3"],
  conjugate: [[3, 1]],
  franklin: [[3, 1]],
  bijection: ["glaisher", [5, 1, 1], { d: 3, inverse: false }],
  count: [8, RULES],
  list: [8, RULES, { start: 0, limit: 3 }],
  rank: [[5, 2, 1], RULES],
  unrank: [8, 0, RULES],
  countCompositions: [6, { length: 3, minPart: 1, maxPart: 4 }],
  sample: [{ sampler: "unrank", n: 8, rules: RULES }, RUN],
  tally: [{ sampler: "composition-bars", n: 6, rules: { length: 3, maxPart: 4 } }, RUN],
  law: [{ sampler: "reject", n: 8, rules: RULES }],
  statistics: [[3, 1]],
  chiSquareTail: [2.5, 3],
  readCounts: [new TextEncoder().encode("3\n1\n")],
};

/** Copies of `value`, each with one whole number or text replaced. */
function* spoiled(value, replacement, path = "") {
  if (Number.isInteger(value) || typeof value === "string") yield [replacement, path];
  if (typeof value !== "object" || ArrayBuffer.isView(value)) return;
  for (const [key, inner] of Object.entries(value)) {
    for (const [changed, place] of spoiled(inner, replacement, `${path}.${key}`)) {
      yield [Object.assign(structuredClone(value), { [key]: changed }), place];
    }
  }
}

function outcome(name, args) {
  try {
    return { value: engine[name](...args) };
  } catch (error) {
    assert.ok(error.problem?.code, `${name} failed without a worded refusal: ${error}`);
    return { refused: true };
  }
}

test("this file knows every call", () => {
  assert.deepEqual(Object.keys(GOOD_CALLS).sort(), Object.keys(engine).sort());
});

for (const [name, args] of Object.entries(GOOD_CALLS)) {
  test(`${name} refuses spoiled arguments, and goes on working`, () => {
    const before = engine[name](...args);
    assert.ok(outcome(name, []).refused);
    for (const bad of [Number.NaN, Infinity, 1.5, -1, -1n, 2 ** 53 + 2, {}, [[]], () => 1, true]) {
      for (const [changed, place] of spoiled(args, bad)) {
        assert.ok(outcome(name, changed).refused, `${name}${place} took ${bad}`);
      }
    }
    for (const [changed, place] of spoiled(args, 2 ** 32 + 1)) {
      const wide = /seed|start/.test(place);
      assert.equal(Boolean(outcome(name, changed).refused), !wide, `${name}${place} at 2^32 + 1`);
    }
    // These are legal numbers: each must give an answer or a refusal, never a trap.
    for (const edge of [0, 2 ** 32 - 1])
      for (const [changed] of spoiled(args, edge)) outcome(name, changed);
    assert.deepEqual(engine[name](...args), before);
  });
}
