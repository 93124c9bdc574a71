import { engine } from "../../../engine/local";
import { catalogue } from "../../../words/catalogue";
import type { Lesson } from "../lesson";

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, n) => n);

const compositionsOf = (n: number): bigint =>
  upTo(n).reduce((sum, length) => sum + engine.countCompositions(n, { length, minPart: 1 }), 0n);

/** Whether the modulus divides the first few p(n) whose n leaves this remainder. */
const alwaysDivides = (modulus: number, remainder: number): boolean =>
  upTo(8).every((k) => engine.count(modulus * k + remainder) % BigInt(modulus) === 0n);

export const growth: Lesson = {
  id: "growth",
  emblem: [6, 4, 2, 2, 1],
  words: catalogue(
    {
      title: "How fast p(n) grows",
      summary:
        "Build the counts from smaller ones, race them against the powers of 2, and spot Ramanujan’s pattern.",
    },
    {
      title: "Wie schnell p(n) wächst",
      summary:
        "Baue die Anzahlen aus kleineren auf, lass sie gegen die Zweierpotenzen antreten und entdecke Ramanujans Muster.",
    },
  ),
  steps: [
    {
      id: "million",
      view: ["count", { n: "20" }],
      answer: {
        kind: "numbers",
        values: () => [upTo(100).findIndex((n) => engine.count(n) > 1_000_000n)],
      },
      words: catalogue(
        {
          title: "A first guess",
          text: "$p(n)$ is the number of partitions of $n$: the ways to write it as a sum, ignoring order. It starts gently: $1, 2, 3, 5, 7, 11, 15, 22, 30, 42$.",
          predict: "For which $n$ will $p(n)$ first pass a million?",
          explore: "Try values of $n$. Halve the range each time to get there quickly.",
          task: "What is the smallest $n$ with more than a million partitions?",
          hint: "It lies between 50 and 70.",
          because: "The count grows fast, but how fast? The next steps pin it down.",
        },
        {
          title: "Eine erste Schätzung",
          text: "$p(n)$ ist die Anzahl der Partitionen von $n$: der Arten, $n$ als Summe zu schreiben, ohne auf die Reihenfolge zu achten. Es beginnt gemächlich: $1, 2, 3, 5, 7, 11, 15, 22, 30, 42$.",
          predict: "Bei welchem $n$ übersteigt $p(n)$ zum ersten Mal eine Million?",
          explore: "Probiere Werte für $n$. Halbiere jedes Mal den Bereich, dann geht es schnell.",
          task: "Was ist das kleinste $n$ mit mehr als einer Million Partitionen?",
          hint: "Es liegt zwischen 50 und 70.",
          because:
            "Die Anzahl wächst schnell – aber wie schnell? Die nächsten Schritte grenzen es ein.",
        },
      ),
    },
    {
      id: "compositions",
      view: ["bijections", { map: "plus-or-comma" }],
      answer: { kind: "numbers", values: () => [compositionsOf(8)] },
      words: catalogue(
        {
          title: "A ceiling",
          text: "If order does matter, so that $1+3$ and $3+1$ differ, a sum is called a **composition**. These are easy to count: write $n$ ones in a row, and put a plus or a comma in each gap.",
          predict: "3 has four compositions. How many has 4?",
          explore: "Press Play to see a composition turn into pluses and commas.",
          task: "How many compositions does 8 have?",
          hint: "Eight ones have seven gaps, and each gap has two choices.",
          because:
            "Every partition is a composition too, so $p(n) \\le 2^{n-1}$ for $n \\ge 1$. For 8 the ceiling is already far above $p(8) = 22$.",
        },
        {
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
      ),
    },
    {
      id: "trace",
      view: ["count", { tab: "triangle", n: "12", k: "4" }],
      answer: {
        kind: "numbers",
        values: () => [
          engine.count(17, { length: 4 }),
          engine.count(13, { length: 5 }),
          engine.count(18, { length: 5 }),
        ],
      },
      words: catalogue(
        {
          title: "The triangle",
          text: "Let $P(n,k)$ count the partitions of $n$ into exactly $k$ parts. Either the last part is 1, and you can drop it; or every part is at least 2, and you can take 1 from each. So $$P(n,k) = P(n-1,k-1) + P(n-k,k).$$",
          predict: "Which two entries add up to $P(18,5)$?",
          explore:
            "Follow the arrows from $(12,4)$. Then select $(18,5)$ and tick “Whole recursion”.",
          task: "Trace $(18,5)$: what are the two entries that add up to it, and their sum?",
          hint: "One is a row up and a column to the left. The other is five rows straight up.",
          because: "Adding up a whole row of the triangle gives $p(n)$.",
          labels: ["$P(17,4)$", "$P(13,5)$", "$P(18,5)$"],
        },
        {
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
      ),
    },
    {
      id: "build",
      view: ["count", { tab: "triangle", n: "14", k: "4" }],
      answer: { kind: "collection", n: 15, rules: { length: 5 } },
      words: catalogue(
        {
          title: "Building the lists",
          text: "The same rule builds the partitions themselves. The list $PL(n,k)$ is $PL(n-1,k-1)$ with a 1 appended to each, together with $PL(n-k,k)$ with every part raised by 1.",
          predict: "Which of the two lists will give more of $PL(15,5)$?",
          explore: "Select $(14,4)$ and $(10,5)$ to see the two lists you need.",
          task: "Build $PL(15,5)$: all partitions of 15 into exactly five parts.",
          hint: "$11+1+1+1$ becomes $11+1+1+1+1$, and $6+1+1+1+1$ becomes $7+2+2+2+2$.",
          because:
            "23 come from the first list and 7 from the second. None comes from both, since only the first kind has a 1.",
        },
        {
          title: "Die Listen aufbauen",
          text: "Dieselbe Regel baut auch die Partitionen selbst. Die Liste $PL(n,k)$ besteht aus $PL(n-1,k-1)$ mit je einer angehängten 1 und aus $PL(n-k,k)$, wobei jeder Teil um 1 erhöht wird.",
          predict: "Welche der beiden Listen trägt mehr zu $PL(15,5)$ bei?",
          explore: "Wähle $(14,4)$ und $(10,5)$, um die beiden Listen zu sehen, die du brauchst.",
          task: "Baue $PL(15,5)$: alle Partitionen von 15 in genau fünf Teile.",
          hint: "Aus $11+1+1+1$ wird $11+1+1+1+1$, und aus $6+1+1+1+1$ wird $7+2+2+2+2$.",
          because:
            "23 stammen aus der ersten Liste und 7 aus der zweiten. Keine kommt doppelt vor, denn nur die erste Sorte enthält eine 1.",
        },
      ),
    },
    {
      id: "digits",
      view: ["count", { tab: "growth", n: "100" }],
      answer: {
        kind: "numbers",
        values: () => [100, 10_000].map((n) => String(engine.count(n)).length),
      },
      words: catalogue(
        {
          title: "Slower than doubling",
          text: "A number that keeps doubling gains digits at a steady rate, so on a logarithmic plot it is a straight line. Hardy and Ramanujan found what $p(n)$ does instead. The sign $\\sim$ means that the ratio of the two sides tends to 1: $$p(n) \\sim \\frac{e^{\\pi\\sqrt{2n/3}}}{4n\\sqrt{3}}$$",
          predict:
            "Make $n$ a hundred times larger. By what factor does the number of digits of $p(n)$ grow?",
          explore:
            "See how $p(n)$ bends away from the straight lines. Then look up the two values under “The number”.",
          task: "How many digits do these have?",
          hint: "The exponent holds $\\sqrt{n}$, and the square root of 100 is 10.",
          because:
            "A hundred times the number gives only about ten times the digits. By the formula, which we do not prove here, $p(n)$ beats every polynomial but loses to all exponential growth.",
          labels: ["$p(100)$", "$p(10\\,000)$"],
        },
        {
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
      ),
    },
    {
      id: "misprint",
      view: ["count", { tab: "steps", method: "coins", misprint: "1" }],
      answer: {
        kind: "choice",
        correct: () =>
          [
            engine.count(0) === 1n,
            engine.count(8) === 67n,
            engine.count(10) < compositionsOf(10),
          ].map((holds) => !holds),
      },
      words: catalogue(
        {
          title: "Find the misprint",
          text: "The **coin table** finds $p(n)$ by allowing one more size of part in each round. A handout starts the table as all ones, then runs the rounds for the parts $1, 2, 3, \\dots$",
          predict: "Can a table that starts as all ones be right?",
          explore: "Press “Play again”. Then untick “Start with all ones” and compare.",
          task: "Which claim is wrong?",
          hint: "A row of ones already counts the ways that use only 1s. What does the round for the part 1 do then?",
          because:
            "The handout lets in the 1s twice. The table must start as $1, 0, 0, \\dots$, or else skip the round for 1.",
          labels: ["$p(0) = 1$", "$p(8) = 67$", "$p(10) < 2^9$"],
        },
        {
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
      ),
    },
    {
      id: "ramanujan",
      view: ["count", { tab: "remainders", m: "5" }],
      answer: {
        kind: "numbers",
        values: () =>
          [7, 11].map((modulus) =>
            upTo(modulus - 1).findIndex((remainder) => alwaysDivides(modulus, remainder)),
          ),
      },
      words: catalogue(
        {
          title: "A hidden pattern",
          text: "Reading a table of $p(n)$, Ramanujan noticed that $p(4) = 5$, $p(9) = 30$ and $p(14) = 135$ are all multiples of 5. So is every $p(5k+4)$.",
          predict: "Will there be such a pattern for 2 or 3? For 7?",
          explore: "Find the unbroken line of zeros for 5. Then set “Divide by” to 7, and to 11.",
          task: "For which remainder $r$ is $p(7k+r)$ always a multiple of 7, and $p(11k+r)$ of 11?",
          hint: "Look for the first $p(n)$ that is 7, and the first that is 11.",
          because:
            "Ramanujan proved all three patterns. No other prime has one of this simple kind. The proofs are too hard for this lesson.",
          labels: ["For 7", "For 11"],
        },
        {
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
      ),
    },
  ],
};
