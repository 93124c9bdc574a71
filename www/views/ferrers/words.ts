import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

export const words = catalogue(
  {
    name: "Ferrers diagrams",
    page: {
      question: "What does a sum look like?",
      intro:
        "A [[partition|partition]] writes a number as a sum, largest part first. Draw each part as a row of cells and the sum becomes a shape. Click or drag to add and remove cells, then flip it.",
      why: [
        "Flipping turns rows into columns and loses no cell, so it gives a partition of the same number: the **conjugate**. Flip again and you are back where you began, so each partition has exactly one partner, which may be itself.",
        "The top row becomes the first column. That is why a number has as many partitions with exactly $m$ parts as with largest part $m$, and we know it without counting either kind.",
        "The **Durfee square** is the largest square that fits. A cell’s **hook** is the cell itself, the cells after it in its row and those after it in its column. Divide $n!$ by the product of all hook lengths and you get the number of ways to build the diagram one cell at a time. We do not prove this hook length formula here.",
        "Books draw the rows in three ways, which you find under More: downwards (called English), upwards (French) and on a slant (Russian).",
      ],
      misprints: [
        "Some handouts say that 0 has no partition. It has exactly one: the empty diagram.",
      ],
      tryThis: [
        "Build all five partitions of 4. Which ones flip into each other?",
        "Find a diagram with 12 cells that flipping does not change.",
        "Switch on the Durfee square and flip. What happens to it, and why?",
        "Switch on the corners. How many more places can take a cell than can lose one? Always?",
      ],
    },
    flip: "Flip",
    clear: "Clear",
    largest: "largest part",
    length: "number of parts",
    invitation: "Click or tap a + to add a cell, or a cell to remove it.",
    empty: "No cells: this is the one partition of 0. Click the + to begin.",
    outlineOnly:
      "Too many cells to draw one by one, so here is the outline. You can still flip it.",
    flipping: "The diagram turns about its diagonal: each row becomes a column.",
    flipped: (largest: number, length: number) =>
      `This is the [[conjugate|conjugate]]. The largest part was ${whole(largest)} and the number of parts ${whole(length)}: they have traded places.`,
    unchanged: "Flipping gives the same diagram: it is [[conjugate|self-conjugate]].",
    summary: (sum: string, size: number, length: number) =>
      `${sum}: ${counted(size, "cell", "cells")} in ${counted(length, "row", "rows")}.`,
    show: "Show",
    overlays: { durfee: "Durfee square", hooks: "Hook lengths", corners: "Corners" },
    corners: (removable: number, free: number) =>
      `${counted(removable, "marked cell", "marked cells")} can be removed alone, and ${whole(free)} [[corner|free corners]] (+) can take a cell.`,
    hooks:
      "Each [[hook|hook length]] counts its own cell and those after it in its row and in its column.",
    shape: "Cells",
    shapes: { squares: "Squares", dots: "Dots" },
    orientation: "Rows stack",
    orientations: { english: "downwards", french: "upwards", russian: "on a slant" },
    powers: "With powers",
    frobenius: "[[frobenius|Frobenius]]",
    conjugate: "[[conjugate|Conjugate]]",
    index: "[[index|Index]]",
    firstLesson: "New to partitions? Start with lesson 1.",
    pastLimit: "past the limit",
    durfee: "[[durfee|Durfee size]]",
    dyson: "[[dyson|Dyson rank]]",
    paths: "Ways to build it",
    selfConjugate: "Self-conjugate",
    odd: "All parts odd",
    distinct: "All parts [[distinct|distinct]]",
    takeTo: "Open in…",
    franklin: "Franklin’s move",
    list: (n: number) => `All partitions of ${whole(n)}`,
    copyAs: (format: string) => `Copy for ${format}`,
  },
  {
    name: "Ferrers-Diagramme",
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
  },
);
