import { engine } from "../../../engine/local";
import type { Rules, SeriesFactor, StockItem } from "../../../engine/types";
import { catalogue } from "../../../words/catalogue";
import type { Lesson } from "../lesson";

const stock = (...items: [value: number, copies: number][]): StockItem[] =>
  items.map(([value, copies]) => ({ value, copies }));

const ALBUM = stock([1, 6], [5, 5], [10, 3], [20, 2], [50, 1]);
const BRACKETS = [
  [1, 3, 5],
  [2, 4, 6],
].map((exponents): SeriesFactor => ({ kind: "exponents", exponents }));
const SMALL_NUMBERS = [1, 2, 3, 4, 5, 6, 7, 8];

/** Whether two families are equally large for each small number. */
const agree = (one: Rules, other: Rules): boolean =>
  SMALL_NUMBERS.every((n) => engine.count(n, one) === engine.count(n, other));

export const stamps: Lesson = {
  id: "stamps",
  emblem: [5, 5, 2, 1, 1],
  words: catalogue(
    {
      title: "Stamps and generating functions",
      summary: "Let brackets do the counting: multiply out a product and read off the answers.",
    },
    {
      title: "Briefmarken und erzeugende Funktionen",
      summary:
        "Lass Klammern für dich zählen: Multipliziere ein Produkt aus und lies die Antworten ab.",
    },
  ),
  steps: [
    {
      id: "few",
      view: ["series", { stock: "1:3,2:2,5:1", n: "5" }],
      answer: { kind: "collection", n: 7, rules: { stock: stock([1, 3], [2, 2], [5, 1]) } },
      words: catalogue(
        {
          title: "A few stamps",
          text: "You have three stamps worth 1, two worth 2 and one worth 5. A way to pay a postage is a partition of it that uses only what you have.",
          predict: "In how many ways can you pay 7?",
          explore:
            "Each bar counts the ways to pay one postage. Click the bar for 5 to see its ways.",
          task: "Find all the ways to pay 7.",
          hint: "First use the 5 and make up the rest. Then try without it.",
          because:
            "The bars are the coefficients of $(1+q+q^2+q^3)(1+q^2+q^4)(1+q^5)$. The next step shows why.",
        },
        {
          title: "Ein paar Marken",
          text: "Du hast drei Marken zu 1, zwei zu 2 und eine zu 5. Eine Art, ein Porto zu kleben, ist eine Partition des Portos, die mit deinem Vorrat auskommt.",
          predict: "Auf wie viele Arten kannst du 7 kleben?",
          explore:
            "Jede Säule zählt die Möglichkeiten für ein Porto. Wähle die Säule bei 5, um sie zu sehen.",
          task: "Finde alle Möglichkeiten, 7 zu kleben.",
          hint: "Nimm zuerst die 5 und ergänze den Rest. Versuch es dann ohne sie.",
          because:
            "Die Säulen sind die Koeffizienten von $(1+q+q^2+q^3)(1+q^2+q^4)(1+q^5)$. Der nächste Schritt zeigt, warum.",
        },
      ),
    },
    {
      id: "brackets",
      view: ["series", { kind: "free", n: "5" }],
      answer: {
        kind: "numbers",
        values: () =>
          [7, 9].map((power) => engine.seriesCoefficients(BRACKETS, power)[power]?.ways ?? 0),
      },
      words: catalogue(
        {
          title: "Exponents add",
          text: "To multiply out $(q+q^3+q^5)(q^2+q^4+q^6)$, pick one term from each bracket in every possible way. Since $q^a \\cdot q^b = q^{a+b}$, each pick adds two exponents. The number in front of a power, its **coefficient**, counts the picks with that sum.",
          predict: "Will $q^8$ appear in the result?",
          explore:
            "Click a bar, then one of its ways, to see which term it takes from each bracket.",
          task: "What are the coefficients of $q^7$ and $q^9$?",
          hint: "How can you write 7 as one of 1, 3, 5 plus one of 2, 4, 6?",
          because:
            "We never put in a number for $q$: it is only a peg to hang counts on. Such a product is a **generating function**.",
          labels: ["$q^7$", "$q^9$"],
        },
        {
          title: "Exponenten addieren sich",
          text: "Um $(q+q^3+q^5)(q^2+q^4+q^6)$ auszumultiplizieren, wählst du auf jede mögliche Art einen Term aus jeder Klammer. Wegen $q^a \\cdot q^b = q^{a+b}$ addiert jede Wahl zwei Exponenten. Die Zahl vor einer Potenz, ihr **Koeffizient**, zählt die Möglichkeiten mit dieser Summe.",
          predict: "Kommt $q^8$ im Ergebnis vor?",
          explore:
            "Wähle eine Säule und dann eine ihrer Möglichkeiten: Du siehst, welcher Term aus welcher Klammer stammt.",
          task: "Wie lauten die Koeffizienten von $q^7$ und $q^9$?",
          hint: "Wie kannst du 7 als eine der Zahlen 1, 3, 5 plus eine der Zahlen 2, 4, 6 schreiben?",
          because:
            "Für $q$ setzen wir nie eine Zahl ein: Es ist nur ein Platzhalter, dessen Exponent die Summe festhält. So ein Produkt heißt **erzeugende Funktion**.",
          labels: ["$q^7$", "$q^9$"],
        },
      ),
    },
    {
      id: "postage",
      view: ["series", { n: "50", step: "0" }],
      answer: { kind: "numbers", values: () => [engine.count(85, { stock: ALBUM })] },
      words: catalogue(
        {
          title: "The stamp problem",
          text: "Now you have six 1s, five 5s, three 10s, two 20s and one 50. Each kind of stamp gives one bracket. For the 20s it is $1+q^{20}+q^{40}$: use none, one or both.",
          predict: "In how many ways can you pay 85?",
          explore:
            "Press Play to multiply the brackets in one at a time. Then set the postage to 85.",
          task: "How many ways are there to pay 85?",
          hint: "It is the coefficient of $q^{85}$.",
          because:
            "One multiplication has answered the question for every postage up to 151, the worth of all your stamps.",
        },
        {
          title: "Das Briefmarkenproblem",
          text: "Jetzt hast du sechs 1er, fünf 5er, drei 10er, zwei 20er und eine 50er. Jede Sorte liefert eine Klammer. Für die 20er lautet sie $1+q^{20}+q^{40}$: Nimm keine, eine oder beide.",
          predict: "Auf wie viele Arten kannst du 85 kleben?",
          explore:
            "Drücke auf „Abspielen“, um eine Klammer nach der anderen zu multiplizieren. Stelle dann das Porto auf 85.",
          task: "Wie viele Möglichkeiten gibt es, 85 zu kleben?",
          hint: "Gesucht ist der Koeffizient von $q^{85}$.",
          because:
            "Eine einzige Multiplikation beantwortet die Frage für jedes Porto bis 151, den Wert aller deiner Marken.",
        },
      ),
    },
    {
      id: "copies",
      view: ["series", { kind: "distinct" }],
      answer: {
        kind: "numbers",
        values: () =>
          [{ maxCopies: 1 }, { maxCopies: 2 }, { maxCopies: 3 }, {}].map((rules) =>
            engine.count(8, rules),
          ),
      },
      words: catalogue(
        {
          title: "Stamps of every value",
          text: "Take stamps of every value from 1 to 8. With one of each, the product is $(1+q)(1+q^2)\\cdots(1+q^8)$, and it counts partitions into distinct parts. With two of each, the bracket for the value $r$ is $1+q^r+q^{2r}$.",
          predict: "Does a second copy of each stamp double the number of ways to pay 8?",
          explore:
            "Read the bar at $q^8$. Then choose “At most d copies” and set $d$ to 2 and 3. Last, choose “Unlimited”.",
          task: "What is the coefficient of $q^8$ if each part may be used…",
          hint: "The last of the four is the number of all partitions of 8.",
          because:
            "The second copy adds 7 ways. No later copy adds more than 3, because few partitions of 8 repeat a part that often.",
          labels: ["once", "at most twice", "at most 3 times", "freely"],
        },
        {
          title: "Marken in jedem Wert",
          text: "Nimm Marken in jedem Wert von 1 bis 8. Mit je einer lautet das Produkt $(1+q)(1+q^2)\\cdots(1+q^8)$ und zählt Partitionen in verschiedene Teile. Mit je zweien heißt die Klammer für den Wert $r$ dann $1+q^r+q^{2r}$.",
          predict:
            "Verdoppelt eine zweite Marke jeder Sorte die Anzahl der Möglichkeiten, 8 zu kleben?",
          explore:
            "Lies die Säule bei $q^8$ ab. Wähle dann „Höchstens d-mal“ und stelle $d$ auf 2 und 3. Wähle zuletzt „Unbegrenzt“.",
          task: "Wie lautet der Koeffizient von $q^8$, wenn jeder Teil so oft vorkommen darf?",
          hint: "Die letzte der vier Zahlen ist die Anzahl aller Partitionen von 8.",
          because:
            "Die zweite Marke bringt 7 Möglichkeiten dazu. Keine weitere bringt mehr als 3, weil nur wenige Partitionen von 8 einen Teil so oft wiederholen.",
          labels: ["einmal", "höchstens zweimal", "höchstens dreimal", "beliebig oft"],
        },
      ),
    },
    {
      id: "unlimited",
      view: ["series", { kind: "unlimited", parts: "85" }],
      answer: { kind: "numbers", values: () => [engine.count(85)] },
      words: catalogue(
        {
          title: "An endless supply",
          text: "With an endless supply of the value $r$, its bracket is $1+q^r+q^{2r}+\\cdots$, written $\\frac{1}{1-q^r}$ for short. The product of all these brackets counts every partition there is. We write $p(n)$ for the number of partitions of $n$.",
          predict:
            "Your stamps paid 85 in a handful of ways. How many ways will an endless supply of every value give?",
          explore: "Read off the coefficient of $q^{85}$. Why are the brackets up to 85 enough?",
          task: "What is $p(85)$?",
          hint: "It has eight digits. A part larger than 85 can never be used.",
          because:
            "Listing them at one a second would take almost a year. The product found their number without writing down a single one.",
        },
        {
          title: "Unbegrenzter Vorrat",
          text: "Ist der Wert $r$ unbegrenzt vorrätig, lautet seine Klammer $1+q^r+q^{2r}+\\cdots$, kurz $\\frac{1}{1-q^r}$. Das Produkt all dieser Klammern zählt sämtliche Partitionen. Die Anzahl der Partitionen von $n$ heißt $p(n)$.",
          predict:
            "Mit deinen Marken ging 85 auf eine Handvoll Arten. Wie viele sind es, wenn jeder Wert unbegrenzt vorrätig ist?",
          explore: "Lies den Koeffizienten von $q^{85}$ ab. Warum genügen die Klammern bis 85?",
          task: "Wie groß ist $p(85)$?",
          hint: "Die Zahl hat acht Ziffern. Ein Teil über 85 kann nie vorkommen.",
          because:
            "Schriebe man jede Sekunde eine auf, dauerte das fast ein Jahr. Das Produkt findet ihre Anzahl, ohne eine einzige aufzuschreiben.",
        },
      ),
    },
    {
      id: "second-variable",
      view: ["series", { kind: "unlimited", z: "z" }],
      answer: { kind: "numbers", values: () => [engine.count(8, { length: 3 })] },
      words: catalogue(
        {
          title: "Counting the stamps too",
          text: "Give every stamp a factor $z$ as well. Then the exponent of $q$ adds up the value, and the exponent of $z$ counts the stamps used.",
          predict: "Which number of parts is the most common among the partitions of 8?",
          explore:
            "The bars have become a grid. Find the entries for $q^8$ and click through them.",
          task: "What is the coefficient of $z^3 q^8$?",
          hint: "It counts the partitions of 8 into exactly three parts.",
          because:
            "Put $z = 1$ and the entries for $q^8$ add up to $p(8)$ again. The lesson on Franklin puts $z = -1$.",
        },
        {
          title: "Auch die Marken zählen",
          text: "Gib jeder Marke zusätzlich einen Faktor $z$. Dann gibt der Exponent von $q$ den Wert an, und der Exponent von $z$ zählt die verwendeten Marken.",
          predict: "Welche Anzahl von Teilen ist unter den Partitionen von 8 am häufigsten?",
          explore:
            "Aus den Säulen ist ein Gitter geworden. Suche die Einträge zu $q^8$ und klicke sie durch.",
          task: "Wie lautet der Koeffizient von $z^3 q^8$?",
          hint: "Er zählt die Partitionen von 8 in genau drei Teile.",
          because:
            "Für $z = 1$ addieren sich die Einträge zu $q^8$ wieder zu $p(8)$. Die Lektion über Franklin setzt $z = -1$.",
        },
      ),
    },
    {
      id: "misprint",
      view: ["series", { kind: "odd" }],
      answer: {
        kind: "choice",
        correct: () =>
          [
            agree({ residues: { modulus: 2, allowed: [1] } }, { maxCopies: 1 }),
            agree({ maxCopies: 1 }, {}),
            engine.count(151, { stock: ALBUM }) === 1n,
          ].map((holds) => !holds),
      },
      words: catalogue(
        {
          title: "Find the misprint",
          text: "Handouts have mistakes, and now you can catch them. A small case is usually enough.",
          predict: "Which claim below looks suspicious before you test it?",
          explore: "Build each product and compare its first few coefficients with what you know.",
          task: "Which claim is wrong?",
          hint: "$p(2) = 2$. What is the coefficient of $q^2$ in each product?",
          because:
            "Each bracket $1+q^r$ allows the part $r$ once only, so that product counts partitions into distinct parts.",
          labels: [
            "$(1+q)(1+q^2)(1+q^3)\\cdots$ has the same coefficients as the product for odd parts.",
            "$(1+q)(1+q^2)(1+q^3)\\cdots$ has the coefficients $p(n)$.",
            "In the stamp problem, $q^{151}$ has the coefficient 1.",
          ],
        },
        {
          title: "Finde den Druckfehler",
          text: "Auch Arbeitsblätter enthalten Fehler, und jetzt kannst du sie aufspüren. Meist genügt ein kleiner Fall.",
          predict: "Welche der Behauptungen unten kommt dir schon vor dem Prüfen verdächtig vor?",
          explore:
            "Baue jedes Produkt und vergleiche die ersten Koeffizienten mit dem, was du weißt.",
          task: "Welche Behauptung ist falsch?",
          hint: "$p(2) = 2$. Welchen Koeffizienten hat $q^2$ in jedem der Produkte?",
          because:
            "Jede Klammer $1+q^r$ erlaubt den Teil $r$ nur einmal. Dieses Produkt zählt also Partitionen in verschiedene Teile.",
          labels: [
            "$(1+q)(1+q^2)(1+q^3)\\cdots$ hat dieselben Koeffizienten wie das Produkt für ungerade Teile.",
            "$(1+q)(1+q^2)(1+q^3)\\cdots$ hat die Koeffizienten $p(n)$.",
            "Im Briefmarkenproblem hat $q^{151}$ den Koeffizienten 1.",
          ],
        },
      ),
    },
  ],
};
