// What is said of each map. Its steps are worded in captions.ts.
import { counted, whole } from "../../format";

export interface MapWords {
  /** In one sentence. `d` is that of the families, if they have one. */
  claim: (d: number) => string;
  /** The heading of each family. `number` is their d or k. */
  families: (n: number, number: number) => [string, string];
  why: string;
  tryThis: string;
  /** What to predict, where it is only a piece of the image. */
  predict?: string;
}

const parts = (count: number): string => counted(count, "part", "parts");

const words: Record<string, MapWords> = {
  conjugate: {
    claim: () => "A number has as many partitions with $k$ parts as with largest part $k$.",
    families: (n, k) => [`${n} in ${parts(k)}`, `${n} with largest part ${whole(k)}`],
    why: "Turning a diagram about its diagonal makes the first column the first row, so the number of parts becomes the largest part. Turning it again gives the diagram back.",
    tryThis: "Find a partition of 9 that is its own partner. Which $k$ does it belong to?",
  },
  glaisher: {
    claim: (d) =>
      d === 2
        ? "A number has as many partitions into odd parts as into distinct parts."
        : `A number has as many partitions with no part divisible by ${whole(d)} as with no part ${whole(d)} or more times.`,
    families: (_, d) =>
      d === 2
        ? ["Odd parts", "Distinct parts"]
        : [`No part divisible by ${whole(d)}`, `No part ${whole(d)} or more times`],
    why: "Merging stops, because it leaves fewer rows each time. Every number is an odd number times a power of 2 in just one way, so each merged row tells which odd rows it came from. In effect, the number of copies of each odd part is written in binary: 6 copies become a row of 4 copies and a row of 2. With groups of $d$, it is written in base $d$.",
    tryThis: "Merge thirteen 1s. What has the result to do with 13 in binary?",
  },
  sylvester: {
    claim: () =>
      "A number has as many partitions into odd parts as into distinct parts: a second proof.",
    families: () => ["Odd parts", "Distinct parts"],
    why: "Odd rows can be centred, each on its middle cell. From one hook to the next, one arm gets exactly 1 shorter and the other gets no longer, so the hooks come out distinct. Going back, the innermost hook is straight, so the smallest row fixes it. That fixes one arm of the next hook out, and its row fixes the other: distinct rows nest in just one way.",
    tryThis:
      "Count the different sizes among the odd parts, and the runs of consecutive numbers in the result. What do you notice?",
  },
  "unfold-hooks": {
    claim: () =>
      "A number has as many self-conjugate partitions as partitions into distinct odd parts.",
    families: () => ["Self-conjugate", "Distinct odd parts"],
    why: "A self-conjugate diagram is its own mirror image, so each hook on the diagonal has two equal arms and a corner: an odd number of cells. Each lies inside the one before, so it is shorter. Going back, every odd row folds in the middle, and distinct ones fit inside each other.",
    tryThis: "Only one number has no self-conjugate partition. Which one?",
  },
  "triangle-length": {
    claim: () =>
      "$P(n,k)=P(n-1,k-1)+P(n-k,k)$ for $n\\ge k\\ge1$, where $P(n,k)$ counts the partitions of $n$ into $k$ parts.",
    families: (n, k) => [
      `${n} in ${parts(k)}`,
      `${whole(n - 1)} in ${parts(k - 1)}${n < k ? "" : `, or ${n - k} in ${parts(k)}`}`,
    ],
    why: "Either the last part is 1 or it is not. If it is, drop it: $k-1$ parts remain, with sum $n-1$. If not, every row can spare a cell: $k$ parts remain, with sum $n-k$. The number of parts tells you which happened, so you can go back.",
    tryThis: "Set $n=15$ and $k=5$. How do the 30 partitions split?",
  },
  "triangle-largest": {
    claim: () =>
      "$P(n,k)=P(n-1,k-1)+P(n-k,k)$ for $n\\ge k\\ge1$, where $P(n,k)$ counts the partitions of $n$ with largest part $k$.",
    families: (n, k) => [
      `${n} with largest part ${whole(k)}`,
      `${whole(n - 1)} with largest part ${whole(k - 1)}${n < k ? "" : `, or ${n - k} with largest part ${k}`}`,
    ],
    why: "Either the largest part $k$ occurs once or it occurs again. If once, shorten it: the largest part is now $k-1$ and the sum $n-1$. Otherwise drop it: the largest part is still $k$ and the sum $n-k$. This is the proof by number of parts, seen in the mirror.",
    tryThis: "Play 4+4+3+1 here, and its conjugate 4+3+3+2 by number of parts. Compare the two.",
  },
  "add-one": {
    claim: () =>
      "For $n\\ge1$, there are as many partitions of $n$ with at least one 1 as partitions of $n-1$, so $p(n)$ never falls.",
    families: (n) => [`Partitions of ${whole(n - 1)}`, `Partitions of ${n}`],
    why: "A 1 can be added to any partition and taken away again. This reaches exactly the partitions with at least one 1. From $n=2$ on it misses at least one, the single row, so $p(n)>p(n-1)$.",
    tryThis:
      "Count the partitions that are missed for $n=2,3,\\dots,8$. Where do they turn up in the Fibonacci bound?",
  },
  fibonacci: {
    claim: () =>
      "For $n\\ge2$, at most $p(n-2)$ partitions of $n$ have no 1, so $p(n)\\le p(n-1)+p(n-2)$.",
    families: (n) => [`Partitions of ${n} with no 1`, `Partitions of ${whole(n - 2)}`],
    why: "There were no 1s before, so counting the 1s afterwards tells you what the smallest part was: two more. Hence no two partitions give the same result. Those of $n$ that do have a 1 number $p(n-1)$, so $p(n)$ grows no faster than the Fibonacci numbers: $p(n)\\le F(n+1)$.",
    tryThis: "What is the smallest $n$ at which something is never reached? Select it to see why.",
  },
  "plus-or-comma": {
    claim: () =>
      "For $n\\ge1$, there are $2^{n-1}$ ways to write $n$ as a sum in which the order counts.",
    families: (n) => [`Compositions of ${n}`, `Signs for ${counted(n - 1, "gap", "gaps")}`],
    why: "A sum in which the order counts is a **composition**. Write $n$ ones in a line and put a plus or a comma in each of the $n-1$ gaps: the pluses add ones up to parts, and the commas separate the parts. Each gap doubles the number of ways. Every partition is a composition, and from $n=3$ on some compositions are out of order, so $p(n)<2^{n-1}$.",
    tryThis: "How many compositions of 6 have exactly 3 parts? Think about the commas.",
  },
  "n-fold": {
    claim: () =>
      "$n\\cdot p(n)=\\sum d\\cdot p(n-jd)$ for $n\\ge1$, summed over all blocks of $j$ rows of $d$ cells.",
    families: (n) => [
      `Partitions of ${n}, with a chosen cell`,
      "A rest, and a block with a chosen cell",
    ],
    why: "A partition of $n$ has $n$ cells to choose from, which makes $n\\cdot p(n)$ choices. The chosen cell picks out a block of $j$ equal rows and one of the $d$ places in its last row; what remains is any partition of $n-jd$. So a block added with weight $d$ builds every partition exactly $n$ times. Algorithm 4 picks a block with the chance $d\\,p(n-jd)/(n\\,p(n))$, then draws the rest in the same way. If it is fair for the smaller rest, each partition gets $n$ shares of $1/(n\\,p(n))$. It is fair for 0, so by induction for every $n$.",
    tryThis: "Choose each cell of 3+3+1 in turn. Which blocks come out, and how often each?",
    predict: "Build what is left once the block is out, then press Play.",
  },
};

export default words;
