import type en from "../../en/lessons/growth";

export default {
  title: "Wie schnell p(n) wächst",
  summary:
    "Baue die Anzahlen aus kleineren auf, lass sie gegen die Zweierpotenzen antreten und entdecke Ramanujans Muster.",
  steps: {
    million: {
      title: "Eine erste Schätzung",
      text: "$p(n)$ ist die Anzahl der Partitionen von $n$: der Arten, $n$ als Summe zu schreiben, ohne auf die Reihenfolge zu achten. Es beginnt gemächlich: $1, 2, 3, 5, 7, 11, 15, 22, 30, 42$.",
      predict: "Bei welchem $n$ übersteigt $p(n)$ zum ersten Mal eine Million?",
      explore: "Probiere Werte für $n$. Halbiere jedes Mal den Bereich, dann geht es schnell.",
      task: "Was ist das kleinste $n$ mit mehr als einer Million Partitionen?",
      hint: "Es liegt zwischen 50 und 70.",
      because:
        "Die Anzahl wächst schnell – aber wie schnell? Die nächsten Schritte grenzen es ein.",
    },
    compositions: {
      title: "Eine Obergrenze",
      text: "Zählt die Reihenfolge, sind $1+3$ und $3+1$ also verschieden, heißt eine Summe **Komposition**. Die lassen sich leicht zählen: Schreibe $n$ Einsen in eine Reihe und setze in jede Lücke ein Plus oder ein Komma.",
      predict: "Die 3 hat vier Kompositionen. Wie viele hat die 4?",
      explore:
        "Drücke auf „Abspielen“ und sieh zu, wie aus einer Komposition Pluszeichen und Kommas werden.",
      task: "Wie viele Kompositionen hat die 8?",
      hint: "Acht Einsen haben sieben Lücken, und für jede gibt es zwei Möglichkeiten.",
      because:
        "Jede Partition ist auch eine Komposition, also gilt $p(n) \\le 2^{n-1}$ für $n \\ge 1$. Schon bei 8 liegt die Grenze weit über $p(8) = 22$.",
    },
    trace: {
      title: "Das Dreieck",
      text: "$P(n,k)$ zähle die Partitionen von $n$ in genau $k$ Teile. Entweder ist der letzte Teil 1, und du kannst ihn weglassen; oder jeder Teil ist mindestens 2, und du kannst von jedem 1 abziehen. Also gilt $$P(n,k) = P(n-1,k-1) + P(n-k,k).$$",
      predict: "Welche beiden Einträge ergeben zusammen $P(18,5)$?",
      explore:
        "Folge den Pfeilen von $(12,4)$. Wähle dann $(18,5)$ und setze den Haken bei „Ganze Rekursion“.",
      task: "Verfolge $(18,5)$: Wie lauten die beiden Vorgänger und ihre Summe?",
      hint: "Ein Vorgänger steht eine Zeile höher und eine Spalte weiter links, der andere fünf Zeilen senkrecht darüber.",
      because: "Die Summe einer ganzen Zeile des Dreiecks ist $p(n)$.",
      labels: ["$P(17,4)$", "$P(13,5)$", "$P(18,5)$"],
    },
    build: {
      title: "Die Listen aufbauen",
      text: "Dieselbe Regel baut auch die Partitionen selbst. Die Liste $PL(n,k)$ besteht aus $PL(n-1,k-1)$ mit je einer angehängten 1 und aus $PL(n-k,k)$, wobei jeder Teil um 1 erhöht wird.",
      predict: "Welche der beiden Listen trägt mehr zu $PL(15,5)$ bei?",
      explore: "Wähle $(14,4)$ und $(10,5)$, um die beiden Listen zu sehen, die du brauchst.",
      task: "Baue $PL(15,5)$: alle Partitionen von 15 in genau fünf Teile.",
      hint: "Aus $11+1+1+1$ wird $11+1+1+1+1$, und aus $6+1+1+1+1$ wird $7+2+2+2+2$.",
      because:
        "23 stammen aus der ersten Liste und 7 aus der zweiten. Keine kommt doppelt vor, denn nur die erste Sorte enthält eine 1.",
    },
    digits: {
      title: "Langsamer als Verdoppeln",
      text: "Eine Zahl, die sich ständig verdoppelt, gewinnt gleichmäßig Ziffern dazu; im logarithmischen Diagramm ist sie eine Gerade. Hardy und Ramanujan fanden heraus, was $p(n)$ stattdessen tut. Das Zeichen $\\sim$ heißt, dass der Quotient beider Seiten gegen 1 strebt: $$p(n) \\sim \\frac{e^{\\pi\\sqrt{2n/3}}}{4n\\sqrt{3}}$$",
      predict:
        "Mach $n$ hundertmal so groß. Um welchen Faktor wächst die Anzahl der Ziffern von $p(n)$?",
      explore:
        "Sieh dir an, wie $p(n)$ von den Geraden wegbiegt. Schlage die beiden Werte dann unter „Die Zahl“ nach.",
      task: "Wie viele Ziffern haben diese Zahlen?",
      hint: "Im Exponenten steht $\\sqrt{n}$, und die Wurzel aus 100 ist 10.",
      because:
        "Die hundertfache Zahl bringt nur etwa zehnmal so viele Ziffern. Nach der Formel, die wir hier nicht beweisen, überholt $p(n)$ jedes Polynom, bleibt aber hinter jedem exponentiellen Wachstum zurück.",
      labels: ["$p(100)$", "$p(10\\,000)$"],
    },
    misprint: {
      title: "Finde den Druckfehler",
      text: "Die **Münztabelle** findet $p(n)$, indem sie in jeder Runde eine weitere Teilgröße erlaubt. Ein Skript beginnt die Tabelle mit lauter Einsen und spielt dann die Runden für die Teile $1, 2, 3, \\dots$",
      predict: "Kann eine Tabelle stimmen, die mit lauter Einsen beginnt?",
      explore:
        "Drücke auf „Noch einmal“. Entferne dann den Haken bei „Mit lauter Einsen starten“ und vergleiche.",
      task: "Welche Aussage ist falsch?",
      hint: "Eine Zeile aus Einsen zählt schon die Arten, die nur Einsen benutzen. Was bewirkt dann die Runde für den Teil 1?",
      because:
        "Das Skript lässt die Einsen zweimal zu. Die Tabelle muss mit $1, 0, 0, \\dots$ beginnen oder die Runde für die 1 auslassen.",
      labels: ["$p(0) = 1$", "$p(8) = 67$", "$p(10) < 2^9$"],
    },
    ramanujan: {
      title: "Ein verstecktes Muster",
      text: "Beim Lesen einer Tabelle von $p(n)$ fiel Ramanujan auf, dass $p(4) = 5$, $p(9) = 30$ und $p(14) = 135$ Vielfache von 5 sind. Das gilt für jedes $p(5k+4)$.",
      predict: "Gibt es so ein Muster auch für 2 oder 3? Für 7?",
      explore:
        "Finde für 5 die lückenlose Zeile aus Nullen. Stelle dann „Teilen durch“ auf 7 und auf 11.",
      task: "Für welchen Rest $r$ ist $p(7k+r)$ immer durch 7 teilbar, und für welchen $p(11k+r)$ durch 11?",
      hint: "Suche das erste $p(n)$, das 7 ist, und das erste, das 11 ist.",
      because:
        "Ramanujan hat alle drei Muster bewiesen. Keine andere Primzahl hat eins von dieser einfachen Art. Die Beweise sind für diese Lektion zu schwer.",
      labels: ["Für 7", "Für 11"],
    },
  },
} satisfies typeof en;
