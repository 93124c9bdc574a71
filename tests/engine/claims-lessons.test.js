// What lessons 1 to 4 say, against brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ALBUM,
  allUpTo,
  coinTable,
  compositions,
  copies,
  diagonalOf,
  distinct,
  flip,
  howMany,
  isDistinct,
  isOdd,
  isSelfConjugate,
  mostCopies,
  ones,
  P,
  p,
  partitions,
  picks,
  range,
  sum,
  surplus,
  waysToPay,
  written,
} from "./brute.js";
import { assertHolds, evaluate, holds } from "./page/formula.js";
import { wordsAt } from "./page/says.js";
import { stepsOf } from "./page/step.js";
import { engine } from "./support.js";

const [diagrams, stamps, franklin, growth] = ["diagrams", "stamps", "franklin", "growth"].map(
  stepsOf,
);

const withLargest = (n, part) => howMany(n, ([first]) => first === part);
const lengthsOf = (all) => [...new Set(all.map(({ length }) => length))].sort();
const ordered = (n, k) => compositions(n).filter(({ length }) => length === k).length;

diagrams("four", (says, accepts) => {
  says`How many partitions does 4 have?`;
  says`It has ${p(4)}.`;
  says`Find all partitions of 4.`;
  says`The largest part can be ${range(1, 4).reverse()}.`;
  assertHolds(says.formula("p(4)"), { p });
  accepts(...partitions(4));
});

diagrams("eight", (says, accepts) => {
  says`8 is twice ${8 / 2}.`;
  says`It has ${p(8)}, over ${Math.floor(p(8) / p(4))} times as many`;
  says`Find all partitions of 8.`;
  says`Largest part 5 leaves ${8 - 5}, which has ${p(3)} partitions.`;
  says`Largest part 3 leaves ${8 - 3}, to be made of 1s, 2s and 3s.`;
  says`part 8, 7, …, 1 there are ${range(1, 8)
    .reverse()
    .map((part) => withLargest(8, part))}.`;
  accepts(...partitions(8));
});

diagrams("odd", (says, accepts) => {
  const odd = partitions(8).filter(isOdd);
  says`such as ${written(odd.at(-3))}.`;
  says`partitions of 8 will be left`;
  says`${odd.length} are left`;
  says`Find all partitions of 8 into odd parts.`;
  says`The largest part is ${[...new Set(odd.map(([first]) => first))].reverse()}.`;
  says`Of the ${p(8)} partitions of 8, ${odd.length} have only odd parts`;
  accepts(...odd);
});

diagrams("distinct", (says, accepts) => {
  says`5+2+1 is fine; 4+4 is not`;
  says`Equally many, ${distinct(8).length}.`;
  says`Find all partitions of 8 into distinct parts.`;
  says`They have ${lengthsOf(distinct(8))} parts. Four would need at least ${written(range(1, 4))}`;
  accepts(...distinct(8));
});

diagrams("glaisher", (says, accepts) => {
  const merged = (parts) => engine.bijection("glaisher", parts).image;
  says`3+3+1+1+1+1 becomes 6+2+2, then ${written(merged([3, 3, 1, 1, 1, 1]))}.`;
  says`What does 7+3+3+1+1+1 become?`;
  says`The two 3s make a ${3 + 3}. Of the three 1s, only two can merge.`;
  accepts([7, 3 + 3, 1 + 1, 1]);
});

diagrams("flip", (says, accepts) => {
  const flipped = flip([6, 4, 3, 3, 1]);
  says`conjugate of 6+4+3+3+1?`;
  says`first column has ${flipped[0]} cells, so the first row will have ${flipped[0]}.`;
  says`${flipped.length}, one for each cell of the top row`;
  says`second column: it has a cell for each part that is at least 2.`;
  accepts(flipped);
});

diagrams("trade", (says, accepts) => {
  const upToThree = partitions(10, 3).length;
  says`of 10 have exactly three parts, like 6+3+1. Others have largest part 3, like 3+3+2+1+1.`;
  says`of each kind does 10 have?`;
  says`with three parts, from ${written(partitions(10).findLast(({ length }) => length === 3))} down`;
  says.at("replies", upToThree)`${upToThree} have 3 or less. Count only those with exactly 3.`;
  says.at("replies", ordered(10, 3))`${ordered(10, 3)} counts every order`;
  says.at("labels", 0)`Exactly 3 parts`;
  says.at("labels", 1)`Largest part 3`;
  accepts(P(10, 3), withLargest(10, 3));
});

