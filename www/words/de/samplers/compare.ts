import type en from "../../en/samplers/compare";
import { amount } from "../../en/samplers/compare";
import { counted } from "../../format";

export default {
  table: "Die Verfahren im Vergleich",
  frequencies: "Wie oft jedes Verfahren jedes Ergebnis gezogen hat",
  setSize: (count, tuples) =>
    tuples ? amount(count, "Tupel", "Tupel") : amount(count, "Partition", "Partitionen"),
  watch: "Eine Ziehung beobachten",
  sampler: "Verfahren",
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
  swipe: "Wische zur Seite, um alle Verfahren zu sehen →",
  csv: {
    uniform: "Gleichverteilung",
    count: "Anzahl",
    frequency: "relative Häufigkeit",
    law: "exakte Verteilung",
  },
} satisfies typeof en;
