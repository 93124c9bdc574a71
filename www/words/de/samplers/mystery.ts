import type en from "../../en/samplers/mystery";
import { counted, whole } from "../../format";

export default {
  number: "Rätsel Nr.",
  name: (number) => `Rätsel Nr. ${whole(number)}`,
  drawn: (draws) => counted(draws, "Ziehung", "Ziehungen"),
  secret: "das Rezept ist geheim",
  question: "Ist es fair?",
  task: "Die Hälfte der versteckten Verfahren ist fair. Auch sie liefern anfangs ungleiche Balken. Wie wenige Ziehungen reichen dir, um dich zu entscheiden?",
  waiting: "Dein Tipp steht. „Aufdecken“ zeigt, ob er stimmt.",
  guesses: { fair: "Fair", biased: "Verzerrt" },
  hint: "Den χ²-Test fragen",
  leastOf: (tests) => `das kleinste p aus ${tests} Tests; das Urteil nimmt es deshalb mal ${tests}`,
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
} satisfies typeof en;