diagrams("self-conjugate", (says, accepts) => {
  const shapes = partitions(12).filter(isSelfConjugate);
  says`Flipping does not change ${written(partitions(6).find(isSelfConjugate))}.`;
  says`Every number but ${range(0, 24).filter((n) => howMany(n, isSelfConjugate) === 0)} has one`;
  says`partition of 12.`;
  const side = shapes[0].filter((part, row) => part > row).length;
  says`a square of ${side} by ${side} cells`;
  says`12 has ${shapes.length} such shapes`;
  accepts(...shapes);
});

stamps("few", (says, accepts) => {
  const few = [
    [1, 3],
    [2, 2],
    [5, 1],
  ];
  const canPay = (parts) => parts.every((part) => copies(parts, part) <= new Map(few).get(part));
  says`three stamps worth 1, two worth 2 and one worth 5.`;
  says`In ${waysToPay(few, 7)}.`;
  says`postages 0 to 7 the bars are ${range(0, 7).map((total) => waysToPay(few.slice(0, 2), total))}.`;
  says`Find all ways to pay 7, with or without the 5.`;
  says`If you use the 5, the other stamps must pay ${7 - 5}.`;
  says`adds the bar at ${7 - 5} to the bar at 7.`;
  accepts(...partitions(7).filter(canPay));
});

stamps("brackets", (says, accepts) => {
  const sums = picks([
    [1, 3, 5],
    [2, 4, 6],
  ]).map(sum);
  assert.equal(evaluate(says.formula(")("), { q: 2 }), sum(sums.map((power) => 2 ** power)));
  says`one of 1, 3, 5 plus one of 2, 4, 6?`;
  says`Will $q^8$ appear`;
  assert.equal(copies(sums, 8), 0);
  says.at("labels", 0)`$q^7$`;
  says.at("labels", 1)`$q^9$`;
  accepts(copies(sums, 7), copies(sums, 9));
});

const ALL_STAMPS = sum(ALBUM.map(([value, most]) => value * most));

stamps("postage", (says, accepts) => {
  const before = (total) => waysToPay(ALBUM.slice(0, -1), total);
  const [without, using] = [before(85), before(85 - 50)];
  const postages = [15, 25, 35, 50, 85];
  says`You have six 1s, five 5s, three 10s, two 20s and one 50.`;
  says`$1+q^{20}+q^{40}$ means none, one or both 20s. Only $1+q^{50}$`;
  says`the postages ${postages} have ${postages.map(before)} ways`;
  says`How many ways pay 85, once the 50 is allowed`;
  says`Either you use the 50 or you do not`;
  says`Without the 50 there are ${without} ways, and with it ${using}.…up to ${ALL_STAMPS} at once`;
  says.at("replies", without)`${without} ways do without the 50`;
  says.at("replies", using)`${using} ways use the 50. Can 85 be paid`;
  says.at("replies", without * using)`do not multiply`;
  accepts(waysToPay(ALBUM, 85));
});

stamps("copies", (says, accepts) => {
  const ways = range(1, 8).map((most) => howMany(8, (parts) => mostCopies(parts) <= most));
  const [second, ...later] = ways.slice(1).map((count, before) => count - ways[before]);
  says`With two, the bracket for $r$ is $1+q^r+q^{2r}$`;
  says`coefficient of $q^8$`;
  says`It a little more than doubles them`;
  assert.equal(Math.floor(ways[1] / ways[0]), 2);
  says`second copy adds ${second} ways. No later copy adds more than ${Math.max(...later)},`;
  says.at("replies", second)`${second} partitions use a part twice`;
  says.at("labels", 2)`≤ 3 times`;
  accepts(...ways.slice(0, 3), p(8));
});

