// What the page says about diagrams, orders and bijections, against brute force and the engine.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  allUpTo,
  compositions,
  copies,
  diagonalOf,
  distinct,
  factorial,
  flip,
  howMany,
  isDistinct,
  isOdd,
  isSelfConjugate,
  P,
  p,
  partitions,
  paths,
  picks,
  product,
  range,
  sum,
  written,
} from "./brute.js";
import { assertHolds, evaluate, holds } from "./page/formula.js";
import { PAIRS } from "./page/index.js";
import { wordsAt } from "./page/says.js";
import { engine } from "./support.js";

const image = (id, parts, options) => engine.bijection(id, parts, options).image;
const ofMap = (id) => wordsAt(`bijections/maps/${id}`);

test("the glossary's examples", () => {
  const says = wordsAt("glossary");
  says`become columns: 4+2 and ${written(flip([4, 2]))}.`;
  says`a list of 11 ends at ${engine.rank([6])}.`;
  says`in $1+2q+3q^2$, that of $q^2$ is 3.`;
  says`With 11 outcomes that is 1/11.`;
  says`9 of 100 draws is ${String(9 / 100)}.`;
});

test("the Ferrers view: counts, and the hook length formula", () => {
  const says = wordsAt("ferrers/page");
  says`It has exactly ${p(0)}: the empty diagram`;
  says`all ${p(4)} partitions of 4.`;
  says`Divide $n!$ by the product of all hook lengths and you get the number of ways to build`;
  for (const parts of allUpTo(9)) {
    const columns = flip(parts);
    const hooks = parts.flatMap((part, row) =>
      range(0, part - 1).map((column) => part - column + columns[column] - row - 1),
    );
    assert.equal(factorial(sum(parts)) / product(hooks), paths(parts));
  }
});

test("the List view: the index as printed, and the first pair of which neither dominates", () => {
  const says = wordsAt("list/view/page");
  const f = (n, cap) => partitions(n, cap).length;
  for (const parts of allUpTo(12).filter(({ length }) => length === 2)) {
    const at = { f, n: sum(parts), r_1: parts[0], r_2: parts[1] };
    assert.equal(evaluate(says.formula("r_1-"), at), Number(engine.rank(parts)));
  }
  const dominates = (a, b) =>
    a.every((_, row) => sum(a.slice(0, row + 1)) >= sum(b.slice(0, row + 1)));
  const first = range(0, 9).find((n) =>
    picks([partitions(n), partitions(n)]).some(([a, b]) => !dominates(a, b) && !dominates(b, a)),
  );
  says`two partitions of ${first} of which neither dominates the other. Is there such a pair for ${first - 1}?`;
  const powers = engine.parse(says.formula("1^"));
  says`stands for a ${powers[0]} and ${copies(powers, 1)} 1s`;
});

test("the pairs of families that the page calls theorems agree, and the near miss does not", () => {
  const size = (family, n) =>
    family === "selfConjugate"
      ? howMany(n, isSelfConjugate)
      : Number(engine.count(n, family.rules));
  for (const [name, [left, right]] of Object.entries(PAIRS)) {
    const agree = range(1, 22).every((n) => size(left, n) === size(right, n));
    if (agree) wordsAt(`list/families/theorems/${name}`)`they always do`;
    else wordsAt(`list/families/pairs/${name}`)`A near miss: gaps of ${left.rules.minGap}`;
  }
  const says = wordsAt("list/families");
  says`Rogers–Ramanujan: gaps of ${PAIRS["rogers-ramanujan"][0].rules.minGap}`;
  says`no multiple of ${PAIRS.glaisher[0].rules.residues.modulus},`;
  says`${PAIRS.conjugate[0].rules.length} parts, largest part ${PAIRS.conjugate[1].rules.largestPart}`;
  assertHolds(says.formula("1+q^r="), { q: 0.5, r: 3 });
});

