import { engine } from "../../../engine/local";
import { leftOver, movesTo, repeats, wrongWay } from "../diagnoses";
import type { Lesson } from "../lesson";
import { franklinWords as words } from "../words";

const POWERS = [7, 12, 13];

/** For each n up to `last`: distinct-part partitions with an even number of parts, less the others. */
const surpluses = (last: number): number[] =>
  engine.parityCounts(last).map(({ even, odd }) => even - odd);

/** The numbers from 1 to `last` that leave a partition over. */
const unpaired = (last: number): number[] =>
  surpluses(last).flatMap((surplus, n) => (n > 0 && surplus !== 0 ? [n] : []));

export const franklin: Lesson<keyof typeof words.steps> = {
  id: "franklin",
  emblem: [5, 4, 3],
  words,
  openQuestionLink: ["franklin", { n: "22" }],
  steps: [
    {
      id: "parity",
      view: ["ferrers", { p: "5,4" }],
      examples: [
        [5, 4],
        [5, 3, 1],
      ],
      reveals: ["franklin", { n: "9" }],
      answer: {
        kind: "numbers",
        values: () =>
          engine
            .parityCounts(9)
            .slice(-1)
            .flatMap(({ even, odd }) => [even, odd]),
      },
      likely: ["4", "3"],
      minutes: 5,
    },
    {
      id: "move",
      view: ["franklin", { p: "9,8,5,3" }],
      pick: ({ p }) => p,
      examples: [[9, 8, 5, 3]],
      reveals: ["franklin", { p: "9,8,5,3" }],
      afterwards: ["action", "caption"],
      answer: {
        kind: "partition",
        n: 25,
        anyOf: () => [engine.franklin([9, 8, 5, 3]).image ?? []],
        diagnose: (parts) => wrongWay(parts) ?? repeats(parts) ?? movesTo(parts),
      },
      likely: ["10+9+6"],
      minutes: 7,
    },
    {
      id: "stuck",
      view: ["franklin", { p: "4,3" }],
      pieces: ["action", "caption"],
      pick: ({ p }) => p,
      examples: [
        [4, 3],
        [5, 4, 3],
      ],
      answer: {
        kind: "partition",
        n: 22,
        anyOf: () =>
          engine.list(22, { maxCopies: 1 }).filter((parts) => !engine.franklin(parts).image),
        diagnose: (parts) => repeats(parts) ?? movesTo(parts),
      },
      likely: ["12+10"],
      minutes: 7,
    },
    {
      id: "pentagonal",
      view: ["franklin", { p: "6,5,4" }],
      pieces: ["action", "caption"],
      examples: [
        [6, 5, 4],
        [7, 6, 5, 4],
      ],
      reveals: ["franklin", { n: "35" }],
      afterwards: [],
      answer: {
        kind: "numbers",
        values: () => unpaired(39).filter((n) => n > 22),
        diagnose: leftOver,
      },
      likely: ["26", "33"],
      minutes: 5,
    },
    {
      id: "cancel",
      view: ["franklin", { p: "4,3" }],
      pieces: ["action", "caption"],
      reveals: ["series", { kind: "distinct", parts: "15", z: "-1", upto: "15", n: "12" }],
      afterwards: ["player"],
      answer: {
        kind: "numbers",
        values: () => POWERS.map((power) => surpluses(power).at(-1) ?? 0),
        diagnose: (_, blank) => leftOver(POWERS[blank] ?? 0),
      },
      likely: ["1", "1", "0"],
      minutes: 6,
    },
    {
      id: "recurrence",
      view: ["count", { tab: "steps", method: "euler", n: "12" }],
      unhidden: true,
      pieces: ["caption"],
      reveals: ["count", { tab: "steps", method: "euler", n: "13" }],
      answer: { kind: "numbers", values: () => [engine.count(13)] },
      likely: ["133"],
      minutes: 6,
    },
    {
      id: "hundred",
      view: ["count", { tab: "steps", method: "euler", n: "30" }],
      unhidden: true,
      pieces: ["caption"],
      reveals: ["count", { tab: "steps", method: "euler", n: "100" }],
      answer: { kind: "numbers", values: () => [engine.eulerSteps(100).at(-1)?.terms.length ?? 0] },
      likely: ["15"],
      minutes: 4,
    },
  ],
};
