import { catalogue } from "../../words/catalogue";
import { counted, roughly, whole } from "../../words/format";

const amount = (count: bigint): string =>
  count < 1e15 && count > -1e15 ? whole(count) : `≈ ${roughly(count, 4)}`;

export const words = catalogue(
  {
    name: "Stamps and series",
    kind: "What to build from",
    kinds: {
      stamps: "Stamps",
      coins: "Coins",
      distinct: "Distinct parts",
      copies: "At most d copies",
      unlimited: "Unlimited",
      odd: "Odd parts",
      free: "Your own exponents",
    },
    rules: {
      distinct: "Each part is used once or not at all.",
      copies: "Each part is used up to d times.",
      unlimited: "Each part is used as often as you like.",
      odd: "Each odd part is used as often as you like.",
    },
    add: { stamps: "Stamp", coins: "Coin", free: "Factor" },
    factor: (place: number) => `Factor ${place}`,
    remove: (place: number) => `Remove factor ${place}`,
    valueOf: (place: number) => `Value in factor ${place}`,
    copiesOf: (place: number) => `Copies in factor ${place}`,
    exponentsOf: (place: number) => `Exponents ${place}`,
    copiesHint: "How many you have. Leave it empty for any number.",
    partsUpTo: "Parts up to",
    mostCopies: "d",
    postage: "Postage",
    total: "Total",
    upTo: "Show to",
    z: "What each part is marked with",
    zChoices: { "1": "Count", z: "By parts (z)", "-1": "z = −1" },
    power: "Power of q",
    unsettled: "More factors would change those past the dashed line.",
    barsLabel: (shown: number) =>
      `The coefficients of the powers of q from 0 to ${whole(shown)}, as bars.`,
    gridLabel:
      "The coefficients in a grid: a column for each power of q, a row for each power of z. The arrow keys choose a cell.",
    columns: [
      "Ways",
      "With an even number of parts",
      "With an odd number of parts",
      "Coefficient for z = −1",
    ],
    offers: {
      copies: (value: number, copies: number | null) =>
        copies === null
          ? `Now ${whole(value)} may be used, any number of times.`
          : copies === 0
            ? `There is no ${whole(value)} to use, so this factor is 1.`
            : `Now ${whole(value)} may be used, ${copies === 1 ? "once" : `up to ${whole(copies)} times`}.`,
      exponents: (exponents: number[]) =>
        `This factor offers ${counted(exponents.length, "exponent", "exponents")}.`,
    },
    captions: {
      start: "With no factor yet, there is one way to make 0: take nothing.",
      step: {
        "1": "Each term shifts a copy of the bars, and the copies pile up.",
        z: "Each part that is taken moves a way to the right, and one row down.",
        "-1": "Each part flips the sign of the shifted copy, and opposite bars cancel.",
      },
      done: {
        "1": "Each bar counts the ways to make its total. Select one to see them.",
        z: "The exponent of q is the total, and that of z the number of parts. Select a cell.",
        "-1": "A way counts +1 if its number of parts is even, and −1 if it is odd.",
      },
    },
    ways: {
      title: (count: bigint, total: number, length: number | null) =>
        `${amount(count)} ${count === 1n ? "way" : "ways"} to make ${whole(total)}${length === null ? "" : ` with ${counted(length, "part", "parts")}`}`,
      soFar: (used: number, all: number) =>
        `With ${used} of the ${counted(all, "factor", "factors")}.`,
      hint: "Choose one to mark its term in each factor.",
      none: "No choice of terms gives this.",
      cancel: (even: bigint, odd: bigint, left: bigint) =>
        `${amount(even)} even − ${amount(odd)} odd = ${amount(left)}`,
      franklin: "See how Franklin’s move pairs them off",
      open: (sum: string) => `Open ${sum} in the Ferrers view`,
      anyLength: "Any number of parts",
      earlier: "Earlier ways",
      later: "Later ways",
    },
  },
  {
    name: "Marken und Reihen",
    kind: "Woraus gebaut wird",
    kinds: {
      stamps: "Briefmarken",
      coins: "Münzen",
      distinct: "Verschiedene Teile",
      copies: "Höchstens d-mal",
      unlimited: "Unbegrenzt",
      odd: "Ungerade Teile",
      free: "Eigene Exponenten",
    },
    rules: {
      distinct: "Jeder Teil kommt einmal oder gar nicht vor.",
      copies: "Jeder Teil kommt bis zu d-mal vor.",
      unlimited: "Jeder Teil kommt beliebig oft vor.",
      odd: "Jeder ungerade Teil kommt beliebig oft vor.",
    },
    add: { stamps: "Marke", coins: "Münze", free: "Faktor" },
    factor: (place) => `Faktor ${place}`,
    remove: (place) => `Faktor ${place} entfernen`,
    valueOf: (place) => `Wert in Faktor ${place}`,
    copiesOf: (place) => `Anzahl in Faktor ${place}`,
    exponentsOf: (place) => `Exponenten ${place}`,
    copiesHint: "Wie viele du hast. Leer heißt: beliebig viele.",
    partsUpTo: "Teile bis",
    mostCopies: "d",
    postage: "Porto",
    total: "Summe",
    upTo: "Zeige bis",
    z: "Womit jeder Teil markiert wird",
    zChoices: { "1": "Zählen", z: "Nach Teilen (z)", "-1": "z = −1" },
    power: "Exponent von q",
    unsettled: "Hinter der gestrichelten Linie würden weitere Faktoren noch etwas ändern.",
    barsLabel: (shown) =>
      `Die Koeffizienten der Potenzen von q von 0 bis ${whole(shown)} als Säulen.`,
    gridLabel:
      "Die Koeffizienten im Gitter: eine Spalte für jede Potenz von q, eine Zeile für jede Potenz von z. Mit den Pfeiltasten wählst du ein Feld.",
    columns: [
      "Möglichkeiten",
      "Mit gerade vielen Teilen",
      "Mit ungerade vielen Teilen",
      "Koeffizient für z = −1",
    ],
    offers: {
      copies: (value, copies) =>
        copies === null
          ? `Jetzt ist die ${whole(value)} erlaubt, beliebig oft.`
          : copies === 0
            ? `Es gibt keine ${whole(value)}, also ist dieser Faktor 1.`
            : `Jetzt ist die ${whole(value)} erlaubt, ${copies === 1 ? "einmal" : `bis zu ${whole(copies)}-mal`}.`,
      exponents: (exponents) =>
        `Dieser Faktor bietet ${counted(exponents.length, "Exponenten", "Exponenten")} an.`,
    },
    captions: {
      start: "Noch ohne Faktor gibt es eine Möglichkeit für die 0: nichts nehmen.",
      step: {
        "1": "Jeder Term verschiebt eine Kopie der Säulen, und die Kopien stapeln sich.",
        z: "Jeder genommene Teil rückt eine Möglichkeit nach rechts und eine Zeile tiefer.",
        "-1": "Jeder Teil dreht das Vorzeichen der verschobenen Kopie um, und Gegensätze heben sich auf.",
      },
      done: {
        "1": "Jede Säule zählt die Möglichkeiten für ihre Summe. Wähle eine, um sie zu sehen.",
        z: "Der Exponent von q ist die Summe, der von z die Anzahl der Teile. Wähle ein Feld.",
        "-1": "Eine Möglichkeit zählt +1 bei gerade vielen Teilen und −1 bei ungerade vielen.",
      },
    },
    ways: {
      title: (count, total, length) =>
        `${amount(count)} ${count === 1n ? "Möglichkeit" : "Möglichkeiten"} für ${whole(total)}${length === null ? "" : ` mit ${counted(length, "Teil", "Teilen")}`}`,
      soFar: (used, all) => `Mit ${used} von ${counted(all, "Faktor", "Faktoren")}.`,
      hint: "Wähle eine, um ihre Terme zu markieren.",
      none: "Keine Auswahl von Termen ergibt das.",
      cancel: (even, odd, left) =>
        `${amount(even)} gerade − ${amount(odd)} ungerade = ${amount(left)}`,
      franklin: "So bildet Franklins Zug die Paare",
      open: (sum) => `${sum} in der Ferrers-Ansicht öffnen`,
      anyLength: "Beliebig viele Teile",
      earlier: "Vorige Möglichkeiten",
      later: "Nächste Möglichkeiten",
    },
  },
);
