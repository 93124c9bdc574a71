import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

/** From 2 up. */
const NUMERALS = {
  en: ["two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"],
  de: ["zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn"],
};

export const words = catalogue(
  {
    name: "Bijections",
    page: {
      question: "How can two counts be equal without counting?",
      intro:
        "Pair the two families off. A rule that gives everything on both sides exactly one partner is a **bijection**. These just move cells.",
    },
    whyPairing:
      "To see that a rule is a bijection, run it backwards: if every result leads back to where it came from, no two inputs share a result. If some possible results are never reached, the rule is only an **injection**, and proves that the first family is at most as large.",
    tryThis: [
      "Give the map an input it cannot take. Which cells does it object to?",
      "Switch on “Predict first”, take a random input, and get three right in a row. Then try it backwards.",
    ],
    map: "Map",
    backwardsName: (name: string) => `${name}, backwards`,
    direction: "Direction",
    directions: { forward: "Forwards", backward: "Backwards" },
    kinds: { partition: "Partition", composition: "Composition", signs: "Signs" },
    cell: "Cell",
    groupSize: "Merge in groups of",
    tooManyCells: (most: number) =>
      `Past ${whole(most)} cells there are no single steps. Play shows the result.`,
    result: (text: string) => `The result is ${text}.`,
    predict: "Predict first",
    guess: "Your guess",
    buildImage: "Build the result you expect, then press Play.",
    matched: "✓ It matches: well predicted!",
    missed: (text: string) => `✗ Not quite: the map gives ${text}.`,
    missedSize: (text: string, size: number, guessed: number) =>
      `✗ Not quite: the map gives ${text}, with ${counted(size, "cell", "cells")}. You have ${whole(guessed)}.`,
    allOf: "All pairs for",
    powers: (power: string, part: number, copies: number) =>
      `${power} means ${NUMERALS.en[copies - 2] ?? whole(copies)} ${part}s.`,
    pairingSummary: (pairs: number, missed: number): string => {
      if (pairs + missed === 0) return "Both families are empty.";
      const all = counted(pairs, "pair", "pairs");
      return missed > 0
        ? `${all}, and ${whole(missed)} never reached (×).`
        : `${all}, none left over. Select one to play it.`;
    },
    notReached: (text: string) => `${text}: never reached`,
    withCell: (text: string, cell: number) => `${text}, cell ${cell}`,
    withBlock: (text: string, k: number, d: number, cell: number) =>
      `${text} and a ${k}×${d} block, cell ${cell}`,
    compare: (other: string) => `Compare with ${other}`,
    differences: (differing: number, all: number) =>
      differing === 0
        ? "For this n the two maps agree. Try another."
        : `The two maps disagree on ${whole(differing)} of ${whole(all)}: the ones with heavy lines.`,
    oneMore: "One more has a page of its own:",
    franklin: "Franklin’s move",
  },
  {
    name: "Bijektionen",
    page: {
      question: "Gleich viele – und das ohne zu zählen?",
      intro:
        "Bilde Paare! Eine Zuordnung, bei der auf beiden Seiten jede Partition genau einen Partner hat, heißt **Bijektion**. Die Zuordnungen hier verschieben nur Kästchen.",
    },
    whyPairing:
      "Ob eine Zuordnung eine Bijektion ist, siehst du rückwärts: Führt jedes Ergebnis dorthin zurück, wo es herkam, dann teilen sich keine zwei Eingaben ein Ergebnis. Werden manche möglichen Ergebnisse nie erreicht, ist die Zuordnung nur eine **Injektion** und beweist, dass die erste Familie höchstens so groß ist.",
    tryThis: [
      "Gib der Abbildung etwas, das sie nicht nehmen kann. An welchen Kästchen stört sie sich?",
      "Schalte „Erst vorhersagen“ ein, nimm eine zufällige Eingabe und schaffe drei Treffer in Folge. Versuch es dann rückwärts.",
    ],
    map: "Abbildung",
    backwardsName: (name) => `${name}, rückwärts`,
    direction: "Richtung",
    directions: { forward: "Vorwärts", backward: "Rückwärts" },
    kinds: { partition: "Partition", composition: "Komposition", signs: "Zeichen" },
    cell: "Kästchen",
    groupSize: "Verschmelzen zu je",
    tooManyCells: (most) =>
      `Bei mehr als ${whole(most)} Kästchen gibt es keine Einzelschritte. „Abspielen“ zeigt das Ergebnis.`,
    result: (text) => `Das Ergebnis ist ${text}.`,
    predict: "Erst vorhersagen",
    guess: "Dein Tipp",
    buildImage: "Baue das Ergebnis, das du erwartest, und spiele dann ab.",
    matched: "✓ Es stimmt: gut vorhergesagt!",
    missed: (text) => `✗ Nicht ganz: Heraus kommt ${text}.`,
    missedSize: (text, size, guessed) =>
      `✗ Nicht ganz: Heraus kommt ${text} mit ${whole(size)} Kästchen. Du hast ${whole(guessed)}.`,
    allOf: "Alle Paare für",
    powers: (power, part, copies) =>
      `${power} heißt ${NUMERALS.de[copies - 2] ?? `${whole(copies)}-`}mal die ${part}.`,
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
  },
);
