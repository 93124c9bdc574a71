import { counted, listed, whole } from "../format";

const withOdds = {
  question: "Can you make the walk fair?",
  why: [
    "Each line up from a diagram has a **weight**. A walker takes it with the chance weight ÷ sum of that diagram’s weights: 2 and 1 give $2/3$ and $1/3$. Equal weights are Algorithm 2.",
    "A **level** holds the diagrams with the same number of cells. Think of chance as water: each diagram shares out what it has among its lines, and gets what flows in from below. The **gap** is how much would have to move to make the top level fair.",
    "Only one line leads to a single row. So if the levels $n$ and $n+1$ are both fair, the row of $n$ cells must grow longer with the chance $p(n)/p(n+1)$. Such odds cannot be had without the partition numbers: they spell them out.",
    "The fair odds here come from a flow in whole numbers, in which each diagram of a level sends the same and each of the next receives the same. No line is left out, and conjugates have mirrored odds. From level 5 on, other odds would do too. They are checked up to 12 cells; that is no proof for every $n$.",
    "The walk, and the question of a simple fair sampler without $p(n)$, are from Teo Johannesson’s thesis (2021).",
  ],
  misprints: undefined,
  tryThis: [
    "Make level 3 fair, then level 4. Begin with the diagrams that only one line leads to.",
    "Keep them fair, and find two different ways to make level 5 fair too.",
    "Can level 3 be fair while level 2 is not?",
    "Under fair odds, follow the single row upwards. Can you read $p(n)$ off its chances?",
  ],
};

export default {
  page: {
    question: "Does a random walk pick fairly?",
    intro:
      "A walker starts at the empty diagram and adds one cell at a time, each at a [[corner|free corner]] chosen at random: that is **Algorithm 2**. Send many walkers up. Does every diagram on the top row get its [[fair|fair share]]?",
    why: [
      "The picture is **Young’s lattice**. A line joins two diagrams when one cell turns the lower into the upper. A walker at a diagram with $k$ free corners takes each of its $k$ lines with chance $1/k$.",
      "A path’s chance is the product of its steps, and a diagram’s chance is the sum over all the paths that lead to it. One path leads to a single row of 6, with chance $1/32$; 16 lead to $3+2+1$, with $5/27$ in all. Every step is fair, and the result is not.",
      "Nor are the paths equally likely. $3+2+1$ has 16 of the 76 paths to the sixth level, a share of 0.211, but its chance is $5/27$, about 0.185: its paths pass diagrams with many corners, where each choice is less likely.",
      "Now finish each row before you begin the next. That leaves one path to each diagram, and every step is a coin toss: extend the last row, or begin a new one. A walker whose row outgrows the one above falls off. Every path to the top has the same chance, $1/2^{n-1}$, so those who arrive are spread evenly. That is **Algorithm 5**.",
      "The walk and both algorithms are from Teo Johannesson’s thesis (2021).",
    ],
    misprints: [
      "One sentence of the thesis gives 0.313 for a single row of 6. It is $1/32 = 0.03125$; the table there is right.",
    ],
    tryThis: [
      "Before you send many walkers, guess the most likely diagram for $n = 6$ and the least likely.",
      "Why is each diagram exactly as likely as its conjugate, the flipped diagram?",
      "For $n = 4$, work out the chance of $2+2$ by hand. Then select it to check.",
      "With Algorithm 5, what share of the walkers arrives for $n = 6$? And for $n = 12$?",
    ],
  },
  tabPages: {
    lattice: {},
    tree: {
      intro:
        "Now a walker finishes each row before it begins the next, and a coin decides when: that is **Algorithm 5**. Just one path leads to each diagram, and many walkers fall off. Do those who arrive spread evenly?",
    },
    own: {
      ...withOdds,
      intro:
        "Equal steps favour some diagrams. Select one and change the **weights** of its steps, until every diagram on the top level gets its [[fair|fair share]]. Then raise $n$, and mend the next level.",
    },
    fair: {
      ...withOdds,
      intro:
        "Here the steps have unequal **weights**, worked out level by level. Select a diagram to see them, and send walkers up. Does every diagram get its [[fair|fair share]] now, and at what price?",
    },
  },
  tabs: {
    lattice: "Algorithm 2",
    tree: "Algorithm 5",
    own: "Your odds",
    fair: "Fair odds",
  },
  one: "One walker",
  reset: "Start over",
  resetOdds: "Reset the weights that lead to the top level",
  whichOdds: "Odds",
  newOdds: "New odds",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  lattice: (n: number) =>
    `Young’s lattice up to ${counted(n, "cell", "cells")}. The arrow keys select a diagram.`,
  arrived: (arrived: number, sent: number) =>
    arrived === sent
      ? counted(sent, "walker", "walkers")
      : `${whole(arrived)} of ${whole(sent)} arrived`,
  exact: "[[law|exact law]]",
  fair: (count: number) => `fair share 1/${count}`,
  hint: "Select a diagram.",
  walker: (number: number) => `Walker ${whole(number)}`,
  waiting: "No walker has set out yet.",
  corners: (count: number) =>
    count === 1
      ? "There is one free corner, so no choice."
      : `${count} free corners, each with chance 1/${count}.`,
  unevenCorners: (chances: string[]) => `The free corners have the chances ${listed(chances)}.`,
  coin: "A coin decides: extend the last row, or begin the next.",
  fell: "That row is longer than the one above, so the walker falls off.",
  pathChance: "This one path has the chance",
  allPaths: (paths: number, chance: string): string =>
    paths === 1
      ? "No other path leads here."
      : `${paths === 2 ? "Both" : `All ${whole(paths)}`} paths: ${chance}`,
  amongArrivals: (chance: string) => `Among those who arrive: ${chance}`,
  askDiagram: (parts: string) => `And what is the chance of ${parts}?`,
  chance: "Chance",
  chanceOnArrival: "Among arrivals",
  fairShare: "Fair share",
  frequency: "Frequency",
  paths: "Paths",
  levelPaths: (count: number) => `Paths to the whole level: ${whole(count)}.`,
  back: "Back to the walker",
  order: "The numbers give the order of building.",
  tooHigh: (parts: string, n: number) => `${parts} has more cells than n = ${n} allows.`,
  gap: (gap: string) => `[[variation|gap]] ${gap}`,
  isItFair: "Is the top level fair with these odds?",
  goOn: "Raise $n$ to go on.",
  price: (n: number, diagrams: number) =>
    `**Every level is exactly fair.** The price: these odds come from a list of all ${diagrams} diagrams, so they need every count up to $p(${n})$.`,
  selectForOdds: "Select a diagram to change the weights of its steps.",
  enterForOdds: "Enter goes to its weights.",
  oddsAt: (parts: string) => `Steps from ${parts}`,
  weightTo: (parts: string) => `Weight of the step to ${parts}, now with the chance`,
  weights: "A step’s chance is its weight’s share of them all.",
  noExit: "To change its chance, select a diagram below it.",
  csv: ["partition", "walkers", "paths", "exact numerator", "exact denominator"],
};