stamps("unlimited", (says, accepts) => {
  const [soFar, all] = [coinTable(85, 82)[85], coinTable(85)[85]];
  says`only those up to 82.`;
  says`They add only ${all - soFar} ways`;
  says`$q^{85}$ the coefficient ${soFar}.`;
  says`What is $p(85)$?`;
  says`partitions of 85 that have a part ${range(83, 85)}.`;
  says`one a second would take almost a year. Brackets beyond 85`;
  assert.equal(Math.ceil(all / 86_400 / 30.5), 12);
  says.at("replies", soFar)`no part above 82. Which partitions of 85`;
  says.at("replies", all - 1)`After a part 83 the rest is ${85 - 83}, and 2 has ${p(2)} partitions`;
  accepts(all);
});

stamps("second-variable", (says, accepts) => {
  const ofSix = partitions(6).filter(({ length }) => length === 3);
  const most = Math.max(...range(1, 8).map((k) => P(8, k)));
  const upToThree = partitions(8, 3).length;
  says`$z^3q^6$ has the coefficient ${ofSix.length}: ${ofSix.map(written).reverse()}.`;
  says`commonest for 8?`;
  says`${range(1, 8).filter((k) => P(8, k) === most)} tie`;
  says`coefficient of $z^3 q^8$?`;
  says`partitions of 8 into exactly three parts`;
  says`Put $z = 1$ and the entries for $q^8$ add up to $p(8)$`;
  says.at("replies", P(7, 3))`${P(7, 3)} belongs to $z^3q^7$. List the partitions of 8`;
  says.at("replies", upToThree)`${upToThree} have three parts or fewer`;
  says.at("replies", ordered(8, 3))`${ordered(8, 3)} counts every order of the three parts`;
  accepts(P(8, 3));
});

stamps("misprint", (says, accepts) => {
  const odd = partitions(4).filter(isOdd).reverse();
  says`Let $A = (1+q)(1+q^2)(1+q^3)\cdots$`;
  says`partitions of 2. What is the coefficient of $q^2$`;
  says.at("labels", 1)`has the coefficients $p(n)$`;
  assert.notEqual(distinct(2).length, p(2));
  says.at("labels", 2)`has ${waysToPay(ALBUM, 151)} way to pay 151.`;
  says`For 4 there are ${odd.map(written)}, and the coefficient is ${distinct(4).length}.`;
  says`together are worth ${ALL_STAMPS},`;
  accepts(2);
});

const moved = (parts) => engine.franklin(parts).image;
const stuckAt = (n) => distinct(n).filter((parts) => !moved(parts));
const leftOver = (last) => range(1, last).filter((n) => surplus(n) !== 0);

/** The page's s(3s∓1)/2, for s from 1 on. */
const pentagonalAsPrinted = (says, last) =>
  range(1, last)
    .flatMap((s) => ["-1)/2", "+1)/2"].map((end) => evaluate(says.formula(end), { s })))
    .filter((n) => n <= last);

franklin("parity", (says, accepts) => {
  const pile = (parity) => distinct(9).filter(({ length }) => length % 2 === parity).length;
  says`an even number of parts, like 5+4, and an odd number, like 5+3+1.`;
  says`partitions of 9 are in each pile`;
  says`They have ${lengthsOf(distinct(9))} parts. 9 alone`;
  says`${range(10, 12).filter((n) => surplus(n) === 0)} tie as well`;
  says.at("replies", pile(0) - 1)`One is missing. Go through 9, 8+…, 7+`;
  accepts(pile(0), pile(1));
});

franklin("move", (says, accepts) => {
  const parts = [9, 8, 5, 3];
  const [s, m] = [diagonalOf(parts), parts.at(-1)];
  says`What does 9+8+5+3 become?`;
  says`Here $s = ${s}$ and $m = ${m}$, so take one cell from each of the top ${s} rows`;
  wordsAt("lessons/view/diagnosis/wrongWay")`$m = ${m}$ is larger than $s = ${s}$`;
  accepts([9 - 1, 8 - 1, 5, 3, s]);
  const goesUp = says.formula("\\le");
  for (const each of allUpTo(16).filter(isDistinct).filter(moved)) {
    const at = { m: each.at(-1), s: diagonalOf(each) };
    assert.equal(moved(each).length < each.length, holds(goesUp, at));
  }
});

