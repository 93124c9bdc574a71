import type en from "../../en/series/view";
import { amount } from "../../en/series/view";
import { counted, whole } from "../../format";
import page from "./page";

export default {
  page,
  tabs: { stamps: "Marken", coins: "Münzen", distinct: "Partitionen", free: "Eigene Exponenten" },
  rule: "Welche Teile",
  kinds: {
    distinct: "Verschiedene Teile",
    copies: "Höchstens d-mal",
    unlimited: "Unbegrenzt",
    odd: "Ungerade Teile",
  },
  rules: {
    distinct: "Jeder Teil kommt einmal oder gar nicht vor.",
    copies: "Jeder Teil kommt bis zu d-mal vor.",
    unlimited: "Jeder Teil kommt beliebig oft vor.",
    odd: "Jeder ungerade Teil kommt beliebig oft vor.",
  },
  yours: { stamps: "Deine Marken", coins: "Deine Münzen", free: "Deine Faktoren" },
  add: { stamps: "Marke", coins: "Münze", free: "Faktor" },
  factor: (place) => `Faktor ${place}`,
  remove: (place) => `Faktor ${place} entfernen`,
  valueOf: (place) => `Wert in Faktor ${place}`,
  copiesOf: (place) => `Anzahl in Faktor ${place}`,
  exponentsOf: (place) => `Exponenten ${place}`,
  copiesHint: "Wie viele du hast. Leer heißt: beliebig viele.",
  partsUpTo: "Teile bis",
  postage: "Porto",
  upTo: "Zeige bis",
  z: "Womit jeder Teil markiert wird",
  zChoices: { "1": "Zählen", z: "Nach Teilen (z)", "-1": "z = −1" },
  product: "Das Produkt",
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
    predict: "Was ergeben die Klammern ausmultipliziert? Rate, dann spiele ab.",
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
    title: (count, total, length, soFar) =>
      `${soFar ? "Bisher " : ""}${count === undefined ? "?" : amount(count)} ${count === 1n ? "Möglichkeit" : "Möglichkeiten"} für ${whole(total)}${length === null ? "" : ` mit ${counted(length, "Teil", "Teilen")}`}`,
    from: {
      distinct: (largest) => ` aus verschiedenen Teilen bis ${largest}`,
      copies: (largest, d) => ` aus Teilen bis ${largest}, jeder höchstens ${whole(d)}-mal`,
      unlimited: (largest) => ` aus Teilen bis ${largest}`,
      odd: (largest) => ` aus ungeraden Teilen bis ${largest}`,
    },
    allowUpTo: (largest) => `Teile bis ${largest} erlauben`,
    soFar: (used, all) => `Mit ${used} von ${counted(all, "Faktor", "Faktoren")}.`,
    hint: "Wähle eine, um ihre Terme zu markieren.",
    none: "Keine Auswahl von Termen ergibt das.",
    cancel: (even, odd, left) =>
      `${amount(even)} gerade − ${amount(odd)} ungerade = ${amount(left)}`,
    franklin: "Paare bilden",
    open: (sum) => `${sum} in der Ferrers-Ansicht öffnen`,
    anyLength: "Beliebig viele Teile",
  },
} satisfies typeof en;
