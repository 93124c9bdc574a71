import type en from "../en/walk";
import { counted, whole } from "../format";

export default {
  name: "Der Zufallsweg",
  page: {
    question: "Wählt ein Zufallsweg fair?",
    intro:
      "Ein Wanderer startet beim leeren Diagramm und setzt Kästchen für Kästchen an eine zufällige freie Ecke: Das ist **Algorithmus 2**. Schicke viele Wanderer los. Bekommt jedes Diagramm ganz oben seinen fairen Anteil?",
    why: [
      "Das Bild zeigt den **Young-Verband**. Eine Linie verbindet zwei Diagramme, wenn ein Kästchen aus dem unteren das obere macht. Hat ein Diagramm $k$ freie Ecken, nimmt der Wanderer jede der $k$ Linien mit Wahrscheinlichkeit $1/k$.",
      "Die Wahrscheinlichkeit eines Wegs ist das Produkt seiner Schritte; die eines Diagramms ist die Summe über alle Wege dorthin. Zu einer einzigen Zeile mit 6 Kästchen führt ein Weg, mit der Wahrscheinlichkeit $1/32$; zu $3+2+1$ führen 16, mit zusammen $5/27$. Jeder Schritt ist fair, das Ergebnis aber nicht.",
      "Auch die Wege sind nicht gleich wahrscheinlich. Zu $3+2+1$ führen 16 der 76 Wege in die sechste Ebene, also 21 %, doch seine Wahrscheinlichkeit ist $5/27$ oder 18,5 %: Seine Wege laufen über Diagramme mit vielen Ecken, wo jede Wahl unwahrscheinlicher ist.",
      "Baue nun jede Zeile fertig, bevor du die nächste beginnst. Dann bleibt zu jedem Diagramm nur ein Weg, und jeder Schritt ist ein Münzwurf: die letzte Zeile verlängern oder eine neue beginnen. Wird eine Zeile länger als die darüber, stürzt der Wanderer ab. Jeder Weg nach oben hat dieselbe Wahrscheinlichkeit $1/2^{n-1}$, also sind die Ankommenden gleichverteilt. Das ist **Algorithmus 5**.",
      "Der Zufallsweg und beide Algorithmen stammen aus Teo Johannessons Arbeit (2021).",
    ],
    misprints: [
      "Im Text der Arbeit steht 0,313 für eine einzige Zeile mit 6 Kästchen. Richtig ist $1/32 = 0{,}03125$; die Tabelle dort stimmt.",
    ],
    tryThis: [
      "Rate, bevor du viele Wanderer losschickst: Welches Diagramm ist für $n = 6$ am wahrscheinlichsten, welches am seltensten?",
      "Warum ist jedes Diagramm genau so wahrscheinlich wie das konjugierte, also gespiegelte?",
      "Berechne für $n = 4$ die Wahrscheinlichkeit von $2+2$ von Hand. Wähle das Diagramm dann zur Kontrolle aus.",
      "Lass nur einen Weg zu jedem Knoten. Welcher Anteil der Wanderer kommt bei $n = 6$ an? Und bei $n = 12$?",
    ],
  },
  one: "Ein Wanderer",
  many: (count) => `+${whole(count)}`,
  reset: "Von vorn",
  tree: "Ein Weg zu jedem Knoten",
  zoomIn: "Vergrößern",
  zoomOut: "Verkleinern",
  lattice: (n) => `Der Young-Verband bis ${n} Kästchen. Die Pfeiltasten wählen ein Diagramm aus.`,
  arrived: (arrived, sent) =>
    arrived === sent
      ? `${whole(sent)} Wanderer`
      : `${whole(arrived)} von ${whole(sent)} angekommen`,
  exact: "exakte Verteilung",
  fair: (count) => `fairer Anteil, 1/${count}`,
  hint: "Wähle ein Diagramm, um seine Wege zu sehen.",
  walker: (number) => `Wanderer ${whole(number)}`,
  waiting: "Noch ist kein Wanderer unterwegs.",
  corners: (count) =>
    count === 1
      ? "Es gibt nur eine freie Ecke, also keine Wahl."
      : `${count} freie Ecken, jede mit Wahrscheinlichkeit 1/${count}.`,
  coin: "Eine Münze entscheidet: die letzte Zeile verlängern oder die nächste beginnen.",
  fell: "Diese Zeile ist länger als die darüber. Der Wanderer stürzt ab; der nächste beginnt von vorn.",
  reached: (parts) => `Angekommen bei ${parts}. Dieser Weg hatte die Wahrscheinlichkeit`,
  probability: "Wahrscheinlichkeit",
  probabilityAmongArrivals: "Wahrscheinlichkeit bei Ankunft",
  fairShare: "Fairer Anteil",
  seen: "Wanderer hier",
  paths: "Wege zu diesem Diagramm",
  levelPaths: "Wege zur ganzen Ebene",
  brief: (parts, paths, share) => `${parts}: ${counted(paths, "Weg", "Wege")}, ${share}`,
  backToWalker: "Zurück zum Wanderer",
  pathNumber: (number, count) => `Weg ${whole(number)} von ${whole(count)}`,
  earlier: "Voriger Weg",
  later: "Nächster Weg",
  order: "Die Zahlen zeigen die Reihenfolge beim Bauen.",
  pathsTo: (parts, count) =>
    count === 1 ? `Der einzige Weg zu ${parts}` : `Die ${whole(count)} Wege zu ${parts}`,
  pathsAddUp: (sum) => `Ihre Wahrscheinlichkeiten ergeben zusammen ${sum}.`,
  showing: (first, last) => `Gezeigt: ${whole(first)} bis ${whole(last)}.`,
  morePaths: "Weitere Wege",
  tooHigh: (parts, n) =>
    `${parts} hat mehr als ${n} Kästchen und liegt deshalb nicht in diesem Verband.`,
  csv: ["Partition", "Wanderer", "Wege", "exakter Zähler", "exakter Nenner"],
} satisfies typeof en;
