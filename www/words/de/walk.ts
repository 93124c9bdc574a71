import type en from "../en/walk";
import { listed, whole } from "../format";

const withOdds = {
  question: "Machst du den Weg fair?",
  why: [
    "Jede Linie nach oben hat ein **Gewicht**. Ein Wanderer nimmt sie mit der Chance Gewicht ÷ Summe der Gewichte dieses Diagramms: 2 und 1 ergeben $2/3$ und $1/3$. Gleiche Gewichte sind Algorithmus 2.",
    "Eine **Ebene** enthält die Diagramme mit gleich vielen Kästchen. Denk dir die Chance als Wasser: Jedes Diagramm verteilt, was es hat, auf seine Linien und bekommt, was von unten zufließt. Die **Lücke** sagt, wie viel umziehen müsste, damit die oberste Ebene fair ist.",
    "Zu einer einzigen Zeile führt nur eine Linie. Sind also die Ebenen $n$ und $n+1$ beide fair, muss die Zeile aus $n$ Kästchen mit der Chance $p(n)/p(n+1)$ länger werden. Solche Gewichte gibt es nicht ohne die Partitionszahlen: Sie verraten sie.",
    "Die fairen Gewichte hier stammen aus einem Fluss in ganzen Zahlen, bei dem jedes Diagramm einer Ebene gleich viel abgibt und jedes der nächsten gleich viel erhält. Keine Linie bleibt ungenutzt, und Konjugierte haben gespiegelte Gewichte. Ab Ebene 5 gingen auch andere. Geprüft sind sie bis 12 Kästchen; das ist kein Beweis für jedes $n$.",
    "Der Zufallsweg und die Frage nach einem einfachen fairen Verfahren ohne $p(n)$ stammen aus Teo Johannessons Arbeit (2021).",
  ],
  misprints: undefined,
  tryThis: [
    "Mache Ebene 3 fair, dann Ebene 4. Beginne mit den Diagrammen, zu denen nur eine Linie führt.",
    "Lass beide fair und finde zwei verschiedene Arten, auch Ebene 5 fair zu machen.",
    "Kann Ebene 3 fair sein, obwohl Ebene 2 es nicht ist?",
    "Folge bei fairen Gewichten den einzeiligen Diagrammen nach oben. Kannst du $p(n)$ an ihren Chancen ablesen?",
  ],
};

