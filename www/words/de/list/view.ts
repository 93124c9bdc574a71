import type en from "../../en/list/view";
import { counted, whole } from "../../format";

export default {
  tabs: { index: "Alle Partitionen", compare: "Zwei vergleichen", families: "Familien" },
  page: {
    question: "Wie lässt sich eine Zahl zerlegen?",
    intro:
      "Hier stehen alle Partitionen von $n$, geordnet wie im Wörterbuch. Mit Regeln siebst du sie aus. Über ihren [[index|Index]] springst du zu jeder.",
    why: [
      "Die lexikografische Ordnung schaut wie ein Wörterbuch zuerst auf den ersten Teil, dann auf den zweiten und so weiter. Sie beginnt mit $1+\\dots+1$ beim Index 0 und endet mit $n$ selbst. Wo der Platz knapp ist, steht $(3, 1^6)$ für eine 3 und sechs Einsen.",
      "Eine Partition steht vor deiner, wenn sie eine Weile mit ihr übereinstimmt und dann einen kleineren Teil hat. Sortiere danach, wo das passiert. Zählt $f(n,k)$ die Partitionen von $n$ in Teile bis höchstens $k$, so hat $r_1+r_2+\\dots$ den Index $$f(n,\\,r_1-1)+f(n-r_1,\\,r_2-1)+\\dots$$",
      "Rückwärts gelesen macht dieselbe Summe aus einem Index eine Partition: Nimm den größten ersten Teil, dessen Summand noch hineinpasst, zieh den Summanden ab und mach weiter. Mit Regeln geht es genauso, nur zählt jeder Summand dann bloß, was sie erfüllt.",
      "Beim **Enthaltensein** geht es darum, ob ein Diagramm in das andere passt. Bei der **Dominanz** darum, ob die erste Zeile, die ersten zwei, die ersten drei und so weiter nie weniger Kästchen haben. In beiden Ordnungen können zwei Partitionen unvergleichbar sein, in der lexikografischen nie.",
    ],
    misprints: [
      "Auf manchen Arbeitsblättern steht, 0 habe keine Partition. Stell $n=0$ ein: Es gibt genau eine, die ohne Teile.",
    ],
    tryThis: [
      "Schreib alle Partitionen von 6 auf Papier und vergleiche dann. Welche hast du übersehen?",
      "Füge bei $n=8$ die Regel „Ungerade Teile“ hinzu. Tausche sie gegen „Verschiedene Teile“. Was fällt dir auf?",
      "Stell $n=500$ ein und spring zum Index 10^20. Wie lange bräuchte ein Computer, der eine Milliarde Partitionen pro Sekunde auflistet?",
      "Finde zwei Partitionen von 6, von denen keine die andere dominiert. Gibt es so ein Paar auch für 5?",
    ],
  },
  compareIntro:
    "Wähle zwei Partitionen, und ihre Diagramme werden übereinandergelegt. Passt eines in das andere? Welches kommt zuerst?",
  predict: "Wie viele gibt es? Versuch, alle aufzuschreiben.",
  index: "[[index|Index]]",
  toStart: "Zum Anfang",
  aboutIndex:
    "Wähle eine Partition oder gib eine ein. Du siehst dann, wie man die vor ihr zählt, ohne sie aufzulisten.",
  partitionsOf: (count, n) => `${count === 1n ? "Partition" : "Partitionen"} von ${whole(n)}`,
  show: "Darstellung",
  shows: { diagrams: "Diagramme", text: "Text" },
  order: "Reihenfolge",
  orders: { rising: "Aufsteigend", falling: "Absteigend", length: "Nach Teileanzahl" },
  length: "Anzahl der Teile",
  group: (length) => counted(length, "Teil", "Teile"),
  places: { rising: "Index", falling: "Index", length: "Platz" },
  jumps: { rising: "Zum Index", falling: "Zum Index", length: "Zum Platz" },
  pastEnd: (last) => `Die Liste endet bei ${last}.`,
  breaks: (parts, rule) =>
    `${parts} steht nicht in dieser Liste: Die Regel „${rule}“ ist verletzt.`,
  hasIndex: (parts, index) => `${parts} hat den Index ${index}.`,
  select: "Wähle eine Partition, um ihren Platz in der Liste zu sehen.",
  colours: (before, parts) => {
    if (before === 0) return `Vor ${parts} steht keine Partition.`;
    return before === 1
      ? `Vor ${parts} steht 1 Partition. Die Farbe zeigt, in welcher Zeile sie zuerst kürzer ist.`
      : `Vor ${parts} stehen ${whole(before)} Partitionen. Die Farbe zeigt, in welcher Zeile sie zuerst kürzer sind.`;
  },
  elsewhere: (parts, index) =>
    `${parts} hat den Index ${index}. Der Index zählt in aufsteigender Reihenfolge, ab 0.`,
  before: "Aufsteigend stehen vor ihr alle mit …",
  noneBefore: "Aufsteigend steht vor ihr keine andere.",
  terms: "Die Summanden des Index",
  firstBelow: (part) => `erstem Teil unter ${whole(part)}`,
  nextBelow: (beginning, part) => `${beginning}, dann unter ${whole(part)}`,
  moreTerms: (count) => `und ${counted(count, "weiterer Summand", "weitere Summanden")}`,
  legend: "$f(n,k)$ zählt die Partitionen von $n$ ohne Teil über $k$.",
  find: "In der Liste zeigen",
  openInFerrers: "In der Ferrers-Ansicht spiegeln oder ändern",
  relations: {
    next: (letter) => `Was du als Nächstes wählst, wird ${letter}.`,
    marks: { plain: "in beiden", first: "nur in A", second: "nur in B" },
    row: (row, against) => `${against} in Zeile ${whole(row)}`,
    rows: (rows, against) =>
      rows === 1 ? `${against} in Zeile 1` : `${against} in den Zeilen 1–${whole(rows)}`,
    sum: (against) => `${against} bei den Summen`,
    but: (one, other) => `A gegen B: ${one}, aber ${other}.`,
    neither: "unvergleichbar",
    undefined: "nicht definiert",
    needsEqualSums: "Sie vergleicht Partitionen derselben Zahl.",
    containment: {
      name: "Enthaltensein",
      verdict: (low, high) => `${low} passt in ${high}`,
      reason: (low, high) => `Keine Zeile ist in ${low} länger als in ${high}.`,
    },
    dominance: {
      name: "Dominanz",
      verdict: (low, high) => `${high} dominiert ${low}`,
      reason: (low, high) => `Beim Aufaddieren liegt ${high} nie hinter ${low}.`,
    },
    lexicographic: {
      name: "Lexikografisch",
      verdict: (low, high) => `${low} kommt vor ${high}`,
      reason: (_low, _high, where) => `Der erste Unterschied: ${where}.`,
    },
  },
} satisfies typeof en;
