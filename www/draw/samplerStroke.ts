// Each sampler's colour, the same in every view.
import type { Source } from "../words/samplers";
import type { Stroke } from "./Curve";

/** There are more samplers than colours that all can tell apart; the dashes never repeat with them. */
const STROKES: Record<Source, [series: number, dash?: string]> = {
  hand: [6],
  invented: [6],
  slice: [1],
  "corner-walk": [2, "9 3"],
  "largest-first": [3],
  "nijenhuis-wilf": [4, "5 3"],
  "coin-flip": [5, "2 2"],
  unrank: [3, "9 3 2 3"],
  reject: [5, "9 3"],
  boltzmann: [4],
  plancherel: [6, "5 3"],
  "composition-exact": [3],
  "composition-bars": [5, "5 3"],
  "composition-marginal": [1, "9 3"],
  "composition-triangle": [2, "2 2"],
};

/** Its colour, and a dash pattern for curves. */
export function samplerStroke(sampler: Source): Stroke {
  const [series, dash] = STROKES[sampler];
  return { colour: `var(--series-${series})`, dash };
}