franklin("stuck", (says, accepts) => {
  says`7 has ${distinct(7).length} partitions into distinct parts…stuck on ${stuckAt(7).map(written)}.`;
  says`stuck on 5+4 too`;
  says`it works, and gives ${written(moved([5, 4]))}.`;
  says`and on ${stuckAt(12).map(written)} too`;
  says`On which partition of 22`;
  says`$m$ is $s$ or $s+1$`;
  accepts(...stuckAt(22));
});

franklin("pentagonal", (says, accepts) => {
  says`fails on ${range(1, 22).flatMap(stuckAt).map(written)}.…for $n$ = ${leftOver(22)}.`;
  says`two with three rows, two with four, two with five`;
  assert.deepEqual(pentagonalAsPrinted(says, 35), leftOver(35));
  accepts(...leftOver(35).filter((n) => n > 22));
});

franklin("cancel", (says, accepts) => {
  says`It counts +1 with an even number of parts, and −1 with an odd number`;
  says`only ever ${[...new Set(range(0, 20).map(surplus))].sort()}.`;
  const series = sum(range(0, 15).map((n) => surplus(n) * 3 ** n));
  assert.equal(evaluate(says.formula("q^5"), { q: 3 }), series);
  const powers = [7, 12, 13];
  for (const [blank, n] of powers.entries())
    assert.equal(evaluate(says.at("labels", blank).formula("q"), { q: 2 }), 2 ** n);
  accepts(...powers.map(surplus));
});

franklin("recurrence", (says, accepts) => {
  const earlier = leftOver(13).map((back) => 13 - back);
  const [a, b, c, d, e] = earlier.map(p);
  assertHolds(says.formula("p(12) ="), { p });
  for (const n of range(1, 14)) assertHolds(says.formula("p(n) ="), { p, n });
  says`From $p(0)$ on: ${range(0, 12).map(p)}.`;
  assert.equal(evaluate(says.formula("p(1)q"), { p, q: 10 }), p(0) + 10 * p(1));
  says`Work out $p(13)$`;
  says`You need ${earlier.map((n) => `$p(${n})$`)}.`;
  says`The signs go ${leftOver(13).map((back) => (surplus(back) < 0 ? "plus" : "minus"))}.`;
  says`${a} + ${b} − ${c} − ${d} + ${e}: ${earlier.length} numbers`;
  says.at(
    "replies",
    a + b,
  )`${a} + ${b} is only the first two terms. Go on with $-p(${earlier[2]})$`;
  says.at(
    "replies",
    a + b - c - d,
  )`Four terms are right. But 13 − ${leftOver(13)[4]} is not negative`;
  says.at("replies", a + b - c - d - e)`The fifth term is added`;
  says.at("replies", a + b + c + d + e)`the third and fourth are subtracted`;
  accepts(p(13));
});

franklin("hundred", (says, accepts) => {
  const distances = pentagonalAsPrinted(says, 100);
  says`reaches back by ${leftOver(15)}, …for $p(30)$ it needs only ${leftOver(30).length} terms`;
  says`terms does it have for $p(100)$`;
  says`from 1 to 100.`;
  says.at(
    "replies",
    distances.length - 1,
  )`${distances.at(-1)} is itself one of the numbers…$p(0) = ${p(0)}$`;
  says.at("replies", distances.length / 2)`Each $s$ gives two numbers`;
  accepts(distances.length);
});

growth("million", (says, accepts) => {
  const table = coinTable(70);
  const first = table.findIndex((count) => count > 1e6);
  says`It starts gently: ${range(1, 10).map(p)}.`;
  says`Soon after ${first - 1}.`;
  says`$p(57)$ = ${table[57]} and $p(58)$ = ${table[58]}.`;
  says`adds about ${Math.round((100 * table[58]) / table[57] - 100)}%`;
  says`$p(${first - 1})$ is just under a million`;
  accepts(first);
});

growth("compositions", (says, accepts) => {
  says`3 has ${compositions(3).length} compositions. How many does 4 have?`;
  says.at("outcome")`${compositions(4).length}.`;
  says`${[2, 1, 3].map((part) => written(ones(part)))} stands for 2+1+3.`;
  says`compositions does 8 have`;
  says.at("hint")`between eight ones`;
  for (const n of range(1, 8))
    assert.equal(evaluate(says.formula("\\le"), { n }), compositions(n).length);
  assertHolds(says.formula("p(8)"), { p });
  says.at("replies", 2 ** 8)`two choices at eight places`;
  says.at("replies", p(8))`${p(8)} counts the partitions`;
  says.at("replies", 2 * 7)`do not add`;
  accepts(compositions(8).length);
});

