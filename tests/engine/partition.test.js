import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, reference } from "./support.js";

test("conjugate agrees with the reference", () => {
  for (const { partition, image } of reference.conjugates) {
    assert.deepEqual(engine.conjugate(partition), image);
  }
});

test("arguments are refused by name instead of wrapping", () => {
  const circular = [];
  circular.push(circular);
  const cases = [
    [[3, 1.5], /parts\[1\] = 1\.5 is not a whole number/],
    [[3, -1], /parts\[1\] = -1 is negative/],
    [[Number.NaN], /parts.*NaN/],
    [[2 ** 32 + 3], /limit.*4,294,967,295/],
    [[1_000_001], /limit on the largest part/],
    [new Array(2 ** 31), /limit/],
    ["3,1", /parts is wrong/],
    [undefined, /parts.*missing/],
    [new Set([3]), /plain numbers/],
    [circular, /nested too deeply/],
  ];
  for (const [parts, message] of cases) assert.throws(() => engine.conjugate(parts), message);
  assert.deepEqual(engine.conjugate(Uint32Array.of(3, 1)), [2, 1, 1]);
});
