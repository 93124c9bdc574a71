import type en from "../../en/bijections/view";
import { counted, whole } from "../../format";

export default {
  tabs: { move: "Der Zug", pairs: "Alle Paare" },
  page: {
    question: "Gleich viele – und das ohne zu zählen?",
    intro:
      "Bilde Paare! Eine Zuordnung, bei der auf beiden Seiten jede Partition genau einen Partner hat, heißt [[bijection|Bijektion]].",
  },
  whyPairing:
    "Ob eine Zuordnung eine Bijektion ist, siehst du rückwärts: Führt jedes Ergebnis dorthin zurück, wo es herkam, dann teilen sich keine zwei Eingaben ein Ergebnis. Werden manche möglichen Ergebnisse nie erreicht, ist die Zuordnung nur eine **Injektion** und beweist, dass die erste Familie höchstens so groß ist.",
  tryThis: [
    "Gib der Abbildung etwas, das sie nicht nehmen kann. An welchen Kästchen stört sie sich?",
    "Drück „Ergebnisse verdecken“, nimm eine zufällige Eingabe und schaffe drei Treffer in Folge. Versuch es dann rückwärts.",
  ],
  map: "Abbildung",
  backwards: "Rückwärts",
  kinds: { partition: "Partition", composition: "Komposition", signs: "Zeichen" },
  cell: "Kästchen",
  groupSize: "Verschmelzen zu je",
  tooManyCells: (most) =>
    `Bei mehr als ${whole(most)} Kästchen gibt es keine Einzelschritte. „Abspielen“ zeigt das Ergebnis.`,
  result: (text) => `Das Ergebnis ist ${text}.`,
  guess: "Dein Tipp",
  buildImage: "Baue das Ergebnis, das du erwartest, und spiele dann ab.",
  matched: "✓ Es stimmt: gut vorhergesagt!",
  missed: (text) => `✗ Nicht ganz: Heraus kommt ${text}.`,
  missedSize: (text, size, guessed) =>
    `✗ Nicht ganz: Heraus kommt ${text} mit ${whole(size)} Kästchen. Du hast ${whole(guessed)}.`,
  predictPairs: "Schreib beide Familien auf. Finden alle einen Partner?",
  pairingSummary: (pairs, missed) => {
    if (pairs + missed === 0) return "Beide Familien sind leer.";
    const all = counted(pairs, "Paar", "Paare");
    return missed > 0
      ? `${all}; nie erreicht (×): ${whole(missed)}.`
      : `${all}, nichts bleibt übrig. Wähle eins aus.`;
  },
  notReached: (text) => `${text}: nie erreicht`,
  withCell: (text, cell) => `${text}, Kästchen ${cell}`,
  withBlock: (text, k, d, cell) => `${text} und ein ${k}×${d}-Block, Kästchen ${cell}`,
  compare: (other) => `Mit ${other} vergleichen`,
  differences: (differing, all) =>
    differing === 0
      ? "Für dieses n stimmen beide Abbildungen überein. Probier ein anderes."
      : `Bei ${whole(differing)} von ${whole(all)} unterscheiden sich die Abbildungen: Ihre Linien sind dick.`,
  oneMore: "Eine weitere hat ihre eigene Seite:",
  franklin: "Franklins Zug",
} satisfies typeof en;
