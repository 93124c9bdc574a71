import type en from "../en/lab";
import { whole } from "../format";

export default {
  draw: "Ziehen",
  endless: "Ohne Ende",
  clear: "Ziehungen löschen",
  draws: "Ziehungen",
  hopeless: (attempts) => `Aussichtslos: im Mittel ${attempts} Versuche je Ziehung.`,
  insist: "Trotzdem starten",
  quoted: (name) => `„${name}“`,
  algorithms: (numbers) => `Die Algorithmen ${numbers}`,
  noDraws: "Noch keine Ziehungen.",
  findings: {
    biased: (names, many, basis) =>
      `${names} ${many ? "sind" : "ist"} verzerrt (${basis}): Durch Zufall geschieht das so gut wie nie.`,
    suspicious: (names, many, basis) =>
      `${names} ${many ? "wirken" : "wirkt"} verdächtig (${basis}). Wenn du oft hinsiehst, passiert das ab und zu auch einem fairen Verfahren: Zieh weiter, um es herauszufinden.`,
    measuresFit: (names, many, basis) =>
      `${names} ${many ? "zeigen" : "zeigt"} bisher keine Verzerrung (${basis}). Ganze Ergebnisse wurden nicht geprüft; dort könnte eine stecken.`,
    untestable: (names, many) =>
      `${names} ${many ? "lassen" : "lässt"} sich hier nicht testen: Es gibt zu viele Ergebnisse für eine Liste, und die erfassten Merkmale unterscheiden sie nicht.`,
    consistent: (names, many) =>
      `${names} ${many ? "passen" : "passt"} bisher zur Gleichverteilung.`,
    tooFew: (names, many) =>
      `${names} ${many ? "brauchen" : "braucht"} mehr Ziehungen, bevor ein Test etwas sagen kann.`,
  },
  verdicts: {
    untestable: "Hier kein Test",
    tooFew: "Zu wenige Ziehungen",
    consistent: "Wirkt bisher fair",
    measuresFit: "Nichts gefunden",
    suspicious: "Verdächtig",
    biased: "Verzerrt",
  },
  proofs: { fair: "Fair, bewiesen", biased: "Verzerrt, bewiesen", undecided: "Kein Beweis" },
  measures: {
    outcome: "ganze Ergebnisse",
    largestPart: "größter Teil",
    length: "Teileanzahl",
    firstEntry: "erster Eintrag",
    lastEntry: "letzter Eintrag",
  },
  judgedBy: (measure) => `Merkmal: ${measure}`,
  testedOnly: (measures) => `nur ${measures} geprüft`,
  pooled: (classes) => `zu ${whole(classes)} Klassen zusammengefasst`,
  noRules: "Dieses Verfahren kann keine Regeln einhalten.",
  onlyLength: "Dieses Verfahren kann nur eine feste Anzahl von Teilen einhalten.",
} satisfies typeof en;
