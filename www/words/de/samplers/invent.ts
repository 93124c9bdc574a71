import type en from "../../en/samplers/invent";
import { counted, whole } from "../../format";

export default {
  page: {
    question: "Erfindest du ein faires Verfahren?",
    intro:
      "Ändere das Programm und führe es aus. Die Seite verfolgt **jeden** Verlauf deiner Würfe, ihr Urteil ist also ein Beweis. Das Ziel: [[fair|fair]] ohne `p` und `P`, mit möglichst wenigen Würfen je Ziehung.",
    why: [
      "Aller Zufall kommt von `roll`, `coin` und `pick`. Also lässt sich das Programm immer wieder abspielen, einmal für jede Folge von Würfen. Entlang eines solchen **Pfads** werden die Chancen multipliziert, und alle Pfade zu einer Partition werden addiert, als exakte Brüche. Versuche, die mit `restart()` enden, fallen weg, und der Rest wird auf 1 hochgerechnet.",
      "Das ist ein Beweis für jedes geprüfte $n$ und für kein anderes. Eine Schleife, die es selbst neu versucht, hat unendlich viele Pfade. Dann liefern die wahrscheinlichen Pfade Schranken, die eine Verzerrung beweisen können, aber nie Fairness, und es werden Ziehungen getestet.",
      "Teo Johannessons Arbeit (2021) endet mit der Frage, ob es ein einfaches faires Verfahren ohne $p(n)$ gibt. Sie schlägt zwei Reparaturen für Algorithmus 5 vor; in ihrer einfachsten Form sind beide verzerrt. Zeigt die Münze mit der Chance $h$ Kopf, so hat eine Partition mit $k$ Teilen das Gewicht $h^{n-k}(1-h)^{k-1}$, und das ist nur für $h = 1/2$ bei allen gleich. Sortieren bevorzugt Partitionen, deren Teile viele Reihenfolgen haben.",
      "Mit Neustarts lautet die Antwort ja. Algorithmus 5 ist ein Beispiel, aber seine Neustarts wachsen exponentiell. Fristedts Münzen geben jeder Partition von $n$ dasselbe Gewicht $x^n$; dabei ist $x$ die Gewinnchance eines Kästchens. Liegt $x$ nahe bei $e^{-\\pi/\\sqrt{6n}}$, brauchen sie für großes $n$ nur etwa $(96n^3)^{1/4}$ Versuche.",
      "Ohne Neustarts kennen wir keine Antwort. Der Zufallsweg lässt sich fair machen (hier bis 12 Kästchen), aber seine Gewichte werden aus den Anzahlen berechnet. Die Seite sieht, ob du `p` oder `P` aufrufst; ob dein Programm auf andere Weise zählt, erkennt sie nicht.",
    ],
    tryThis: [
      "Finde ein Verfahren, das für $n = 3$ fair ist und nie neu startet. Übersteht es $n = 4$?",
      "Mach Algorithmus 1 fair: Rufe `restart()` mit genau der richtigen Chance auf.",
      "Mit welcher Gewinnchance brauchen Fristedts Münzen bei $n = 6$ die wenigsten Würfe? Und bei 12?",
      "Überspringe bei Fristedts Münzen die Größe 1 und fülle am Ende mit Einsen auf. Was fehlt noch, damit es fair bleibt?",
    ],
  },
  run: "Ausführen",
  edit: "Ändern",
  starter: "Vorlage",
  own: "Dein Programm",
  bringBack: "Den gelöschten Text zurückholen",
  unshared:
    "Dieser Link enthält eine Kopie des Programms. Wer ihn öffnet, sieht die Tabelle nach „Ausführen“.",
  starters: {
    "bent-coin": "Algorithmus 5, schiefe Münze",
    sorted: "Algorithmus 5, sortiert",
    fristedt: "Fristedts Münzen",
  },
  line: (line) => `Programmzeile ${line}:`,
  ready: "Führe das Programm aus, um zu sehen, was es zieht.",
  changed: "Das Programm ist geändert. Führe es aus.",
  sizes: "Das Urteil für jedes n",
  guess: "Hältst du es für fair?",
  fair: (n, share) => `**Fair für n = ${n}:** Jede hat genau ${share}.`,
  biased: (most, ratio, least) => `**Verzerrt:** ${most} kommt ${ratio}-mal so oft wie ${least}.`,
  slight: (most, difference, least) =>
    `**Verzerrt, wenn auch nur wenig:** Die Chance von ${most} ist um ${difference} größer als die von ${least}.`,
  never: (least) => `**Verzerrt:** ${least} kommt nie.`,
  bounded: (most, outcomes) =>
    `**Verzerrt:** ${most} bekommt mehr als den fairen Anteil 1/${whole(outcomes)}, wohin die übrigen Pfade auch führen.`,
  undecided: (paths) =>
    `**Kein Beweis:** Es sind zu viele Pfade; nur ${whole(paths)} wurden verfolgt.`,
  byDraws: "Also werden seine Ziehungen getestet.",
  drawn: (draws) => counted(draws, "Ziehung", "Ziehungen"),
  exact: "exakt; tippe auf eine Zeile",
  bounds: "untere Schranken",
  cost: (choices, restarts) => `Je Ziehung: [[choice|Würfe]] ${choices}, Neustarts ${restarts}`,
  paths: (paths, complete) => `${complete ? "" : "mindestens "}${counted(paths, "Pfad", "Pfade")}`,
  morePaths: (paths) => `und ${whole(paths)} weitere`,
  scaled: (share) => `Teile durch ${share}, den Anteil der Versuche ohne Neustart.`,
  noChoice: "kein Wurf",
  pathsFollowed: "Verfolgte Pfade",
  restartChance: "Chance auf Neustart",
  contest: (n) => `Eine Ziehung bei n = ${n}, im Mittel`,
  choices: "Würfe",
  restarts: "Neustarts",
  needsCounts: "nutzt `p` oder `P`",
  names: {
    "roll(6)": "eine Zahl von 1 bis 6",
    "coin(1, 3)": "true in 1 von 3 Fällen",
    "pick([a, b], [1, 3])": "a, oder 3-mal so oft b",
    "restart()": "verwirft diesen Versuch",
    "corners(parts)": "Zeilen mit freier Ecke, ab 0",
    "addCell(parts, row)": "die Teile, mit einem Kästchen mehr",
    "conjugate(parts)": "die Teile, gespiegelt",
    "p(n), P(n, k)": "Anzahl der Partitionen; mit k Teilen",
  },
  namesTitle: "Das kannst du benutzen",
} satisfies typeof en;
