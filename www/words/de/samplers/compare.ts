import type en from "../../en/samplers/compare";
import { amount } from "../../en/samplers/compare";
import { counted, whole } from "../../format";

export default {
  frequencies: "Wie oft jedes Verfahren jedes Ergebnis gezogen hat",
  setSize: (count, tuples) =>
    tuples ? amount(count, "Tupel", "Tupel") : amount(count, "Partition", "Partitionen"),
  drawsEach: (draws, uneven) =>
    `Je ${uneven ? "bis zu " : ""}${counted(draws, "Ziehung", "Ziehungen")}`,
  hand: {
    hint: "Tippe auf eine Zeile, um eins mehr zu zählen.",
    draws: (draws, samplers) =>
      samplers === undefined
        ? counted(draws, "Ziehung", "Ziehungen")
        : `Ziehungen: Klasse ${whole(draws)}, Verfahren ${whole(samplers)}`,
    remove: "Unsere Klasse entfernen",
    clear: "Die Zählung unserer Klasse löschen",
    misfit: (counts, rows) =>
      `Der Link nennt ${counted(counts, "Anzahl", "Anzahlen")} für unsere Klasse, aber diese Tabelle hat ${counted(rows, "Zeile", "Zeilen")}.`,
    unlisted: "Unsere Klasse lässt sich nur zählen, wo alle Ergebnisse in eine Tabelle passen.",
  },
  hint: "Tippe auf eine Zeile für die Zahlen, auf ein Urteil für die Statistik.",
  guess: "Welche davon hältst du für fair?",
  fold: "Tippe noch einmal auf das Urteil, um die Balken zu sehen.",
  fairShare: (outcomes) => `[[fair|fairer Anteil]], 1/${whole(outcomes)}`,
  uniformMarks: "[[fair|fairer Anteil]] (jede Zeile im eigenen Maßstab)",
  exactLaw: "[[law|exakte Verteilung]]",
  frequency: "[[frequency|rel. Häufigkeit]]",
  times: (count) => `${whole(count)}×`,
  refused: "Kann nicht ziehen",
  hopeless: "Aussichtslos",
  oneDraw: "Eine Ziehung",
  watch: "Zusehen",
  restarts: "[[restart|Neustarts]]",
  tail: "[[tail|Hinweis]] auf Verzerrung",
  methods: {
    exact: "exakt",
    chiSquare: "nach χ²-Verteilung",
    simulation: "simuliert",
    watched: "Test der Spielerin",
  },
  byChance: (value) => `durch Zufall etwa ${value}`,
  tooManyOutcomes: "zu viele Ergebnisse zum Ausrechnen",
  againstUniform: "[[chi|χ²]] zur Gleichverteilung",
  againstLaw: "χ² zur eigenen Verteilung",
  sampler: "Verfahren",
  acceptance: "Erfolg je Versuch",
  oneIn: (attempts) => `1 von ${attempts}`,
  speed: "Ziehungen je Sekunde",
  sortBy: "Zählen nach",
  measures: {
    outcome: "Ergebnis",
    largestPart: "Größter Teil",
    length: "Teileanzahl",
    firstEntry: "Erster Eintrag",
    lastEntry: "Letzter Eintrag",
  },
  notKept: (measure) => `Nach „${measure}“ lassen sich die Ziehungen hier nicht zählen.`,
  histogramsLabel: (measure) => `${measure}: ein Histogramm für jedes Verfahren.`,
  convergence: "Wer kommt dem Ziel näher?",
  convergenceLabel: "Der Anteil falsch liegender Ziehungen im Lauf der Ziehungen, logarithmisch.",
  chance: "reiner Zufall",
  csv: {
    uniform: "Gleichverteilung",
    count: "Anzahl",
    frequency: "relative Häufigkeit",
    law: "exakte Verteilung",
  },
} satisfies typeof en;
