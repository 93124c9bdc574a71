// The starters of Invent. `change` is plain text, with code between backticks.
const heads = "Heads: the row grows. Tails: a new row.";
const coins = [heads, "Longer than the row above? Start again."];

export default {
  slice: {
    comments: ["Roll a die with rest sides.", "Cut off that many cells as a part."],
    change: "take the smaller of two rolls, `Math.min(roll(rest), roll(rest))`.",
  },
  "corner-walk": {
    comments: ["The rows that have a free corner.", "Pick one of them, each as likely."],
    change: "make the new row twice as likely with `pick([...rows, parts.length])`.",
  },
  "largest-first": {
    comments: ["Weigh each size by its ways to finish."],
    change: "do without counting: put `1` in place of `P(rest, k)`.",
  },
  "nijenhuis-wilf": {
    comments: ["Choose j copies of the part d."],
    change: "is the factor needed? Delete `d *`.",
  },
  "coin-flip": {
    comments: coins,
    change: "put `>=` in place of `>`. Which partitions are left?",
  },
  "bent-coin": {
    comments: coins,
    change: "heads comes 1 time in 3. Put another number in place of the `3`.",
  },
  sorted: {
    comments: [heads, "No restart: sort the rows by length."],
    change: "can a bent coin mend it? Put another number in place of the `2`.",
  },
  fristedt: {
    comments: ["A cell’s chance to win.", "Add this size while all its cells win."],
    change: "let a cell win 2 out of 3. Is it still fair? Does it restart less?",
  },
};
