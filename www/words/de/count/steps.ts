import type en from "../../en/count/steps";
import { DIVISORS, EULER } from "../../en/count/steps";
import { counted, whole } from "../../format";

export default {
  start: "Alles beginnt mit p(0) = 1: Die 0 lässt sich auf eine Art schreiben, als leere Summe.",
  found: (n, value, terms) =>
    `p(${n}) = ${whole(value)}, aus ${counted(terms, "früheren Zahl", "früheren Zahlen")}.`,
  coins: {
    label: (n) => `Die Münztabelle für die Beträge 0 bis ${n}.`,
    amount: "zu zahlender Betrag",
    coins: "Münzen",
    none: "keine",
    start: "Ohne Münzen kannst du 0 auf eine Art bezahlen und sonst gar nichts.",
    wrongStart:
      "Eine Zeile aus Einsen behauptet, jeder Betrag sei schon bezahlbar, als wäre die Münze 1 bereits dabei.",
    step: (coin, amount, without, rest, ways) =>
      `Bezahle ${amount} ohne eine ${coin} (${counted(without, "Art", "Arten")}) oder nimm eine und bezahle den Rest ${amount - coin} (${counted(rest, "Art", "Arten")}): zusammen ${whole(ways)}.`,
    done: (n, ways) => `Also ist p(${n}) = ${whole(ways)}.`,
    wrong: (n) => `Das ist nicht p(${n}): Die Einsen zählen doppelt.`,
    misprintSwitch: "Mit lauter Einsen starten",
  },
  euler: {
    formula: EULER,
    label:
      "Zu jedem p(n) führen Bögen von den Zahlen, die 1, 2, 5, 7, 12 und 15 Plätze davor stehen.",
    back: "Abstand",
    weight: "Vorzeichen",
  },
  divisors: {
    formula: DIVISORS,
    label:
      "Zu jedem p(n) führen Bögen von allen Zahlen davor, jede mit einer Teilersumme gewichtet.",
    back: "Abstand m",
    weight: "σ(m)",
  },
  rademacher: {
    label: (n) => `Wie weit die Summen von Rademachers Reihe von p(${whole(n)}) entfernt sind.`,
    distance: "Abstand zu p(n)",
    bound: "garantierte Schranke",
    band: "unter ½: rundet auf p(n)",
    terms: "addierte Glieder",
    term: "Glied",
    sum: "Summe bis hier",
    sums: "Glieder und Summen",
    start: "Noch kein Glied. Das erste erledigt fast die ganze Arbeit.",
    step: (terms, distance) =>
      `Nach ${counted(terms, "Glied", "Gliedern")} liegt die Summe um ${distance} daneben.`,
    tooFar: "Runden ergäbe eine falsche Zahl.",
    unproved: "Gerundet stimmt sie, aber die Schranke kann das noch nicht garantieren.",
    proved: "Die Schranke liegt unter ½, also ergibt Runden sicher p(n).",
  },
} satisfies typeof en;
