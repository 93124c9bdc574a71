import type en from "../../en/list/families";
import { counted, whole } from "../../format";

export default {
  page: {
    question: "Andere Regeln, gleich viele Partitionen?",
    intro:
      "Zwei Regelwerke können ganz verschiedene Partitionen auswählen und doch für jedes $n$ gleich viele. Das nennt man eine **Identität**. Sieh dir die berühmten an, ändere dann die Regeln und such eigene.",
    why: [
      "Ein einziges $n$ mit verschiedenen Anzahlen widerlegt eine Identität. Noch so viele Treffer beweisen keine: Dafür braucht es einen Grund, etwa eine Vorschrift, die beide Familien zu Paaren ordnet. Die Ansicht „Bijektionen“ zeigt solche Vorschriften für die ersten vier Identitäten.",
      "Einen anderen Grund liefern erzeugende Funktionen. Wegen $1+q^r=(1-q^{2r})/(1-q^r)$ kürzen sich die geraden Faktoren weg: $$\\prod_{r\\ge1}(1+q^r)=\\prod_{r\\text{ ungerade}}\\frac1{1-q^r}.$$ Links werden Partitionen in verschiedene Teile gezählt, rechts die in ungerade.",
      "Selbstkonjugiert zu sein ist eine Eigenschaft des ganzen Diagramms, nicht seiner Teile. Deshalb ist das eine eigene Familie. Du kannst sie wählen, wenn du auf einer Seite alle Regeln entfernst.",
    ],
    misprints: [
      "Auf manchen Arbeitsblättern steht, $\\prod(1+x^k)$ erzeuge $p(n)$. Das Produkt zählt nur Partitionen in verschiedene Teile: 6 für $n=8$, nicht 22.",
    ],
    tryThis: [
      "Wähle in B „Verschiedene Teile“ und erlaube jeden Teil dreimal. Welche Reste muss A erlauben, um mitzuhalten?",
      "Beginne mit Rogers–Ramanujan und verbiete in A den Teil 1. Finde die zwei passenden Reste modulo 5.",
      "Vergleiche „höchstens 3 Teile“ mit einer Regel über die Größe der Teile.",
      "Finde zwei Familien, die möglichst lange übereinstimmen, aber nicht für immer.",
    ],
  },
  pair: "Beispiel",
  pairs: {
    euler: "Euler: ungerade, verschieden",
    glaisher: "Glaisher: nicht durch 3, nie dreifach",
    "self-conjugate": "Selbstkonjugiert, verschieden ungerade",
    conjugate: "4 Teile, größter Teil 4",
    "rogers-ramanujan": "Rogers–Ramanujan: Abstand 2",
    "near-miss": "Knapp daneben: Abstand 3",
  },
  own: "Dein eigenes Paar",
  theorems: {
    euler: "Euler hat bewiesen, dass das immer so ist.",
    glaisher: "Glaisher hat bewiesen, dass das immer so ist.",
    "self-conjugate": "Das ist immer so: Klapp die Haken auf.",
    conjugate: "Das ist immer so: Spiegle das Diagramm.",
    "rogers-ramanujan":
      "Rogers und Ramanujan haben bewiesen, dass das immer so ist. Wir prüfen nur Beispiele.",
  },
  upTo: "Zählen bis",
  family: (letter) => `Familie ${letter}`,
  rulesOf: (letter) => `Regeln der Familie ${letter}`,
  selfConjugate: "Selbstkonjugiert",
  agree: (last) => `Die Anzahlen stimmen für jedes n von 1 bis ${whole(last)} überein.`,
  predict: "Welche Familie ist größer? Hängt das von n ab?",
  noProof: "Das ist ein Indiz, noch kein Beweis.",
  bothEmpty: (last) => `Beide Familien sind für jedes n von 1 bis ${whole(last)} leer.`,
  differ: (n, left, right) =>
    `Der erste Unterschied liegt bei n = ${whole(n)}: A hat ${left}, B hat ${right}.`,
  chart: "Balken für die Anzahlen beider Familien, A links von B, logarithmisch aufgetragen.",
  table: "Die Anzahlen beider Familien",
  comparison: "Vergleich",
  members: (count, n) => `${counted(count, "Partition", "Partitionen")} von ${whole(n)}`,
  more: (count) => `Und noch ${count}.`,
  seeAll: "Alle ansehen",
} satisfies typeof en;
