import { counted, whole } from "../../format";

export default {
  tabs: { index: "All partitions", compare: "Compare two", families: "Two families" },
  page: {
    question: "What are all the ways to split a number?",
    intro:
      "Here is every partition of $n$, in dictionary order. Add rules to thin them out. Each has an [[index|index]], so you can jump straight to it.",
    why: [
      "Dictionary (lexicographic) order looks at the first part, then at the second, and so on. It begins with $1+\\dots+1$ at index 0 and ends with $n$ itself. Where room is short, $(3, 1^6)$ stands for a 3 and six 1s.",
      "A partition comes before yours if it agrees with it for a while and then has a smaller part. Sort those by where that happens. With $f(n,k)$ for the number of partitions of $n$ into parts of at most $k$, the index of $r_1+r_2+\\dots$ is $$f(n,\\,r_1-1)+f(n-r_1,\\,r_2-1)+\\dots$$",
      "Read backwards, the same sum turns an index into a partition: take the largest first part whose term still fits, subtract the term, and go on. Under rules nothing changes, except that each term counts only what obeys them.",
      "**Containment** asks whether one diagram fits inside the other. **Dominance** asks whether the first row, the first two rows, the first three and so on never hold fewer cells. Both can leave two partitions incomparable; dictionary order never does.",
    ],
    misprints: [
      "Some handouts say that 0 has no partition. Set $n=0$: it has exactly one, with no parts.",
    ],
    tryThis: [
      "Write down all partitions of 6 on paper, then check. Which did you miss?",
      "For $n=8$, add the rule “Odd parts”. Swap it for “Distinct parts”. What do you notice?",
      "Set $n=500$ and jump to index 10^20. How long would a computer take that lists a billion partitions a second?",
      "Find two partitions of 6 of which neither dominates the other. Is there such a pair for 5?",
    ],
  },
  compareIntro:
    "Select two partitions, and their diagrams are laid over each other. Does one fit inside the other? Which comes first?",
  predict: "How many are there? Try to write them all down.",
  index: "[[index|Index]]",
  toStart: "Go to the start",
  aboutIndex:
    "Select a partition, or type one, to see how those before it are counted without listing them.",
  partitionsOf: (count: bigint, n: number) =>
    `${count === 1n ? "partition" : "partitions"} of ${whole(n)}`,
  show: "Show as",
  shows: { diagrams: "Diagrams", text: "Text" },
  order: "Order",
  orders: { rising: "Rising", falling: "Falling", length: "By number of parts" },
  length: "Number of parts",
  group: (length: number) => counted(length, "part", "parts"),
  places: { rising: "Index", falling: "Index", length: "Place" },
  jumps: { rising: "Go to index", falling: "Go to index", length: "Go to place" },
  pastEnd: (last: string) => `The list ends at ${last}.`,
  breaks: (parts: string, rule: string) =>
    `${parts} is not in this list: it breaks the rule “${rule}”.`,
  hasIndex: (parts: string, index: string) => `${parts} has index ${index}.`,
  select: "Select a partition to see its place in the list.",
  colours: (before: number, parts: string) => {
    if (before === 0) return `No partition comes before ${parts}.`;
    const [come, each] = before === 1 ? ["partition comes", "it"] : ["partitions come", "each"];
    return `${whole(before)} ${come} before ${parts}. The colour shows the first row in which ${each} is shorter than ${parts}.`;
  },
  elsewhere: (parts: string, index: string) =>
    `${parts} has index ${index}. The index counts in rising order, from 0.`,
  before: "In rising order, it follows all those with …",
  noneBefore: "In rising order, nothing comes before it.",
  terms: "The terms of the index",
  firstBelow: (part: number) => `a first part below ${whole(part)}`,
  nextBelow: (beginning: string, part: number) => `${beginning}, then below ${whole(part)}`,
  moreTerms: (count: number) => `and ${counted(count, "more term", "more terms")}`,
  legend: "$f(n,k)$ counts the partitions of $n$ into parts of size $k$ or less.",
  find: "Find it in the list",
  openInFerrers: "Flip it or change it in the Ferrers view",
  relations: {
    next: (letter: string) => `The next one you select becomes ${letter}.`,
    marks: { plain: "in both", first: "only in A", second: "only in B" },
    row: (row: number, against: string) => `row ${whole(row)} has ${against}`,
    rows: (rows: number, against: string) =>
      rows === 1 ? `row 1 has ${against}` : `rows 1–${whole(rows)} have ${against}`,
    sum: (against: string) => `the sums are ${against}`,
    but: (one: string, other: string) => `A against B: ${one}, but ${other}.`,
    neither: "incomparable",
    undefined: "not defined",
    needsEqualSums: "It compares partitions of the same number.",
    containment: {
      name: "Containment",
      verdict: (low: string, high: string) => `${low} fits in ${high}`,
      reason: (low: string, high: string, _where: string) =>
        `No row of ${low} is longer than that of ${high}.`,
    },
    dominance: {
      name: "Dominance",
      verdict: (low: string, high: string) => `${high} dominates ${low}`,
      reason: (low: string, high: string, _where: string) =>
        `Adding up rows, ${high} never falls behind ${low}.`,
    },
    lexicographic: {
      name: "Lexicographic",
      verdict: (low: string, high: string) => `${low} comes before ${high}`,
      reason: (_low: string, _high: string, where: string) => `The first difference: ${where}.`,
    },
  },
};
