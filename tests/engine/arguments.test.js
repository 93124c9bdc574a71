// Every public call, with each of its numbers spoiled in turn.
import assert from "node:assert/strict";
import { test } from "node:test";
import { engine } from "./support.js";
import { typeCheck } from "./typeCheck.js";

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
  listCompositions: [6, { minPart: 1, maxLength: 3 }, { start: 2, limit: 3 }],
  rankComposition: [[1, 3, 2], { minPart: 1, minLength: 2 }],
  unrankComposition: [6, 0, { length: 3, maxPart: 4 }],
  sample: [{ sampler: "unrank", n: 8, rules: RULES }, RUN],
  tally: [{ sampler: "composition-bars", n: 6, rules: { length: 3, maxPart: 4 } }, RUN],
  law: [{ sampler: "reject", n: 8, rules: RULES }],
  statistics: [[3, 1]],
  judge: [[3, 9, 5], { watched: false }],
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
  // lawOf takes a function, which cannot be copied. Its own file spoils its arguments.
  assert.deepEqual([...Object.keys(GOOD_CALLS), "lawOf"].sort(), Object.keys(engine).sort());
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
      const wide = /seed|start/.test(place) || name === "judge";
      assert.equal(Boolean(outcome(name, changed).refused), !wide, `${name}${place} at 2^32 + 1`);
    }
    // These are legal numbers: each must give an answer or a refusal, never a trap.
    for (const edge of [0, 2 ** 32 - 1])
      for (const [changed] of spoiled(args, edge)) outcome(name, changed);
    assert.deepEqual(engine[name](...args), before);
  });
}

/** Copies of `value`, each with one object given as the array of its values. */
function* byPosition(value) {
  if (typeof value !== "object" || ArrayBuffer.isView(value)) return;
  if (!Array.isArray(value)) yield* [Object.values(value), Object.values(value).slice(0, 1), []];
  for (const [key, inner] of Object.entries(value)) {
    for (const changed of byPosition(inner)) {
      yield Object.assign(structuredClone(value), { [key]: changed });
    }
  }
}

test("keys are read by name only", () => {
  const withOptions = { ...GOOD_CALLS, readCounts: [...GOOD_CALLS.readCounts, { column: "A" }] };
  for (const [name, args] of Object.entries(withOptions)) {
    for (const changed of byPosition(args)) {
      assert.throws(() => engine[name](...changed), /named keys .*, not an array/, name);
    }
  }
  assert.throws(() => engine.count(8, [1, 2, 5]), /rules is wrong: .*partsIn.*not an array/);
  assert.throws(() => engine.count(8, new Uint8Array([3])), /not an array/);
  assert.throws(() => engine.count(8, { stock: [[5, 2]] }), /rules.stock\[0\] is wrong/);
  for (const keyless of [Promise.resolve({ length: 3 }), new Map([["length", 3]]), new Date(3)]) {
    assert.throws(() => engine.count(8, keyless), /expected plain/);
  }
});

function inBigints(value) {
  if (Number.isInteger(value)) return BigInt(value);
  if (typeof value !== "object" || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(inBigints);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, inBigints(inner)]));
}

test("a bigint is taken wherever a whole number goes, under the same limits", () => {
  for (const [name, args] of Object.entries(GOOD_CALLS)) {
    assert.deepEqual(engine[name](...inBigints(args)), engine[name](...args), name);
  }
  assert.equal(engine.count(100n), 190569292n);
  assert.deepEqual(engine.conjugate(new BigUint64Array([3n, 1n])), [2, 1, 1]);
  const draw = (seed) => engine.sample({ sampler: "slice", n: 50 }, { draws: 2, seed });
  assert.deepEqual(draw(2n ** 53n - 1n), draw(2 ** 53 - 1));
  for (const [call, code] of [
    [() => draw(2n ** 53n), "pastLimit"],
    [() => engine.count(2n ** 32n + 8n), "pastLimit"],
    [() => engine.count(10n ** 400n), "pastLimit"],
    [() => engine.count(8, { partsIn: [-1n] }), "negative"],
    [() => engine.list(8, {}, { start: -1n }), "negative"],
    [() => engine.count("100"), "badArgument"],
  ]) {
    assert.throws(call, (error) => error.problem.code === code, String(call));
  }
});

test("the declared types take bigints too", () => typeCheck("tests/engine/bigints.ts"));

test("SamplerId does not grow with the samplers", () => typeCheck("tests/engine/samplers.ts"));
