import { counted, roughly } from "../../format";

export const amount = (count: bigint, one: string, many: string): string =>
  count < 10n ** 9n ? counted(count, one, many) : `${roughly(count)} ${many}`;

export default {
  draw: "Draw",
  endless: "Until stopped",
  clear: "Clear the draws",
  table: "The samplers side by side",
  frequencies: "How often each sampler drew each outcome",
  setSize: (count: bigint, tuples: boolean) =>
    tuples ? amount(count, "tuple", "tuples") : amount(count, "partition", "partitions"),
  watch: "Watch one draw",
  hopeless: (attempts: string) => `Hopeless: expect ${attempts} attempts for one draw.`,
  insist: "Try anyway",
  sampler: "Sampler",
  draws: "Draws",
  restarts: "Restarts",
  acceptance: "Success per attempt",
  oneIn: (attempts: string) => `1 in ${attempts}`,
  speed: "Draws a second",
  totalVariation: "Total variation",
  againstUniform: "χ² against uniform",
  againstLaw: "χ² against its law",
  degrees: (count: number) => counted(count, "degree of freedom", "degrees of freedom"),
  sortBy: "Count the draws by",
  measures: {
    outcome: "Outcome",
    largestPart: "Largest part",
    length: "Length",
    firstEntry: "First entry",
    lastEntry: "Last entry",
  },
  notKept: (measure: string) => `The draws cannot be counted by “${measure}” here.`,
  uniformOutline: "the exact uniform law (each row has its own scale)",
  histogramsLabel: (measure: string) => `${measure}: a histogram for each sampler.`,
  convergence: "Who closes in on uniform?",
  convergenceLabel: "The distance from uniform as the draws add up, on logarithmic axes.",
  distance: "Distance from uniform (total variation)",
  chance: "chance alone",
  quoted: (name: string) => `“${name}”`,
  swipe: "Swipe sideways to see every sampler →",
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
  csv: { uniform: "Uniform law", count: "count", frequency: "frequency", law: "exact law" },
};
