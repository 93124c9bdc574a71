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
      "**Inclusion–exclusion.** To count the tuples in which one chosen child has too many, give that child $r+1$ first and share out the rest freely. Take those away for every child. A tuple with two greedy children has now been taken away twice, so add those back, and so on: $$\\varphi(n,k,r) = \\sum_j (-1)^j \\binom{k}{j}\\, \\psi(n - j(r+1), k)$$",
      "One entry equals $m$ with the chance $\\varphi(n-m,k-1,r)/\\varphi(n,k,r)$. The exact sampler works this out afresh for each entry, given the ones before. **The shortcut** uses the first entry’s law for all but the last, as if the entries were independent. They are not: if one is large, the others tend to be small.",
      "If every child must get at least $a$, hand out $k \\cdot a$ first and share the rest.",
      "**The three estimates.** The first stops inclusion–exclusion after two terms, which is exact until two entries can be too large at once. The second spreads all $(r+1)^k$ tuples over the sums from 0 to $kr$ in the shape of a triangle, and reads off its height at $n$. The third uses that $\\varphi$ is the coefficient of $x^n$ in $(1+x+\\dots+x^r)^k$: Cauchy’s integral picks it out by averaging over $M$ points of a circle. With too few points, the counts for the sums $n \\pm M$, $n \\pm 2M$ and so on are mixed in.",
      "The shortcut and the estimates follow Stefan Volz (2021).",
    ],
    misprints: [
      "Some handouts give the number of triples with sum $n$ as $(n+1)(n+2)(n+3)/2$. It is $(n+1)(n+2)/2$. Others print $\\psi(n,k) = \\binom{n-1}{k-1}$, which counts only the tuples without zeros.",
      "Some handouts print $\\varphi = \\psi(n,k) - k\\,\\psi(n-r-1,k)$ for every $n$, and estimate it by subtracting the logarithms of the two terms. For $k \\ge 2$ the formula holds only while $n < 2(r+1)$. And a difference of logarithms belongs to the quotient of the terms, not to their difference.",
    ],
    tryThis: [
      "With $n = 6$, lower $r$ step by step. When do the cut corners begin to overlap?",
      "In how many ways can three dice show a total of 10? Take 1 from each die first.",
      "Set $n = 10$, $k = 5$, $r = 3$. What do the first two terms alone claim?",
      "Which tuples does the shortcut favour? How many draws does it take to expose it?",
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
  terms: "Inclusion–exclusion",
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
  variation: "[[variation|Total variation]]",
  heat: (name: string) => `${name}: how often each triple was drawn`,
  restarts: "[[restart|Restarts]]",
  acceptance: "Attempts a draw",
  inTheLimit: (value: string) => `tends to ${value}`,
  predictEstimates: "Which estimate will come closest?",
  method: "Method",
  estimate: "Gives",
  error: "Error",
  methods: {
    twoTerms: "The first two terms only",
    triangle: "Triangular distribution",
    cauchy: "Cauchy’s integral at $M$ points",
  } satisfies Record<TupleApproximation, string>,
  noError: "exact",
  pointsNote: (enough: number) =>
    `From $M$ = ${whole(enough)} on, the integral is exact but for rounding, which can swamp a count far below $(r+1)^k$.`,
};
