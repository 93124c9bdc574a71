import { counted, whole } from "../../format";

export default {
  page: {
    question: "Can you invent a fair sampler?",
    intro:
      "Change a line and press Run. The page follows **every** way that your dice can fall, so its verdict is a proof. The challenge: be [[fair|fair]] without `p` or `P`, in the fewest choices a draw.",
    why: [
      "All chance comes from `roll`, `coin` and `pick`. So the program can be played again and again, once for each sequence of choices. The chances along one such **path** are multiplied, and those of all paths to a partition are added, as exact fractions. Attempts that end in `restart()` are left out, and the rest scaled up to 1.",
      "That is a proof for each $n$ that was tried, and for no other. A loop that retries by itself has endlessly many paths. Then the likely ones give bounds, which can prove a bias but never fairness, and draws are tested instead.",
      "Teo Johannesson’s thesis (2021) ends on the question whether there is a simple fair sampler that needs no $p(n)$. It suggests two repairs of Algorithm 5, and in their plainest forms both are biased. A coin that shows heads with the chance $h$ gives a partition with $k$ parts the weight $h^{n-k}(1-h)^{k-1}$, which is the same for all only if $h = 1/2$. Sorting favours the partitions whose parts have many orders.",
      "With restarts, the answer is yes. Algorithm 5 is one, but its restarts grow exponentially. Fristedt’s coins give every partition of $n$ the same weight, $x^n$, where $x$ is a cell’s chance to win. With $x$ near $e^{-\\pi/\\sqrt{6n}}$ they need only about $(96n^3)^{1/4}$ attempts for a large $n$.",
      "Without restarts, we know of no answer. The walk can be made fair (the page does so up to 12 cells), but its odds are worked out from the counts. The page sees whether you call `p` or `P`; it cannot tell whether your program counts in some other way.",
    ],
    tryThis: [
      "Find a sampler that is fair for $n = 3$ and never restarts. Does it survive $n = 4$?",
      "Make Algorithm 1 fair: call `restart()` with just the right chance.",
      "Which odds give Fristedt’s coins the fewest choices a draw at $n = 6$? And at 12?",
      "In Fristedt’s coins, skip size 1 and fill up with 1s at the end. What must you add to stay fair?",
    ],
  },
  run: "Run",
  edit: "Edit",
  starter: "Start from",
  own: "Your program",
  bringBack: "Bring back the deleted text",
  unshared:
    "This link holds a copy of the program. To see its table, whoever opens it presses Run.",
  starters: {
    "bent-coin": "Algorithm 5, bent coin",
    sorted: "Algorithm 5, sorted",
    fristedt: "Fristedt’s coins",
  },
  line: (line: number) => `Try in line ${line}:`,
  ready: "Press Run to see what it draws.",
  changed: "The program has changed. Press Run.",
  sizes: "The verdict for each n",
  guess: "Do you think that it is fair?",
  fair: (n: number, share: string) => `**Fair for n = ${n}:** each has exactly ${share}.`,
  biased: (most: string, ratio: string, least: string) =>
    `**Biased:** ${most} comes ${ratio} times as often as ${least}.`,
  slight: (most: string, difference: string, least: string) =>
    `**Biased, though only slightly:** the chance of ${most} is larger than that of ${least} by ${difference}.`,
  never: (least: string) => `**Biased:** ${least} never comes.`,
  bounded: (most: string, outcomes: number) =>
    `**Biased:** ${most} gets more than its fair share of 1/${whole(outcomes)}, whatever the paths not followed do.`,
  undecided: (paths: number) =>
    `**No proof:** the paths are too many, and only ${whole(paths)} were followed.`,
  byDraws: "So its draws are tested instead.",
  drawn: (draws: number) => counted(draws, "draw", "draws"),
  exact: "exact law; tap a row",
  bounds: "lower bounds",
  cost: (choices: string, restarts: string) =>
    `Cost of a draw: [[choice|choices]] ${choices}, restarts ${restarts}`,
  paths: (paths: number, complete: boolean) =>
    `${complete ? "" : "at least "}${counted(paths, "path", "paths")}`,
  morePaths: (paths: number) => `and ${whole(paths)} more`,
  scaled: (share: string) => `Divide by ${share}, the share of attempts without a restart.`,
  noChoice: "no choice",
  pathsFollowed: "Paths followed",
  restartChance: "Chance of a restart",
  contest: (n: number) => `A draw at n = ${n}, on average`,
  choices: "Choices",
  restarts: "Restarts",
  needsCounts: "uses `p` or `P`",
  names: {
    "roll(6)": "a number from 1 to 6",
    "coin(1, 3)": "true 1 time in 3",
    "pick([a, b], [1, 3])": "a, or 3 times as often b",
    "restart()": "throws this attempt away",
    "corners(parts)": "rows with a free corner, from 0",
    "addCell(parts, row)": "the parts, with one more cell",
    "conjugate(parts)": "the parts, flipped",
    "p(n), P(n, k)": "how many partitions; with k parts",
  },
  namesTitle: "What you can use",
};
