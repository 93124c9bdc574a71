import assert from "node:assert/strict";
import { test } from "node:test";
import { coinFlip, cornerWalk, largestFirst, nijenhuisWilf, slice } from "./programs.js";
import { engine } from "./support.js";
import { typeCheck } from "./typeCheck.js";

const text = ({ numerator, denominator }) => `${numerator}/${denominator}`;

function refusal(n, program, budget) {
  try {
    engine.lawOf(n, program, budget);
  } catch (error) {
    return { ...error.problem, message: error.message };
  }
  assert.fail(`${program} was not refused`);
}

test("Algorithms 1–5 have their built-in laws", () => {
  for (const [sampler, program, verdict] of [
    ["slice", slice, "biased"],
    ["corner-walk", cornerWalk, "biased"],
    ["largest-first", largestFirst, "fair"],
    ["nijenhuis-wilf", nijenhuisWilf, "fair"],
    ["coin-flip", coinFlip, "fair"],
  ]) {
    const law = engine.lawOf(7, program(7));
    assert.deepEqual(law.rows, engine.law({ sampler, n: 7 }), sampler);
    assert.deepEqual([law.complete, law.verdict, text(law.unexplored)], [true, verdict, "0/1"]);
  }
  // Of 8 sequences of three coins 5 give a partition; 1+2 is given up after two.
  const { restartChance, choicesPerDraw, paths } = engine.lawOf(4, coinFlip(4));
  assert.deepEqual([text(restartChance), text(choicesPerDraw), paths], ["3/8", "22/5", 7]);
  assert.equal(text(engine.lawOf(0, () => []).rows[0]), "1/1");
});

test("Fristedt's coins are fair, with odds far past 2^53", () => {
  const law = engine.lawOf(10, ({ coin, restart }) => {
    const parts = [];
    let rest = 10;
    for (let size = 1n; size <= 10n; size++) {
      while (coin(667n ** size, 1000n ** size)) {
        parts.push(size);
        rest -= Number(size);
        if (rest < 0) restart();
      }
    }
    return rest === 0 ? parts : restart();
  });
  assert.deepEqual([law.verdict, law.rows.length, text(law.rows[0])], ["fair", 42, "1/42"]);
});

test("a loop that retries gets bounds, within its budget", () => {
  const retrying = (outcomes) => (dice) => {
    for (;;) {
      const parts = dice.pick([null, ...outcomes]);
      if (parts) return parts;
    }
  };
  const even = engine.lawOf(2, retrying([[2], [1, 1]]), { paths: 6 });
  assert.deepEqual([even.complete, even.verdict, even.paths], [false, "undecided", 6]);
  assert.deepEqual([...even.rows, even.unexplored].map(text), ["13/27", "13/27", "1/27"]);
  assert.equal(engine.lawOf(2, retrying([[2], [2], [1, 1]]), { paths: 50 }).verdict, "biased");
  assert.deepEqual(engine.lawOf(2, slice(2), { paths: 0 }).rows, []);
});

test("every bad die is named, even if the program catches it", () => {
  const ab = ["a", "b"];
  for (const [die, given, fault] of [
    ...[[0], [2.5], [-1], [Number.NaN], [1 / 0], ["6"], [], [1, 6], [[6]], [-1n]].map((given) => [
      "roll",
      given,
      "sides",
    ]),
    ...[[3, 2], [0.3], [-1, 2], [0, 0], [1, null], ["1", 2], [-1n, 2n]].map((given) => [
      "coin",
      given,
      "odds",
    ]),
    ["coin", [1, 5 ** 30], "inexact"],
    ...[[], [[]], [3], ["ab"], [new Set(ab)], [[], []]].map((given) => ["pick", given, "options"]),
    ...[[1, -1], [0.5, 0.5], [1, "1"], [1, undefined], 2, null].map((weights) => [
      "pick",
      [ab, weights],
      "weights",
    ]),
    ["pick", [ab, [1]], "lengths"],
    ["pick", [ab, [1, 2, 3]], "lengths"],
    ["pick", [ab, [0, 0n]], "allZero"],
  ]) {
    const found = refusal(1, (dice) => {
      try {
        dice[die](...given);
      } catch {}
      return [1];
    });
    assert.deepEqual([found.code, found.fault], ["badDie", fault], found.message);
  }
  assert.match(
    refusal(1, (dice) => dice.pick(ab, [0, 0])).message,
    /^pick\(\["a", "b"\], \[0, 0]\)/,
  );
  for (const huge of [(dice) => dice.roll(2n ** 60n), (dice) => dice.coin(1n, 1n << 3000n)]) {
    assert.equal(refusal(1, huge).code, "pastLimit");
  }
});

