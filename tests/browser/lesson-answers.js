// Each step's right answer and a likely wrong one, worked out without the engine.
function partitions(n, most = n) {
  if (n === 0) return [[]];
  return Array.from({ length: Math.min(n, most) }, (_, i) => i + 1).flatMap((part) =>
    partitions(n - part, part).map((rest) => [part, ...rest]),
  );
}
const all = (n, keep = () => true) => [
  partitions(n)
    .filter(keep)
    .map((parts) => parts.join("+"))
    .join("; "),
];

/**
 * [right, wrong, what the reply to the wrong one says]: a text for each field, an option's number, or
 * for some diagrams of the walk their weights from left to right.
 */
export const ANSWERS = {
  diagrams: [
    [all(4), ["5"], "Write the sum itself"],
    [
      all(8),
      all(8, (parts) => parts[0] !== 3),
      "5 are still missing. Look among those with largest part 3",
    ],
    [all(8, (parts) => parts.every((part) => part % 2)), ["5+2+1"], "5+2+1 has an even part"],
    [all(8, (parts) => new Set(parts).size === parts.length), ["3+3+2"], "more than once"],
    [["7+6+2+1"], ["7+6+1+1+1"], "the part 1 occurs more than once"],
    [["5 4 4 2 1 1"], ["6+4+3+3+1"], "flips to 5+4+4+2+1+1"],
    [["8", "8"], ["8", "14"], "Partly right. Look again at “Largest part 3”. 14 have 3 or less"],
    [["4,4,2,2"], ["6+6"], "flips to 2+2+2+2+2+2"],
  ],
  stamps: [
    [["5 + 2, 5+1+1 2+2+1+1+1"], ["2+2+2+1"], "needs stamps that you do not have"],
    [["3", "2"], ["3", "3"], "3 is too large"],
    [["14"], ["10"], "10 ways use the 50"],
    [["6", "13", "16", "22"], ["6", "7", "16", "22"], "7 partitions use a part twice"],
    [["30,167,357"], ["30167356"], "2 has two partitions"],
    [["5"], ["10"], "exactly three"],
    [2, 1, "Euler’s theorem"],
  ],
  franklin: [
    [["4", "4"], ["4", "3"], "One is missing"],
    [["8+7+5+3+2"], ["10+9+6"], "You moved the row up"],
    [["7+6+5+4"], ["11+11"], "the part 11 occurs more than once"],
    [["26", "35"], ["26", "33"], "For 33 every partition has a partner"],
    [["+1", "−1", "0"], ["1", "1", "0"], "For 12, 5+4+3 is left over"],
    [["101"], [`${77 + 56}`], "only the first two terms"],
    [["16"], ["15"], "100 is itself one of the numbers"],
  ],
  growth: [
    [["61"], ["60"], "966,467: not yet a million"],
    [["2^7"], ["256"], "how many gaps"],
    [["57"], ["86"], "Pascal"],
    [all(15, (parts) => parts.length === 5 && !parts.includes(1)), ["11+1+1+1+1"], "has a part 1"],
    [2, 3, "Did 9 digits become 900"],
    [2, 1, "the empty one"],
    [["5", "6"], ["4", "6"], "= 5, which 7 does not divide"],
  ],
  random: [
    [["3"], ["11"], "number of partitions"],
    [["5+1"], ["6"], "has the chance 1/6"],
    [["3+2+1"], ["6"], "has the chance 1/32"],
    [3, 1, "5/27"],
    [["9"], ["7"], "7 succeed"],
    [3, 2, "3+2+1"],
    [1, 3, "run off the picture"],
    [["3", "1"], ["7", "1"], "exactly 3"],
    [3, 4, "hundreds of picks"],
  ],
  invent: [
    [["8"], ["5"], "are two sequences"],
    [["3", "6"], ["3", "3"], "Partly right"],
    [["81"], ["27"], "one more toss"],
    [["2+1+1+1"], ["3+1+1"], "has the chance 3/16"],
    [3, 1, "counts cells, not rows"],
    [{ "1+1": [2, 1] }, { 2: [1, 2] }, "Diagram 1+1+1 gets 1/4"],
    [{ 3: [2, 3], "1+1+1": [3, 2], "2+1": [1, 3, 1] }, { 3: [1, 2] }, "4 gets 2/9, more than"],
    [["7", "11"], ["5", "7"], "belongs to the row of 4"],
  ],
};