test("Glaisher's merging writes each number of copies in base d", () => {
  const [four, two] = image("glaisher", Array(6).fill(1));
  ofMap(
    "glaisher",
  )`6 copies become a row of ${four} copies and a row of ${two}.…written in base $d$`;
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

test("Sylvester's hooks are as the page describes them", () => {
  const says = ofMap("sylvester");
  says`one arm gets exactly 1 shorter and the other gets no longer…the innermost hook is straight`;
  says`different sizes among the odd parts, and the runs of consecutive numbers`;
  for (const parts of allUpTo(18).slice(1).filter(isOdd)) {
    const { steps, image: rows } = engine.bijection("sylvester", parts);
    const hooks = steps.map(({ caption }) => caption).filter(({ step }) => step === "markHook");
    for (const [place, hook] of hooks.slice(1).entries()) {
      const losses = [hooks[place].across - hook.across, hooks[place].down - hook.down];
      assert.ok(losses.includes(1) && Math.min(...losses) >= 0, `${parts}`);
    }
    const { across, down, leftward } = hooks.at(-1);
    assert.equal(leftward ? down : across, 0);
    assert.equal(rows.filter((part) => !rows.includes(part + 1)).length, new Set(parts).size);
  }
});

test("only one number has no self-conjugate partition", () => {
  const lacking = range(0, 24).filter((n) => howMany(n, isSelfConjugate) === 0);
  ofMap("unfold-hooks")`Only ${lacking.length} number has no`;
  ofMap("conjugate")`Find a partition of 9 that is its own partner`;
  assert.ok(!lacking.includes(9));
});

test("the triangle's two proofs claim what is true, and are mirror images", () => {
  const [byLength, byLargest] = ["triangle-length", "triangle-largest"].map(ofMap);
  for (const [says, n, k] of picks([[byLength, byLargest], range(1, 9), range(1, 9)]))
    assertHolds(says.formula("P(n,k)="), { P, n, k });
  const [n, k] = [12, 4];
  const sums = new Set(
    engine.list(n, { length: k }).map((parts) => sum(image("triangle-length", parts))),
  );
  for (const says of [byLength, byLargest]) {
    const printed = says.at("why").text.match(/(?<=sum \$)[^$]+/g);
    assert.deepEqual(new Set(printed.map((tex) => evaluate(tex, { n, k }))), sums);
  }
  byLength`$n=15$ and $k=5$. How do the ${P(15, 5)} partitions split?`;
  byLargest`4+4+3+1 here, and its conjugate ${written(flip([4, 4, 3, 1]))} by`;
  for (const parts of allUpTo(11).slice(1))
    assert.deepEqual(image("triangle-largest", parts), flip(image("triangle-length", flip(parts))));
});

test("the bounds that adding a 1, the Fibonacci map and the commas prove", () => {
  const [addOne, fibonacci, commas] = ["add-one", "fibonacci", "plus-or-comma"].map(ofMap);
  addOne`From $n=${range(1, 9).find((n) => p(n) > p(n - 1))}$ on it misses`;
  commas`from $n=${range(1, 9).find((n) => p(n) < compositions(n).length)}$ on some`;
  fibonacci`what the smallest part was: two more`;
  for (const n of range(2, 12)) {
    assertHolds(fibonacci.formula("\\le p"), { p, n });
    assert.equal(evaluate(commas.formula("2^"), { n }), compositions(n).length);
    for (const parts of partitions(n).filter((each) => !each.includes(1)))
      assert.equal(copies(image("fibonacci", parts), 1) + 2, parts.at(-1));
  }
});

test("blocks of weight d build every partition n times, so Algorithm 4's chances add up to 1", () => {
  const says = ofMap("n-fold");
  for (const n of range(1, 12)) {
    const over = picks([range(1, n), range(1, n)]).map(([d, j]) => ({ d, j }));
    assertHolds(says.formula("\\sum"), { p, n, over });
    assertHolds(wordsAt("samplers/view/page").formula("\\sum"), { p, n, over });
    assertHolds(`1 = \\sum ${says.formula("jd)/")}`, { p, n, over });
  }
});

test("Franklin's move goes and fails where the page says", () => {
  const says = wordsAt("franklin");
  const failures = [
    ["m=s", "s(3s-"],
    ["m=s+", "s(3s+"],
  ].map((pair) => pair.map(says.formula));
  const [goesUp, comesDown] = ["ruleRow", "ruleDiagonal"].map((rule) => says.at(rule).formula("m"));
  for (const parts of allUpTo(26).slice(1).filter(isDistinct)) {
    const at = { m: parts.at(-1), s: diagonalOf(parts) };
    const moved = engine.franklin(parts).image;
    const failure = at.s === parts.length && failures.find(([condition]) => holds(condition, at));
    assert.equal(moved === null, Boolean(failure));
    if (failure) assert.equal(evaluate(failure[1], at), sum(parts));
    else assert.equal(moved.length - parts.length, holds(comesDown, at) - holds(goesUp, at));
  }
  const unpaired = range(16, 30).filter((n) => distinct(n).length % 2 === 1);
  says`partition of ${unpaired[0]} that has no partner, and then that of ${unpaired[1]}.`;
});
