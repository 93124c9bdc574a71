// Each algorithm in a few sentences.
import type { SamplerId } from "../../../engine/types";

const words: Record<SamplerId, string> = {
  slice:
    "Cut off a part, any size from 1 to all that is left, each equally likely. Repeat until nothing is left.",
  "corner-walk":
    "Start with nothing. Add one cell at a time, at a free corner; all free corners are equally likely.",
  "largest-first":
    "Choose the parts from the largest down. Weigh each option by the number of ways to finish from there.",
  "nijenhuis-wilf":
    "With $m$ cells left, append $j$ copies of a part $d$, chosen with the weight $d\\cdot p(m-jd)$. Sort at the end.",
  "coin-flip":
    "Toss a coin for each cell after the first: heads extends the row, tails begins a new one. Start over if a row outgrows the one above.",
  unrank:
    "Count the partitions, pick an index fairly, and work out part by part which partition has it.",
  reject: "Draw with Algorithm 4, ignoring the rules. Discard the result if it breaks one.",
  boltzmann:
    "Fix an $x$ between 0 and 1. Each part $i \\ge 2$ gets $j$ or more copies with the chance $x^{ij}$. If $k$ cells are missing, fill up with 1s with the chance $x^k$; otherwise start over.",
  plancherel:
    "Shuffle the numbers 1 to $n$. Each enters the top row, and bumps the next larger number into the row below. The shape is the result.",
  "composition-exact":
    "Choose the entries in order. Weigh each option by the number of ways to finish from there.",
  "composition-bars":
    "Put $k-1$ bars on $n+k-1$ places. The cells between them are the entries. Start over if one is above $r$.",
  "composition-marginal":
    "Draw every entry but the last from the law of a single entry, as if the others did not matter; redraw one that exceeds the rest. The last takes the rest. Start over if that is above $r$.",
  "composition-triangle":
    "The shortcut, without counting. An entry’s weight is a guess at the ways to finish: 1, 2, 3, …, 3, 2, 1 as it leaves 0 to $(k-1)r$ for the others. For $k=3$ the guess is exact.",
};

export default words;
