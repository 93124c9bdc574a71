import assert from "node:assert/strict";
import { test } from "node:test";
import { engine, reference } from "./support.js";

const rowsOf = ({ cells }) => {
  const rows = [];
  for (const { row } of cells) rows[row] = (rows[row] ?? 0) + 1;
  return rows;
};

test("franklin agrees with the reference, and its steps end on the image", () => {
  for (const { partition, image } of reference.franklin) {
    const moved = engine.franklin(partition);
    assert.deepEqual(moved.image, image);
    assert.deepEqual(rowsOf(moved.steps.at(-1)), image ?? partition);
  }
});

test("franklin says which case applies", () => {
  const { smallest, diagonal, outcome } = engine.franklin([7, 6, 5, 3, 2]);
  assert.deepEqual([smallest, diagonal, outcome], [2, 3, "rowMoves"]);
  const outcomes = [[8, 7, 5, 3], [5, 4, 3], [6, 5, 4], []].map((p) => engine.franklin(p).outcome);
  assert.deepEqual(outcomes, ["diagonalMoves", "rowStuck", "diagonalStuck", "empty"]);
});

test("each map gives its image and the way back", () => {
  const cases = [
    ["conjugate", [7, 4, 3], {}, [3, 3, 3, 2, 1, 1, 1]],
    ["glaisher", [5, 3, 3, 3, 1, 1, 1, 1], {}, [6, 5, 4, 3]],
    ["glaisher", [2, 2, 2, 2, 1], { d: 3 }, [6, 2, 1]],
    ["sylvester", [7, 5, 5, 3, 1], {}, [8, 6, 4, 2, 1]],
    ["unfold-hooks", [5, 4, 3, 2, 1], {}, [9, 5, 1]],
    ["triangle-length", [5, 3, 2, 2], {}, [4, 2, 1, 1]],
    ["triangle-largest", [4, 4, 3, 1], {}, [4, 3, 1]],
    ["add-one", [], {}, [1]],
    ["fibonacci", [7, 6, 5], {}, [7, 6, 1, 1, 1]],
    ["plus-or-comma", [2, 1, 3], {}, [0, 1, 1, 0, 0]],
    ["n-fold", [5, 3, 3, 3, 1], { cell: 10 }, [5, 3, 1]],
  ];
  for (const [id, parts, options, image] of cases) {
    const moved = engine.bijection(id, parts, options);
    assert.deepEqual(moved.image, image, id);
    assert.deepEqual(rowsOf(moved.steps[0]), parts, id);
    assert.deepEqual(engine.bijection(id, image, moved.undo).image, parts, id);
  }
  assert.deepEqual(engine.bijection("glaisher", [1, 4], { inverse: true }).image, [1, 1, 1, 1, 1]);
});

test("steps are plain data", () => {
  assert.deepEqual(engine.bijection("conjugate", [2]).steps.at(-1), {
    cells: [
      { id: 0, row: 0, column: 0, mark: "first" },
      { id: 1, row: 1, column: 0, mark: "first" },
    ],
    caption: { step: "turn", largest: 1, length: 2 },
  });
});

test("large partitions have an image, and no steps", () => {
  const odd = Array.from({ length: 20_000 }, (_, row) => 2 * Math.floor((20_000 - row) / 3) + 1);
  for (const id of ["glaisher", "sylvester"]) {
    const { image, steps } = engine.bijection(id, odd);
    assert.equal(steps, null);
    assert.equal(new Set(image).size, image.length);
    assert.deepEqual(engine.bijection(id, image, { inverse: true }).image, odd);
  }
  const { image, steps } = engine.franklin([900_000, 500_000]);
  assert.deepEqual([image, steps], [[899_999, 500_000, 1], null]);
});

test("refusals name the cause", () => {
  const cases = [
    [["glaisher", [5, 4]], /4 is even/],
    [["glaisher", [6], { d: 3 }], /6 is divisible by 3/],
    [["glaisher", [1], { d: 1 }], /d must be at least 2/],
    [["glaisher", [1], { d: 2 ** 32 + 2 }], /limit/],
    [["glaisher", [1], { base: 2 }], /base/],
    [["glaisher", [2 ** 19, 2 ** 18, 3 * 2 ** 18], { inverse: true }], /limit on the largest part/],
    [["sylvester", [3, 3], { inverse: true }], /3 occurs 2 times/],
    [["sylvester", [3], { d: 3 }], /no use for the option d/],
    [["unfold-hooks", [3, 1]], /row 1 has length 3, but column 1 has length 2/],
    [["triangle-length", [2], { inverse: true }], /needs the option k/],
    [["fibonacci", [2, 1], { inverse: true }], /Nothing maps to this/],
    [["plus-or-comma", [2 ** 32 - 1, 2]], /limit/],
    [["n-fold", [2, 1], { cell: 4 }], /no cell 4/],
    [["shuffle", [1]], /no bijection “shuffle”.*glaisher/],
    [["conjugate", [1.5]], /not a whole number/],
  ];
  for (const [call, message] of cases) assert.throws(() => engine.bijection(...call), message);
  assert.throws(() => engine.franklin([4, 4, 1]), /4 occurs 2 times/);
});
