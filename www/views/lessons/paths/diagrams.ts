import { engine } from "../../../engine/local";
import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/lessons/diagrams";
import type { Lesson } from "../lesson";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/lessons/diagrams.ts", { eager: true }),
);

export const diagrams: Lesson = {
  id: "diagrams",
  emblem: [5, 3, 2, 1, 1],
  words,
  steps: [
    {
      id: "four",
      examples: [[3, 1]],
      view: ["ferrers", { p: "3,1" }],
      answer: { kind: "collection", n: 4, rules: {} },
      words: () => words().steps.four,
    },
    {
      id: "eight",
      view: ["list", { n: "6" }],
      answer: { kind: "collection", n: 8, rules: {} },
      words: () => words().steps.eight,
    },
    {
      id: "odd",
      examples: [[5, 1, 1, 1]],
      view: ["list", { n: "8" }],
      answer: { kind: "collection", n: 8, rules: { residues: { modulus: 2, allowed: [1] } } },
      words: () => words().steps.odd,
    },
    {
      id: "distinct",
      examples: [[5, 2, 1]],
      view: ["list", { tab: "families", pair: "euler" }],
      answer: { kind: "collection", n: 8, rules: { maxCopies: 1 } },
      words: () => words().steps.distinct,
    },
    {
      id: "glaisher",
      view: ["bijections", { map: "glaisher" }],
      answer: {
        kind: "partition",
        n: 16,
        anyOf: () => [engine.bijection("glaisher", [7, 3, 3, 1, 1, 1]).image],
      },
      words: () => words().steps.glaisher,
    },
    {
      id: "flip",
      examples: [[7, 4, 3]],
      view: ["ferrers", { p: "7,4,3" }],
      answer: { kind: "partition", n: 17, anyOf: () => [engine.conjugate([6, 4, 3, 3, 1])] },
      words: () => words().steps.flip,
    },
    {
      id: "trade",
      examples: [
        [6, 3, 1],
        [3, 3, 2, 1, 1],
      ],
      view: ["bijections", { map: "conjugate", p: "6,3,1", n: "10", k: "3" }],
      answer: {
        kind: "numbers",
        values: () => [engine.count(10, { length: 3 }), engine.count(10, { largestPart: 3 })],
      },
      words: () => words().steps.trade,
    },
    {
      id: "self-conjugate",
      examples: [[3, 2, 1]],
      view: ["ferrers", { p: "3,2,1" }],
      answer: {
        kind: "partition",
        n: 12,
        anyOf: () => engine.contestantMembers("selfConjugate", 12, 10),
        showsFlip: true,
      },
      words: () => words().steps["self-conjugate"],
    },
  ],
};
