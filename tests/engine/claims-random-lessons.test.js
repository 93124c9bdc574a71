// What lessons 5 and 6 say, against brute force and the programs that the page hands out.
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  asNumber,
  compositions,
  fraction,
  howMany,
  neighbours,
  ones,
  p,
  partitions,
  paths,
  range,
  sorted,
  written,
} from "./brute.js";
import { isFair, lawOf, likeliest, RECIPES, rarest, weighted } from "./laws.js";
import { evaluate } from "./page/formula.js";
import { starterCode } from "./page/index.js";
import { wordsAt } from "./page/says.js";
import { stepsOf } from "./page/step.js";
import { engine } from "./support.js";

const [random, invent] = ["random", "invent"].map(stepsOf);

const sliced = (n) => lawOf(n, RECIPES.slice);
const walked = lawOf(6, RECIPES["corner-walk"]);
const ordersOf = (n) => (parts) =>
  compositions(n).filter((list) => `${sorted(list)}` === `${parts}`).length;

random("fair-people", (says, accepts) => {
  says`If 33 people pick fairly`;
  says`The fair share is ${fraction(1 / p(6))}, the dashed line.`;
  says.at("replies", p(6))`${p(6)} is the number of partitions.`;
  accepts(33 / p(6));
});

test("lesson 5's plan says how often a favourite shows in a class of 15 and of 40", () => {
  // Seeded classes in which one partition of 6 has the chance 1/3, and the others 1/15 each.
  const noticed = (picks) => {
    const spec = { sampler: "composition-exact", n: 14, rules: { length: 2 } };
    const rolls = engine.sample(spec, { draws: 1000 * picks, seed: 1 }).map(([roll]) => roll);
    const tails = new Map();
    const isNoticed = (place) => {
      const counts = Array(11).fill(0);
      for (const roll of rolls.slice(place * picks, (place + 1) * picks))
        counts[Math.min(roll, 10)]++;
      const squares = counts.reduce((sum, count) => sum + count * count, 0);
      if (!tails.has(squares)) tails.set(squares, engine.judge(counts).tail);
      return tails.get(squares) <= 0.05;
    };
    return range(0, 999).filter(isNoticed).length / 1000;
  };
  const says = wordsAt("lessons/random/ask");
  says`1 pick in 3 shows in about half of all tallies of 15, and in ${Math.round(10 * noticed(40))} of 10 tallies of 40.`;
  assert.ok(Math.abs(noticed(15) - 0.5) < 0.08);
});

random("twice-the-picks", (says, accepts) => {
  const counts = [5, 3, 2, 2, 1, 1, 1];
  const inRows = (tally) => [...tally, ...Array(p(6) - tally.length).fill(0)];
  const oneIn = (times) =>
    Number((1 / engine.judge(inRows(counts.map((each) => times * each))).tail).toPrecision(2));
  const pairsIn = (tally) => tally.reduce((sum, count) => sum + (count * (count - 1)) / 2, 0);
  const tallies = new Map(engine.list(30, { maxLength: 11 }).map((each) => [pairsIn(each), each]));
  const fewestPairs = (verdict) =>
    range(40, 100).find((pairs) => engine.judge(inRows(tallies.get(pairs))).verdict === verdict);
  says`Its counts are ${counts}.`;
  says`class of 15, and ${counts[0]} picked 3+2+1. Yet about 1 fair class in ${oneIn(1)} is as uneven`;
  says`With 30 picks, fair classes average ${(pairsIn([30]) / p(6)).toFixed(1)} pairs;`;
  says`${fewestPairs("suspicious")} or more is suspicious, and ${fewestPairs("biased")} or more biased.`;
  says`With 30 picks, only about 1 fair class in ${oneIn(2)} is this uneven`;
  says.at("labels", 2)`Biased`;
  accepts(3);
});

