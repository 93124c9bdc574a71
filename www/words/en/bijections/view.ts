import { counted, whole } from "../../format";

export default {
  tabs: { move: "The move", pairs: "All pairs" },
  page: {
    question: "How can two counts be equal without counting?",
    intro:
      "Pair the two families off. A rule that gives everything on both sides exactly one partner is a [[bijection|bijection]]. These just move cells.",
  },
  whyPairing:
    "To see that a rule is a bijection, run it backwards: if every result leads back to where it came from, no two inputs share a result. If some possible results are never reached, the rule is only an **injection**, and proves that the first family is at most as large.",
  tryThis: [
    "Give the map an input it cannot take. Which cells does it object to?",
    "Press “Hide results”, take a random input, and get three right in a row. Then try it backwards.",
  ],
  map: "Map",
  backwards: "Backwards",
  kinds: { partition: "Partition", composition: "Composition", signs: "Signs" },
  cell: "Cell",
  groupSize: "Merge in groups of",
  tooManyCells: (most: number) =>
    `Past ${whole(most)} cells there are no single steps. Play shows the result.`,
  result: (text: string) => `The result is ${text}.`,
  guess: "Your guess",
  buildImage: "Build the result you expect, then press Play.",
  matched: "✓ It matches: well predicted!",
  missed: (text: string) => `✗ Not quite: the map gives ${text}.`,
  missedSize: (text: string, size: number, guessed: number) =>
    `✗ Not quite: the map gives ${text}, with ${counted(size, "cell", "cells")}. You have ${whole(guessed)}.`,
  predictPairs: "List both families on paper. Does everyone find a partner?",
  pairingSummary: (pairs: number, missed: number): string => {
    if (pairs + missed === 0) return "Both families are empty.";
    const all = counted(pairs, "pair", "pairs");
    return missed > 0
      ? `${all}, and ${whole(missed)} never reached (×).`
      : `${all}, none left over. Select one to play it.`;
  },
  notReached: (text: string) => `${text}: never reached`,
  withCell: (text: string, cell: number) => `${text}, cell ${cell}`,
  withBlock: (text: string, k: number, d: number, cell: number) =>
    `${text} and a ${k}×${d} block, cell ${cell}`,
  compare: (other: string) => `Compare with ${other}`,
  differences: (differing: number, all: number) =>
    differing === 0
      ? "For this n the two maps agree. Try another."
      : `The two maps disagree on ${whole(differing)} of ${whole(all)}: the ones with heavy lines.`,
  oneMore: "One more has a page of its own:",
  franklin: "Franklin’s move",
};
