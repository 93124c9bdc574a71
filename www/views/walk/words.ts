import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

export const words = catalogue(
  {
    name: "The walk",
    page: {
      question: "Does a random walk pick fairly?",
      intro:
        "A walker starts at the empty diagram and adds one cell at a time, each at a free corner chosen at random: that is **Algorithm 2**. Send many walkers up. Does every diagram on the top row get its fair share?",
      why: [
        "The picture is **Young’s lattice**. A line joins two diagrams when one cell turns the lower into the upper. A walker at a diagram with $k$ free corners takes each of its $k$ lines with probability $1/k$.",
        "A path’s probability is the product of its steps, and a diagram’s probability is the sum over all the paths that lead to it. One path leads to a single row of 6, with probability $1/32$; 16 lead to $3+2+1$, with $5/27$ in all. Every step is fair, and the result is not.",
        "Nor are the paths equally likely. $3+2+1$ has 16 of the 76 paths to the sixth level, which is 21%, but its probability is $5/27$, or 18.5%: its paths pass diagrams with many corners, where each choice is less likely.",
        "Now finish each row before you begin the next. That leaves one path to each diagram, and every step is a coin toss: extend the last row, or begin a new one. A walker whose row outgrows the one above falls off. Every path to the top has the same probability, $1/2^{n-1}$, so those who arrive are spread evenly. That is **Algorithm 5**.",
        "The walk and both algorithms are from Teo Johannesson’s thesis (2021).",
      ],
      misprints: [
        "One sentence of the thesis gives 0.313 for a single row of 6. It is $1/32 = 0.03125$; the table there is right.",
      ],
      tryThis: [
        "Before you send many walkers, guess the most likely diagram for $n = 6$ and the least likely.",
        "Why is each diagram exactly as likely as its conjugate, the flipped diagram?",
        "For $n = 4$, work out the probability of $2+2$ by hand. Then select it to check.",
        "Keep one path to each node. What share of the walkers arrives for $n = 6$? And for $n = 12$?",
      ],
    },
    one: "One walker",
    many: (count: number) => `+${whole(count)}`,
    reset: "Start over",
    tree: "One path to each node",
    zoomIn: "Zoom in",
    zoomOut: "Zoom out",
    lattice: (n: number) =>
      `Young’s lattice up to ${counted(n, "cell", "cells")}. The arrow keys select a diagram.`,
    arrived: (arrived: number, sent: number) =>
      arrived === sent
        ? counted(sent, "walker", "walkers")
        : `${whole(arrived)} of ${whole(sent)} arrived`,
    exact: "exact law",
    fair: (count: number) => `fair share, 1/${count}`,
    hint: "Select a diagram to see its paths.",
    walker: (number: number) => `Walker ${whole(number)}`,
    waiting: "No walker has set out yet.",
    corners: (count: number) =>
      count === 1
        ? "There is one free corner, so no choice."
        : `${count} free corners, each with probability 1/${count}.`,
    coin: "A coin decides: extend the last row, or begin the next.",
    fell: "That row is longer than the one above. The walker falls off, and the next starts over.",
    reached: (parts: string) => `Arrived at ${parts}. This path had the probability`,
    probability: "Exact probability",
    probabilityAmongArrivals: "Probability, among arrivals",
    fairShare: "Fair share",
    seen: "Walkers seen here",
    paths: "Paths to this diagram",
    levelPaths: "Paths to its whole level",
    brief: (parts: string, paths: number, share: string) =>
      `${parts}: ${counted(paths, "path", "paths")}, ${share}`,
    backToWalker: "Back to the walker",
    pathNumber: (number: number, count: number) => `Path ${whole(number)} of ${whole(count)}`,
    earlier: "Previous path",
    later: "Next path",
    order: "The numbers give the order of building.",
    pathsTo: (parts: string, count: number) =>
      count === 1 ? `The one path to ${parts}` : `The ${whole(count)} paths to ${parts}`,
    pathsAddUp: (sum: string) => `Their probabilities add up to ${sum}.`,
    showing: (first: number, last: number) => `Shown: ${whole(first)} to ${whole(last)}.`,
    morePaths: "More paths",
    tooHigh: (parts: string, n: number) =>
      `${parts} has more than ${n} cells, so it is not in this lattice.`,
    csv: ["partition", "walkers", "paths", "exact numerator", "exact denominator"],
  },
  {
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
  },
);