test("what is no partition of n is shown with the choices that led to it", () => {
  const wrong = refusal(3, ({ roll, pick }) => (roll(9) === 4 ? pick([[3], [2, 2]]) : [3]));
  assert.equal(wrong.code, "otherSum");
  assert.match(
    wrong.message,
    /after roll\(9\) → 4, pick\(\[\[3], \[2, 2]]\) → \[2, 2]\. .* 4, not/,
  );
  assert.equal(text(wrong.path.chance), "1/18");
  for (const [result, returned] of [
    [undefined, "undefined"],
    [3, "3"],
    ["3", '"3"'],
    [["3"], '["3"]'],
    [[3, 0], "[3, 0]"],
    [[4, -1], "[4, -1]"],
    [[1.5, 1.5], "[1.5, 1.5]"],
    [[2 ** 32 + 3], "[4294967299]"],
    [Promise.resolve([3]), "a Promise"],
  ]) {
    const found = refusal(3, () => result);
    assert.deepEqual([found.code, found.returned], ["noPartition", returned]);
  }
  assert.equal(refusal(3, (dice) => dice.restart()).code, "alwaysRestarts");
});

test("chance from elsewhere is refused", () => {
  const kept = [];
  for (const program of [
    () => (Math.random() < 0.5 ? [2] : [1, 1]),
    (dice) => dice.pick([[2], [1, 1]].toSorted(() => Math.random() - 0.5)),
    (dice) => (kept.push(dice.coin()) % 2 ? [2] : [1, 1]),
  ]) {
    assert.equal(refusal(2, program).code, "notRepeatable");
  }
});

test("a restart counts even if it is caught", () => {
  const caught = (dice) => {
    for (;;) {
      try {
        return coinFlip(6)(dice);
      } catch {}
    }
  };
  assert.deepEqual(engine.lawOf(6, caught), engine.lawOf(6, coinFlip(6)));
});

test("a program may call lawOf, and may throw, and the engine goes on working", () => {
  const before = engine.lawOf(4, slice(4));
  const nested = (dice) => dice.pick(engine.lawOf(4, slice(4)).rows).outcome;
  assert.equal(engine.lawOf(4, nested).verdict, "fair");

  const own = new Error("mine");
  const throwing = (dice) => {
    if (dice.roll(30) === 17) throw own;
    return [1];
  };
  // Often enough to use up the wasm's stack, if a throw leaked any of it.
  for (let round = 0; round < 3000; round++) {
    assert.throws(
      () => engine.lawOf(1, throwing),
      (error) => error === own,
    );
  }
  const recursive = (dice) => [dice.coin(1, 3), ...recursive(dice)];
  assert.throws(() => engine.lawOf(1, recursive), RangeError);
  let keptDice;
  engine.lawOf(1, (dice) => {
    keptDice = dice;
    return [1];
  });
  assert.throws(() => keptDice.roll(2), /only while lawOf/);
  assert.deepEqual(engine.lawOf(4, slice(4)), before);
});

test("its own arguments are checked", () => {
  for (const n of [-1, 1.5, Number.NaN, 10_001, "3"]) assert.ok(refusal(n, slice(3)).code);
  assert.match(refusal(3, [3]).message, /program .*expected a function/);
  for (const budget of [5, { path: 5 }, { paths: -1 }])
    assert.ok(refusal(3, slice(3), budget).code);
  assert.equal(engine.lawOf(3n, slice(3), { paths: 9n }).complete, true);
});

test("its types describe it", () => typeCheck("tests/engine/lawOf.ts"));
