import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { engine, reference } from "./support.js";

const pinned = JSON.parse(readFileSync(new URL("../reference/seeded.json", import.meta.url)));
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

test("laws agree with the reference", () => {
  for (const { spec, law } of reference.laws) {
    const found = engine.law(spec).map(({ outcome, numerator, denominator }) => ({
      outcome,
      probability: `${numerator}/${denominator}`,
    }));
    assert.deepEqual(found, law);
  }
});

test("χ² tails agree with the reference, however small", () => {
  for (const { x, df, tail } of reference.chiSquareTail) {
    assert.ok(Math.abs(engine.chiSquareTail(x, df) / tail - 1) < 1e-9, `${x}, ${df}`);
  }
});

test("the wasm makes the draws that are pinned for the native build", () => {
  for (const { spec, run, ...expected } of pinned) {
    const draws = engine.sample(spec, run);
    const checksum = draws.flat().reduce((total, part) => (31 * total + part) % 1_000_000_007, 0);
    const { attempts } = engine.tally(spec, run);
    assert.deepEqual({ start: draws[0].slice(0, 8), checksum, attempts }, expected, spec.sampler);
  }
});

test("a tally counts the sample of the same seed, and a shorter sample begins it", () => {
  for (const { spec, run } of pinned.filter(({ spec }) => spec.n <= 500)) {
    const draws = engine.sample(spec, run);
    const counted = engine
      .tally(spec, run)
      .rows.flatMap(({ outcome, count }) => Array(count).fill(String(outcome)));
    assert.deepEqual(counted.sort(), draws.map(String).sort());
    assert.deepEqual(engine.sample(spec, { ...run, draws: 3 }), draws.slice(0, 3));
  }
});

test("the χ² test passes Algorithms 3 to 5 and rejects 1 and 2", () => {
  const fair = {
    slice: false,
    "corner-walk": false,
    "largest-first": true,
    "nijenhuis-wilf": true,
    "coin-flip": true,
  };
  for (const [sampler, isFair] of Object.entries(fair)) {
    const { rows } = engine.tally({ sampler, n: 6 }, { draws: 110_000, seed: 1 });
    const tail = engine.chiSquareTail(
      sum(rows.map(({ count }) => (count - 10_000) ** 2 / 10_000)),
      10,
    );
    assert.ok(isFair ? tail > 1e-3 : tail < 1e-100, `${sampler}: ${tail}`);
  }
});

test("runs without a seed differ, and the high bits of a seed count", () => {
  const draw = (seed) => engine.sample({ sampler: "nijenhuis-wilf", n: 500 }, { draws: 2, seed });
  assert.notDeepEqual(draw(), draw());
  assert.notDeepEqual(draw(1), draw(2 ** 32 + 1));
});

test("large draws have the right sum and length", () => {
  const specs = [
    { sampler: "boltzmann", n: 10 ** 6 },
    { sampler: "boltzmann", n: 10 ** 6, rules: { length: 3000 } },
    { sampler: "plancherel", n: 10 ** 5 },
    { sampler: "nijenhuis-wilf", n: 10_000 },
    { sampler: "composition-exact", n: 10_000, rules: { length: 500, maxPart: 40 } },
  ];
  for (const spec of specs) {
    const [parts] = engine.sample(spec, { draws: 1, seed: 1 });
    assert.equal(sum(parts), spec.n);
    if (spec.rules) assert.equal(parts.length, spec.rules.length);
  }
});

test("refusals name the cause, and the engine goes on", () => {
  const cases = [
    [{ sampler: "coin-flip", n: 100 }, { draws: 1 }, /hopeless.*10\^21 attempts/],
    [{ sampler: "coin-flip", n: 50_000 }, { draws: 1 }, /hopeless/],
    [
      { sampler: "composition-bars", n: 900, rules: { length: 100, maxPart: 10 } },
      { draws: 1 },
      /hopeless/,
    ],
    [{ sampler: "slice", n: 6, rules: { maxPart: 3 } }, { draws: 1 }, /cannot honour rules/],
    [{ sampler: "unrank", n: 5, rules: { length: 10 } }, { draws: 1 }, /No partition/],
    [{ sampler: "composition-exact", n: 6 }, { draws: 1 }, /length/],
    [{ sampler: "lucky", n: 6 }, { draws: 1 }, /lucky.*corner-walk/],
    [{ sampler: "slice", n: 6, colour: 1 }, { draws: 1 }, /colour/],
    [{ sampler: "slice", n: 2 ** 32 + 6 }, { draws: 1 }, /limit/],
    [{ sampler: "boltzmann", n: 10 ** 9 }, { draws: 1000 }, /limit/],
    [{ sampler: "slice", n: 6 }, { draws: 2 ** 40 }, /limit/],
    [{ sampler: "slice", n: 6 }, { draws: -1 }, /negative/],
    [{ sampler: "slice", n: 6 }, { draws: 1, seed: 0.5 }, /whole/],
    [{ sampler: "slice", n: 6 }, { draws: 1, seed: 2 ** 53 }, /limit/],
  ];
  for (const [spec, run, message] of cases) {
    assert.throws(() => engine.sample(spec, run), message);
    assert.throws(() => engine.tally(spec, run), message);
  }
  assert.throws(() => engine.law({ sampler: "slice", n: 1000 }), /limit on the outcomes/);
  assert.throws(() => engine.chiSquareTail(1, 0), /degree of freedom/);
  assert.deepEqual(engine.tally({ sampler: "slice", n: 6 }, { draws: 0 }), {
    rows: [],
    attempts: 0,
  });
});
