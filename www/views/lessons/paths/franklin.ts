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
          text: "This lesson is about partitions into **distinct** parts, where no part occurs twice. Sort them into two piles: those with an even number of parts, like $5+4$, and those with an odd number, like $5+3+1$.",
          predict: "For the number 9, which pile is larger?",
          explore: "Here they are, grouped by their number of parts. Then try 10 and 11.",
          task: "How many partitions of 9 into distinct parts are in each pile?",
          hint: "9 alone has one part, so it goes on the odd pile.",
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
          text: "Let $m$ be the smallest part. Count rows from the top, the top row included, as long as each is exactly 1 shorter than the one before: that gives $s$. In $7+6+5+3+2$, $s = 3$. The last cells of these rows form a slanting **diagonal**. If $m \\le s$, move the smallest row onto the diagonal. Otherwise make the diagonal a new smallest row.",
          predict: "What happens if you make the move twice?",
          explore: "Make the move, then make it again.",
          task: "What does $9+8+5+3$ become?",
          hint: "Here $s = 2$ and $m = 3$, so take one cell from each of the top two rows.",
          because:
            "The move changes the number of parts by one, and a second move undoes it. So wherever it works, it pairs the even pile with the odd pile.",
        },
        {
          title: "Franklins Zug",
          text: "Sei $m$ der kleinste Teil. Zähle ab der obersten Zeile (sie zählt mit), solange jede Zeile genau 1 kürzer ist als die vorige: Das ergibt $s$. Bei $7+6+5+3+2$ ist $s = 3$. Die letzten Kästchen dieser Zeilen bilden eine **Schräge**. Ist $m \\le s$, lege die kleinste Zeile an die Schräge. Sonst wird die Schräge zur neuen kleinsten Zeile.",
          predict: "Was passiert, wenn du den Zug zweimal machst?",
          explore: "Mach den Zug, und dann noch einmal.",
          task: "Was wird aus $9+8+5+3$?",
          hint: "Hier ist $s = 2$ und $m = 3$. Nimm also von den beiden obersten Zeilen je ein Kästchen.",
          because:
            "Der Zug ändert die Anzahl der Teile um eins, und ein zweiter Zug macht ihn rückgängig. Wo er gelingt, ordnet er also die Partitionen beider Stapel einander paarweise zu.",
        },
      ),
    },
    {
      id: "stuck",
      examples: [[4, 3]],
      view: ["franklin", { p: "4,3", n: "7" }],
      answer: {
        kind: "partition",
        n: 22,
        anyOf: () =>
          engine.list(22, { maxCopies: 1 }).filter((parts) => !engine.franklin(parts).image),
      },
      words: catalogue(
        {
          title: "When the move fails",
          text: "The partitions of 7 into distinct parts are five in number, so they cannot all be paired. The move gets stuck on $4+3$.",
          predict: "What goes wrong when you try the move on $4+3$?",
          explore:
            "Press Move and watch it fail. Then, under “Pair them all off”, look for the partitions of 12 and of 15 that have no partner.",
          task: "On which partition of 22 does the move fail?",
          hint: "Look for one whose diagonal reaches all the way down to its smallest row.",
          because:
            "The move fails only if the diagonal and the smallest row share a cell, and $m$ is $s$ or $s+1$.",
        },
        {
          title: "Wenn der Zug scheitert",
          text: "Die 7 hat fünf Partitionen in verschiedene Teile; es kann also nicht jede einen Partner haben. Bei $4+3$ bleibt der Zug stecken.",
          predict: "Was geht schief, wenn du den Zug bei $4+3$ versuchst?",
          explore:
            "Drücke auf „Umlegen“ und sieh zu, wie es scheitert. Suche dann unter „Alle zu Paaren ordnen“ die Partitionen von 12 und von 15 ohne Partner.",
          task: "Bei welcher Partition von 22 scheitert der Zug?",
          hint: "Suche eine, deren Schräge bis zur kleinsten Zeile hinunterreicht.",
          because:
            "Der Zug scheitert nur, wenn Schräge und kleinste Zeile ein Kästchen teilen und $m$ gleich $s$ oder $s+1$ ist.",
        },
      ),
    },
    {
      id: "pentagonal",
      view: ["franklin", { p: "6,5,4", n: "15" }],
      answer: { kind: "numbers", values: () => unpaired(39).filter((n) => n > 22) },
      words: catalogue(
        {
          title: "The numbers that are left over",
          text: "One partition is left over for $n = 1, 2, 5, 7, 12, 15, 22, \\dots$, and none for the numbers between.",
          predict: "Which two numbers come next?",
          explore:
            "Scroll down to “Pair them all off”. Choose 5, 7, 12 and 15, and look at the shape with no partner. How do these shapes go on?",
          task: "Which are the next two numbers that leave a partition over?",
          hint: "The shapes come in twos: $5+4+3$ and $6+5+4$, then two with four rows, then two with five.",
          because: "These are the **generalised pentagonal numbers**, $s(3s-1)/2$ and $s(3s+1)/2$.",
          labels: ["The next", "The one after"],
        },
        {
          title: "Die Zahlen, bei denen etwas übrig bleibt",
          text: "Bei $n = 1, 2, 5, 7, 12, 15, 22, \\dots$ bleibt eine Partition übrig, bei den Zahlen dazwischen keine.",
          predict: "Welche beiden Zahlen kommen als Nächstes?",
          explore:
            "Wähle weiter unten, unter „Alle zu Paaren ordnen“, die Zahlen 5, 7, 12 und 15 und sieh dir jeweils die Form ohne Partner an. Wie gehen diese Formen weiter?",
          task: "Bei welchen beiden Zahlen bleibt als Nächstes eine Partition übrig?",
          hint: "Die Formen kommen zu zweit: $5+4+3$ und $6+5+4$, dann zwei mit vier Zeilen, dann zwei mit fünf.",
          because: "Das sind die **verallgemeinerten Fünfeckszahlen** $s(3s-1)/2$ und $s(3s+1)/2$.",
          labels: ["Die nächste", "Die übernächste"],
        },
      ),
    },
    {
      id: "cancel",
      view: ["series", { kind: "distinct", parts: "15", z: "-1", upto: "15", n: "6", step: "0" }],
      answer: {
        kind: "numbers",
        values: () => [7, 12, 13].map((power) => surpluses(power).at(-1) ?? 0),
      },
      words: catalogue(
        {
          title: "A product that collapses",
          text: "Multiply out $(1-q)(1-q^2)(1-q^3)\\cdots$. Each choice of terms is a partition into distinct parts. It counts $+1$ if it has an even number of parts and $-1$ if an odd number.",
          predict: "How large will the coefficients get?",
          explore:
            "Press Play to multiply the brackets in one at a time, and watch the terms cancel.",
          task: "What are these coefficients?",
          hint: "Franklin’s pairs cancel. Only a left-over partition counts, with the sign of its pile.",
          because:
            "This is Euler’s **pentagonal number theorem**: the product is $1 - q - q^2 + q^5 + q^7 - q^{12} - q^{15} + \\cdots$",
          labels: ["$q^7$", "$q^{12}$", "$q^{13}$"],
        },
        {
          title: "Ein Produkt fällt zusammen",
          text: "Multipliziere $(1-q)(1-q^2)(1-q^3)\\cdots$ aus. Jede Wahl von Termen ist eine Partition in verschiedene Teile. Sie zählt $+1$ bei gerader und $-1$ bei ungerader Anzahl von Teilen.",
          predict: "Wie groß werden die Koeffizienten wohl?",
          explore:
            "Drücke auf „Abspielen“: Eine Klammer nach der anderen wird multipliziert. Sieh zu, wie sich die Terme aufheben.",
          task: "Wie lauten diese Koeffizienten?",
          hint: "Franklins Paare heben sich auf. Nur eine Partition ohne Partner zählt, mit dem Vorzeichen ihres Stapels.",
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
          text: "Write $p(n)$ for the number of all partitions of $n$, with $p(0) = 1$. The product $(1-q)(1-q^2)(1-q^3)\\cdots$ is exactly 1 divided by $p(0) + p(1)q + p(2)q^2 + \\cdots$. Multiply the two, and everything but the 1 must cancel. That gives a **recurrence**, a rule that builds each value from earlier ones: $$p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots$$",
          predict: "$p(12) = 77$. Will $p(13)$ pass 100?",
          explore: "Step through the recurrence up to 12 and note the values you will need.",
          task: "Work out $p(13)$ by hand.",
          hint: "You need $p(12)$, $p(11)$, $p(8)$, $p(6)$ and $p(1)$. The signs go plus, plus, minus, minus, plus.",
          because: "$77 + 56 - 22 - 11 + 1$: five numbers instead of a long list.",
        },
        {
          title: "Eulers Rekursion",
          text: "Sei $p(n)$ die Anzahl aller Partitionen von $n$, mit $p(0) = 1$. Das Produkt $(1-q)(1-q^2)(1-q^3)\\cdots$ ist genau 1 geteilt durch $p(0) + p(1)q + p(2)q^2 + \\cdots$. Multipliziert man beides, muss sich alles außer der 1 aufheben. Das ergibt eine **Rekursion**, also eine Regel, die jeden Wert aus früheren berechnet: $$p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots$$",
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
          text: "The numbers $1, 2, 5, 7, 12, \\dots$ spread out quickly, so the recurrence stays short even for large $n$.",
          predict:
            "$p(100)$ is about 190 million. How many earlier values does the recurrence add or subtract to get it?",
          explore: "Count the numbers that are added or subtracted in the sum below the picture.",
          task: "How many terms does the recurrence have for $p(100)$?",
          hint: "Count the numbers $s(3s-1)/2$ and $s(3s+1)/2$ from 1 to 100. The last term is $p(0) = 1$.",
          because:
            "With this recurrence, MacMahon worked out every $p(n)$ up to 200 by hand, more than a century ago.",
        },
        {
          title: "Wie wenig Arbeit das ist",
          text: "Die Zahlen $1, 2, 5, 7, 12, \\dots$ liegen schnell weit auseinander. Deshalb bleibt die Rekursion auch für große $n$ kurz.",
          predict:
            "$p(100)$ ist etwa 190 Millionen. Wie viele frühere Werte addiert oder subtrahiert die Rekursion dafür?",
          explore:
            "Zähle die Zahlen, die in der Summe unter dem Bild addiert oder subtrahiert werden.",
          task: "Wie viele Terme hat die Rekursion für $p(100)$?",
          hint: "Zähle die Zahlen $s(3s-1)/2$ und $s(3s+1)/2$ von 1 bis 100. Der letzte Term ist $p(0) = 1$.",
          because:
            "Mit dieser Rekursion berechnete MacMahon vor über hundert Jahren alle $p(n)$ bis 200 von Hand.",
        },
      ),
    },
  ],
};
