export default {
  page: {
    question: "Which way of picking a random partition is fair?",
    intro:
      "A [[sampler|sampler]] is **fair**, or uniform, if every partition of $n$ is equally likely. All of these choose at random, yet not all are fair.",
    why: [
      "Fair steps do not make a fair result. Algorithm 1 reaches 5+1 quickly and in two orders, but 1+1+1+1+1+1 only by a long chain of unlikely choices. Algorithm 2 can build 3+2+1 along 16 paths, and a single row along just one.",
      "Algorithms 3 and 4 count first. Algorithm 3 weighs each option by the ways to finish, so the chances along any draw cancel to $1/p(n)$. Algorithm 4 rests on $$n\\,p(n) = \\sum_{d,\\,j \\ge 1} d\\;p(n-jd),$$ in which every partition is counted exactly $n$ times. So if it draws each smaller rest fairly, it is fair for $n$ too.",
      "Algorithm 5 needs no counting. Its coins make each of the $2^{n-1}$ ordered sums equally likely, and it keeps only those that are partitions. The price is restarts: an attempt succeeds with the chance $p(n)/2^{n-1}$.",
      "Algorithms 1–5 and the experiment at $n = 6$ are from Teo Johannesson’s thesis (2021). Algorithm 4 is due to Nijenhuis and Wilf.",
      "For a fair sampler, the share of [[misplaced|draws out of place]] shrinks like $1/\\sqrt{\\text{draws}}$. For a biased one it levels off, at the [[variation|total variation]] of its exact law.",
      "A class’s tally is judged by the chance that a fair class is at least as uneven. That is meant for one look, once every pick is in. A sampler that you watch needs another test: if you look often enough, even a fair one will at some moment be unusually uneven. So imagine a gambler who starts with 1 coin, and before each draw bets on the rows that have come most, at fair odds. Against a fair sampler, her chance of ever having 20 coins is at most 1 in 20, however long she plays. With 20 coins we call the sampler suspicious, and with 1,000 biased. (This test is due to Lindon and Malek, 2022.)",
      "A test can expose a bias, but it can never prove that there is none. So a tick comes only once a total variation above 0.1 is ruled out, and it says how much is. That limit is right at every look in at least 19 runs of 20.",
    ],
    misprints: [
      "Some handouts let Algorithms 1 and 3 go on while the rest is above 1. It must be “above 0”, or a last 1 is lost.",
      "Algorithm 2 gives one row of 6 with the chance $1/32 = 0.03125$, not 0.313.",
    ],
    tryThis: [
      "Clear the draws and add them a few at a time. How many does it take to expose Algorithm 1? And Algorithm 2?",
      "Which partitions does Algorithm 2 draw equally often? Flip them to see why.",
      "For which $n$ are all five algorithms fair?",
      "Raise $n$ to 10, 20, 30. How do the restarts of Algorithm 5 grow? Where does it become hopeless?",
      "Set $n$ to 1,000. How large is the largest part of a typical partition, and what does Algorithm 1 make of it?",
      "Add the rule that all parts are distinct. When is it a bad idea to draw and discard?",
    ],
  },
  parts: { compare: "Side by side", watch: "One draw", mystery: "Mystery", invent: "Invent" },
  kind: "Draw",
  kinds: { partitions: "Partitions", tuples: "Ordered tuples" },
  samplers: "Samplers",
  k: "Entries k",
  r: "Largest entry r",
  newSeed: "New seed",
  leftOut: (names: string, tuples: boolean) =>
    `Left out, because ${tuples ? "ordered tuples" : "partitions"} are drawn here: ${names}.`,
};