growth("trace-on", (says, accepts) => {
  const row = (n) => [3, 4, 5].map((k) => P(n, k));
  const withOne = howMany(18, (parts) => parts.length === 5 && parts.includes(1));
  const without = P(18, 5) - withOne;
  for (const [n, k] of picks([range(1, 9), range(1, 9)]))
    assertHolds(says.formula("P(n,k) ="), { P, n, k });
  says`Rows ${18 - 1} and ${18 - 5}.`;
  says`$k$ = 3, 4, 5, row 13 has ${row(13)}; row 14 has ${row(14)}; row 17 has ${row(17)}.`;
  says`What is $P(18,5)$?`;
  says`The other is five rows straight up`;
  says`$P(17,4) + P(13,5) = ${withOne} + ${without}$`;
  says.at("replies", P(17, 4) + P(17, 5))`${P(17, 4)} + ${P(17, 5)} is the rule of Pascal’s`;
  says.at("replies", withOne)`${withOne} end in a 1`;
  says.at("replies", without)`${without} have no 1`;
  accepts(P(18, 5));
});

growth("build-raised", (says, accepts) => {
  const without = partitions(15).filter((parts) => parts.length === 5 && !parts.includes(1));
  const [withOne, highest] = [P(15, 5) - without.length, without.at(-1)];
  const lowered = written(highest.map((part) => part - 1));
  says`of 15 into five parts. ${withOne} of them have a 1…from ${15 - 1} in four parts…from ${15 - 5} in five`;
  says`starting with ${lowered}.`;
  says`Find all partitions of 15 into five parts with no 1.`;
  says`${lowered} becomes ${written(highest)}.`;
  says`$P(15,5) = ${withOne} + ${without.length}$`;
  accepts(...without);
});

growth("digits-ahead", (says, accepts) => {
  const [few, more, most] = [100, 1e4, 1e6].map((n) => String(engine.count(n)).length);
  says`$p(100)$ has ${few} digits, and $p$ of ten thousand has ${more}.`;
  says`From 100 to ten thousand, $n$ grew ${1e4 / 100}-fold`;
  says`The exact number is ${most}.`;
  says`${few} became ${more}.`;
  says`100 times the digits…Did ${few} digits become ${100 * few}?`;
  says.at("labels", 1)`${Math.round(most / 100) * 100}`;
  accepts(2);
});

growth("misprint", (says, accepts) => {
  const claims = [0, 1, 2].map((option) => says.at("labels", option).formula("p("));
  assertHolds(claims[1], { p: (n) => coinTable(n, n, () => 1)[n] });
  says`After round 1, the table should count the ways that use only 1s`;
  says`must start as ${coinTable(2, 0)}, …gives $p(8) = ${p(8)}$`;
  says`0 has ${p(0)} partition`;
  says`$2^${Math.log2(compositions(10).length)}$ counts the compositions of 10,`;
  accepts(1 + claims.findIndex((claim) => !holds(claim, { p })));
});

growth("ramanujan", (says, accepts) => {
  const table = coinTable(100);
  const zerosAt = (m) =>
    range(0, m - 1).filter((r) => table.every((count, n) => n % m !== r || count % m === 0));
  says`$p(4) = ${p(4)}$, $p(9) = ${p(9)}$ and $p(14) = ${p(14)}$ are multiples of 5,`;
  says`every $p(5k+${zerosAt(5)})$`;
  says`such a line for 2 or 3?`;
  assert.deepEqual([2, 3].flatMap(zerosAt), []);
  says`From $p(0)$ on: ${range(0, 19).map(p)}.`;
  says`7 divide every $p(7k+r)$, and 11 every $p(11k+r)$`;
  accepts(...zerosAt(7), ...zerosAt(11));
});

test("the questions around the lessons", () => {
  wordsAt("lessons/diagrams/ask")`both came to ${distinct(8).length}?`;
  wordsAt(
    "lessons/franklin/openQuestion",
  )`numbers ${range(1, 4).map((s) => sum(range(s, 2 * s - 1)))} are called pentagonal`;
});