random("slice", (says, accepts) => {
  const law = sliced(6);
  says`that many of 6 cells`;
  says`${rarest(6, law)[0].length} 1s, once in ${Math.round(1 / law(ones(6)))} draws`;
  says`For 5+1, cutting 5 first has the chance ${fraction(1 / 6)}, and 1 then 5 adds ${fraction(1 / 6 / 5)}: together ${fraction(law([5, 1]))}.`;
  accepts(...likeliest(6, law));
});

random("walk-node", (says, accepts) => {
  const [best] = likeliest(6, walked);
  says`Which partition of 6`;
  says`To ${written(best)} there are ${paths(best)} paths, and to a single row only ${paths([6])}.`;
  says`The ${paths(best)} chances add up to ${fraction(walked(best))}, about twice the fair share`;
  assert.equal(Math.round(walked(best) * p(6)), 2);
  accepts(best);
});

random("misprint", (says, accepts) => {
  says`the rarest, along with the single column`;
  assert.deepEqual(rarest(6, walked), [ones(6), [6]]);
  says`A single row has ${neighbours([3]).length} free corners`;
  says`one of two corners ${-Math.log2(walked([6]))} times running`;
  assert.equal(evaluate(says.formula("1/2")), walked([6]));
  says`= ${String(walked([6]))}. The misprint lost a zero`;
  says.at("labels", 0)`${walked([3, 2, 1]).toFixed(3)} for 3+2+1`;
  says.at("labels", 1)`${walked([5, 1]).toFixed(3)} for 5+1`;
  says.at("labels", 2)`${(10 * walked([6])).toFixed(3)} for one row of 6`;
  says`rightly: ${fraction(walked([3, 2, 1]))} ≈ ${walked([3, 2, 1]).toFixed(3)}, the largest`;
  accepts(3);
});

random("coins-lost", (says, accepts) => {
  const all = compositions(5).length;
  // An attempt ends as soon as a row is one cell longer than the one above.
  const crosses = range(2, 4)
    .flatMap((n) => partitions(n))
    .filter((parts) => parts.at(-1) === parts.at(-2));
  says`For 5 cells`;
  says`Just under half, ${p(5)} of ${all}.`;
  says`of the ${all} sequences of ${5 - 1} tosses fail`;
  says`Each partition of 5 comes from exactly one sequence`;
  says`for 10 cells only ${p(10)} of ${compositions(10).length} succeed`;
  says.at("replies", p(5))`${p(5)} succeed, one for each partition of 5.`;
  says.at("replies", crosses.length)`There are ${crosses.length} crosses`;
  says.at("replies", all / 2)`It need not be half. Count the diagrams with 5 cells`;
  accepts(all - p(5));
});

random("judge", (says, accepts) => {
  const laws = ["slice", "corner-walk", "largest-first", "nijenhuis-wilf", "coin-flip"].map(
    (sampler) => engine.law({ sampler, n: 6 }).map(asNumber),
  );
  const fair = range(1, 5).filter((number) => new Set(laws[number - 1]).size === 1);
  says`one row of 6 with the frequencies ${laws.map((law) => law.at(-1).toFixed(3))}.`;
  says.at("labels", 2)`${fair}`;
  says.at("replies", 2)`bar of 3+2+1 stays twice too long`;
  assert.equal(Math.round(walked([3, 2, 1]) * p(6)), 2);
  accepts(3);
});

random("largest-first", (says, accepts) => {
  const beginning = (...start) =>
    howMany(6, (parts) => start.every((part, row) => parts[row] === part));
  const [three, two] = [beginning(3), beginning(3, 2)];
  says`3 comes ${three / beginning(6)} times as often as 6.`;
  says`of the ${p(6)} partitions of 6 begin`;
  says`top row has exactly 3 cells`;
  says.at("labels", 0)`with 3?`;
  says.at("labels", 1)`with 3+2?`;
  says`$\frac{${three}}{${p(6)}}\cdot\frac{${two}}{${three}}\cdot\frac{1}{${two}} = \frac{1}{${p(6)}}$`;
  says.at("replies", partitions(6, 3).length)`${partitions(6, 3).length} have no part above 3.`;
  accepts(three, two);
});

