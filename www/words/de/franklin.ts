import type en from "../en/franklin";
import { comparison } from "../en/franklin";
import { counted, whole } from "../format";

const teile = (count: number): string => counted(count, "Teil", "Teile");

export default {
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
} satisfies typeof en;
