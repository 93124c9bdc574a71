// What it costs to load the engine, and the shapes in which its answers arrive.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { mock, test } from "node:test";

const compilers = ["compile", "Module"].map((name) => mock.method(WebAssembly, name).mock);
const compilations = () => compilers.reduce((sum, spy) => sum + spy.callCount(), 0);
const { engine } = await import("./support.js");

test("the workbook reader is compiled for the first workbook, and not before", () => {
  assert.equal(engine.count(5), 7n);
  assert.deepEqual(engine.readCounts(Buffer.from("3\n1")).counts, [3, 1]);
  const before = compilations();
  const book = readFileSync(new URL("../reference/tables/workbook.xlsx", import.meta.url));
  for (const _ of ["first", "second"]) {
    assert.deepEqual(engine.readCounts(book).counts, [12, 5, 1]);
    assert.equal(compilations(), before + 1);
  }
});

test("lists of parts are plain arrays, also when they are empty", () => {
  assert.deepEqual(engine.list(3), [[1, 1, 1], [2, 1], [3]]);
  assert.deepEqual(engine.list(0), [[]]);
  assert.deepEqual(engine.list(3, { length: 4 }), []);
  assert.deepEqual(engine.listCompositions(1, { length: 2 }).flat(), [0, 1, 1, 0]);
  assert.deepEqual(engine.sample({ sampler: "slice", n: 1 }, { draws: 2 }), [[1], [1]]);
});

test("a number past 2^53 in a note or a refusal arrives rounded", () => {
  const large = Number.MAX_SAFE_INTEGER;
  const { notes } = engine.readCounts(Buffer.from(`a,${large}\nb,${large}\nTotal,${large}`));
  assert.deepEqual(notes, [{ kind: "totalLeftOut", row: 3, value: large, sum: 2 * large }]);
  assert.throws(
    () => engine.parse(`${2n ** 60n}-element Vector{Int64}: 2 1`),
    ({ problem }) => problem.claimed === 2 ** 60,
  );
});
