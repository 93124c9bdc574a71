// What the four methods say as they are stepped.
import { catalogue } from "../../words/catalogue";
import { counted, whole } from "../../words/format";

const EULER = "p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots";
const DIVISORS =
  "n \\cdot p(n) = \\sigma(1)\\,p(n-1) + \\sigma(2)\\,p(n-2) + \\cdots + \\sigma(n)\\,p(0)";

export const stepWords = catalogue(
  {
    start: "It all starts from p(0) = 1: there is one way to write 0, the empty sum.",
    found: (n: number, value: number, terms: number) =>
      `p(${n}) = ${whole(value)}, from ${counted(terms, "earlier number", "earlier numbers")}.`,
    coins: {
      label: (n: number) => `The coin table for the amounts 0 to ${n}.`,
      amount: "amount to pay",
      coins: "coins",
      none: "none",
      start: "With no coins there is one way to pay 0, and no way to pay anything else.",
      wrongStart:
        "A row of ones says that every amount can be paid already, as if the coin 1 were in.",
      step: (coin: number, amount: number, without: number, rest: number, ways: number) =>
        `To pay ${amount}, use no ${coin} (${counted(without, "way", "ways")}), or use one and pay the other ${amount - coin} (${counted(rest, "way", "ways")}): ${whole(ways)} in all.`,
      done: (n: number, ways: number) => `So p(${n}) = ${whole(ways)}.`,
      wrong: (n: number) => `That is not p(${n}).`,
      misprintSwitch: "Start with all ones",
      misprint:
        "Some handouts start the table as all ones and then begin with the coin 1. That counts the 1s twice, and gives 67 for $n = 8$ instead of 22.",
    },
    euler: {
      formula: EULER,
      label: "Arcs lead to each p(n) from the numbers 1, 2, 5, 7, 12 and 15 places before it.",
      back: "back by",
      weight: "sign",
    },
    divisors: {
      formula: DIVISORS,
      label:
        "Arcs lead to each p(n) from all numbers before it, each weighted by a sum of divisors.",
      back: "back by m",
      weight: "σ(m)",
    },
    rademacher: {
      label: (n: number) => `How far the sums of Rademacher’s series are from p(${whole(n)}).`,
      distance: "distance from p(n)",
      bound: "guaranteed bound",
      band: "below ½: rounds to p(n)",
      terms: "terms added",
      term: "Term",
      sum: "Sum so far",
      sums: "Terms and sums",
      start: "No term yet. The first will do nearly all the work.",
      step: (terms: number, distance: string) =>
        `After ${counted(terms, "term", "terms")} the sum is off by ${distance}.`,
      tooFar: "Rounding would give a wrong number.",
      unproved: "It rounds to the right number, but the bound cannot promise that yet.",
      proved: "The bound is below ½, so rounding is certain to give p(n).",
    },
  },
  {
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
      wrong: (n) => `Das ist nicht p(${n}).`,
      misprintSwitch: "Mit lauter Einsen starten",
      misprint:
        "Manche Arbeitsblätter füllen die Tabelle zuerst mit Einsen und beginnen dann mit der Münze 1. So zählen die Einsen doppelt, und für $n = 8$ kommt 67 statt 22 heraus.",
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
  },
);
