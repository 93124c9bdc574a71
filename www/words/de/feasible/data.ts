import type en from "../../en/feasible/data";
import { SEATS } from "../../en/feasible/data";
import { counted } from "../../format";

export default {
  page: {
    question: "Ist an deinen Zahlen etwas Besonderes?",
    intro:
      "Sitze je Partei, Bäume je Art, Buchstaben in einem Text: Jede Liste von Anzahlen zerlegt eine Summe $n$ in $k$ Teile. Sie ist also ein Element einer [[feasible|zulässigen Menge]]. Vergleiche sie mit 500 anderen, die fair daraus gezogen sind.",
    why: [
      "Die meisten Zerlegungen einer großen Summe in viele Teile sind schief: wenige große Teile und viele kleine. Ein schiefes Muster in echten Daten braucht also keine besondere Ursache. Prüfe vor jeder Erklärung, ob schon $n$ und $k$ allein es erwarten lassen.",
      "Jede Ziehung wird wie deine Zahlen der Größe nach geordnet. Auf jedem Rang umfasst das Band die mittleren 95 % der Ziehungen. Auch ein typisches Element kann es auf einigen Rängen verlassen, und benachbarte Ränge tun das oft gemeinsam.",
      "„Fair“ heißt hier, dass jede Partition gleich wahrscheinlich ist. Die $n$ Dinge einzeln zu verlosen ist eine andere Art Zufall und ergibt meist viel gleichmäßigere Anzahlen.",
      "Jeder Prozentrang sagt, wo deine Zahlen unter allen Zerlegungen derselben Summe in ebenso viele Teile stehen, geschätzt aus 500 Ziehungen. Gleiche Werte zählen halb. In einem einzelnen Merkmal gilt bis zu etwa jede zwanzigste Zerlegung als auffällig, in mindestens einem von mehreren sind es mehr. Ein mittlerer Prozentrang heißt: Schon $n$ und $k$ lassen diesen Wert erwarten. Ein extremer heißt: Sie tun es nicht. Keiner verrät, was die Zahlen verursacht hat oder wie wahrscheinlich es ist, dass sie zufällig entstanden sind.",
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
    counts: "Füge deine Anzahlen oder eine Tabelle ein",
    letters: "Füge einen Text ein",
  },
  examples: {
    counts: `Partei;Sitze\n${SEATS}`,
    letters:
      "Nimm einen beliebigen Text und zähle, wie oft jeder Buchstabe vorkommt. Ein paar Buchstaben leisten fast die ganze Arbeit, andere tauchen kaum auf. Ist das eine Eigenheit der Sprache, oder passiert das immer, wenn eine feste Summe verteilt wird? Füge hier eine Seite aus deinem Lieblingsbuch ein und urteile selbst.",
  },
  aboutExample: "Das Beispiel zeigt die Sitze im Bundestag nach der Wahl 2021.",
  enter: "Daten eingeben",
  show: "Schaubild zeigen",
  showTable: "Tabelle zeigen",
  countsWait:
    "Dieser Link enthält auch Anzahlen. Wähle „Anzahlen“ als Art der Daten, um sie zu sehen.",
  privacy:
    "Du kannst auch eine Datei (CSV, .xlsx, .ods) hierher ziehen. Deine Daten verlassen diesen Browser nicht.",
  openFile: "Datei öffnen",
  closeFile: "Datei schließen",
  unopened: (name) => `„${name}“ lässt sich nicht öffnen. Ist es ein Ordner?`,
  zerosDropped: (count) => `${counted(count, "Null bleibt", "Nullen bleiben")} außen vor.`,
  allZero: "Alle diese Anzahlen sind 0. Es gibt also keine Summe zu zerlegen.",
  yours: "Deine Zahlen",
  median: "Median der Menge",
  central: "Mittlere 95 % der Menge",
  rank: "Rang",
  count: "Anzahl",
  countLog: "Anzahl (logarithmisch)",
  rankColumns: ["Rang", "Name", "Anzahl", "2,5 %", "Median", "97,5 %"],
  chart: "Deine Zahlen von der größten zur kleinsten, über dem Band der zulässigen Menge.",
  ranks: "Nach Rang",
  band: (outside) =>
    `Deine Zahlen ${outside === 0 ? "bleiben auf jedem Rang im Band" : `verlassen das Band auf ${counted(outside, "Rang", "Rängen")}`}.`,
  predict: "Sind deine Zahlen typisch für alle Zerlegungen dieser Summe?",
  unusual: (value) => `${value}, auffällig`,
  standing: (value, rank, isUnusual) =>
    `Dein Wert ${value} hat den Prozentrang ${rank}: ${isUnusual ? "auffällig" : "in diesem Merkmal unauffällig"}.`,
  beyond: (value, isAbove) =>
    `Dein Wert ${value} liegt ${isAbove ? "über" : "unter"} allen 500 Ziehungen: auffällig.`,
  nonZeroEvenness: "Gleichmäßigkeit der Teile ungleich 0",
  noVerdict: (value) =>
    `Dein Wert ist ${value}. Er übergeht Nullen und erlaubt daher kein Urteil über deine Zahlen als Ganzes.`,
  undefined: "Nicht definiert, wenn alle Teile gleich sind.",
  unshared:
    "Deine eigenen Daten stehen nicht in diesem Link: Er öffnet sich ohne sie. Um die Zahlen weiterzugeben, nimm „Link mit diesen Zahlen kopieren“ neben dem Diagramm.",
  copyLink: "Link mit diesen Zahlen kopieren",
  asDiagram: "Als Diagramm ansehen",
} satisfies typeof en;
