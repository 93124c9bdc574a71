import type { TailMethod } from "../../../engine/types";
import { counted, roughly, whole } from "../../format";

export const amount = (count: bigint, one: string, many: string): string =>
  count < 10n ** 9n ? counted(count, one, many) : `${roughly(count)} ${many}`;

export default {
  frequencies: "How often each sampler drew each outcome",
  setSize: (count: bigint, tuples: boolean) =>
    tuples ? amount(count, "tuple", "tuples") : amount(count, "partition", "partitions"),
  drawsEach: (draws: number, uneven: boolean) =>
    `${uneven ? "Up to " : ""}${counted(draws, "draw", "draws")} each`,
  hand: {
    hint: "Tap a row to count one more.",
    draws: (draws: number, samplers?: number) =>
      samplers === undefined
        ? counted(draws, "draw", "draws")
        : `Draws: class ${whole(draws)}, samplers ${whole(samplers)}`,
    remove: "Remove our class",
    clear: "Clear our class’s counts",
    misfit: (counts: number, rows: number) =>
      `The link has ${counted(counts, "count", "counts")} for our class, but this table has ${counted(rows, "row", "rows")}.`,
    unlisted: "Our class can only be counted where the outcomes are few enough for a table.",
  },
  hint: "Tap a row for its numbers, or a verdict for the statistics.",
  guess: "Which of them do you think are fair?",
  fold: "Tap its verdict again to see the bars.",
  fairShare: (outcomes: number) => `[[fair|fair share]], 1/${whole(outcomes)}`,
  uniformMarks: "[[fair|fair share]] (each row has its own scale)",
  exactLaw: "[[law|exact law]]",
  frequency: "[[frequency|frequency]]",
  times: (count: number) => `${whole(count)}×`,
  refused: "Cannot draw",
  hopeless: "Hopeless",
  oneDraw: "One draw",
  watch: "Watch",
  restarts: "[[restart|Restarts]]",
  tail: "[[tail|Evidence]] of a bias",
  methods: {
    exact: "exact",
    chiSquare: "by the χ² law",
    simulation: "simulated",
    watched: "gambler’s test",
  } satisfies Record<TailMethod, string>,
  byChance: (value: string) => `by luck, about ${value}`,
  tooManyOutcomes: "too many outcomes to work out",
  againstUniform: "[[chi|χ²]] against uniform",
  againstLaw: "χ² against its law",
  sampler: "Sampler",
  acceptance: "Success per attempt",
  oneIn: (attempts: string) => `1 in ${attempts}`,
  speed: "Draws a second",
  sortBy: "Count by",
  measures: {
    outcome: "Outcome",
    largestPart: "Largest part",
    length: "Number of parts",
    firstEntry: "First entry",
    lastEntry: "Last entry",
  },
  notKept: (measure: string) => `The draws cannot be counted by “${measure}” here.`,
  histogramsLabel: (measure: string) => `${measure}: a histogram for each sampler.`,
  convergence: "Whose bars close in on the fair share?",
  convergenceLabel:
    "The share of draws that are out of place, as the draws add up, on logarithmic axes.",
  chance: "chance alone",
  csv: { uniform: "Uniform law", count: "count", frequency: "frequency", law: "exact law" },
};
