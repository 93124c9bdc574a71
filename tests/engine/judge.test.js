import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, research } from "./support.js";

const unanimous = (picks) => [0, 0, 0, 0, 0, picks, 0, 0, 0, 0, 0];

test("tails agree with brute force to 1 part in a million", () => {
  assert.ok(research.tails.length > 0);
  for (const { counts, tail } of research.tails) {
    const found = engine.judge(counts);
    assert.equal(found.method, "exact");
    assert.ok(Math.abs(found.tail / tail - 1) < 1e-6, `${counts}: ${found.tail}`);
  }
});

test("the exact tail is a sum over the partitions of the number of picks", () => {
  for (const picks of [1, 15, 40]) {
    const { terms } = engine.judge(unanimous(picks));
    assert.equal(BigInt(terms), engine.count(picks, { maxLength: 11 }));
  }
});

test("64 picks are judged exactly among any number of outcomes, and more name their estimate", () => {
  const methodFor = (picks, outcomes) =>
    engine.judge([picks, ...Array(outcomes - 1).fill(0)]).method;
  assert.deepEqual(
    [methodFor(64, 100), methodFor(65, 100), methodFor(77, 11), methodFor(78, 11)],
    ["exact", "simulation", "exact", "chiSquare"],
  );
});

test("a small tally is biased, suspicious or too few, and says what it would miss", () => {
  assert.equal(engine.judge(unanimous(15)).verdict, "biased");
  assert.equal(engine.judge([3, 9, 5, 2, 1]).verdict, "suspicious");
  const { verdict, blindSpot } = engine.judge([3, 2, 3, 2, 3, 3, 2, 3, 2, 3, 2]);
  assert.equal(verdict, "tooFew");
  assert.ok(blindSpot.favourite > 2 && blindSpot.moreDraws >= 28);
});

test("a watched sampler passes with a bound on its bias, and a biased one is caught", () => {
  const watched = (sampler) => {
    const { rows } = engine.tally({ sampler, n: 6 }, { draws: 10_000, seed: 1 });
    const counts = rows.map(({ count }) => count);
    return engine.judge(counts, { watched: true });
  };
  const fair = watched("largest-first");
  assert.deepEqual([fair.verdict, fair.method], ["consistent", "watched"]);
  assert.ok(fair.largestBias > 0 && fair.largestBias < 0.05);
  const biased = watched("corner-walk");
  const { totalVariation } = research.bias.find((row) => row.sampler === "corner-walk");
  assert.ok(biased.verdict === "biased" && biased.largestBias > totalVariation);
});

test("counts that cannot be judged are refused with the cause", () => {
  for (const [counts, cause] of [
    [[3, -1, 2], /counts\[1\].*-1/],
    [[3, 1.5, 2], /counts\[1\].*1\.5/],
    [[3, Number.NaN], /counts.*NaN/],
    [[], /nothing to judge/i],
    [[0, 0, 0], /nothing to judge/i],
    [undefined, /counts/],
  ]) {
    assert.throws(() => engine.judge(counts), cause, String(counts));
  }
});
