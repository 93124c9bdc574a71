import type { LabFinding } from "../../../engine/types";
import { counted, whole } from "../../format";

export default {
  number: "Mystery no.",
  name: (number: number) => `Mystery no. ${whole(number)}`,
  drawn: (draws: number) => counted(draws, "draw", "draws"),
  secret: "its recipe is secret",
  question: "Is it fair?",
  task: "Half of the mysteries are fair. Even those give uneven bars at first. How few draws do you need to decide?",
  waiting: "Your guess is in. Reveal shows whether it is right.",
  guesses: { fair: "Fair", biased: "Biased" },
  hint: "Ask the test",
  right: "Right!",
  wrong: "Not this time.",
  answer: (name: string, motto: string, fair: boolean) =>
    `It was ${name} (${motto}), which is ${fair ? "fair" : "biased"}.`,
  lesson: (fair: boolean, verdict: LabFinding): string => {
    if (verdict === "tooFew")
      return "The test could not tell yet from so few draws. Draw more, and watch the bars find the marks.";
    if (fair) {
      return verdict === "consistent" || verdict === "measuresFit"
        ? "The test found nothing. That is no proof: a slight bias would need more draws to show."
        : "A false alarm. At most 1 fair sampler in 20 ever looks suspicious, and this was one. Draw more.";
    }
    return verdict === "biased"
      ? "The draws were enough to give it away."
      : "These draws were not enough to be sure. Draw more, and the bias comes out.";
  },
  next: "Next mystery",
  score: (right: number, all: number) => `${whole(right)} of ${whole(all)} right so far.`,
};
