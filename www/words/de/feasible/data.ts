import type en from "../../en/feasible/data";
import { SEATS } from "../../en/feasible/data";
import { counted, whole } from "../../format";

export default {
  page: {
    question: "Ist an deinen Zahlen etwas Besonderes?",
    intro:
      "Sitze je Partei, Bäume je Art, Buchstaben in einem Text: Jede Liste von Anzahlen zerlegt eine Summe $Q$ in $N$ Teile. Sie ist also ein Element einer **zulässigen Menge**. Vergleiche sie mit 500 anderen, die fair daraus gezogen sind.",
    why: [
      "Die meisten Zerlegungen einer großen Summe in viele Teile sind schief: wenige große Teile und viele kleine. Ein schiefes Muster in echten Daten braucht also keine besondere Ursache. Prüfe vor jeder Erklärung, ob schon $Q$ und $N$ allein es erwarten lassen.",
      "Jede Ziehung wird wie deine Zahlen der Größe nach geordnet. Auf jedem Rang umfasst das Band die mittleren 95 % der Ziehungen. Auch ein typisches Element kann es auf einigen Rängen verlassen, und benachbarte Ränge tun das oft gemeinsam.",
      "„Fair“ heißt hier, dass jede Partition gleich wahrscheinlich ist. Die $Q$ Dinge einzeln zu verlosen ist eine andere Art Zufall und ergibt meist viel gleichmäßigere Anzahlen.",
    ],
    tryThis: [
      "Zähle, wie viele aus deiner Klasse in jedem Monat geboren sind. Erlaube Nullen. Warum ist das Ergebnis gleichmäßiger als das meiste in seiner zulässigen Menge?",
      "Zähle die Buchstaben eines deutschen und eines englischen Textes. Welcher ist gleichmäßiger?",
      "Erfinde zehn Anzahlen mit der Summe 100, die auf jedem Rang im Band bleiben.",
    ],
  },
  source: "Art der Daten",
  sources: { counts: "Anzahlen", letters: "Buchstaben im Text" },
  prompts: {
    counts: "Füge deine Anzahlen ein: eine Zeile oder Spalte",
    letters: "Füge einen Text ein",
  },
  examples: {
    counts: `Partei;Sitze\n${SEATS}`,
    letters:
      "Nimm einen beliebigen Text und zähle, wie oft jeder Buchstabe vorkommt. Ein paar Buchstaben leisten fast die ganze Arbeit, andere tauchen kaum auf. Ist das eine Eigenheit der Sprache, oder passiert das immer, wenn eine feste Summe verteilt wird? Füge hier eine Seite aus deinem Lieblingsbuch ein und urteile selbst.",
  },
  aboutExamples: {
    counts: "Das Beispiel zeigt die Sitze im Bundestag nach der Wahl 2021.",
    letters: "",
  },
  privacy: "Deine Daten verlassen diesen Browser nicht.",
  openFile: "Datei öffnen",
  orDrop: "oder hierher ziehen",
  closeFile: "Datei schließen",
  unopened: (name) => `„${name}“ lässt sich nicht öffnen. Ist es ein Ordner?`,
  column: "Spalte",
  choose: "Bitte wählen …",
  zerosDropped: (count) => `${counted(count, "Null bleibt", "Nullen bleiben")} außen vor.`,
  countIt: "Mitzählen",
  leaveOut: "Weglassen",
  notes: {
    legacyEncoding: "Die Datei ist kein Unicode und wurde als Windows-1252 gelesen.",
    column: (name) => `Die Anzahlen stammen aus der Spalte „${name}“.`,
    heading: (text) => `„${text}“ wurde als Überschrift gelesen.`,
    others: (count) => counted(count, "weitere", "weitere"),
    rowsSkipped: (rows, count) =>
      count === 1
        ? `Zeile ${rows} enthält keine Anzahl und wurde übersprungen.`
        : `Die Zeilen ${rows} enthalten keine Anzahl und wurden übersprungen.`,
    thousands: (text, value) => `${text} wurde als ${value} gelesen.`,
    totalLeftOut: (row, value) =>
      `${value} in Zeile ${row} ist die Summe der übrigen und wurde weggelassen.`,
    wrongTotal: (row, value, sum) =>
      `${value} in Zeile ${row} ist als Summe bezeichnet und wurde weggelassen. Die Anzahlen ergeben ${sum}.`,
    totalCounted: (row, value) => `${value} in Zeile ${row} zählt mit wie die übrigen.`,
    possibleTotal: (row, value) =>
      `${value} in Zeile ${row} ist so groß wie alle übrigen zusammen und wurde mitgezählt.`,
    possibleYear: (row, value) =>
      `${value} in Zeile ${row} wurde mitgezählt. Falls das eine Jahreszahl ist, lösche sie.`,
  },
  yours: "Deine Zahlen",
  median: "Median der Menge",
  central: "Mittlere 95 % der Menge",
  rank: "Rang",
  count: "Anzahl",
  countLog: "Anzahl (logarithmisch)",
  rankColumns: ["Rang", "Name", "Anzahl", "2,5 %", "Median", "97,5 %"],
  chart: "Deine Zahlen von der größten zur kleinsten, über dem Band der zulässigen Menge.",
  band: (total, parts, outside) =>
    `Q = ${whole(total)} in N = ${counted(parts, "Teil", "Teilen")}. ${outside === 0 ? "Deine Zahlen bleiben auf jedem Rang im Band." : `Deine Zahlen verlassen das Band auf ${counted(outside, "Rang", "Rängen")}.`}`,
  standing: (value, rank, isUnusual) =>
    `Dein Wert ${value} hat den Prozentrang ${rank}: ${isUnusual ? "auffällig" : "in diesem Merkmal unauffällig"}.`,
  beyond: (value, isAbove) =>
    `Dein Wert ${value} liegt ${isAbove ? "über" : "unter"} allen 500 Ziehungen: auffällig.`,
  nonZeroEvenness: "Gleichmäßigkeit der Teile ungleich 0",
  noVerdict: (value) =>
    `Dein Wert ist ${value}. Er übergeht Nullen und erlaubt daher kein Urteil über deine Zahlen als Ganzes.`,
  undefined: "Nicht definiert, wenn alle Teile gleich sind.",
  meaning:
    "Jeder Prozentrang sagt, wo deine Zahlen unter allen Zerlegungen derselben Summe in ebenso viele Teile stehen, geschätzt aus 500 Ziehungen. Gleiche Werte zählen halb. In einem einzelnen Merkmal gilt bis zu etwa jede zwanzigste Zerlegung als auffällig, in mindestens einem von mehreren sind es mehr. Ein mittlerer Prozentrang heißt: Schon Q und N lassen diesen Wert erwarten. Ein extremer heißt: Sie tun es nicht. Keiner verrät, was die Zahlen verursacht hat oder wie wahrscheinlich es ist, dass sie zufällig entstanden sind.",
  copyLink: "Link mit diesen Zahlen kopieren",
  asDiagram: "Als Diagramm ansehen",
} satisfies typeof en;
