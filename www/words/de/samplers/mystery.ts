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
  hint: "Den Test fragen",
  right: "Richtig!",
  wrong: "Diesmal nicht.",
  answer: (name, motto, fair) =>
    `Es war „${name}“ (${motto}), und dieses Verfahren ist ${fair ? "fair" : "verzerrt"}.`,
  lesson: (fair, verdict) => {
    if (verdict === "tooFew")
      return "Aus so wenigen Ziehungen konnte der Test noch nichts schließen. Zieh weiter und sieh zu, wie die Balken zu den Marken wandern.";
    if (fair) {
      return verdict === "consistent" || verdict === "measuresFit"
        ? "Der Test hat nichts gefunden. Ein Beweis ist das nicht: Eine kleine Verzerrung fiele erst nach mehr Ziehungen auf."
        : "Ein Fehlalarm. Höchstens 1 von 20 fairen Verfahren wirkt jemals verdächtig, und dies war so eines. Zieh weiter.";
    }
    return verdict === "biased"
      ? "Die Ziehungen haben gereicht, um es zu überführen."
      : "Diese Ziehungen reichten noch nicht für ein sicheres Urteil. Zieh weiter, dann zeigt sich die Verzerrung.";
  },
  next: "Nächstes Rätsel",
  score: (right, all) => `Bisher ${whole(right)} von ${whole(all)} richtig.`,
} satisfies typeof en;
