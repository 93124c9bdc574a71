import { engine } from "../../../engine/local";
import type { Rules, SeriesFactor, StockItem } from "../../../engine/types";
import type { Lesson } from "../lesson";
import { stampsWords as words } from "../words";

const stock = (...items: [value: number, copies: number][]): StockItem[] =>
  items.map(([value, copies]) => ({ value, copies }));

const ALBUM = stock([1, 6], [5, 5], [10, 3], [20, 2], [50, 1]);
const BRACKETS = [
  [1, 3, 5],
  [2, 4, 6],
].map((exponents): SeriesFactor => ({ kind: "exponents", exponents }));
const SMALL_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8];

/** Whether two families are equally large for each small number. */
const agree = (one: Rules, other: Rules): boolean =>
  SMALL_NUMBERS.every((n) => engine.count(n, one) === engine.count(n, other));

export const stamps: Lesson<keyof typeof words.steps> = {
  id: "stamps",
  emblem: [5, 5, 2, 1, 1],
  words,
  openQuestionLink: ["series", { kind: "free", factors: "1,2,3,4,5,6;1,2,3,4,5,6" }],
  steps: [
    {
      id: "few",
      view: ["series", { stock: "1:3,2:2", n: "4" }],
      unhidden: true,
      pieces: ["detail"],
      reveals: ["series", { stock: "1:3,2:2,5:1", n: "7" }],
      answer: { kind: "collection", n: 7, rules: { stock: stock([1, 3], [2, 2], [5, 1]) } },
      likely: ["2+2+2+1"],
      minutes: 5,
    },
    {
      id: "brackets",
      view: ["series", { kind: "free", n: "5", step: "1" }],
      unhidden: true,
      reveals: ["series", { kind: "free", n: "7" }],
      afterwards: ["player"],
      answer: {
        kind: "numbers",
        values: () =>
          [7, 9].map((power) => engine.seriesCoefficients(BRACKETS, power)[power]?.ways ?? 0),
      },
      likely: ["1", "1"],
      minutes: 5,
    },
    {
      id: "postage",
      view: ["series", { n: "50", step: "4" }],
      unhidden: true,
      pieces: ["fields"],
      reveals: ["series", { n: "85" }],
      afterwards: ["player"],
      answer: { kind: "numbers", values: () => [engine.count(85, { stock: ALBUM })] },
      likely: ["4"],
      minutes: 7,
    },
    {
      id: "copies",
      view: ["list", { n: "8", show: "text" }],
      unhidden: true,
      reveals: ["series", { kind: "copies" }],
      answer: {
        kind: "numbers",
        values: () =>
          [{ maxCopies: 1 }, { maxCopies: 2 }, { maxCopies: 3 }, {}].map((rules) =>
            engine.count(8, rules),
          ),
      },
      likely: ["6", "7", "16", "22"],
      minutes: 8,
    },
    {
      id: "unlimited",
      view: ["series", { kind: "unlimited", parts: "82", n: "85" }],
      unhidden: true,
      reveals: ["series", { kind: "unlimited", parts: "85" }],
      answer: { kind: "numbers", values: () => [engine.count(85)] },
      likely: ["30167356"],
      minutes: 5,
    },
    {
      id: "second-variable",
      view: ["series", { kind: "unlimited", z: "z", n: "6", k: "3", upto: "7" }],
      unhidden: true,
      reveals: ["series", { kind: "unlimited", z: "z", k: "3" }],
      answer: { kind: "numbers", values: () => [engine.count(8, { length: 3 })] },
      likely: ["10"],
      minutes: 5,
    },
    {
      id: "misprint",
      view: ["series", { kind: "distinct", upto: "8", n: "4" }],
      unhidden: true,
      answer: {
        kind: "choice",
        correct: () =>
          [
            agree({ residues: { modulus: 2, allowed: [1] } }, { maxCopies: 1 }),
            agree({ maxCopies: 1 }, {}),
            engine.count(151, { stock: ALBUM }) === 1n,
          ].map((holds) => !holds),
      },
      likely: ["1"],
      minutes: 5,
    },
  ],
};
