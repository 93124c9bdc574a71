import { counted, roughly } from "../../format";

export const amount = (count: bigint, one: string, many: string): string =>
  count < 10n ** 9n ? counted(count, one, many) : `${roughly(count)} ${many}`;

export default {
  table: "The samplers side by side",
  frequencies: "How often each sampler drew each outcome",
  setSize: (count: bigint, tuples: boolean) =>
    tuples ? amount(count, "tuple", "tuples") : amount(count, "partition", "partitions"),
  watch: "Watch one draw",
  sampler: "Sampler",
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
  swipe: "Swipe sideways to see every sampler →",
  csv: { uniform: "Uniform law", count: "count", frequency: "frequency", law: "exact law" },
};
