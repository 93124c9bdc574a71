// The odds of a walk, which its view and a lesson both speak of.
import { counted, listed } from "../format";

export default {
  form: "Write “fair”, “even”, or a diagram, a colon and its weights, as in 2:2,1;2,1:1,3,1.",
  tooHigh: (parts: string, top: number) => `No step leads on from ${parts}: the top is ${top}.`,
  twice: (parts: string) => `${parts} is given twice.`,
  miscounted: (parts: string, corners: number, given: number) =>
    `${parts} needs ${counted(corners, "weight", "weights")}, one for each free corner, and has ${given}.`,
  allZero: (parts: string) => `At ${parts}, at least one weight must be above 0.`,
  fair: (level: number, share: string) => `**Level ${level} is exactly fair**: each has ${share}.`,
  lower: (level: number) => `Begin with level ${level}.`,
  amiss: (parts: string, chance: string, tooMuch: boolean, share: string) =>
    `**Diagram ${parts}** gets ${chance}, ${tooMuch ? "more" : "less"} than the fair ${share}.`,
  below: (parts: string[]) =>
    `Its walkers come from ${parts.length > 1 ? "" : "diagram "}${listed(parts)}.`,
};
