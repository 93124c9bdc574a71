import { counted, whole } from "../format";

const parts = (count: number): string => counted(count, "part", "parts");

export const comparison = (m: number, s: number): string =>
  `$m$ = ${whole(m)} ${m <= s ? "≤" : ">"} $s$ = ${whole(s)}`;

export default {
  page: {
    question: "Which is commoner: an even or an odd number of parts?",
    intro:
      "Take only partitions whose parts are [[distinct|distinct]]. Franklin’s move turns an even number of parts into an odd number, and doing it again brings you back. So the two kinds pair off, **almost** always.",
    why: [
      "The move adds a row or takes one away, so even and odd change places. If the smallest row goes up, it becomes the whole new diagonal, and the new smallest row is longer than that: next time the same cells come down. If the diagonal comes down, it becomes the smallest row, and the new diagonal is at least as long: next time the same cells go up. A map that undoes itself is called an **involution**.",
      "The move can only fail when the diagonal reaches the last row, so that the two share a cell. Then $m=s$ fails, and the rows add up to $s(3s-1)/2$; and $m=s+1$ fails, and they add up to $s(3s+1)/2$. These are the **generalised pentagonal numbers** 1, 2, 5, 7, 12, 15, 22, 26, … The one partition left over has $s$ parts.",
      "Multiply out $(1-q)(1-q^2)(1-q^3)\\cdots$. Each choice of one term from every bracket is a partition into distinct parts, with a plus sign for an even number of parts and a minus sign for an odd number. Every pair cancels, and the empty partition gives the 1. That leaves Euler’s pentagonal number theorem: $$\\prod_{r\\ge1}(1-q^r)=\\sum_{k=-\\infty}^{\\infty}(-1)^k q^{k(3k-1)/2}$$",
      "This product times $\\sum p(n)\\,q^n$ is 1. Comparing coefficients gives Euler’s recurrence: $p(n)=p(n-1)+p(n-2)-p(n-5)-p(n-7)+\\dots$",
    ],
    misprints: [
      "Some handouts say that $\\prod(1+x^k)$ generates $p(n)$. It generates the partitions into distinct parts, the ones on this page.",
    ],
    tryThis: [
      "Before you press Move, say which cells of 9+8+5+2 will move, and where to.",
      "Find the partition of 22 that has no partner, and then that of 26.",
      "What is the next term after $q^{26}$, and which sign has it? Check on the strip.",
      "Can a partition have a partner even though its diagonal reaches the last row?",
    ],
  },
  move: "Move",
  moveBack: "Move back",
  parity: (count: number) => `${parts(count)}: ${count % 2 === 0 ? "even" : "odd"}`,
  compareRow: (m: number, s: number, fails: boolean) =>
    `${comparison(m, s)}: the smallest row is no longer than the diagonal, so it ${fails ? "should go" : "goes"} up onto the diagonal.`,
  compareDiagonal: (m: number, s: number, fails: boolean) =>
    `${comparison(m, s)}: the smallest row is longer than the diagonal, so the diagonal ${fails ? "should come" : "comes"} down as a new row.`,
  liftRow: (m: number) => `The smallest row, ${counted(m, "cell", "cells")}, comes away.`,
  liftDiagonal: (s: number) => `The diagonal, ${counted(s, "cell", "cells")}, comes away.`,
  landOnDiagonal: (image: string, length: number) =>
    `Each of its cells lengthens a row, from the top. That makes ${image}, with ${parts(length)}: one fewer.`,
  landAsRow: (image: string, length: number) =>
    `It becomes the new smallest row. That makes ${image}, with ${parts(length)}: one more.`,
  rowStuck: (m: number) =>
    `**It fails.** ${counted(m, "cell needs", "cells need")} ${counted(m, "row", "rows")} to land on, but one of those was the very row that left. A cell hangs in the air.`,
  diagonalStuck: (s: number) =>
    `**It fails.** The diagonal took a cell from the last row too, which is now as short as the new row: ${whole(s)} occurs twice.`,
  retreat: (text: string) =>
    `The cells go back. Diagonal and smallest row share a cell, and ${text} is left without a partner.`,
  empty: "No cells, so nothing can move: the empty partition of 0 has no partner.",
  repeated: "Franklin’s move needs every row shorter than the one above. Add or remove a cell.",
  diagonal:
    "The **diagonal**, $s$ cells: the end of the top row, and of each next row as long as it is just one shorter.",
  smallest: "The **smallest row**, $m$ cells.",
  ruleRow: "If $m\\le s$, the smallest row goes up onto the diagonal.",
  ruleDiagonal: "If $m>s$, the diagonal comes down as a new smallest row.",
  exceptions: "It fails for just two kinds of diagram. Watch them try:",
  predict:
    "The smallest row has $m$ cells and the diagonal $s$. Which cells will move, and where to?",
  tabs: { move: "One move", pairs: "Pair them all off" },
  nextN: "Next n",
  strip: "Even minus odd",
  pairsTitle: (n: number) =>
    `Partitions of ${whole(n)} into [[distinct|distinct parts]]: even number of parts ↔ odd`,
  predictPairs: "Will one be left without a partner?",
  pairsIntro:
    "For each $n$, count the partitions with an even number of parts and subtract those with an odd number. The pairs cancel, and only a partition without a partner counts. Step through $n$ and watch the series grow.",
  even: "Even number of parts",
  odd: "Odd number of parts",
  leftOver: "no partner",
  play: (text: string) => `Play ${text}`,
  pairsSummary: (even: number, odd: number, pairs: number, leftOver: string | null) =>
    `${whole(even)} even, ${whole(odd)} odd: ${counted(pairs, "pair", "pairs")}, and ${leftOver ?? "nothing"} is left over.`,
  pentagonsTitle: "Why “pentagonal”?",
  firstPentagon:
    "The smallest pentagon is a single dot, like the partition 1, which has no partner. Go on to n = 5 to see a pentagon grow around it.",
  firstPentagonWider:
    "The smallest pentagon is a single dot. One more dot beside it makes the partition 2, which has no partner. Go on to n = 5 to see a pentagon grow.",
  pentagons: (sum: string, text: string) =>
    `Pentagons nest in one corner, and each new layer has 3 more dots than the last: ${sum}. The same layers build the left-over partition ${text}.`,
  pentagonsWider: (sum: string, text: string, total: number, side: number) =>
    `Pentagons nest in one corner, and each new layer has 3 more dots than the last: ${sum}. With one more dot in each row, the same layers build the left-over partition ${text}, of ${total} + ${side} = ${total + side}.`,
};
