import { counted } from "../../format";

export const SEATS = "SPD;206\nCDU;152\nGrüne;118\nFDP;92\nAfD;83\nCSU;45\nLinke;39\nSSW;1";

export default {
  page: {
    question: "Is there anything special about your counts?",
    intro:
      "Seats per party, trees per species, letters in a text: any list of counts splits a total $n$ into $k$ parts. That makes it one member of a [[feasible|feasible set]]. See how it compares with 500 others, drawn fairly from that set.",
    why: [
      "Most ways to split a large total into many parts are lopsided: a few large parts and many small ones. So a lopsided pattern in real data needs no special cause. Before you explain one, check whether $n$ and $k$ alone already lead you to expect it.",
      "Each draw is sorted like your counts, largest first. At each rank the band holds the middle 95% of the draws. Even a typical member may leave the band at a few ranks, and neighbouring ranks tend to leave it together.",
      "“Fairly” here means that every partition is equally likely. Handing out the $n$ items one by one at random is another kind of chance, and usually gives far more even counts.",
      "Each percentile rank says where your counts stand among all ways to split the same total into as many parts, judged from 500 draws. Equal values count half. Up to about one member in twenty counts as unusual in any one measure, and more do in at least one of several. A middling rank means that $n$ and $k$ alone would lead you to expect this value; an extreme one, that they would not. Neither tells you what caused the counts, or how likely it is that they arose by chance.",
    ],
    tryThis: [
      "Count how many in your class were born in each month. Allow zeros. Why is the result more even than most of its feasible set?",
      "Count the letters of an English text and of a German one. Which is more even?",
      "Invent ten counts with a total of 100 that stay inside the band at every rank.",
    ],
  },
  source: "Kind of data",
  sources: { counts: "Counts", letters: "Letters of a text" },
  prompts: { counts: "Paste your counts, or a table", letters: "Paste any text" },
  examples: {
    counts: `Party;Seats\n${SEATS}`,
    letters:
      "Take any text you like and count how often each letter turns up. A few letters do most of the work, while others hardly appear at all. Is that a quirk of the language, or just what happens when a fixed total has to be shared out? Paste a page of your favourite book here and judge for yourself.",
  },
  aboutExample: "The example shows the seats in the German Bundestag after the 2021 election.",
  enter: "Paste or open data",
  show: "Show the chart",
  showTable: "Show the table",
  countsWait: "This link also holds counts. To see them, choose “Counts” as the kind of data.",
  privacy: "You can drop a CSV, .xlsx or .ods file here too. Your data never leaves this browser.",
  openFile: "Open a file",
  closeFile: "Close the file",
  unopened: (name: string) => `“${name}” could not be opened. Is it a folder?`,
  zerosDropped: (count: number) => `${counted(count, "zero is", "zeros are")} left out.`,
  allZero: "All these counts are 0, so there is no total to split.",
  yours: "Your counts",
  median: "Median of the set",
  central: "Middle 95% of the set",
  rank: "Rank",
  count: "Count",
  countLog: "Count (logarithmic)",
  rankColumns: ["Rank", "Label", "Count", "2.5%", "Median", "97.5%"],
  chart: "Your counts from largest to smallest, over the band of the feasible set.",
  ranks: "By rank",
  band: (outside: number) =>
    `Your counts ${outside === 0 ? "stay inside the band at every rank" : `leave the band at ${counted(outside, "rank", "ranks")}`}.`,
  predict: "Are your counts typical of all ways to split this total?",
  unusual: (value: string) => `${value}, unusual`,
  standing: (value: string, rank: string, isUnusual: boolean) =>
    `Your value ${value} has the percentile rank ${rank}: ${isUnusual ? "unusual" : "nothing unusual in this measure"}.`,
  beyond: (value: string, isAbove: boolean) =>
    `Your value ${value} is ${isAbove ? "above" : "below"} all 500 draws: unusual.`,
  nonZeroEvenness: "Evenness of the non-zero parts",
  noVerdict: (value: string) =>
    `Your value is ${value}. It ignores zeros, so it gives no verdict on your counts as a whole.`,
  undefined: "Not defined when all parts are equal.",
  unshared:
    "Your own data are not in this link: it opens without them. To pass on the counts, use “Copy a link with these counts” beside the chart.",
  copyLink: "Copy a link with these counts",
  asDiagram: "See them as a diagram",
};
