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
    biased: (names: string, many: boolean, basis?: string) =>
      `${names} ${many ? "are" : "is"} biased (${basis}): chance all but never gives such differences.`,
    suspicious: (names: string, many: boolean, basis?: string) =>
      `${names} ${many ? "look" : "looks"} suspicious (${basis}). So does a fair sampler now and then, if you keep looking: draw more to find out.`,
    measuresFit: (names: string, many: boolean, basis?: string) =>
      `${names} ${many ? "show" : "shows"} no bias so far (${basis}). Whole outcomes were not tested, and could hide one.`,
    untestable: (names: string, _many: boolean) =>
      `${names} cannot be tested here: the outcomes are too many to list, and the measures kept do not tell them apart.`,
    consistent: (names: string, many: boolean) =>
      `${names} ${many ? "are" : "is"} consistent with uniform so far.`,
    tooFew: (names: string, many: boolean) =>
      `${names} ${many ? "need" : "needs"} more draws before a test can tell.`,
  },
  verdicts: {
    untestable: "No test here",
    tooFew: "Too few draws",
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
  pooled: (classes: number) => `pooled into ${whole(classes)} classes`,
  noRules: "This sampler cannot follow rules.",
  onlyLength: "This sampler can follow no rule but an exact number of parts.",
};
