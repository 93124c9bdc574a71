// What the page says about diagrams, orders and bijections.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  allUpTo,
  choose,
  compositions,
  copies,
  factorial,
  flip,
  howMany,
  isDistinct,
  isOdd,
  isSelfConjugate,
  largest,
  neighbours,
  p,
  partitions,
  paths,
  product,
  range,
  sum,
} from "./brute.js";
import { engine } from "./support.js";

const image = (id, parts, options) => engine.bijection(id, parts, options).image;
const hooksOf = (parts) =>
  engine
    .bijection("sylvester", parts)
    .steps.map(({ caption }) => caption)
    .filter(({ step }) => step === "markHook");
const sameMembers = (one, other) =>
  assert.deepEqual(one.map(String).sort(), other.map(String).sort());

test("flipping twice leads back, and trades the length for the largest part", () => {
  for (const parts of allUpTo(12)) {
    assert.deepEqual(engine.conjugate(parts), flip(parts));
    assert.deepEqual(flip(flip(parts)), parts);
    assert.equal(largest(flip(parts)), parts.length);
  }
});

test("n! over the product of the hook lengths counts the ways to build a diagram", () => {
  for (const parts of allUpTo(9)) {
    const columns = flip(parts);
    const hooks = parts.flatMap((part, row) =>
      range(0, part - 1).map((column) => part - column + columns[column] - row - 1),
    );
    assert.equal(factorial(sum(parts)) / product(hooks), paths(parts));
  }
});

test("one more place can take a cell than can lose one", () => {
  for (const parts of allUpTo(12))
    assert.equal(neighbours(parts).length, neighbours(parts, -1).length + 1);
});

test("the index is f(n, r1 − 1) + f(n − r1, r2 − 1) + …", () => {
  for (const n of range(0, 12)) {
    for (const [index, parts] of partitions(n).entries()) {
      const terms = parts.map((part, row) => partitions(sum(parts.slice(row)), part - 1).length);
      assert.equal(sum(terms), index);
    }
  }
});

test("6 is the first number with two partitions of which neither dominates", () => {
  const dominates = (a, b) =>
    a.every((_, row) => sum(a.slice(0, row + 1)) >= sum(b.slice(0, row + 1)));
  const hasPair = (n) =>
    partitions(n).some((a) => partitions(n).some((b) => !dominates(a, b) && !dominates(b, a)));
  assert.equal(range(0, 6).find(hasPair), 6);
});

test("only 2 has no self-conjugate partition", () => {
  assert.deepEqual(
    range(0, 24).filter((n) => howMany(n, isSelfConjugate) === 0),
    [2],
  );
});

test("the hooks of self-conjugate diagrams are exactly the distinct odd parts", () => {
  for (const n of range(0, 22)) {
    const unfolded = partitions(n)
      .filter(isSelfConjugate)
      .map((parts) => image("unfold-hooks", parts));
    sameMembers(unfolded, partitions(n).filter(isOdd).filter(isDistinct));
  }
});

test("Glaisher's merging writes each number of copies in base d", () => {
  for (const d of [2, 3, 4]) {
    for (const parts of allUpTo(14).filter((each) => each.every((part) => part % d))) {
      const merged = image("glaisher", parts, { d });
      for (const size of new Set(parts)) {
        const digits = [...copies(parts, size).toString(d)].reverse().map(Number);
        assert.deepEqual(
          digits.map((_, place) => copies(merged, size * d ** place)),
          digits,
        );
      }
    }
  }
});

test("from one of Sylvester's hooks to the next, one arm is 1 shorter and the other no longer", () => {
  for (const parts of allUpTo(18).filter(isOdd)) {
    const hooks = hooksOf(parts);
    assert.equal(sum(hooks.map(({ across, down }) => across + down + 1)), sum(parts));
    for (const [place, hook] of hooks.slice(1).entries()) {
      const losses = [hooks[place].across - hook.across, hooks[place].down - hook.down];
      assert.ok(losses.includes(1) && Math.min(...losses) >= 0, `${parts}`);
    }
  }
});

test("Sylvester's innermost hook is straight", () => {
  for (const parts of allUpTo(18).slice(1).filter(isOdd)) {
    const { across, down, leftward } = hooksOf(parts).at(-1);
    assert.equal(leftward ? down : across, 0);
  }
});

