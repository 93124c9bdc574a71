import type en from "../../en/samplers/compare";
import { amount } from "../../en/samplers/compare";
import { counted } from "../../format";

export default {
  draw: "Ziehen",
  endless: "Ohne Ende",
  clear: "Ziehungen löschen",
  table: "Die Verfahren im Vergleich",
  frequencies: "Wie oft jedes Verfahren jedes Ergebnis gezogen hat",
  setSize: (count, tuples) =>
    tuples ? amount(count, "Tupel", "Tupel") : amount(count, "Partition", "Partitionen"),
  watch: "Eine Ziehung beobachten",
  hopeless: (attempts) => `Aussichtslos: im Mittel ${attempts} Versuche je Ziehung.`,
  insist: "Trotzdem starten",
  sampler: "Verfahren",
  draws: "Ziehungen",
  restarts: "Neustarts",
  acceptance: "Erfolg je Versuch",
  oneIn: (attempts) => `1 von ${attempts}`,
  speed: "Ziehungen je Sekunde",
  totalVariation: "Totalvariationsabstand",
  againstUniform: "χ² zur Gleichverteilung",
  againstLaw: "χ² zur eigenen Vert.",
  degrees: (count) => counted(count, "Freiheitsgrad", "Freiheitsgrade"),
  sortBy: "Ziehungen zählen nach",
  measures: {
    outcome: "Ergebnis",
    largestPart: "Größter Teil",
    length: "Länge",
    firstEntry: "Erster Eintrag",
    lastEntry: "Letzter Eintrag",
  },
  notKept: (measure) => `Nach „${measure}“ lassen sich die Ziehungen hier nicht zählen.`,
  uniformOutline: "exakt bei Gleichverteilung (jede Zeile hat ihren eigenen Maßstab)",
  histogramsLabel: (measure) => `${measure}: ein Histogramm für jedes Verfahren.`,
  convergence: "Wer kommt dem Ziel näher?",
  convergenceLabel: "Der Abstand zur Gleichverteilung im Lauf der Ziehungen, logarithmisch.",
  distance: "Abstand zur Gleichverteilung",
  chance: "reiner Zufall",
  quoted: (name) => `„${name}“`,
  swipe: "Wische zur Seite, um alle Verfahren zu sehen →",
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
  csv: {
    uniform: "Gleichverteilung",
    count: "Anzahl",
    frequency: "relative Häufigkeit",
    law: "exakte Verteilung",
  },
} satisfies typeof en;
