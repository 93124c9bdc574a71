import { asNumber } from "../../../engine/fraction";
import { engine } from "../../../engine/local";
import type { Dice, Fraction, LawRow, Partition, ProgramLaw } from "../../../engine/types";
import { lessLikely, likeliestOf, rowIn } from "../diagnoses";
import type { Lesson } from "../lesson";
import { inventWords as words } from "../words";

/** Algorithm 5's rows, if heads comes once in `outOf` tosses. */
function tossed(n: number, outOf: number, dice: Dice): number[] {
  const rows = [1];
  for (let cell = 2; cell <= n; cell++) rows.push(dice.coin(1, outOf) ? (rows.pop() ?? 0) + 1 : 1);
  return rows;
}

function bentLaw(n: number, outOf: number): LawRow[] {
  return engine.lawOf(n, (dice) => {
    const rows = tossed(n, outOf, dice);
    return rows.some((row, at) => row > (rows[at - 1] ?? n)) ? dice.restart() : rows;
  }).rows;
}

const sortedLaw = (n: number): LawRow[] => engine.lawOf(n, (dice) => tossed(n, 2, dice)).rows;

function fristedtLaw(n: number, outOf: number): ProgramLaw {
  return engine.lawOf(n, (dice) => {
    const parts: Partition = [];
    let rest = n;
    for (let size = 1; size <= n; size++) {
      for (; rest >= 0 && dice.coin(1, outOf ** size); rest -= size) parts.push(size);
    }
    return rest === 0 ? parts : dice.restart();
  });
}

const ratio = (one: Fraction, other: Fraction): bigint =>
  (one.numerator * other.denominator) / (one.denominator * other.numerator);

/** The least n at which Algorithm 1 is biased, and once in how many draws it gives all 1s there. */
function firstBias(n = 1): [number, bigint] {
  const law = engine.law({ sampler: "slice", n });
  const isFair = likeliestOf(law).length === law.length;
  return isFair ? firstBias(n + 1) : [n, rowIn(law, Array(n).fill(1)).denominator];
}

const LEVEL_3 = "2:2,1;1,1:1,2";

export const invent: Lesson<keyof typeof words.steps> = {
  id: "invent",
  emblem: [5, 3, 2, 1],
  words,
  openQuestionLink: ["samplers", { part: "invent", starter: "fristedt" }],
  steps: [
    {
      id: "read",
      view: ["samplers", { part: "invent", starter: "slice", n: "4" }],
      pieces: ["action"],
      answer: { kind: "numbers", values: () => [engine.countCompositions(4, { minPart: 1 })] },
      likely: ["5"],
      minutes: 5,
    },
    {
      id: "proof",
      view: ["samplers", { part: "invent", starter: "slice", n: "4" }],
      unhidden: true,
      pieces: ["action", "caption"],
      answer: { kind: "numbers", values: () => firstBias() },
      likely: ["3", "3"],
      minutes: 4,
    },
    {
      id: "bent",
      view: ["samplers", { part: "invent", starter: "bent-coin", n: "4" }],
      unhidden: true,
      pieces: ["action", "caption"],
      answer: {
        kind: "numbers",
        values: () => {
          const law = bentLaw(5, 4);
          return [ratio(rowIn(law, [1, 1, 1, 1, 1]), rowIn(law, [5]))];
        },
      },
      likely: ["27"],
      minutes: 5,
    },
    {
      id: "sorted",
      view: ["samplers", { part: "invent", starter: "coin-flip", n: "5" }],
      pieces: ["action"],
      pick: ({ p }) => p,
      answer: {
        kind: "partition",
        n: 5,
        anyOf: () => likeliestOf(sortedLaw(5)),
        diagnose: (parts) => lessLikely(parts, rowIn(sortedLaw(5), parts)),
      },
      likely: ["3+1+1"],
      minutes: 5,
    },
    {
      id: "fristedt",
      view: ["samplers", { part: "invent", starter: "fristedt", n: "4" }],
      unhidden: true,
      pieces: ["action", "caption"],
      answer: {
        kind: "choice",
        correct: () => {
          const [before, after] = [fristedtLaw(4, 2), fristedtLaw(4, 3)];
          const isFair = after.verdict === "fair";
          const fewer = asNumber(after.restartChance) < asNumber(before.restartChance);
          return [!isFair, isFair && fewer, isFair && !fewer];
        },
      },
      likely: ["1"],
      minutes: 5,
    },
    {
      id: "level-3",
      view: ["walk", { n: "3", odds: "even", draws: "0", p: "2" }],
      unhidden: true,
      pieces: ["detail"],
      pick: ({ odds }) => odds,
      reveals: ["walk", { n: "3", odds: LEVEL_3, draws: "0", p: "2" }],
      answer: { kind: "odds", n: 3 },
      likely: ["2:2,1"],
      minutes: 5,
    },
    {
      id: "level-4",
      view: ["walk", { n: "4", odds: LEVEL_3, draws: "0", p: "3" }],
      unhidden: true,
      pieces: ["detail"],
      pick: ({ odds }) => odds,
      reveals: ["walk", { n: "4", odds: "fair", draws: "0", p: "2,1" }],
      answer: { kind: "odds", n: 4 },
      likely: [`${LEVEL_3};3:2,1`],
      minutes: 7,
    },
    {
      id: "price",
      view: ["walk", { n: "5", odds: "fair", draws: "10000", p: "2" }],
      unhidden: true,
      reveals: ["walk", { n: "6", odds: "fair", draws: "10000", p: "5" }],
      answer: { kind: "numbers", values: () => [engine.count(5), engine.count(6)] },
      likely: ["5", "7"],
      minutes: 4,
    },
  ],
};