test("distinct rows nest in just one way, with a run for each size of odd part", () => {
  for (const n of range(0, 18)) {
    const odd = partitions(n).filter(isOdd);
    const images = odd.map((parts) => image("sylvester", parts));
    sameMembers(images, partitions(n).filter(isDistinct));
    const runs = images.map((parts) => parts.filter((part) => !parts.includes(part + 1)).length);
    assert.deepEqual(
      runs,
      odd.map((parts) => new Set(parts).size),
    );
  }
});

test("the triangle's proof by largest part is the proof by length in the mirror", () => {
  for (const parts of allUpTo(11).slice(1)) {
    assert.deepEqual(image("triangle-largest", parts), flip(image("triangle-length", flip(parts))));
  }
});

test("p(n − 1) partitions of n have a 1, and from n = 2 on some have none", () => {
  for (const n of range(1, 20)) {
    assert.equal(
      howMany(n, (parts) => parts.includes(1)),
      p(n - 1),
    );
    assert.equal(p(n) > p(n - 1), n >= 2);
  }
});

test("the Fibonacci map's 1s tell the smallest part, and it misses something from n = 5 on", () => {
  for (const n of range(2, 16)) {
    const inputs = partitions(n).filter((parts) => !parts.includes(1));
    for (const parts of inputs)
      assert.equal(copies(image("fibonacci", parts), 1) + 2, parts.at(-1));
    assert.equal(inputs.length < p(n - 2), n >= 5);
  }
});

test("n has 2^(n−1) compositions, from n = 3 on more than partitions", () => {
  for (const n of range(1, 12)) {
    assert.equal(compositions(n).length, 2 ** (n - 1));
    assert.equal(p(n) < 2 ** (n - 1), n >= 3);
    assert.equal(compositions(n).filter(({ length }) => length === 3).length, choose(n - 1, 2));
  }
});

test("blocks of weight d build every partition exactly n times", () => {
  for (const n of range(1, 12)) {
    const weights = new Map();
    for (const d of range(1, n)) {
      for (const j of range(1, Math.floor(n / d))) {
        for (const rest of partitions(n - j * d)) {
          const built = `${[...rest, ...Array(j).fill(d)].sort((a, b) => b - a)}`;
          weights.set(built, (weights.get(built) ?? 0) + d);
        }
      }
    }
    assert.deepEqual([...weights.values()], Array(p(n)).fill(n));
  }
});

const diagonalOf = (parts) => parts.filter((part, row) => part === parts[0] - row).length;

test("Franklin's move fails just where the diagonal reaches the last row and m is s or s + 1", () => {
  for (const parts of allUpTo(26).slice(1).filter(isDistinct)) {
    const [m, s] = [parts.at(-1), diagonalOf(parts)];
    const stuck = s === parts.length && (m === s || m === s + 1);
    assert.equal(engine.franklin(parts).image === null, stuck);
    if (stuck) assert.equal(sum(parts), (s * (3 * s + (m === s ? -1 : 1))) / 2);
  }
});

test("the cells that Franklin's move takes are those that move back", () => {
  for (const parts of allUpTo(22).filter(isDistinct)) {
    const moved = engine.franklin(parts).image;
    if (!moved) continue;
    const [m, s] = [parts.at(-1), diagonalOf(parts)];
    if (m <= s) assert.ok(diagonalOf(moved) === m && moved.at(-1) > m);
    else assert.ok(moved.at(-1) === s && diagonalOf(moved) >= s);
    assert.equal(moved.length - parts.length, m <= s ? -1 : 1);
    assert.deepEqual(engine.franklin(moved).image, parts);
  }
});

test("the identities of the List view hold, and the near miss fails", () => {
  const gaps = (gap) => (parts) => parts.slice(1).every((part, row) => parts[row] - part >= gap);
  const residues =
    (modulus, ...allowed) =>
    (parts) =>
      parts.every((part) => allowed.includes(part % modulus));
  const atMost = (most) => (parts) => parts.every((part) => copies(parts, part) <= most);
  const firstDifference = (a, b) => range(0, 22).find((n) => howMany(n, a) !== howMany(n, b));
  const identities = [
    [isOdd, isDistinct],
    [residues(3, 1, 2), atMost(2)],
    [residues(4, 1, 2, 3), atMost(3)],
    [gaps(2), residues(5, 1, 4)],
    [(parts) => gaps(2)(parts) && !parts.includes(1), residues(5, 2, 3)],
  ];
  for (const [a, b] of identities) assert.equal(firstDifference(a, b), undefined);
  assert.equal(firstDifference(gaps(3), residues(6, 1, 5)), 9);
});
