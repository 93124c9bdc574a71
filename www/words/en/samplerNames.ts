// Each sampler's name, the same in every view.
import type { SamplerId } from "../../engine/types";

/** Where draws come from: a built-in sampler, the class, or a student's program. */
export type Source = SamplerId | "hand" | "invented";

interface SamplerWords {
  name: string;
  /** What it does, in two or three words. */
  motto: string;
}

const words: Record<Source, SamplerWords> = {
  hand: { name: "Our class", motto: "by hand" },
  invented: { name: "Your sampler", motto: "invented" },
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
  "composition-triangle": { name: "The triangle", motto: "a rough law for all" },
};

export default words;
