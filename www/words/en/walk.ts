import { counted, whole } from "../format";

export default {
  name: "The walk",
  page: {
    question: "Does a random walk pick fairly?",
    intro:
      "A walker starts at the empty diagram and adds one cell at a time, each at a free corner chosen at random: that is **Algorithm 2**. Send many walkers up. Does every diagram on the top row get its fair share?",
    why: [
      "The picture is **Young’s lattice**. A line joins two diagrams when one cell turns the lower into the upper. A walker at a diagram with $k$ free corners takes each of its $k$ lines with probability $1/k$.",
      "A path’s probability is the product of its steps, and a diagram’s probability is the sum over all the paths that lead to it. One path leads to a single row of 6, with probability $1/32$; 16 lead to $3+2+1$, with $5/27$ in all. Every step is fair, and the result is not.",
      "Nor are the paths equally likely. $3+2+1$ has 16 of the 76 paths to the sixth level, which is 21%, but its probability is $5/27$, or 18.5%: its paths pass diagrams with many corners, where each choice is less likely.",
      "Now finish each row before you begin the next. That leaves one path to each diagram, and every step is a coin toss: extend the last row, or begin a new one. A walker whose row outgrows the one above falls off. Every path to the top has the same probability, $1/2^{n-1}$, so those who arrive are spread evenly. That is **Algorithm 5**.",
      "The walk and both algorithms are from Teo Johannesson’s thesis (2021).",
    ],
    misprints: [
      "One sentence of the thesis gives 0.313 for a single row of 6. It is $1/32 = 0.03125$; the table there is right.",
    ],
    tryThis: [
      "Before you send many walkers, guess the most likely diagram for $n = 6$ and the least likely.",
      "Why is each diagram exactly as likely as its conjugate, the flipped diagram?",
      "For $n = 4$, work out the probability of $2+2$ by hand. Then select it to check.",
      "Keep one path to each node. What share of the walkers arrives for $n = 6$? And for $n = 12$?",
    ],
  },
  one: "One walker",
  many: (count: number) => `+${whole(count)}`,
  reset: "Start over",
  tree: "One path to each node",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  lattice: (n: number) =>
    `Young’s lattice up to ${counted(n, "cell", "cells")}. The arrow keys select a diagram.`,
  arrived: (arrived: number, sent: number) =>
    arrived === sent
      ? counted(sent, "walker", "walkers")
      : `${whole(arrived)} of ${whole(sent)} arrived`,
  exact: "exact law",
  fair: (count: number) => `fair share, 1/${count}`,
  hint: "Select a diagram to see its paths.",
  walker: (number: number) => `Walker ${whole(number)}`,
  waiting: "No walker has set out yet.",
  corners: (count: number) =>
    count === 1
      ? "There is one free corner, so no choice."
      : `${count} free corners, each with probability 1/${count}.`,
  coin: "A coin decides: extend the last row, or begin the next.",
  fell: "That row is longer than the one above. The walker falls off, and the next starts over.",
  reached: (parts: string) => `Arrived at ${parts}. This path had the probability`,
  probability: "Exact probability",
  probabilityAmongArrivals: "Probability, among arrivals",
  fairShare: "Fair share",
  seen: "Walkers seen here",
  paths: "Paths to this diagram",
  levelPaths: "Paths to its whole level",
  brief: (parts: string, paths: number, share: string) =>
    `${parts}: ${counted(paths, "path", "paths")}, ${share}`,
  backToWalker: "Back to the walker",
  pathNumber: (number: number, count: number) => `Path ${whole(number)} of ${whole(count)}`,
  earlier: "Previous path",
  later: "Next path",
  order: "The numbers give the order of building.",
  pathsTo: (parts: string, count: number) =>
    count === 1 ? `The one path to ${parts}` : `The ${whole(count)} paths to ${parts}`,
  pathsAddUp: (sum: string) => `Their probabilities add up to ${sum}.`,
  showing: (first: number, last: number) => `Shown: ${whole(first)} to ${whole(last)}.`,
  morePaths: "More paths",
  tooHigh: (parts: string, n: number) =>
    `${parts} has more than ${n} cells, so it is not in this lattice.`,
  csv: ["partition", "walkers", "paths", "exact numerator", "exact denominator"],
};
