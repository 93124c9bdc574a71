// A class's tally among a thousand fair ones.
import { counted, whole } from "../../format";

export default {
  title: "Each dot is one of 1,000 fair classes",
  label: (asUneven: number | undefined) =>
    `A thousand fair classes, from even to uneven.${asUneven === undefined ? "" : ` At least as uneven as our class: ${whole(asUneven)}.`}`,
  even: "← even",
  uneven: "uneven →",
  ours: "Our class",
  asUneven: (count: number) =>
    count === 0
      ? ["None of them", "is as uneven"]
      : [`${whole(count)} ${count === 1 ? "is" : "are"} at least`, "as uneven"],
  untallied:
    "Count everyone’s pick. Then see our class among a thousand fair ones, which pick by lottery.",
  guess: "Fair classes are uneven too. Where among them do you think ours stands?",
  biased: "Luck does this so rarely that we call our picks biased.",
  suspicious:
    "If everyone’s pick is in, that is rare enough to be suspicious. But it could be luck: more picks would help.",
  missed: (draws: number, favourite: string, mostly: boolean) =>
    `We have too few picks to tell whether we are fair. Suppose people gave one row ${favourite} times its fair share: with ${counted(draws, "pick", "picks")}, we would ${mostly ? "usually miss it" : "miss it about half the time"}.`,
  more: (more: number) => `With about ${whole(more)} more, we would get suspicious 9 times in 10.`,
  byChiSquare: "(An estimate by the [[chi|χ²]] law.)",
  simulated: (classes: string) => `(An estimate from ${classes} simulated classes.)`,
  how: "How is this worked out?",
  pairs: (pairs: string) =>
    `In a fair class, every pick is like a lottery. To say how uneven a class is, we count the pairs of picks that match: the more pairs, the more uneven. For our class that count is ${pairs}. ([[chi|χ²]] rises with it.)`,
  exactSum: (draws: number, rows: number, terms: number) =>
    `Sort a class’s counts by size, and you get a partition of ${whole(draws)} into at most ${counted(rows, "part", "parts")}! The page goes through all such partitions (there ${terms === 1 ? "is" : "are"} ${whole(terms)}), and adds up the chances of those with at least as many pairs. So the result is exact. Up to 1 time in 20 we call suspicious, and up to 1 time in 1,000 biased.`,
  tooManyToSum: (draws: number, rows: number) =>
    `The exact chance is a sum over the partitions of ${whole(draws)} into at most ${counted(rows, "part", "parts")}. Going through them would take too long, so the chance is estimated. Up to 1 time in 20 we call suspicious, and up to 1 time in 1,000 biased.`,
  dots: "The dots show how 1,000 fair classes with as many picks as ours would fall on average. The chance holds if you decide beforehand how many picks to count. If you stop as soon as it looks suspicious, luck fools you more often.",
};
