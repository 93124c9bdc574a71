import { asNumber } from "../../../engine/fraction";
import { engine } from "../../../engine/local";
import type { LawRow, Partition, SamplerId } from "../../../engine/types";
import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/lessons/random";
import type { Lesson } from "../lesson";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/lessons/random.ts", { eager: true }),
);

const ALGORITHMS: SamplerId[] = [
  "slice",
  "corner-walk",
  "largest-first",
  "nijenhuis-wilf",
  "coin-flip",
];

const lawOfSix = (sampler: SamplerId): LawRow[] => engine.law({ sampler, n: 6 });

function chanceOf(sampler: SamplerId, parts: Partition): number {
  return asNumber(
    lawOfSix(sampler).find(({ outcome }) => String(outcome) === String(parts)) as LawRow,
  );
}

function likeliest(sampler: SamplerId): Partition[] {
  const law = lawOfSix(sampler);
  const highest = Math.max(...law.map(asNumber));
  return law.filter((row) => asNumber(row) === highest).map(({ outcome }) => outcome);
}

/** The numbers of the algorithms under which every partition of 6 is the likeliest. */
const fairOnes = (): number[] =>
  ALGORITHMS.flatMap((sampler, place) =>
    likeliest(sampler).length === lawOfSix(sampler).length ? [place + 1] : [],
  );

export const random: Lesson = {
  id: "random",
  emblem: [4, 3, 1, 1],
  words,
  steps: [
    {
      id: "fair",
      examples: [
        [4, 2],
        [3, 1, 1, 1],
      ],
      view: ["list", { n: "6" }],
      answer: { kind: "numbers", values: () => [engine.count(6)] },
      words: () => words().steps.fair,
    },
    {
      id: "slice",
      view: ["samplers", { n: "6", use: "slice", draws: "10000" }],
      answer: { kind: "partition", n: 6, anyOf: () => likeliest("slice") },
      words: () => words().steps.slice,
    },
    {
      id: "walk",
      view: ["walk", { n: "6", draws: "0" }],
      answer: {
        kind: "numbers",
        values: () => [[6], [3, 2, 1]].map((parts) => engine.describe(parts).pathCount ?? 0),
      },
      words: () => words().steps.walk,
    },
    {
      id: "misprint",
      view: ["walk", { n: "6", draws: "10000" }],
      answer: {
        kind: "choice",
        correct: () =>
          (
            [
              [[3, 2, 1], 0.185],
              [[5, 1], 0.084],
              [[6], 0.313],
            ] as [Partition, number][]
          ).map(([parts, printed]) => Math.abs(chanceOf("corner-walk", parts) - printed) > 0.001),
      },
      words: () => words().steps.misprint,
    },
    {
      id: "coins",
      view: ["walk", { n: "6", tree: "1", draws: "0" }],
      answer: { kind: "numbers", values: () => [engine.count(10)] },
      words: () => words().steps.coins,
    },
    {
      id: "judge",
      view: ["samplers", { n: "6", draws: "100", seed: "4" }],
      answer: {
        kind: "choice",
        correct: () =>
          [[5], [2, 3, 5], [3, 4, 5], [1, 2, 3, 4, 5]].map(
            (claimed) => String(claimed) === String(fairOnes()),
          ),
      },
      words: () => words().steps.judge,
    },
    {
      id: "shape",
      view: ["shape", { n: "100", samplers: "boltzmann,corner-walk" }],
      answer: {
        kind: "choice",
        correct: () =>
          (["slice", "corner-walk", "boltzmann"] as const).map(
            (sampler) => engine.limitCurve(sampler).length === 0,
          ),
      },
      words: () => words().steps.shape,
    },
  ],
};