export default {
  page: {
    question: "Wählt ein Zufallsweg fair?",
    intro:
      "Ein Wanderer startet beim leeren Diagramm und setzt Kästchen für Kästchen an eine zufällige [[corner|freie Ecke]]: Das ist **Algorithmus 2**. Schicke viele los. Bekommt jedes Diagramm ganz oben seinen [[fair|fairen Anteil]]?",
    why: [
      "Das Bild zeigt den **Young-Verband**. Eine Linie verbindet zwei Diagramme, wenn ein Kästchen aus dem unteren das obere macht. Hat ein Diagramm $k$ freie Ecken, nimmt der Wanderer jede der $k$ Linien mit der Chance $1/k$.",
      "Die Chance eines Wegs ist das Produkt seiner Schritte; die eines Diagramms ist die Summe über alle Wege dorthin. Zu einer einzigen Zeile mit 6 Kästchen führt ein Weg, mit der Chance $1/32$; zu $3+2+1$ führen 16, mit zusammen $5/27$. Jeder Schritt ist fair, das Ergebnis aber nicht.",
      "Auch die Wege sind nicht gleich wahrscheinlich. Zu $3+2+1$ führen 16 der 76 Wege in die sechste Ebene, ein Anteil von 0,211, doch seine Chance ist $5/27$, etwa 0,185: Seine Wege laufen über Diagramme mit vielen Ecken, wo jede Wahl unwahrscheinlicher ist.",
      "Baue nun jede Zeile fertig, bevor du die nächste beginnst. Dann bleibt zu jedem Diagramm nur ein Weg, und jeder Schritt ist ein Münzwurf: die letzte Zeile verlängern oder eine neue beginnen. Wird eine Zeile länger als die darüber, stürzt der Wanderer ab. Jeder Weg nach oben hat dieselbe Chance $1/2^{n-1}$, also sind die Ankommenden gleichverteilt. Das ist **Algorithmus 5**.",
      "Der Zufallsweg und beide Algorithmen stammen aus Teo Johannessons Arbeit (2021).",
    ],
    misprints: [
      "Im Text der Arbeit steht 0,313 für eine einzige Zeile mit 6 Kästchen. Richtig ist $1/32 = 0{,}03125$; die Tabelle dort stimmt.",
    ],
    tryThis: [
      "Rate, bevor du viele Wanderer losschickst: Welches Diagramm ist für $n = 6$ am wahrscheinlichsten, welches am seltensten?",
      "Warum ist jedes Diagramm genau so wahrscheinlich wie das konjugierte, also gespiegelte?",
      "Berechne für $n = 4$ die Chance von $2+2$ von Hand. Wähle das Diagramm dann zur Kontrolle aus.",
      "Welcher Anteil der Wanderer kommt bei Algorithmus 5 für $n = 6$ an? Und für $n = 12$?",
    ],
  },
  tabPages: {
    lattice: {},
    tree: {
      intro:
        "Jetzt baut ein Wanderer Zeile für Zeile, und eine Münze sagt, wann die nächste beginnt: Das ist **Algorithmus 5**. Zu jedem Diagramm führt nur ein Weg, und viele stürzen ab. Verteilen sich die Ankommenden gleichmäßig?",
    },
    own: {
      ...withOdds,
      intro:
        "Gleiche Schritte bevorzugen manche Diagramme. Wähle eines und ändere die **Gewichte** seiner Schritte, bis ganz oben jedes seinen [[fair|fairen Anteil]] bekommt. Erhöhe dann $n$ und repariere die nächste Ebene.",
    },
    fair: {
      ...withOdds,
      intro:
        "Hier haben die Schritte ungleiche **Gewichte**, Ebene für Ebene berechnet. Wähle ein Diagramm, um sie zu sehen, und schicke Wanderer los. Bekommt nun jedes seinen [[fair|fairen Anteil]], und um welchen Preis?",
    },
  },
  tabs: {
    lattice: "Algorithmus 2",
    tree: "Algorithmus 5",
    own: "Dein Weg",
    fair: "Fair",
  },
  one: "Ein Wanderer",
  reset: "Von vorn",
  resetOdds: "Die Gewichte zur obersten Ebene zurücksetzen",
  whichOdds: "Gewichte",
  newOdds: "Neue Gewichte",
  zoomIn: "Vergrößern",
  zoomOut: "Verkleinern",
  lattice: (n) => `Der Young-Verband bis ${n} Kästchen. Die Pfeiltasten wählen ein Diagramm aus.`,
  arrived: (arrived, sent) =>
    arrived === sent
      ? `${whole(sent)} Wanderer`
      : `${whole(arrived)} von ${whole(sent)} angekommen`,
  exact: "[[law|exakte Verteilung]]",
  fair: (count) => `fairer Anteil 1/${count}`,
  hint: "Wähle ein Diagramm.",
  walker: (number) => `Wanderer ${whole(number)}`,
  waiting: "Noch ist kein Wanderer unterwegs.",
  corners: (count) =>
    count === 1
      ? "Es gibt nur eine freie Ecke, also keine Wahl."
      : `${count} freie Ecken, jede mit der Chance 1/${count}.`,
  unevenCorners: (chances) => `Die freien Ecken haben die Chancen ${listed(chances)}.`,
  coin: "Eine Münze entscheidet: die letzte Zeile verlängern oder die nächste beginnen.",
  fell: "Diese Zeile ist länger als die darüber, also stürzt der Wanderer ab.",
  pathChance: "Dieser eine Weg hat die Chance",
  allPaths: (paths, chance) =>
    paths === 1
      ? "Kein anderer Weg führt hierher."
      : `${paths === 2 ? "Beide" : `Alle ${whole(paths)}`} Wege: ${chance}`,
  amongArrivals: (chance) => `Unter denen, die ankommen: ${chance}`,
  askDiagram: (parts) => `Und welche Chance hat ${parts}?`,
  chance: "Chance",
  chanceOnArrival: "Bei Ankunft",
  fairShare: "Fairer Anteil",
  frequency: "Häufigkeit",
  paths: "Wege",
  levelPaths: (count) => `Wege zur ganzen Ebene: ${whole(count)}.`,
  back: "Zurück zum Wanderer",
  order: "Die Zahlen zeigen die Baufolge.",
  tooHigh: (parts, n) => `${parts} hat mehr Kästchen, als n = ${n} erlaubt.`,
  gap: (gap) => `[[variation|Lücke]] ${gap}`,
  isItFair: "Ist die oberste Ebene mit diesen Gewichten fair?",
  goOn: "Erhöhe nun $n$.",
  price: (n, diagrams) =>
    `**Jede Ebene ist exakt fair.** Der Preis: Die Gewichte brauchen alle ${diagrams} Diagramme, also jede Anzahl bis $p(${n})$.`,
  selectForOdds: "Wähle ein Diagramm und ändere die Gewichte seiner Schritte.",
  enterForOdds: "Enter führt zu seinen Gewichten.",
  oddsAt: (parts) => `Schritte ab ${parts}`,
  weightTo: (parts) => `Gewicht des Schritts zu ${parts}, jetzt mit der Chance`,
  weights: "Die Chance eines Schritts ist sein Anteil an allen Gewichten.",
  noExit: "Um seine Chance zu ändern, wähle ein Diagramm darunter.",
  csv: ["Partition", "Wanderer", "Wege", "exakter Zähler", "exakter Nenner"],
} satisfies typeof en;
