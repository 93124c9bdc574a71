import { counted, whole } from "../../format";

export default {
  tabs: { decode: "Decode X", race: "Race", curves: "Samples", data: "Your own data" },
  page: {
    question: "How can a total be shared out at random?",
    intro:
      "All ways to split a total $n$ into exactly $k$ parts make up the [[feasible|feasible set]]. To draw one [[fair|fairly]], number them, pick a number $X$ at random, and work out which partition it stands for, one part at a time.",
    why: [
      "This is Kenneth J. Locey’s method; he writes $Q$ for $n$ and $N$ for $k$. Let $P(n,k,m)$ count the partitions of $n$ into $k$ parts with no part above $m$. Line them all up by their first part. Then the first part of number $X$ is the least $m$ with $P(n,k,m)\\ge X$. $X$ counts from 1: it is the index in the List view, under the same rule on the number of parts, plus 1.",
      "Subtract $P(n,k,m-1)$ from $X$, $m$ from $n$ and 1 from $k$. What is left is the same question about the other parts, none of which may exceed $m$. Every $X$ leads to a different partition, so a fair $X$ gives a fair partition, and nothing is thrown away.",
      "To find these counts, sort by the number $i$ of parts that equal $m$, and take those away: $$P(n,k,m)=\\sum_{i=0}^{k}P(n-im,\\,k-i,\\,m-1)$$ At $m=0$ only the empty partition is left: $P(0,\\,0,\\,0)=1$, and all others are 0.",
      "**His shortcut.** After a first part $m$, the next can be at most $n-m-(k-2)$, since each of the others needs 1. If $m\\ge(n-k+2)/2$, that is no more than $m$, and the cap can be forgotten: $P(n-m,\\,k-1)$ partitions begin with $m$. With zeros we write $P_0$, and the condition is $m\\ge n/2$.",
      "**Draw and discard** is just as fair: draw any partition of $n$ and keep it if it has $k$ parts. But when $k$ is far from the usual number of parts, hardly any are kept.",
      "To check a sampler, measure each draw and compare the curves of many samples with the curve of the whole set. Locey lays 100 samples of 500 over it, and 50 beside 50 from draw and discard. **Evenness** is $1-\\frac2\\pi\\arctan V$, where $V$ is the variance of the logarithms of the parts. For the **skewness**, subtract the mean from each part, keeping the sign, and divide by the standard deviation; then average the cubes.",
    ],
    misprints: [
      "In some handouts the sum for $P(n,k,m)$ stops at $i=k-1$. It must go up to $k$, or the partition into $k$ equal parts is lost: 30 into 6 parts would miss $5+5+5+5+5+5$.",
    ],
    tryThis: [
      "For 18 into 5 parts, how many partitions begin with 9? Read it off the first line, then write them down.",
      "Which partition has $X=1$? Which has the largest $X$?",
      "Race with $n=100$. For which $k$ does draw and discard waste least? Why there?",
      "Look at the curves for 300 into 10 parts, then into 100. Is an even split typical of either?",
    ],
  },
  zeros: "Allow zeros",
  withZeros: "With zeros:",
  examples: "Examples",
  into: (total: number, parts: number) => `${whole(total)} into ${counted(parts, "part", "parts")}`,
  capped: (most: number) => `, none above ${whole(most)}`,
  drawX: "Draw X",
  range: (count: string) => `X runs from 1 to ${count}.`,
  predict: (x: string) => `The pin marks ${x}. What is the first part, and what may follow?`,
  noSuchX: "No partition has this number.",
  xOf: (x: string, count: string) => `${x} of ${count}`,
  stretch: (part: string, first: string, last: string) =>
    `Part ${part}: X from ${first} to ${last}`,
  picture: "Number lines, each split by the size of the next part.",
  falls: (x: string, part: number, isFirst: boolean) =>
    `${x} lies where the ${isFirst ? "first" : "next"} part is ${whole(part)}.`,
  subtract: (before: string, x: string) =>
    `Take off the ${before} before that stretch: X becomes ${x}.`,
  stays: "That stretch comes first, so X stays as it is.",
  forced: (part: number) => `Only one way is left: the next part is ${whole(part)}.`,
  decoded: (x: string, sum: string) =>
    `${x} stands for ${sum}. Each line zooms in on the marked stretch above it.`,
  counting: "Show how each line is counted",
  copiesOf: (copies: number, orMore: boolean, part: number) =>
    `${orMore ? "≥ " : ""}${counted(copies, "row", "rows")} of ${whole(part)}`,
  predictCopies: (part: number, zeros: boolean) =>
    `Take away the rows of ${whole(part)}. In how many ways do the other cells fit the dashed box${zeros ? "" : ", with no row empty"}?`,
  shortcut: (condition: string, part: number, ways: string) =>
    `Shortcut: ${condition}, so no later part can exceed ${whole(part)}. Ways to go on: ${ways}.`,
  noShortcut: (condition: string, part: number, ways: string, right: string) =>
    `No shortcut: ${condition}. Of the ${ways} ways to go on, those with no part above ${whole(part)} number only ${right}.`,
  size: "Ways, $P(n,k)$",
  sizeWithZeros: "Ways, $P(n+k,k)$",
  start: "Start",
  lanes: (direct: string, discarding: string) => [
    `**${direct}** is Locey’s method: every $X$ is a hit.`,
    `**${discarding}** takes any partition of $n$, until it has $k$ parts.`,
  ],
  raceRules: (goal: number, time: string) =>
    `Who is first to ${whole(goal)} draws, within ${time}? Each square is one of the first attempts, coloured if it was kept.`,
  keptOf: (draws: number, goal: number) => `${whole(draws)} of ${whole(goal)} draws`,
  opening: (kept: number, tried: number) =>
    `The first ${whole(tried)} attempts, a square each: ${whole(kept)} kept.`,
  discarded: (count: number, time: string) => `${whole(count)} thrown away · ${time}`,
  expected: "Its expected attempts per draw",
  years: (amount: string) => `${amount} years`,
  forEver: "longer than any number here can say",
  gaveUp: (draws: number, time: string) =>
    `When time ran out, draw and discard had kept ${whole(draws)}. Time it would need to finish, at this pace: ${time}.`,
  bothDone: (wasted: number) =>
    `Both are fair, and both finished. Draw and discard threw away ${counted(wasted, "partition", "partitions")} on the way. Try a larger n too.`,
  drawAgain: "Draw again",
  samples: "Samples",
  checks: "Locey’s checks",
  wholeCheck: (samples: number) => `${samples} samples over the whole set`,
  pairedCheck: (samples: number) => `${samples} beside ${samples} by discarding`,
  noWholeSet: "This set is too large to list, so the samples can only be compared with each other.",
  hopeless: (attempts?: string) =>
    `Draw and discard cannot make so many draws here${attempts ? `: each takes about ${attempts} attempts` : ""}. Try a smaller n.`,
  samplesOf: (count: number) => `${counted(count, "sample", "samples")} of 500`,
  sample: (number: number) => `Sample ${number}`,
  wholeSet: "The whole set",
  chart: "Chart",
  measures: { evenness: "Evenness", skewness: "Skewness", median: "Median" },
  meanings: {
    evenness: "Evenness is 1 if all parts are equal; near 0 if they differ wildly.",
    skewness: "Skewness is above 0 if a few large parts tower over many small ones.",
    median: "The median is the middle part by size, or the mean of the middle two.",
  },
  densityOf: (measure: string, peak: string) =>
    `${measure}: density curves with their peak near ${peak}.`,
  listed: (count: string) =>
    `The grey hill comes from listing the whole set, ${count} in all. A fair sampler’s curves wobble around it.`,
  notListed: (count: string) =>
    `With ${count} members, this set is too large to list. The samples still agree with each other, and so show its shape.`,
  byOther: (sampler: string) =>
    `The tables for Locey’s method would be too large here, so these draws come from “${sampler}”, which is fair too.`,
  noZeros: "It leaves zeros out, because 0 has no logarithm.",
  download: "Download 500 draws as CSV",
  draw: "Draw",
  part: (rank: number) => `Part ${rank}`,
};
