// Type-checked, never run: a new sampler leaves a table over the released ones complete.
import { load, type Problem, type SamplerId } from "partition-explorer";

const isFair: Record<SamplerId, boolean> = {
  slice: false,
  "corner-walk": false,
  "largest-first": true,
  "nijenhuis-wilf": true,
  "coin-flip": true,
  unrank: true,
  reject: true,
  boltzmann: true,
  plancherel: false,
  "composition-exact": true,
  "composition-bars": true,
  "composition-marginal": false,
};

export const blamesFair = (problem: Problem): boolean =>
  problem.code === "takesNoRules" && isFair[problem.sampler];

(await load()).law({ sampler: "composition-triangle", n: 6, rules: { length: 4 } });
