import { engine } from "../../../engine/local";
import { catalogue } from "../../../words/catalogue";
import type { Lesson } from "../lesson";

/** For each n up to `last`: distinct-part partitions of even length, less those of odd length. */
const surpluses = (last: number): number[] =>
  engine.parityCounts(last).map(({ even, odd }) => even - odd);

/** The numbers from 1 to `last` that leave a partition over. */
const unpaired = (last: number): number[] =>
  surpluses(last).flatMap((surplus, n) => (n > 0 && surplus !== 0 ? [n] : []));

export const franklin: Lesson = {
  id: "franklin",
  emblem: [5, 4, 3],
  words: catalogue(
    {
      title: "Franklin and Euler’s recurrence",
      summary: "Almost everything cancels, and what is left over gives a fast way to count.",
    },
    {
      title: "Franklin und Eulers Rekursion",
      summary:
        "Fast alles hebt sich auf, und was übrig bleibt, liefert einen schnellen Weg zum Zählen.",
    },
  ),
  steps: [
    {
      id: "parity",
      examples: [
        [5, 4],
        [5, 3, 1],
      ],
      view: ["list", { n: "9", rules: "distinct", order: "length" }],
      answer: {
        kind: "numbers",
        values: () =>
          engine
            .parityCounts(9)
            .slice(-1)
            .flatMap(({ even, odd }) => [even, odd]),
      },
      words: catalogue(
        {
          title: "Even or odd?",
          text: "This lesson is about partitions into **distinct** parts, where no part occurs twice. Sort them into two heaps: those with an even number of parts, like $5+4$, and those with an odd number, like $5+3+1$.",
          predict: "For the number 9, which heap is larger?",
          explore: "Here they are, grouped by their number of parts. Then try 10 and 11.",
          task: "How many partitions of 9 into distinct parts are in each heap?",
          hint: "9 alone has one part, so it goes on the odd heap.",
          because: "A tie, and for 10 and 11 too. That calls for a pairing.",
          labels: ["Even number of parts", "Odd number of parts"],
        },
        {
          title: "Gerade oder ungerade?",
          text: "In dieser Lektion geht es um Partitionen in **verschiedene** Teile: Kein Teil kommt doppelt vor. Sortiere sie auf zwei Stapel: die mit gerader Anzahl von Teilen, wie $5+4$, und die mit ungerader Anzahl, wie $5+3+1$.",
          predict: "Welcher Stapel ist bei der Zahl 9 größer?",
          explore:
            "Hier sind sie, nach der Anzahl ihrer Teile gruppiert. Probiere danach 10 und 11.",
          task: "Wie viele Partitionen von 9 in verschiedene Teile liegen auf jedem Stapel?",
          hint: "Die 9 allein hat einen Teil und gehört auf den ungeraden Stapel.",
          because: "Gleichstand, ebenso bei 10 und 11. Das ruft nach einer Paarbildung.",
          labels: ["Gerade Anzahl von Teilen", "Ungerade Anzahl von Teilen"],
        },
      ),
    },
    {
      id: "move",
      examples: [
        [7, 6, 5, 3, 2],
        [8, 7, 5, 3],
      ],
      view: ["franklin", {}],
      answer: {
        kind: "partition",
        n: 25,
        anyOf: () => [engine.franklin([9, 8, 5, 3]).image ?? []],
      },
      words: catalogue(
        {
          title: "Franklin’s move",
          text: "Let $m$ be the smallest part. Let $s$ count the rows from the top that shrink by exactly 1 each; their last cells form a slanting **diagonal**. If $m \\le s$, move the smallest row onto the diagonal. Otherwise make the diagonal a new smallest row.",
          predict: "What happens if you make the move twice?",
          explore: "Make the move, then make it again.",
          task: "What does $9+8+5+3$ become?",
          hint: "Here $s = 2$ and $m = 3$, so take one cell from each of the top two rows.",
          because:
            "The move changes the number of parts by one, and a second move undoes it. So it pairs the even heap with the odd heap.",
        },
        {
          title: "Franklins Zug",
          text: "Sei $m$ der kleinste Teil. Sei $s$ die Anzahl der Zeilen von oben, die jeweils um genau 1 kürzer werden; ihre letzten Kästchen bilden eine **Diagonale**. Ist $m \\le s$, lege die kleinste Zeile an die Diagonale. Sonst wird die Diagonale zur neuen kleinsten Zeile.",
          predict: "Was passiert, wenn du den Zug zweimal machst?",
          explore: "Mach den Zug, und dann noch einmal.",
          task: "Was wird aus $9+8+5+3$?",
          hint: "Hier ist $s = 2$ und $m = 3$. Nimm also von den beiden obersten Zeilen je ein Kästchen.",
          because:
            "Der Zug ändert die Anzahl der Teile um eins, und ein zweiter Zug macht ihn rückgängig. Er paart also den geraden Stapel mit dem ungeraden.",
        },
      ),
    },
    {
      id: "stuck",
      examples: [[4, 3]],
      view: ["franklin", { p: "4,3", n: "7" }],
      answer: {
        kind: "partition",
        n: 12,
        anyOf: () =>
          engine.list(12, { maxCopies: 1 }).filter((parts) => !engine.franklin(parts).image),
      },
      words: catalogue(
        {
          title: "When the move fails",
          text: "The partitions of 7 into distinct parts are five in number, so they cannot all be paired. The move gets stuck on $4+3$.",
          predict: "What goes wrong when you try the move on $4+3$?",
          explore: "Watch the attempt. Then scroll down to the pairs and set $n$ to 12.",
          task: "On which partition of 12 does the move fail?",
          hint: "Look for one whose diagonal reaches all the way down to its smallest row.",
          because:
            "The move fails only if the diagonal and the smallest row share a cell, and $m$ is $s$ or $s+1$.",
        },
        {
          title: "Wenn der Zug scheitert",
          text: "Die 7 hat fünf Partitionen in verschiedene Teile; sie können also nicht alle ein Paar bilden. Bei $4+3$ bleibt der Zug stecken.",
          predict: "Was geht schief, wenn du den Zug bei $4+3$ versuchst?",
          explore:
            "Sieh dir den Versuch an. Geh dann nach unten zu den Paaren und stelle $n$ auf 12.",
          task: "Bei welcher Partition von 12 scheitert der Zug?",
          hint: "Suche eine, deren Diagonale bis zur kleinsten Zeile hinunterreicht.",
          because:
            "Der Zug scheitert nur, wenn Diagonale und kleinste Zeile ein Kästchen teilen und $m$ gleich $s$ oder $s+1$ ist.",
        },
      ),
    },
    {
      id: "pentagonal",
      view: ["franklin", { p: "6,5,4", n: "15" }],
      answer: { kind: "numbers", values: () => unpaired(30).filter((n) => n > 15) },
      words: catalogue(
        {
          title: "The numbers that are left over",
          text: "One partition is left over for $n = 1, 2, 5, 7, 12, 15, \\dots$, and none for the numbers between.",
          predict: "Which two numbers come next?",
          explore:
            "Find the left-over shapes for these numbers. Each is a square with a staircase beside it.",
          task: "Which are the next two numbers that leave a partition over?",
          hint: "After $5+4+3$ and $6+5+4$ come two shapes with four rows.",
          because:
            "These are the **pentagonal numbers** $s(3s-1)/2$ and their partners $s(3s+1)/2$.",
          labels: ["The next", "The one after"],
        },
        {
          title: "Die Zahlen, bei denen etwas übrig bleibt",
          text: "Bei $n = 1, 2, 5, 7, 12, 15, \\dots$ bleibt eine Partition übrig, bei den Zahlen dazwischen keine.",
          predict: "Welche beiden Zahlen kommen als Nächstes?",
          explore:
            "Suche die übrigen Formen zu diesen Zahlen. Jede ist ein Quadrat mit einer Treppe daneben.",
          task: "Bei welchen beiden Zahlen bleibt als Nächstes eine Partition übrig?",
          hint: "Auf $5+4+3$ und $6+5+4$ folgen zwei Formen mit vier Zeilen.",
          because: "Das sind die **Fünfeckszahlen** $s(3s-1)/2$ und ihre Partner $s(3s+1)/2$.",
          labels: ["Die nächste", "Die übernächste"],
        },
      ),
    },
    {
      id: "cancel",
      view: ["series", { kind: "distinct", parts: "15", z: "-1", upto: "15", n: "6" }],
      answer: {
        kind: "numbers",
        values: () => [7, 12, 13].map((power) => surpluses(power).at(-1) ?? 0),
      },
      words: catalogue(
        {
          title: "A product that collapses",
          text: "Multiply out $(1-q)(1-q^2)(1-q^3)\\cdots$. Each choice of terms is a partition into distinct parts. It counts $+1$ if it has an even number of parts and $-1$ if an odd number.",
          predict: "How large will the coefficients get?",
          explore: "Multiply the brackets in one at a time, and watch the terms cancel.",
          task: "What are these coefficients?",
          hint: "Franklin’s pairs cancel. Only a left-over partition counts, with the sign of its heap.",
          because:
            "This is Euler’s **pentagonal number theorem**: the product is $1 - q - q^2 + q^5 + q^7 - q^{12} - q^{15} + \\cdots$",
          labels: ["$q^7$", "$q^{12}$", "$q^{13}$"],
        },
        {
          title: "Ein Produkt fällt zusammen",
          text: "Multipliziere $(1-q)(1-q^2)(1-q^3)\\cdots$ aus. Jede Wahl von Termen ist eine Partition in verschiedene Teile. Sie zählt $+1$ bei gerader und $-1$ bei ungerader Anzahl von Teilen.",
          predict: "Wie groß werden die Koeffizienten wohl?",
          explore:
            "Multipliziere eine Klammer nach der anderen dazu und sieh zu, wie sich die Terme aufheben.",
          task: "Wie lauten diese Koeffizienten?",
          hint: "Franklins Paare heben sich auf. Nur eine übrige Partition zählt, mit dem Vorzeichen ihres Stapels.",
          because:
            "Das ist Eulers **Pentagonalzahlensatz**: Das Produkt ist $1 - q - q^2 + q^5 + q^7 - q^{12} - q^{15} + \\cdots$",
          labels: ["$q^7$", "$q^{12}$", "$q^{13}$"],
        },
      ),
    },
    {
      id: "recurrence",
      view: ["count", { tab: "steps", method: "euler", n: "12" }],
      answer: { kind: "numbers", values: () => [engine.count(13)] },
      words: catalogue(
        {
          title: "Euler’s recurrence",
          text: "Write $p(n)$ for the number of all partitions of $n$. The product above is exactly 1 divided by $p(0) + p(1)q + p(2)q^2 + \\cdots$. Multiply the two, and every power of $q$ must cancel: $$p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots$$",
          predict: "$p(12) = 77$. Will $p(13)$ pass 100?",
          explore: "Step through the recurrence up to 12 and note the values you will need.",
          task: "Work out $p(13)$ by hand.",
          hint: "You need $p(12)$, $p(11)$, $p(8)$, $p(6)$ and $p(1)$. The signs go plus, plus, minus, minus, plus.",
          because: "$77 + 56 - 22 - 11 + 1$: five numbers instead of a long list.",
        },
        {
          title: "Eulers Rekursion",
          text: "Sei $p(n)$ die Anzahl aller Partitionen von $n$. Das Produkt von eben ist genau 1 geteilt durch $p(0) + p(1)q + p(2)q^2 + \\cdots$. Multipliziert man beides, muss sich jede Potenz von $q$ aufheben: $$p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots$$",
          predict: "$p(12) = 77$. Ist $p(13)$ größer als 100?",
          explore: "Geh die Rekursion bis 12 durch und notiere die Werte, die du brauchst.",
          task: "Berechne $p(13)$ von Hand.",
          hint: "Du brauchst $p(12)$, $p(11)$, $p(8)$, $p(6)$ und $p(1)$. Die Vorzeichen sind plus, plus, minus, minus, plus.",
          because: "$77 + 56 - 22 - 11 + 1$: fünf Zahlen statt einer langen Liste.",
        },
      ),
    },
    {
      id: "hundred",
      view: ["count", { tab: "steps", method: "euler", n: "100" }],
      answer: { kind: "numbers", values: () => [engine.eulerSteps(100).at(-1)?.terms.length ?? 0] },
      words: catalogue(
        {
          title: "How little work it is",
          text: "The pentagonal numbers spread out quickly, so the recurrence stays short even for large $n$.",
          predict:
            "$p(100)$ is about 190 million. How many earlier values does the recurrence add or subtract to get it?",
          explore: "Look at the last step, and count its terms.",
          task: "How many terms does the recurrence have for $p(100)$?",
          hint: "Count the numbers $s(3s-1)/2$ and $s(3s+1)/2$ from 1 to 100. The last term is $p(0) = 1$.",
          because:
            "With this recurrence, MacMahon worked out every $p(n)$ up to 200 by hand, more than a century ago.",
        },
        {
          title: "Wie wenig Arbeit das ist",
          text: "Die Fünfeckszahlen liegen schnell weit auseinander. Deshalb bleibt die Rekursion auch für große $n$ kurz.",
          predict:
            "$p(100)$ ist etwa 190 Millionen. Wie viele frühere Werte addiert oder subtrahiert die Rekursion dafür?",
          explore: "Sieh dir den letzten Schritt an und zähle seine Terme.",
          task: "Wie viele Terme hat die Rekursion für $p(100)$?",
          hint: "Zähle die Zahlen $s(3s-1)/2$ und $s(3s+1)/2$ von 1 bis 100. Der letzte Term ist $p(0) = 1$.",
          because:
            "Mit dieser Rekursion berechnete MacMahon vor über hundert Jahren alle $p(n)$ bis 200 von Hand.",
        },
      ),
    },
  ],
};
