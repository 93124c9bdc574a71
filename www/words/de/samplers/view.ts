import type en from "../../en/samplers/view";

export default {
  page: {
    question: "Wie zieht man eine Partition wirklich fair?",
    intro:
      "Ein [[sampler|Verfahren]] ist **fair**, wenn jede Partition von $n$ gleich wahrscheinlich ist. Zufällig sind hier alle – aber auch fair?",
    why: [
      "Faire Schritte ergeben noch kein faires Ergebnis. Algorithmus 1 erreicht 5+1 schnell und in zwei Reihenfolgen, 1+1+1+1+1+1 aber nur über eine lange Kette seltener Entscheidungen. Algorithmus 2 kann 3+2+1 auf 16 Wegen bauen, eine einzelne Zeile nur auf einem.",
      "Die Algorithmen 3 und 4 zählen zuerst. Algorithmus 3 gewichtet jede Möglichkeit mit der Zahl ihrer Fortsetzungen; so kürzen sich die Wahrscheinlichkeiten jeder Ziehung zu $1/p(n)$. Algorithmus 4 beruht auf $$n\\,p(n) = \\sum_{d,\\,j \\ge 1} d\\;p(n-jd).$$ Darin wird jede Partition genau $n$-mal gezählt. Zieht er also jeden kleineren Rest fair, ist er auch für $n$ fair.",
      "Algorithmus 5 kommt ohne Zählen aus. Seine Münzen machen alle $2^{n-1}$ geordneten Summen gleich wahrscheinlich, und er behält nur die Partitionen. Der Preis sind Neustarts: Ein Versuch gelingt mit der Wahrscheinlichkeit $p(n)/2^{n-1}$.",
      "Die Algorithmen 1–5 und das Experiment mit $n = 6$ stammen aus Teo Johannessons Arbeit (2021). Algorithmus 4 geht auf Nijenhuis und Wilf zurück.",
      "Bei einem fairen Verfahren schrumpft der Anteil [[misplaced|falsch liegender Ziehungen]] wie $1/\\sqrt{\\text{Ziehungen}}$. Bei einem verzerrten bleibt er stehen, und zwar beim [[variation|Totalvariationsabstand]] seiner exakten Verteilung.",
      "Die Zählung einer Klasse wird nach der Chance beurteilt, dass eine faire Klasse mindestens so ungleich zieht. Das ist für einen einzigen Blick gedacht, wenn alle gezählt sind. Ein Verfahren, dem du zusiehst, braucht einen anderen Test: Wenn du oft genug hinsiehst, ist auch ein faires irgendwann ungewöhnlich ungleich. Stell dir deshalb eine Spielerin vor, die mit 1 Münze beginnt und vor jeder Ziehung zu fairen Quoten auf die bisher häufigsten Zeilen setzt. Gegen ein faires Verfahren ist ihre Chance, jemals 20 Münzen zu haben, höchstens 1 von 20, egal wie lange sie spielt. Bei 20 Münzen nennen wir das Verfahren verdächtig, bei 1.000 verzerrt. (Der Test stammt von Lindon und Malek, 2022.)",
      "Ein Test kann eine Verzerrung aufdecken, aber nie beweisen, dass es keine gibt. Einen Haken gibt es deshalb erst, wenn ein Totalvariationsabstand über 0,1 ausgeschlossen ist, und dabei steht, wie viel ausgeschlossen ist. Diese Grenze stimmt in mindestens 19 von 20 Durchläufen bei jedem Blick.",
    ],
    misprints: [
      "Auf manchen Arbeitsblättern laufen die Algorithmen 1 und 3, solange der Rest größer als 1 ist. Richtig ist „größer als 0“, sonst geht eine letzte 1 verloren.",
      "Algorithmus 2 liefert eine einzige Zeile der Länge 6 mit der Wahrscheinlichkeit $1/32 = 0{,}03125$, nicht 0,313.",
    ],
    tryThis: [
      "Lösche die Ziehungen und füge nach und nach neue hinzu. Wie viele brauchst du, um Algorithmus 1 zu überführen? Und Algorithmus 2?",
      "Welche Partitionen zieht Algorithmus 2 gleich oft? Spiegle sie, um den Grund zu sehen.",
      "Für welche $n$ sind alle fünf Algorithmen fair?",
      "Erhöhe $n$ auf 10, 20, 30. Wie wachsen die Neustarts von Algorithmus 5? Ab wann wird es aussichtslos?",
      "Setze $n$ auf 1000. Wie groß ist der größte Teil einer typischen Partition, und was macht Algorithmus 1 daraus?",
      "Verlange als Regel lauter verschiedene Teile. Wann ist „Ziehen, verwerfen“ eine schlechte Idee?",
    ],
  },
  parts: { compare: "Im Vergleich", watch: "Eine Ziehung", mystery: "Rätsel", invent: "Erfinden" },
  kind: "Gezogen werden",
  kinds: { partitions: "Partitionen", tuples: "Geordnete Tupel" },
  samplers: "Verfahren",
  k: "Einträge k",
  r: "Größter Eintrag r",
  newSeed: "Neuer Startwert",
  leftOut: (names, tuples) =>
    `Weggelassen, weil hier ${tuples ? "geordnete Tupel" : "Partitionen"} gezogen werden: ${names}.`,
} satisfies typeof en;
