import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

const parts = (count: number): string => counted(count, "part", "parts");
const teile = (count: number): string => counted(count, "Teil", "Teile");

const comparison = (m: number, s: number): string =>
  `$m$ = ${whole(m)} ${m <= s ? "≤" : ">"} $s$ = ${whole(s)}`;

export const words = catalogue(
  {
    name: "Franklin’s move",
    page: {
      question: "Which is commoner: an even or an odd number of parts?",
      intro:
        "Take only partitions whose parts are [[distinct|distinct]]. Franklin’s move turns an even number of parts into an odd number, and doing it again brings you back. So the two kinds pair off, **almost** always.",
      why: [
        "The move adds a row or takes one away, so even and odd change places. If the smallest row goes up, it becomes the whole new diagonal, and the new smallest row is longer than that: next time the same cells come down. If the diagonal comes down, it becomes the smallest row, and the new diagonal is at least as long: next time the same cells go up. A map that undoes itself is called an **involution**.",
        "The move can only fail when the diagonal reaches the last row, so that the two share a cell. Then $m=s$ fails, and the rows add up to $s(3s-1)/2$; and $m=s+1$ fails, and they add up to $s(3s+1)/2$. These are the **generalised pentagonal numbers** 1, 2, 5, 7, 12, 15, 22, 26, … The one partition left over has $s$ parts.",
        "Multiply out $(1-q)(1-q^2)(1-q^3)\\cdots$. Each choice of one term from every bracket is a partition into distinct parts, with a plus sign for an even number of parts and a minus sign for an odd number. Every pair cancels, and the empty partition gives the 1. That leaves Euler’s pentagonal number theorem: $$\\prod_{r\\ge1}(1-q^r)=\\sum_{k=-\\infty}^{\\infty}(-1)^k q^{k(3k-1)/2}$$",
        "This product times $\\sum p(n)\\,q^n$ is 1. Comparing coefficients gives Euler’s recurrence: $p(n)=p(n-1)+p(n-2)-p(n-5)-p(n-7)+\\dots$",
      ],
      misprints: [
        "Some handouts say that $\\prod(1+x^k)$ generates $p(n)$. It generates the partitions into distinct parts, the ones on this page.",
      ],
      tryThis: [
        "Before you press Move, say which cells of 9+8+5+2 will move, and where to.",
        "Find the partition of 22 that has no partner, and then that of 26.",
        "What is the next term after $q^{26}$, and which sign has it? Check on the strip.",
        "Can a partition have a partner even though its diagonal reaches the last row?",
      ],
    },
    move: "Move",
    moveBack: "Move back",
    parity: (count: number) => `${parts(count)}: ${count % 2 === 0 ? "even" : "odd"}`,
    compareRow: (m: number, s: number, fails: boolean) =>
      `${comparison(m, s)}: the smallest row is no longer than the diagonal, so it ${fails ? "should go" : "goes"} up onto the diagonal.`,
    compareDiagonal: (m: number, s: number, fails: boolean) =>
      `${comparison(m, s)}: the smallest row is longer than the diagonal, so the diagonal ${fails ? "should come" : "comes"} down as a new row.`,
    liftRow: (m: number) => `The smallest row, ${counted(m, "cell", "cells")}, comes away.`,
    liftDiagonal: (s: number) => `The diagonal, ${counted(s, "cell", "cells")}, comes away.`,
    landOnDiagonal: (image: string, length: number) =>
      `Each of its cells lengthens a row, from the top. That makes ${image}, with ${parts(length)}: one fewer.`,
    landAsRow: (image: string, length: number) =>
      `It becomes the new smallest row. That makes ${image}, with ${parts(length)}: one more.`,
    rowStuck: (m: number) =>
      `**It fails.** ${counted(m, "cell needs", "cells need")} ${counted(m, "row", "rows")} to land on, but one of those was the very row that left. A cell hangs in the air.`,
    diagonalStuck: (s: number) =>
      `**It fails.** The diagonal took a cell from the last row too, which is now as short as the new row: ${whole(s)} occurs twice.`,
    retreat: (text: string) =>
      `The cells go back. Diagonal and smallest row share a cell, and ${text} is left without a partner.`,
    empty: "No cells, so nothing can move: the empty partition of 0 has no partner.",
    repeated: "Franklin’s move needs every row shorter than the one above. Add or remove a cell.",
    diagonal:
      "The **diagonal**, $s$ cells: the end of the top row, and of each next row as long as it is just one shorter.",
    smallest: "The **smallest row**, $m$ cells.",
    ruleRow: "If $m\\le s$, the smallest row goes up onto the diagonal.",
    ruleDiagonal: "If $m>s$, the diagonal comes down as a new smallest row.",
    exceptions: "It fails for just two kinds of diagram. Watch them try:",
    predict:
      "The smallest row has $m$ cells and the diagonal $s$. Which cells will move, and where to?",
    tabs: { move: "One move", pairs: "Pair them all off" },
    nextN: "Next n",
    strip: "Even minus odd",
    pairsTitle: (n: number) =>
      `Partitions of ${whole(n)} into [[distinct|distinct parts]]: even number of parts ↔ odd`,
    predictPairs: "Will one be left without a partner?",
    pairsIntro:
      "For each $n$, count the partitions with an even number of parts and subtract those with an odd number. The pairs cancel, and only a partition without a partner counts. Step through $n$ and watch the series grow.",
    even: "Even number of parts",
    odd: "Odd number of parts",
    leftOver: "no partner",
    play: (text: string) => `Play ${text}`,
    pairsSummary: (even: number, odd: number, pairs: number, leftOver: string | null) =>
      `${whole(even)} even, ${whole(odd)} odd: ${counted(pairs, "pair", "pairs")}, and ${leftOver ?? "nothing"} is left over.`,
    pentagonsTitle: "Why “pentagonal”?",
    firstPentagon:
      "The smallest pentagon is a single dot, like the partition 1, which has no partner. Go on to n = 5 to see a pentagon grow around it.",
    firstPentagonWider:
      "The smallest pentagon is a single dot. One more dot beside it makes the partition 2, which has no partner. Go on to n = 5 to see a pentagon grow.",
    pentagons: (sum: string, text: string) =>
      `Pentagons nest in one corner, and each new layer has 3 more dots than the last: ${sum}. The same layers build the left-over partition ${text}.`,
    pentagonsWider: (sum: string, text: string, total: number, side: number) =>
      `Pentagons nest in one corner, and each new layer has 3 more dots than the last: ${sum}. With one more dot in each row, the same layers build the left-over partition ${text}, of ${total} + ${side} = ${total + side}.`,
  },
  {
    name: "Franklins Zug",
    page: {
      question: "Ist die Anzahl der Teile öfter gerade oder ungerade?",
      intro:
        "Nimm nur Partitionen mit lauter [[distinct|verschiedenen]] Teilen. Franklins Zug macht aus einer geraden Anzahl von Teilen eine ungerade, und ein zweiter Zug führt zurück. So finden **fast** alle einen Partner.",
      why: [
        "Der Zug fügt eine Zeile hinzu oder nimmt eine weg, also tauschen gerade und ungerade. Wandert die kleinste Zeile nach oben, bildet sie die ganze neue Schräge, und die neue kleinste Zeile ist länger: Beim nächsten Zug kommen dieselben Kästchen herunter. Kommt die Schräge herunter, wird sie zur kleinsten Zeile, und die neue Schräge ist mindestens so lang: Beim nächsten Zug wandern dieselben Kästchen hinauf. Eine Abbildung, die sich selbst rückgängig macht, heißt **Involution**.",
        "Scheitern kann der Zug nur, wenn die Schräge die letzte Zeile erreicht und beide sich ein Kästchen teilen. Dann scheitert $m=s$ mit der Summe $s(3s-1)/2$, und es scheitert $m=s+1$ mit der Summe $s(3s+1)/2$. Das sind die **verallgemeinerten Fünfeckszahlen** 1, 2, 5, 7, 12, 15, 22, 26, … Die eine Partition ohne Partner hat $s$ Teile.",
        "Multipliziere $(1-q)(1-q^2)(1-q^3)\\cdots$ aus. Jede Wahl eines Terms aus jeder Klammer ist eine Partition in verschiedene Teile, mit Plus bei gerader und Minus bei ungerader Anzahl. Alle Paare heben sich auf, und die leere Partition liefert die 1. Übrig bleibt Eulers Pentagonalzahlensatz: $$\\prod_{r\\ge1}(1-q^r)=\\sum_{k=-\\infty}^{\\infty}(-1)^k q^{k(3k-1)/2}$$",
        "Dieses Produkt mal $\\sum p(n)\\,q^n$ ergibt 1. Der Koeffizientenvergleich liefert Eulers Rekursion: $p(n)=p(n-1)+p(n-2)-p(n-5)-p(n-7)+\\dots$",
      ],
      misprints: [
        "Auf manchen Blättern steht, $\\prod(1+x^k)$ erzeuge $p(n)$. Es erzeugt die Partitionen in verschiedene Teile, also die dieser Seite.",
      ],
      tryThis: [
        "Sag vor dem Umlegen voraus, welche Kästchen von 9+8+5+2 wandern, und wohin.",
        "Finde die Partition von 22, die keinen Partner hat, und dann die von 26.",
        "Welcher Term folgt auf $q^{26}$, und mit welchem Vorzeichen? Prüfe es am Streifen.",
        "Kann eine Partition einen Partner haben, obwohl ihre Schräge die letzte Zeile erreicht?",
      ],
    },
    move: "Umlegen",
    moveBack: "Zurücklegen",
    parity: (count) => `${teile(count)}: ${count % 2 === 0 ? "gerade" : "ungerade"}`,
    compareRow: (m, s, fails) =>
      `${comparison(m, s)}: Die kleinste Zeile ist nicht länger als die Schräge, also ${fails ? "müsste sie hinauf an die Schräge wandern" : "wandert sie hinauf an die Schräge"}.`,
    compareDiagonal: (m, s, fails) =>
      `${comparison(m, s)}: Die kleinste Zeile ist länger als die Schräge, also ${fails ? "müsste die Schräge als neue Zeile herunterkommen" : "kommt die Schräge als neue Zeile herunter"}.`,
    liftRow: (m) => `Die kleinste Zeile, ${whole(m)} Kästchen, löst sich.`,
    liftDiagonal: (s) => `Die Schräge, ${whole(s)} Kästchen, löst sich.`,
    landOnDiagonal: (image, length) =>
      `Jedes ihrer Kästchen verlängert eine der obersten Zeilen. Das ergibt ${image}, also ${teile(length)}: einen weniger.`,
    landAsRow: (image, length) =>
      `Sie wird zur neuen kleinsten Zeile. Das ergibt ${image}, also ${teile(length)}: einen mehr.`,
    rowStuck: (m) =>
      `**Das geht schief.** ${counted(m, "Kästchen braucht", "Kästchen brauchen")} ${counted(m, "Zeile", "Zeilen")} zum Landen, aber eine davon ist ja gerade weggezogen. Ein Kästchen hängt in der Luft.`,
    diagonalStuck: (s) =>
      `**Das geht schief.** Die Schräge hat auch die letzte Zeile gekürzt, die jetzt so kurz ist wie die neue: ${whole(s)} kommt zweimal vor.`,
    retreat: (text) =>
      `Die Kästchen kehren zurück. Schräge und kleinste Zeile teilen sich ein Kästchen, und ${text} bleibt ohne Partner.`,
    empty: "Ohne Kästchen kann nichts wandern: Die leere Partition von 0 hat keinen Partner.",
    repeated:
      "Für Franklins Zug muss jede Zeile kürzer sein als die darüber. Setze oder entferne ein Kästchen.",
    diagonal:
      "Die **Schräge**, $s$ Kästchen: das Ende der obersten Zeile und jeder weiteren, solange sie nur um eins kürzer ist.",
    smallest: "Die **kleinste Zeile**, $m$ Kästchen.",
    ruleRow: "Ist $m\\le s$, wandert die kleinste Zeile an die Schräge.",
    ruleDiagonal: "Ist $m>s$, wird die Schräge zur neuen kleinsten Zeile.",
    exceptions: "Nur bei zwei Sorten von Diagrammen scheitert der Zug. Sieh zu:",
    predict:
      "Die kleinste Zeile hat $m$ Kästchen, die Schräge $s$. Welche Kästchen wandern, und wohin?",
    tabs: { move: "Ein Zug", pairs: "Alle zu Paaren ordnen" },
    nextN: "Nächstes n",
    strip: "Gerade minus ungerade",
    pairsTitle: (n) =>
      `Partitionen von ${whole(n)} in [[distinct|verschiedene Teile]]: gerade Anzahl ↔ ungerade`,
    predictPairs: "Bleibt eine ohne Partner?",
    pairsIntro:
      "Zähle für jedes $n$ die Partitionen mit gerader Anzahl von Teilen und ziehe die mit ungerader Anzahl ab. Die Paare heben sich auf; nur eine Partition ohne Partner zählt. Geh die Werte von $n$ durch und sieh die Reihe wachsen.",
    even: "Gerade Teileanzahl",
    odd: "Ungerade Teileanzahl",
    leftOver: "kein Partner",
    play: (text) => `${text} abspielen`,
    pairsSummary: (even, odd, pairs, leftOver) =>
      `${whole(even)} gerade, ${whole(odd)} ungerade: ${counted(pairs, "Paar", "Paare")}, und ${leftOver ?? "nichts"} bleibt übrig.`,
    pentagonsTitle: "Warum „Fünfeckszahlen“?",
    firstPentagon:
      "Das kleinste Fünfeck ist ein einzelner Punkt, wie die Partition 1, die keinen Partner hat. Geh weiter zu n = 5: Dort wächst ein Fünfeck daraus.",
    firstPentagonWider:
      "Das kleinste Fünfeck ist ein einzelner Punkt. Ein zweiter daneben ergibt die Partition 2, die keinen Partner hat. Geh weiter zu n = 5: Dort wächst ein Fünfeck.",
    pentagons: (sum, text) =>
      `Fünfecke teilen sich eine Ecke, und jede neue Schicht hat 3 Punkte mehr als die vorige: ${sum}. Dieselben Schichten bilden ${text}, die Partition ohne Partner.`,
    pentagonsWider: (sum, text, total, side) =>
      `Fünfecke teilen sich eine Ecke, und jede neue Schicht hat 3 Punkte mehr als die vorige: ${sum}. Mit einem Punkt mehr in jeder Zeile bilden dieselben Schichten ${text}, die Partition ohne Partner von ${total} + ${side} = ${total + side}.`,
  },
);