/** The law of a starter program, after the student has changed one of its lines. */
function run(starter, n, line = 1, from = "", to = "") {
  const lines = starterCode(starter).split("\n");
  const edited = lines.with(line - 1, lines[line - 1].replace(from, to));
  const program = new Function("n", "coin", "restart", edited.join("\n"));
  const { rows, restartChance } = engine.lawOf(n, (dice) =>
    program(
      n,
      (...odds) => dice.coin(...odds),
      () => dice.restart(),
    ),
  );
  const law = (parts) => asNumber(rows.find(({ outcome }) => `${outcome}` === `${parts}`));
  return { law, restarts: asNumber(restartChance) };
}

invent("read", (says, accepts) => {
  const [best] = likeliest(4, sliced(4));
  says`Here $n$ is 4.`;
  says`${written(best)}, in a third of the draws`;
  assert.equal(fraction(sliced(4)(best)), "1/3");
  says`After a 1, ${4 - 1} cells are left and the die has ${4 - 1} sides. List them all: 4; 3, 1; 2, 2;`;
  says`To 3+1 there are ${ordersOf(4)([3, 1])}: 3 then 1, and 1 then 3.`;
  says.at("replies", 4)`The first roll has 4 results. Unless it is a 4,`;
  says.at("replies", p(4))`There are ${p(4)} partitions`;
  accepts(compositions(4).length);
});

invent("proof", (says, accepts) => {
  const n = range(1, 5).find((each) => !isFair(each, sliced(each)));
  const law = sliced(n);
  says`Yes. 2 and 1+1 have ${fraction(sliced(2)([2]))} each`;
  says`${n} 1s have 1/3 · 1/2 = ${fraction(law(ones(n)))}, while ${ordersOf(n)([2, 1])} paths give 2+1 the chance ${fraction(law([2, 1]))}.`;
  says`Fair at ${n - 1} says nothing about ${n}.`;
  says.at("replies", n)`${fraction(1 / n)} is just the first 1`;
  accepts(n, Math.round(1 / law(ones(n))));
});

invent("bent", (says, accepts) => {
  const bent = (n, outOf) => run("bent-coin", n, 4, "3", outOf).law;
  const ratio = (n, outOf) => Math.round(bent(n, outOf)(ones(n)) / bent(n, outOf)([n]));
  const perToss = ratio(2, 4);
  says`shows heads 1 time in 3:`;
  says`Only 1 in ${range(2, 5).filter((outOf) => isFair(4, bent(4, outOf)))} is fair`;
  says`In line 4, change the 3 to 4.`;
  says`with heads 1 time in 4.`;
  says`for $n = 5$: five 1s come how many times as often as 5?`;
  says`coin(1, 4)…tails is ${perToss} times as likely as heads`;
  says`Each new row is ${perToss} times as likely`;
  assert.equal(evaluate(says.formula("^")), ratio(5, 4));
  says.at("replies", ratio(4, 4))`That is for $n$ = 4.`;
  says.at("replies", ratio(4, 3))`That is for …coin(1, 3)… and $n$ = 4.`;
  says.at("replies", ratio(5, 3))`the answer for …coin(1, 3)…Make it …coin(1, 4)`;
  says.at("replies", ratio(6, 4))`no toss, so there are ${5 - 1}.`;
  says.at("replies", perToss)`for one toss. There are ${5 - 1}.`;
  says.at("replies", 4 * perToss)`The four factors of ${perToss} are multiplied`;
  says.at("replies", 4 ** 4)`Heads 1 time in 4 leaves ${perToss} for tails`;
  accepts(ratio(5, 4));
});

