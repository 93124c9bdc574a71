import { asNumber } from "../../../engine/fraction";
import { engine } from "../../../engine/local";
import type { LawRow, Partition, SamplerId } from "../../../engine/types";
import { lessLikely, likeliestOf, rowIn } from "../diagnoses";
import type { Lesson } from "../lesson";
import { randomWords as words } from "../words";

const ALGORITHMS: SamplerId[] = [
  "slice",
  "corner-walk",
  "largest-first",
  "nijenhuis-wilf",
  "coin-flip",
];

const lawOfSix = (sampler: SamplerId): LawRow[] => engine.law({ sampler, n: 6 });

const PRINTED: [Partition, number][] = [
  [[3, 2, 1], 0.185],
  [[5, 1], 0.084],
  [[6], 0.313],
];

/** Fifteen picks, of which a third are 3+2+1. */
const SMALL_CLASS = [0, 1, 0, 1, 2, 5, 0, 2, 1, 3, 0];
const DOUBLED_CLASS = SMALL_CLASS.map((count) => 2 * count);

const rowOf = (sampler: SamplerId, parts: Partition): LawRow => rowIn(lawOfSix(sampler), parts);
const likeliest = (sampler: SamplerId): Partition[] => likeliestOf(lawOfSix(sampler));

/** The numbers of the algorithms under which every partition of 6 is the likeliest. */
const fairOnes = (): number[] =>
  ALGORITHMS.flatMap((sampler, place) =>
    likeliest(sampler).length === lawOfSix(sampler).length ? [place + 1] : [],
  );

export const random: Lesson<keyof typeof words.steps> = {
  id: "random",
  emblem: [4, 3, 1, 1],
  words,
  openQuestionLink: ["samplers", { part: "mystery" }],
  steps: [
    {
      id: "fair-people",
      formerly: "fair",
      view: ["samplers", { use: "none", hand: "0" }],
      pieces: ["detail"],
      examples: [
        [4, 2],
        [3, 1, 1, 1],
      ],
      answer: { kind: "numbers", values: () => [33n / engine.count(6)] },
      likely: ["11"],
      minutes: 7,
    },
    {
      id: "slice",
      view: ["samplers", { use: "slice", draws: "0" }],
      pieces: ["action"],
      pick: ({ p }) => p,
      answer: {
        kind: "partition",
        n: 6,
        anyOf: () => likeliest("slice"),
        diagnose: (parts) => lessLikely(parts, rowOf("slice", parts)),
      },
      likely: ["6"],
      minutes: 6,
    },
    {
      id: "walk-node",
      formerly: "walk",
      view: ["walk", { draws: "0" }],
      pieces: ["action"],
      pick: ({ p }) => p,
      answer: {
        kind: "partition",
        n: 6,
        anyOf: () => likeliest("corner-walk"),
        diagnose: (parts) => lessLikely(parts, rowOf("corner-walk", parts)),
      },
      likely: ["4+2"],
      minutes: 5,
    },
    {
      id: "misprint",
      view: ["walk", { draws: "0", seed: "2" }],
      pieces: ["action"],
      answer: {
        kind: "choice",
        correct: () =>
          PRINTED.map(
            ([parts, printed]) => Math.abs(asNumber(rowOf("corner-walk", parts)) - printed) > 0.001,
          ),
      },
      likely: ["1"],
      minutes: 4,
    },
    {
      id: "coins-lost",
      formerly: "coins",
      view: ["walk", { n: "5", tree: "1", draws: "0" }],
      pieces: ["action"],
      answer: {
        kind: "numbers",
        values: () => [engine.countCompositions(5, { minPart: 1 }) - engine.count(5)],
      },
      likely: ["7"],
      minutes: 5,
    },
    {
      id: "judge",
      view: ["samplers", { draws: "100", seed: "4" }],
      reveals: ["samplers", { draws: "100000", seed: "4" }],
      pieces: ["action"],
      afterwards: ["action", "caption"],
      answer: {
        kind: "choice",
        correct: () =>
          [[5], [2, 3, 5], [3, 4, 5], [1, 2, 3, 4, 5]].map(
            (claimed) => String(claimed) === String(fairOnes()),
          ),
      },
      likely: ["1"],
      minutes: 5,
    },
    {
      id: "shape",
      view: ["shape", { n: "10000", samplers: "boltzmann,corner-walk,slice" }],
      pieces: ["action"],
      answer: {
        kind: "choice",
        correct: () =>
          (["slice", "corner-walk", "boltzmann"] as const).map(
            (sampler) => engine.limitCurve(sampler).length === 0,
          ),
      },
      likely: ["3"],
      minutes: 4,
    },
    {
      id: "largest-first",
      view: ["list", { n: "6" }],
      unhidden: true,
      // This seed draws 3+2+1, which the step's words follow.
      reveals: ["samplers", { part: "watch", sampler: "largest-first", seed: "8" }],
      afterwards: ["action", "caption"],
      answer: {
        kind: "numbers",
        values: () => [engine.count(6, { largestPart: 3 }), engine.count(3, { largestPart: 2 })],
      },
      likely: ["7", "1"],
      minutes: 5,
    },
    {
      id: "twice-the-picks",
      view: ["samplers", { use: "none", hand: String(SMALL_CLASS) }],
      unhidden: true,
      reveals: ["samplers", { use: "none", hand: String(DOUBLED_CLASS) }],
      pieces: ["detail"],
      answer: {
        kind: "choice",
        correct: () =>
          ["tooFew", "suspicious", "biased", "consistent"].map(
            (verdict) => verdict === engine.judge(DOUBLED_CLASS).verdict,
          ),
      },
      likely: ["1"],
      minutes: 4,
    },
  ],
};
