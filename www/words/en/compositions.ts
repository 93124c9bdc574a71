import type { TupleApproximation } from "../../engine/types";
import { counted, whole } from "../format";

export default {
  page: {
    question: "What changes when order matters?",
    intro:
      "Share $n$ sweets among $k$ children, with at most $r$ each. Now $(1,2,3)$ and $(3,2,1)$ are different, and a child may get none: such tuples are [[composition|weak compositions]]. For three children every way is a point in a triangle, and lowering $r$ cuts off its corners.",
    why: [
      "Write $\\psi(n,k)$ for the number of tuples of $k$ entries, each 0 or more, with sum $n$, and $\\varphi(n,k,r)$ for the number of those with no entry above $r$.",
      "**Stars and bars.** Lay out $n$ stars and split them into $k$ groups with $k-1$ bars. Each tuple is one choice of places for the bars, so without a bound there are $$\\psi(n,k) = \\binom{n+k-1}{k-1}.$$",
      "**Row by row.** If the first child gets $n-j$, the others share $j$. For three children that is one row of the triangle. So $\\psi(n,k) = \\sum_{j=0}^{n} \\psi(j,k-1)$.",
      "**Inclusion–exclusion.** To count the tuples in which one chosen child has too many, give that child $r+1$ first and share out the rest freely. Take those away for every child. A tuple with two greedy children has now been taken away twice, so add those back, and so on: $$\\varphi(n,k,r) = \\sum_j (-1)^j \\binom{k}{j}\\, \\psi(n - j(r+1), k)$$",
      "**Multiplying out.** Give each child a bracket $(1+x+\\dots+x^r)$, and take $x^m$ from it for $m$ sweets. Then $\\varphi$ is the coefficient of $x^n$ in the product. Picks that differ only in order belong to one partition; if it has $c_m$ entries $m$, they number $k!/(c_0!\\,c_1!\\cdots c_r!)$. This is the multinomial theorem.",
      "One entry equals $m$ with the chance $\\varphi(n-m,k-1,r)/\\varphi(n,k,r)$. The exact sampler works this out afresh for each entry, given the ones before. **The shortcut** uses the first entry’s law for all but the last, as if the entries were independent. They are not: if one is large, the others tend to be small. **The triangle** is the shortcut with the second estimate below in place of $\\varphi$; Volz runs it for large $r$. For $k=3$ the two are the same, so only one is shown.",
      "If every child must get at least $a$, hand out $k \\cdot a$ first and share the rest.",
      "**The three estimates.** The first stops inclusion–exclusion after two terms, which is exact until two entries can be too large at once. The second spreads all $(r+1)^k$ tuples over the sums from 0 to $kr$ in the shape of a triangle, and reads off its height at $n$. The third, Cauchy’s integral, picks the coefficient of $x^n$ out of the product by averaging over $M$ points of a circle. With too few points, the counts for the sums $n \\pm M$, $n \\pm 2M$ and so on are mixed in.",
      "The sums, the shortcut and the estimates follow Stefan Volz (2021).",
    ],
    misprints: [
      "Some handouts give the number of triples with sum $n$ as $(n+1)(n+2)(n+3)/2$. It is $(n+1)(n+2)/2$. Others print $\\psi(n,k) = \\binom{n-1}{k-1}$, which counts only the tuples without zeros.",
      "Some handouts print $\\varphi = \\psi(n,k) - k\\,\\psi(n-r-1,k)$ for every $n$, and estimate it by subtracting the logarithms of the two terms. For $k \\ge 2$ the formula holds only while $n < 2(r+1)$. And a difference of logarithms belongs to the quotient of the terms, not to their difference.",
    ],
    tryThis: [
      "With $n = 6$, lower $r$ step by step. When do the cut corners begin to overlap?",
      "In how many ways can three dice show a total of 10? Take 1 from each die first.",
      "Set $n = 10$, $k = 5$, $r = 3$. What do the first two terms alone claim?",
      "Which tuples does the shortcut favour? How many draws does it take to expose it? With $k = 4$, does the triangle do better?",
    ],
  },
  tabs: { count: "Count", sample: "Draw fairly", estimates: "Estimate" },
  howMany: "How many tuples?",
  predict: "How many tuples have no entry above the bound? Guess first.",
  another: "Another tuple",
  count: (count: string, one: boolean) => (one ? "1 tuple" : `${count} tuples`),
  empty: (n: number, k: number, r: number) =>
    `There is no such tuple: ${counted(k, "entry", "entries")} of at most ${whole(r)} cannot reach ${whole(n)}.`,
  triangle: (n: number, r: number) =>
    `The triples with sum ${n} as a triangle of points; those with an entry above ${r} lie in its corners.`,
  entry: (place: number) => ["1st entry", "2nd entry", "3rd entry"][place] ?? "",
  step: (j: number, r: number): string =>
    [
      "Begin with every tuple, ignoring the bound:",
      `Take away those with an entry above ${whole(r)}, once for each such entry.`,
      "Where two entries are too large, that took the tuple away twice. Add it back.",
      "Where three are too large, it is now counted once. Take it away again.",
    ][j] ?? `Correct for the tuples with ${j} entries too large.`,
  tooLarge: (r: number) => `above ${r}`,
  ways: { corners: "Inclusion–exclusion", rows: "Row by row", product: "Multiplying out" },
  groups: {
    rows: {
      opening: (_: string): string =>
        "Sort the tuples by their first entry. How many does each row hold?",
      rule: "Each row has one first entry. The others share what it leaves: $$\\psi(n,k)=\\textstyle\\sum_{j=0}^{n}\\psi(j,k-1)$$",
      picture: "The triples as a triangle, in rows with the same first entry.",
      axis: "rows, from the largest first entry down",
    },
    product: {
      opening: (power: string) =>
        `Pick one power from each bracket. Which picks multiply to ${power}?`,
      rule: "A bracket for each entry. With $c_m$ picks of $x^m$: $$\\varphi=\\sum\\frac{k!}{c_0!\\,c_1!\\cdots c_r!}$$",
      picture: "The triples as a triangle; those that differ only in order have one colour.",
      axis: "partitions, a term each",
    },
  },
  withoutBound: (count: string) => `Without the bound: ${count}`,
  row: (first: number, rest: number, ways: string) =>
    `A first entry ${whole(first)} leaves ${whole(rest)} for the others: ${ways}.`,
  picks: (product: string, ways: string) =>
    `Orders in which the brackets can give ${product}: ${ways}.`,
  soFar: (sum: string) => `Together: ${sum}.`,
  cutShort: (terms: number) => `The sum goes on past these ${terms} terms.`,
  inSeries: "The same coefficient in the series view",
  symbols:
    "$\\psi(n,k)$ counts all $k$-tuples with sum $n$; $\\varphi$ counts those with no entry above $r$.",
  bounded: "Exact count $\\varphi$",
  law: "The exact law of one entry",
  lawAxes: ["value of one entry", "chance"],
  notes: {
    outcome:
      "Each number is a triple’s [[frequency|frequency]] divided by its [[fair|fair share]]. Orange: too often; blue: too seldom.",
    lastEntry:
      "Bars show the [[frequency|frequency]] of each last entry, and strokes its [[fair|fair share]].",
  },
  drawn: (draws: number) => counted(draws, "draw", "draws"),
  heat: (name: string) => `${name}: how often each triple was drawn`,
  restarts: "[[restart|Restarts]]",
  acceptance: "Attempts a draw",
  predictEstimates: "Which estimate will come closest?",
  method: "Method",
  curves: "The number of tuples for each sum as bars, with a curve for each estimate.",
  sum: "sum n",
  tuples: "tuples",
  estimate: "Gives",
  error: "Error",
  methods: {
    twoTerms: "First two terms",
    triangle: "Triangle",
    cauchy: "Cauchy, $M$ points",
  } satisfies Record<TupleApproximation, string>,
  noError: "exact",
  pointsNote: (enough: number) =>
    `From $M$ = ${whole(enough)} on, the integral is exact but for rounding, which can swamp a count far below $(r+1)^k$.`,
};
