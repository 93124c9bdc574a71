import type { LabFinding } from "../../../engine/types";
import { catalogue } from "../../../words/catalogue";
import { counted, whole } from "../../../words/format";

export const words = catalogue(
  {
    number: "Mystery no.",
    name: (number: number) => `Mystery no. ${whole(number)}`,
    drawn: (draws: number) => counted(draws, "draw", "draws"),
    question: "Is it fair?",
    task: "Half of the mysteries are fair. Even those give uneven bars at first. How few draws do you need to decide?",
    guesses: { fair: "Fair", biased: "Biased" },
    hint: "Ask the χ² test",
    leastOf: (tests: number) =>
      `the least p of ${tests} tests, so the verdict takes it times ${tests}`,
    answer: (right: boolean, name: string, motto: string, fair: boolean) =>
      `${right ? "Right!" : "Not this time."} It was ${name} (${motto}), which is ${fair ? "fair" : "biased"}.`,
    lesson: (fair: boolean, verdict: LabFinding): string => {
      if (verdict === "tooFew")
        return "With so few draws it was a guess. Draw more, and watch the bars find the marks.";
      if (fair) {
        return verdict === "consistent" || verdict === "measuresFit"
          ? "The test found nothing. That is no proof: a slight bias would need more draws to show."
          : "A false alarm: at any one look, up to about one fair run in a hundred seems suspicious. The more often you look, the more do.";
      }
      return verdict === "biased"
        ? "The draws were enough to give it away."
        : "These draws were not enough to be sure. Draw more, and the bias comes out.";
    },
    next: "Next mystery",
    score: (right: number, all: number) => `${whole(right)} of ${whole(all)} right so far.`,
  },
  {
    number: "Rätsel Nr.",
    name: (number) => `Rätsel Nr. ${whole(number)}`,
    drawn: (draws) => counted(draws, "Ziehung", "Ziehungen"),
    question: "Ist es fair?",
    task: "Die Hälfte der versteckten Verfahren ist fair. Auch sie liefern anfangs ungleiche Balken. Wie wenige Ziehungen reichen dir, um dich zu entscheiden?",
    guesses: { fair: "Fair", biased: "Verzerrt" },
    hint: "Den χ²-Test fragen",
    leastOf: (tests) =>
      `das kleinste p aus ${tests} Tests; das Urteil nimmt es deshalb mal ${tests}`,
    answer: (right, name, motto, fair) =>
      `${right ? "Richtig!" : "Diesmal nicht."} Es war „${name}“ (${motto}), und dieses Verfahren ist ${fair ? "fair" : "verzerrt"}.`,
    lesson: (fair, verdict) => {
      if (verdict === "tooFew")
        return "Bei so wenigen Ziehungen war das geraten. Zieh weiter und sieh zu, wie die Balken zu den Marken wandern.";
      if (fair) {
        return verdict === "consistent" || verdict === "measuresFit"
          ? "Der Test hat nichts gefunden. Ein Beweis ist das nicht: Eine kleine Verzerrung fiele erst nach mehr Ziehungen auf."
          : "Ein Fehlalarm: Bei einem einzelnen Blick wirkt bis zu etwa einer von hundert fairen Durchläufen verdächtig. Je öfter du hinsiehst, desto mehr.";
      }
      return verdict === "biased"
        ? "Die Ziehungen haben gereicht, um es zu überführen."
        : "Diese Ziehungen reichten noch nicht für ein sicheres Urteil. Zieh weiter, dann zeigt sich die Verzerrung.";
    },
    next: "Nächstes Rätsel",
    score: (right, all) => `Bisher ${whole(right)} von ${whole(all)} richtig.`,
  },
);
