import { engine } from "../../../engine/local";
import type { Rules, SeriesFactor, StockItem } from "../../../engine/types";
import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/lessons/stamps";
import type { Lesson } from "../lesson";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/lessons/stamps.ts", { eager: true }),
);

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

export const stamps: Lesson = {
  id: "stamps",
  emblem: [5, 5, 2, 1, 1],
  words,
  steps: [
    {
      id: "few",
      view: ["series", { stock: "1:3,2:2,5:1", n: "5" }],
      answer: { kind: "collection", n: 7, rules: { stock: stock([1, 3], [2, 2], [5, 1]) } },
      words: () => words().steps.few,
    },
    {
      id: "brackets",
      view: ["series", { kind: "free", n: "5" }],
      answer: {
        kind: "numbers",
        values: () =>
          [7, 9].map((power) => engine.seriesCoefficients(BRACKETS, power)[power]?.ways ?? 0),
      },
      words: () => words().steps.brackets,
    },
    {
      id: "postage",
      view: ["series", { n: "50", step: "0" }],
      answer: { kind: "numbers", values: () => [engine.count(85, { stock: ALBUM })] },
      words: () => words().steps.postage,
    },
    {
      id: "copies",
      view: ["series", { kind: "distinct" }],
      answer: {
        kind: "numbers",
        values: () =>
          [{ maxCopies: 1 }, { maxCopies: 2 }, { maxCopies: 3 }, {}].map((rules) =>
            engine.count(8, rules),
          ),
      },
      words: () => words().steps.copies,
    },
    {
      id: "unlimited",
      view: ["series", { kind: "unlimited", parts: "85" }],
      answer: { kind: "numbers", values: () => [engine.count(85)] },
      words: () => words().steps.unlimited,
    },
    {
      id: "second-variable",
      view: ["series", { kind: "unlimited", z: "z" }],
      answer: { kind: "numbers", values: () => [engine.count(8, { length: 3 })] },
      words: () => words().steps["second-variable"],
    },
    {
      id: "misprint",
      view: ["series", { kind: "odd" }],
      answer: {
        kind: "choice",
        correct: () =>
          [
            agree({ residues: { modulus: 2, allowed: [1] } }, { maxCopies: 1 }),
            agree({ maxCopies: 1 }, {}),
            engine.count(151, { stock: ALBUM }) === 1n,
          ].map((holds) => !holds),
      },
      words: () => words().steps.misprint,
    },
  ],
};
