import { engine } from "../../../engine/local";
import { againstMillion, indivisible } from "../diagnoses";
import type { Lesson } from "../lesson";
import { growthWords as words } from "../words";

const MODULI = [7, 11];

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, n) => n);

const compositionsOf = (n: number): bigint => engine.countCompositions(n, { minPart: 1 });

/** Whether the modulus divides the first few p(n) whose n leaves this remainder. */
const alwaysDivides = (modulus: number, remainder: number): boolean =>
  upTo(8).every((k) => engine.count(modulus * k + remainder) % BigInt(modulus) === 0n);

export const growth: Lesson<keyof typeof words.steps> = {
  id: "growth",
  emblem: [6, 4, 2, 2, 1],
  words,
  openQuestionLink: ["count", { tab: "remainders", m: "2" }],
  steps: [
    {
      id: "million",
      view: ["count", { n: "20" }],
      unhidden: true,
      pieces: ["fields"],
      pick: ({ n }) => n,
      answer: {
        kind: "numbers",
        values: () => [upTo(100).findIndex((n) => engine.count(n) > 1_000_000n)],
        diagnose: againstMillion,
      },
      likely: ["60"],
      minutes: 4,
    },
    {
      id: "compositions",
      view: ["bijections", { map: "plus-or-comma" }],
      unhidden: true,
      pieces: ["player", "caption"],
      answer: { kind: "numbers", values: () => [compositionsOf(8)] },
      likely: ["256"],
      minutes: 6,
    },
    {
      id: "trace-on",
      formerly: "trace",
      view: ["count", { tab: "triangle", n: "12", k: "4", rows: "17" }],
      unhidden: true,
      pieces: ["caption"],
      reveals: ["count", { tab: "triangle", n: "18", k: "5" }],
      answer: { kind: "numbers", values: () => [engine.count(18, { length: 5 })] },
      likely: ["86"],
      minutes: 6,
    },
    {
      id: "build-raised",
      formerly: "build",
      view: ["list", { n: "10", rules: "length:5" }],
      unhidden: true,
      reveals: ["list", { n: "15", rules: "length:5;minPart:2" }],
      answer: { kind: "collection", n: 15, rules: { length: 5, minPart: 2 } },
      likely: ["11+1+1+1+1"],
      minutes: 7,
    },
    {
      id: "digits-ahead",
      formerly: "digits",
      view: ["count", { tab: "growth", n: "100" }],
      unhidden: true,
      reveals: ["count", { n: "1000000" }],
      answer: {
        kind: "choice",
        correct: () =>
          [200, 1100, 11_000].map(
            (guess) => Math.abs(String(engine.count(1e6)).length / guess - 1) < 0.1,
          ),
      },
      likely: ["3"],
      minutes: 5,
    },
    {
      id: "misprint",
      view: ["count", { tab: "steps", method: "coins", misprint: "1" }],
      pieces: ["player"],
      reveals: ["count", { tab: "steps", method: "coins" }],
      answer: {
        kind: "choice",
        correct: () =>
          [
            engine.count(0) === 1n,
            engine.count(8) === 67n,
            engine.count(10) < compositionsOf(10),
          ].map((holds) => !holds),
      },
      likely: ["1"],
      minutes: 6,
    },
    {
      id: "ramanujan",
      view: ["count", { tab: "remainders", m: "5" }],
      pieces: ["fields"],
      answer: {
        kind: "numbers",
        values: () =>
          MODULI.map((modulus) =>
            upTo(modulus - 1).findIndex((remainder) => alwaysDivides(modulus, remainder)),
          ),
        diagnose: (remainder, blank) => indivisible(MODULI[blank] ?? 1, remainder),
      },
      likely: ["4", "6"],
      minutes: 6,
    },
  ],
};
