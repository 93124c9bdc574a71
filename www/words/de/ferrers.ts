import type en from "../en/ferrers";
import { counted, whole } from "../format";

export default {
  page: {
    question: "Wie sieht eine Summe aus?",
    intro:
      "Eine [[partition|Partition]] schreibt eine Zahl als Summe, den größten Teil zuerst. Zeichnet man jeden Teil als Zeile aus Kästchen, wird aus der Summe eine Form. Klicke oder ziehe, um sie zu ändern, und spiegle sie dann.",
    why: [
      "Beim Spiegeln werden Zeilen zu Spalten, und kein Kästchen geht verloren. So entsteht wieder eine Partition derselben Zahl: die **konjugierte**. Spiegelst du noch einmal, bist du wieder am Anfang. Die Zuordnung ist also umkehrbar eindeutig: Jede Partition hat genau einen Partner, manchmal sich selbst.",
      "Die oberste Zeile wird zur ersten Spalte. Deshalb hat eine Zahl ebenso viele Partitionen mit genau $m$ Teilen wie mit größtem Teil $m$ – und das wissen wir, ohne sie zu zählen.",
      "Das **Durfee-Quadrat** ist das größte Quadrat, das hineinpasst. Der **Haken** eines Kästchens besteht aus ihm selbst und allen Kästchen, die in seiner Zeile und in seiner Spalte folgen. Teilst du $n!$ durch das Produkt aller Hakenlängen, erhältst du die Anzahl der Wege, das Diagramm Kästchen für Kästchen aufzubauen. Diese Hakenlängenformel beweisen wir hier nicht.",
      "Bücher zeichnen die Zeilen auf drei Arten, die du unter „Mehr“ findest: nach unten (englisch genannt), nach oben (französisch) und schräg (russisch).",
    ],
    misprints: [
      "Auf manchen Blättern steht, 0 habe keine Partition. Sie hat genau eine: das leere Diagramm.",
    ],
    tryThis: [
      "Baue alle fünf Partitionen von 4. Welche gehen beim Spiegeln ineinander über?",
      "Finde ein Diagramm mit 12 Kästchen, das sich beim Spiegeln nicht ändert.",
      "Schalte das Durfee-Quadrat ein und spiegle. Was passiert mit ihm, und warum?",
      "Schalte die Ecken ein. An wie vielen Stellen mehr kann ein Kästchen dazukommen als wegfallen? Immer?",
    ],
  },
  flip: "Spiegeln",
  clear: "Leeren",
  largest: "größter Teil",
  length: "Anzahl der Teile",
  invitation:
    "Klicke auf ein +, um ein Kästchen zu setzen, oder auf ein Kästchen, um es zu entfernen.",
  empty: "Keine Kästchen: Das ist die einzige Partition von 0. Klicke auf das +, um zu beginnen.",
  outlineOnly:
    "Zu viele Kästchen, um jedes zu zeichnen: Hier ist der Umriss. Spiegeln geht trotzdem.",
  flipping: "Das Diagramm klappt um seine Diagonale: Jede Zeile wird zur Spalte.",
  flipped: (largest, length) =>
    `Das ist die [[conjugate|Konjugierte]]. Der größte Teil war ${whole(largest)}, die Anzahl der Teile ${whole(length)}: Sie haben getauscht.`,
  unchanged: "Das Spiegeln ergibt dasselbe Diagramm: Es ist [[conjugate|selbstkonjugiert]].",
  summary: (sum, size, length) =>
    `${sum}: ${whole(size)} Kästchen in ${counted(length, "Zeile", "Zeilen")}.`,
  show: "Zeigen",
  overlays: { durfee: "Durfee-Quadrat", hooks: "Hakenlängen", corners: "Ecken" },
  corners: (removable, free) =>
    `${counted(removable, "markiertes Kästchen lässt", "markierte Kästchen lassen")} sich einzeln entfernen; an ${whole(free)} [[corner|freien Ecken]] (+) passt eins dazu.`,
  hooks:
    "Jede [[hook|Hakenlänge]] zählt ihr Kästchen und alle, die in seiner Zeile und in seiner Spalte folgen.",
  shape: "Kästchen",
  shapes: { squares: "Quadrate", dots: "Punkte" },
  orientation: "Zeilen stapeln",
  orientations: { english: "nach unten", french: "nach oben", russian: "schräg" },
  powers: "Mit Hochzahlen",
  frobenius: "[[frobenius|Frobenius]]",
  conjugate: "[[conjugate|Konjugierte]]",
  index: "[[index|Index]]",
  firstLesson: "Neu hier? Beginne mit Lektion 1.",
  pastLimit: "über der Grenze",
  durfee: "[[durfee|Durfee-Größe]]",
  dyson: "[[dyson|Dyson-Rang]]",
  paths: "Wege zum Aufbau",
  selfConjugate: "Selbstkonjugiert",
  odd: "Alle Teile ungerade",
  distinct: "Alle Teile [[distinct|verschieden]]",
  takeTo: "Öffnen in …",
  franklin: "Franklins Zug",
  list: (n) => `Alle Partitionen von ${whole(n)}`,
  copyAs: (format) => `Für ${format} kopieren`,
} satisfies typeof en;
