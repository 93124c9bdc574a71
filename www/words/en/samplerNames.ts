// Each sampler's name, the same in every view.
import type { SamplerId } from "../../engine/types";

interface SamplerWords {
  name: string;
  /** What it does, in two or three words. */
  motto: string;
}

const words: Record<SamplerId, SamplerWords> = {
  slice: { name: "Algorithm 1", motto: "cut off parts" },
  "corner-walk": { name: "Algorithm 2", motto: "grow at corners" },
  "largest-first": { name: "Algorithm 3", motto: "largest part first" },
  "nijenhuis-wilf": { name: "Algorithm 4", motto: "append copies" },
  "coin-flip": { name: "Algorithm 5", motto: "toss coins" },
  unrank: { name: "Pick an index", motto: "count, then decode" },
  reject: { name: "Draw and discard", motto: "until the rules hold" },
  boltzmann: { name: "Divide and conquer", motto: "the 1s come last" },
  plancherel: { name: "Plancherel", motto: "insert a shuffle" },
  "composition-exact": { name: "Entry by entry", motto: "each given the rest" },
  "composition-bars": { name: "Stars and bars", motto: "until all entries fit" },
  "composition-marginal": { name: "The shortcut", motto: "one law for all" },
};

export default words;
