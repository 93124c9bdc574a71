import { engine } from "../../../engine/local";
import { catalogue } from "../../../words/catalogue";
import type en from "../../../words/en/lessons/franklin";
import type { Lesson } from "../lesson";

const words = catalogue<typeof en>(
  import.meta.glob("/www/words/*/lessons/franklin.ts", { eager: true }),
);

/** For each n up to `last`: distinct-part partitions of even length, less those of odd length. */
const surpluses = (last: number): number[] =>
  engine.parityCounts(last).map(({ even, odd }) => even - odd);

/** The numbers from 1 to `last` that leave a partition over. */
const unpaired = (last: number): number[] =>
  surpluses(last).flatMap((surplus, n) => (n > 0 && surplus !== 0 ? [n] : []));

export const franklin: Lesson = {
  id: "franklin",
  emblem: [5, 4, 3],
  words,
  steps: [
    {
      id: "parity",
      examples: [
        [5, 4],
        [5, 3, 1],
      ],
      view: ["list", { n: "9", rules: "distinct", order: "length" }],
      answer: {
        kind: "numbers",
        values: () =>
          engine
            .parityCounts(9)
            .slice(-1)
            .flatMap(({ even, odd }) => [even, odd]),
      },
      words: () => words().steps.parity,
    },
    {
      id: "move",
      examples: [
        [7, 6, 5, 3, 2],
        [8, 7, 5, 3],
      ],
      view: ["franklin", {}],
      answer: {
        kind: "partition",
        n: 25,
        anyOf: () => [engine.franklin([9, 8, 5, 3]).image ?? []],
      },
      words: () => words().steps.move,
    },
    {
      id: "stuck",
      examples: [[4, 3]],
      view: ["franklin", { p: "4,3", n: "7" }],
      answer: {
        kind: "partition",
        n: 22,
        anyOf: () =>
          engine.list(22, { maxCopies: 1 }).filter((parts) => !engine.franklin(parts).image),
      },
      words: () => words().steps.stuck,
    },
    {
      id: "pentagonal",
      view: ["franklin", { p: "6,5,4", n: "15" }],
      answer: { kind: "numbers", values: () => unpaired(39).filter((n) => n > 22) },
      words: () => words().steps.pentagonal,
    },
    {
      id: "cancel",
      view: ["series", { kind: "distinct", parts: "15", z: "-1", upto: "15", n: "6", step: "0" }],
      answer: {
        kind: "numbers",
        values: () => [7, 12, 13].map((power) => surpluses(power).at(-1) ?? 0),
      },
      words: () => words().steps.cancel,
    },
    {
      id: "recurrence",
      view: ["count", { tab: "steps", method: "euler", n: "12" }],
      answer: { kind: "numbers", values: () => [engine.count(13)] },
      words: () => words().steps.recurrence,
    },
    {
      id: "hundred",
      view: ["count", { tab: "steps", method: "euler", n: "100" }],
      answer: { kind: "numbers", values: () => [engine.eulerSteps(100).at(-1)?.terms.length ?? 0] },
      words: () => words().steps.hundred,
    },
  ],
};