invent("sorted", (says, accepts) => {
  const { law } = run("coin-flip", 5, 7, /.*/, "");
  const [best] = likeliest(5, law);
  says`Line 7 throws an attempt away`;
  says`Delete line 7,`;
  says`Is line 7 gone?`;
  says`comes ${law(best) / law([5])} times as often as the single row`;
  says`${5 - 1} tosses give ${compositions(5).length} lists`;
  says`Which partition of 5`;
  says`The ${best[0]} can be any of ${best.length} rows, so ${ordersOf(5)(best)} of the ${compositions(5).length} paths`;
  accepts(...likeliest(5, ordersOf(5)));
});

invent("fristedt", (says, accepts) => {
  const [even, bent] = [run("fristedt", 4), run("fristedt", 4, 2, "2", "3")];
  const generous = run("fristedt", 4, 2, /1.*2/, "2, outOf = 3");
  says`In line 2, change the 2 to 3.`;
  says`A cell wins 1 time in 2, or bent, 1 in 3.`;
  assert.ok([even, bent, generous].every(({ law }) => isFair(4, law)));
  says`try 2 out of 3.`;
  says.at("labels", 2)`fair, more restarts`;
  assert.ok(bent.restarts > even.restarts && even.restarts > generous.restarts);
  accepts(3);
});

const LEVEL_3 = { 2: [2, 1], "1+1": [1, 2] };
const LEVEL_4 = { ...LEVEL_3, 3: [3, 2], "2+1": [1, 3, 1], "1+1+1": [2, 3] };
const mends = (n, weights) => isFair(n, lawOf(n, weighted(weights)));

/** The chance with which a row of n must grow longer, if its level and the next are fair. */
const longer = (n) => fraction(p(n) / p(n + 1));
const share = (n) => fraction(1 / p(n));

invent("level-3", (says, accepts) => {
  says`2 and 1 mean the chances ${[2 / 3, 1 / 3].map(fraction)}.`;
  says`Why does ${likeliest(3, lawOf(3, weighted({}))).map(written)} get too much?`;
  says`${neighbours([2, 1], -1).length} lines lead to it`;
  says`each diagram of 3 cells the chance ${share(3)}.`;
  says`The row of 2 has the chance ${share(2)}. What share of that makes ${share(3)}?`;
  says`${share(2)} · ${longer(2)} = ${share(3)}.`;
  assert.ok(mends(3, LEVEL_3));
  accepts(3);
});

invent("level-4", (says, accepts) => {
  says`of 3 cells now has ${share(3)} to pass on`;
  says`Will 2 and 1 work again?`;
  assert.ok(!mends(4, { ...LEVEL_4, 3: [2, 1] }));
  says`Add the ${p(4)} diagrams of 4 cells`;
  says`each diagram of 4 cells the chance ${share(4)}.`;
  says`${longer(3)} of ${share(3)} is ${share(4)}, and weights ${LEVEL_4[3]} give ${longer(3)}.`;
  says`only from ${neighbours([2, 2], -1).map(written)}.`;
  says`each need ${longer(3)} of…3+1 gets ${fraction(2 / 5 / 3)} + ${fraction(1 / 5 / 3)} = ${share(4)}.`;
  assert.ok(mends(4, LEVEL_4));
  accepts(4);
});

invent("price", (says, accepts) => {
  says`Level 6 holds ${p(6)} diagrams`;
  says`Rows of 2, 3 and 4 cells grow longer with the chances ${[2, 3, 4].map(longer)}.`;
  says`must a row of 5 grow longer`;
  says`A row of 5 has the chance ${share(5)}, and a row of 6 must get ${share(6)}.`;
  says`It is $p(5)/p(6)$, since ${share(5)} · ${longer(5)} = ${share(6)}.`;
  says.at("replies", p(4))`${longer(4)} belongs to the row of 4`;
  says.at(
    "replies",
    1,
  )`${share(6)} is the chance that the row of 6…The row of 5 has only ${share(5)}`;
  accepts(p(5), p(6));
});
