// Each algorithm in a few sentences.
import type { SamplerId } from "../../../engine/types";

interface Recipe {
  how: string;
  misprint?: string;
}

const LOST_ONE =
  "Some handouts go on only while the rest is above 1. It must be “above 0”, or a last 1 is lost.";

const words: Record<SamplerId, Recipe> = {
  slice: {
    how: "Cut off a part, any size from 1 to all that is left, each equally likely. Repeat until nothing is left.",
    misprint: LOST_ONE,
  },
  "corner-walk": {
    how: "Start with nothing. Add one cell at a time, at a free corner; all free corners are equally likely.",
    misprint: "One row of 6 has the chance $1/32 = 0.03125$, not 0.313 as some handouts say.",
  },
  "largest-first": {
    how: "Choose the parts from the largest down. Weigh each option by the number of ways to finish from there.",
    misprint: LOST_ONE,
  },
  "nijenhuis-wilf": {
    how: "With $m$ cells left, append $j$ copies of a part $d$, chosen with the weight $d\\cdot p(m-jd)$. Sort at the end.",
  },
  "coin-flip": {
    how: "Toss a coin for each cell after the first: heads extends the row, tails begins a new one. Start over if a row outgrows the one above.",
  },
  unrank: {
    how: "Count the partitions, pick an index fairly, and work out part by part which partition has it.",
  },
  reject: {
    how: "Draw with Algorithm 4, ignoring the rules. Discard the result if it breaks one.",
  },
  boltzmann: {
    how: "Fix an $x$ between 0 and 1. Each part $i \\ge 2$ gets $j$ or more copies with the chance $x^{ij}$. If $k$ cells are missing, fill up with 1s with the chance $x^k$; otherwise start over.",
  },
  plancherel: {
    how: "Shuffle the numbers 1 to $n$. Each enters the top row, and bumps the next larger number into the row below. The shape is the result.",
  },
  "composition-exact": {
    how: "Choose the entries in order. Weigh each option by the number of ways to finish from there.",
  },
  "composition-bars": {
    how: "Put $k-1$ bars on $n+k-1$ places. The cells between them are the entries. Start over if one is above $r$.",
  },
  "composition-marginal": {
    how: "Draw every entry but the last from the law of a single entry, as if the others did not matter; redraw one that exceeds the rest. The last takes the rest. Start over if that is above $r$.",
  },
};

export default words;
