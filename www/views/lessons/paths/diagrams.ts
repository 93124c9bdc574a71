import { engine } from "../../../engine/local";
import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/lessons/diagrams";
import { flipsTo, repeats, splitsTo } from "../diagnoses";
import type { Lesson } from "../lesson";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/lessons/diagrams.ts", { eager: true }),
);

export const diagrams: Lesson<keyof typeof en.steps> = {
  id: "diagrams",
  emblem: [5, 3, 2, 1, 1],
  words,
  door: ["bijections", { map: "unfold-hooks" }],
  steps: [
    {
      id: "four",
      view: ["ferrers", { p: "3,1" }],
      pick: ({ p }) => p,
      examples: [[3, 1]],
      reveals: ["list", { n: "4" }],
      answer: { kind: "collection", n: 4, rules: {} },
      likely: ["5"],
      minutes: 3,
    },
    {
      id: "eight",
      view: ["ferrers", { p: "8" }],
      pick: ({ p }) => p,
      reveals: ["list", { n: "8" }],
      answer: { kind: "collection", n: 8, rules: {} },
      likely: ["5+3; 3+5"],
      minutes: 10,
    },
    {
      id: "odd",
      view: ["ferrers", { p: "5,1,1,1" }],
      pick: ({ p }) => p,
      examples: [[5, 1, 1, 1]],
      reveals: ["list", { n: "8", rules: "odd" }],
      answer: { kind: "collection", n: 8, rules: { residues: { modulus: 2, allowed: [1] } } },
      likely: ["5+2+1"],
      minutes: 4,
    },
    {
      id: "distinct",
      view: ["ferrers", { p: "5,2,1" }],
      pick: ({ p }) => p,
      examples: [[5, 2, 1]],
      reveals: ["list", { tab: "families", pair: "euler" }],
      answer: { kind: "collection", n: 8, rules: { maxCopies: 1 } },
      likely: ["3+3+2"],
      minutes: 4,
    },
    {
      id: "glaisher",
      view: ["bijections", { map: "glaisher", p: "7,3,3,1,1,1" }],
      pick: ({ guess }) => guess,
      examples: [[7, 3, 3, 1, 1, 1]],
      reveals: ["bijections", { map: "glaisher", p: "7,3,3,1,1,1" }],
      afterwards: ["player"],
      answer: {
        kind: "partition",
        n: 16,
        anyOf: () => [engine.bijection("glaisher", [7, 3, 3, 1, 1, 1]).image],
        diagnose: (parts) => repeats(parts) ?? splitsTo(parts),
      },
      likely: ["7+6+1+1+1"],
      minutes: 5,
    },
    {
      id: "flip",
      view: ["ferrers", { p: "5" }],
      pick: ({ p }) => p,
      examples: [[6, 4, 3, 3, 1]],
      drawn: true,
      reveals: ["ferrers", { p: "5,4,4,2,1,1" }],
      afterwards: ["action"],
      answer: {
        kind: "partition",
        n: 17,
        anyOf: () => [engine.conjugate([6, 4, 3, 3, 1])],
        diagnose: (parts) => flipsTo(parts, [6, 4, 3, 3, 1]),
      },
      likely: ["5+4+3+3+1+1"],
      minutes: 4,
    },
    {
      id: "trade",
      view: ["ferrers", { p: "6,3,1" }],
      pieces: ["action"],
      examples: [
        [6, 3, 1],
        [3, 3, 2, 1, 1],
      ],
      reveals: ["bijections", { map: "conjugate", tab: "pairs", n: "10", k: "3" }],
      afterwards: [],
      answer: {
        kind: "numbers",
        values: () => [engine.count(10, { length: 3 }), engine.count(10, { largestPart: 3 })],
      },
      likely: ["8", "14"],
      minutes: 6,
    },
    {
      id: "self-conjugate",
      view: ["ferrers", { p: "3,2,1" }],
      pieces: ["action"],
      pick: ({ p }) => p,
      examples: [[3, 2, 1]],
      answer: {
        kind: "partition",
        n: 12,
        anyOf: () => engine.contestantMembers("selfConjugate", 12, 10),
        diagnose: (parts) => flipsTo(parts, parts),
      },
      likely: ["6+6"],
      minutes: 4,
    },
  ],
};
