// What the sampler lab and the compositions say alike about draws and verdicts.
import { whole } from "../format";

export default {
  draw: "Draw",
  endless: "Until stopped",
  clear: "Clear the draws",
  draws: "Draws",
  hopeless: (attempts: string) => `Hopeless: expect ${attempts} attempts for one draw.`,
  insist: "Try anyway",
  quoted: (name: string) => `“${name}”`,
  algorithms: (numbers: string) => `Algorithms ${numbers}`,
  noDraws: "No draws yet.",
  findings: {
    biased: (names: string, many: boolean, basis: string) =>
      `${names} ${many ? "are" : "is"} biased${basis}. A fair sampler would almost never be this uneven.`,
    suspicious: (names: string, many: boolean, basis: string) =>
      `${names} ${many ? "look" : "looks"} suspicious${basis}. That happens to at most 1 fair sampler in 20, however long you watch. Draw more to find out.`,
    measuresFit: (names: string, many: boolean, measures: string) =>
      `${names} ${many ? "show" : "shows"} no bias so far. There are too many outcomes to check one by one, so all this is only about the ${measures}.`,
    untestable: (names: string, _many: boolean) =>
      `${names} cannot be tested here: the outcomes are too many to list, and the measures kept do not tell them apart.`,
    consistent: (names: string, many: boolean) =>
      `${names} ${many ? "are" : "is"} consistent with uniform so far.`,
    tooFew: (names: string, many: boolean) =>
      `${names} ${many ? "need" : "needs"} more draws. No bias has shown yet, but a large one could still be hiding.`,
  },
  ruledOut: (bias: string, percent: string) =>
    `If there is a bias, it is small: at most ${bias}, with 95% confidence. That is, in the long run at most ${percent}% of the draws go to the wrong place.`,
  noBiasAbove: (bias: string) => `no bias above ${bias}`,
  odds: {
    oneIn: (times: string) => `A fair class is this uneven about 1 time in ${times}.`,
    rarer: (times: string) => `A fair class is this uneven less than 1 time in ${times}.`,
    inHundred: (times: number) => `A fair class is this uneven about ${times} times in 100.`,
    nearlyAll: "A fair class is at least this uneven more than 99 times in 100.",
    watched: (times: string) =>
      `At most 1 in ${times} fair samplers ever looks this biased, however long you watch.`,
    usual: "The test sees nothing that a fair sampler would not do.",
  },
  noEvidence: "none so far",
  variation: "[[variation|Total variation]], exact",
  misplaced: "[[misplaced|Draws out of place]]",
  withBreaks: (measure: string) => `${measure} (new scale at a dotted line)`,
  verdicts: {
    untestable: "No test here",
    tooFew: "Too few to tell",
    consistent: "Consistent with uniform",
    measuresFit: "No bias found",
    suspicious: "Suspicious",
    biased: "Biased",
  },
  proofs: { fair: "Fair, proved", biased: "Biased, proved", undecided: "No proof" },
  measures: {
    outcome: "whole outcomes",
    largestPart: "largest part",
    length: "number of parts",
    firstEntry: "first entry",
    lastEntry: "last entry",
  },
  judgedBy: (measure: string) => `judged by ${measure}`,
  testedOnly: (measures: string) => `only ${measures} tested`,
  pooled: (classes: number) => `pooled into ${whole(classes)} groups`,
  noRules: "This sampler cannot follow rules.",
  onlyLength: "This sampler can follow no rule but an exact number of parts.",
};
