import { engine } from "../../../engine/local";
import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/lessons/growth";
import type { Lesson } from "../lesson";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/lessons/growth.ts", { eager: true }),
);

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, n) => n);

const compositionsOf = (n: number): bigint =>
  upTo(n).reduce((sum, length) => sum + engine.countCompositions(n, { length, minPart: 1 }), 0n);

/** Whether the modulus divides the first few p(n) whose n leaves this remainder. */
const alwaysDivides = (modulus: number, remainder: number): boolean =>
  upTo(8).every((k) => engine.count(modulus * k + remainder) % BigInt(modulus) === 0n);

export const growth: Lesson = {
  id: "growth",
  emblem: [6, 4, 2, 2, 1],
  words,
  steps: [
    {
      id: "million",
      view: ["count", { n: "20" }],
      answer: {
        kind: "numbers",
        values: () => [upTo(100).findIndex((n) => engine.count(n) > 1_000_000n)],
      },
      words: () => words().steps.million,
    },
    {
      id: "compositions",
      view: ["bijections", { map: "plus-or-comma" }],
      answer: { kind: "numbers", values: () => [compositionsOf(8)] },
      words: () => words().steps.compositions,
    },
    {
      id: "trace",
      view: ["count", { tab: "triangle", n: "12", k: "4" }],
      answer: {
        kind: "numbers",
        values: () => [
          engine.count(17, { length: 4 }),
          engine.count(13, { length: 5 }),
          engine.count(18, { length: 5 }),
        ],
      },
      words: () => words().steps.trace,
    },
    {
      id: "build",
      view: ["count", { tab: "triangle", n: "14", k: "4" }],
      answer: { kind: "collection", n: 15, rules: { length: 5 } },
      words: () => words().steps.build,
    },
    {
      id: "digits",
      view: ["count", { tab: "growth", n: "100" }],
      answer: {
        kind: "numbers",
        values: () => [100, 10_000].map((n) => String(engine.count(n)).length),
      },
      words: () => words().steps.digits,
    },
    {
      id: "misprint",
      view: ["count", { tab: "steps", method: "coins", misprint: "1" }],
      answer: {
        kind: "choice",
        correct: () =>
          [
            engine.count(0) === 1n,
            engine.count(8) === 67n,
            engine.count(10) < compositionsOf(10),
          ].map((holds) => !holds),
      },
      words: () => words().steps.misprint,
    },
    {
      id: "ramanujan",
      view: ["count", { tab: "remainders", m: "5" }],
      answer: {
        kind: "numbers",
        values: () =>
          [7, 11].map((modulus) =>
            upTo(modulus - 1).findIndex((remainder) => alwaysDivides(modulus, remainder)),
          ),
      },
      words: () => words().steps.ramanujan,
    },
  ],
};
