import { catalogue } from "../../words/catalogue";
import { counted, listed, roughly, whole } from "../../words/format";

/** A time in a fitting unit. A `single` reading of the clock says nothing below a millisecond. */
export function duration(milliseconds: number, single = false): string {
  if (milliseconds >= 1000) return `${roughly(milliseconds / 1000, 2)} s`;
  if (milliseconds >= 1) return `${roughly(milliseconds, 2)} ms`;
  return single ? "< 1 ms" : `${roughly(milliseconds * 1000, 2)} µs`;
}

export const words = catalogue(
  {
    name: "Partition numbers",
    part: "Part of this view",
    tabs: {
      number: "The number",
      steps: "Step by step",
      triangle: "Triangle",
      growth: "Growth",
      remainders: "Remainders",
    },
    methods: {
      coins: "Coin table",
      euler: "Euler’s recurrence",
      divisors: "Divisor sums",
      rademacher: "Rademacher’s series",
    },
    number: {
      presets: "Examples",
      answer: "The number of partitions",
      copy: "Copy all digits",
      allDigits: "All digits",
      digits: "Digits",
      roughly: "In short",
      time: "Worked out in",
      estimate: "Hardy–Ramanujan",
      tooHigh: (share: string) => `${share}% too high`,
      allOfThem: (count: number): string => (count === 1 ? "Here it is." : "Here they all are."),
      someOfThem: "Here are ten of them, drawn at random.",
      browse: "Browse the list",
      summary: (n: number, size: string, digits: number) =>
        `p(${whole(n)}) is ${size}, with ${counted(digits, "digit", "digits")}.`,
    },
    race: {
      title: "Four ways to get there",
      method: "Method",
      milliseconds: "Milliseconds",
      start: "Race them",
      watch: "Watch it step by step",
      onlyUpTo: (limit: number) => `only up to ${whole(limit)}`,
      hint: "None of them lists a single partition. Which is the fastest for this n?",
      agree: (count: number) =>
        count === 1
          ? "Only one method gets this far."
          : `All ${count} found the same number, digit for digit. The times were measured on this device.`,
      disagree: "The methods disagree, so the program has a fault.",
    },
    triangle: {
      label: "The triangle of P(n,k). The arrow keys choose a cell.",
      everything: "Whole recursion",
      summary: (n: number, k: number, count: number, parents: number[]) =>
        `${n} has ${counted(count, "partition", "partitions")} into ${counted(k, "part", "parts")}${parents.length > 0 ? `: ${parents.map(whole).join(" plus ")}` : ""}.`,
      endInOne: (count: number) => `${counted(count, "ends", "end")} in a 1`,
      noOne: (count: number) => `${counted(count, "has", "have")} no 1`,
      appended: (n: number, k: number) => `The list $\\mathrm{PL}(${n},${k})$, with a 1 appended.`,
      raised: (n: number, k: number) =>
        `The list $\\mathrm{PL}(${n},${k})$, with each part raised by 1.`,
      more: (count: number) => `and ${whole(count)} more`,
      tooManyParts: (n: number, k: number) =>
        `Every part is at least 1, so ${n} cannot be split into ${k} parts.`,
      bijection: "Watch the cells move",
    },
    growth: {
      curves: {
        logCount: "$p(n)$",
        logEstimate: "Hardy–Ramanujan",
        logFibonacci: "Fibonacci $F(n+1)$",
        logCompositions: "Compositions $2^{n-1}$",
      },
      label: (n: number) =>
        `p(n) up to ${whole(n)}. It stays far below the Fibonacci numbers and the powers of 2, and just below the estimate of Hardy and Ramanujan.`,
      scale: "Scale",
      scales: { log: "Logarithmic", linear: "Linear" },
      captions: {
        log: "On this scale exponential growth is a straight line. p(n) keeps bending away from it.",
        linear: "p(n) shoots up, but both upper bounds leave the picture sooner.",
      },
      range: "Largest n",
      at: (n: number) => `At n = ${whole(n)}`,
      errorTitle: "Relative error of the estimate",
      errorAt: (n: number, share: string) =>
        `At n = ${whole(n)} the estimate is ${share} too high.`,
    },
    remainders: {
      title: (modulus: number) => `What p(n) leaves when divided by ${modulus}`,
      keys: "The arrow keys choose a cell.",
      modulus: "Divide by",
      period: "Rows",
      found: (names: string[], modulus: number) =>
        `Nothing but zeros: every ${listed(names)} shown is divisible by ${modulus}.`,
      nothing: "No row is all zeros. Try another divisor.",
      leaves: (modulus: number, remainder: number) =>
        remainder === 0
          ? `is divisible by ${modulus}.`
          : `leaves ${remainder} when divided by ${modulus}.`,
      piles: (modulus: number) =>
        `Deal its partitions into ${modulus} piles by the remainder of their Dyson rank: the largest part minus the number of parts.`,
      pilesLabel: "Piles by Dyson rank",
      pile: "Pile",
      partitions: "Partitions",
      even: (modulus: number) => `✓ ${modulus} equal piles.`,
      uneven: "The piles are not equal.",
    },
  },
  {
    name: "Partitionszahlen",
    part: "Teil dieser Ansicht",
    tabs: {
      number: "Die Zahl",
      steps: "Schritt für Schritt",
      triangle: "Dreieck",
      growth: "Wachstum",
      remainders: "Reste",
    },
    methods: {
      coins: "Münztabelle",
      euler: "Eulers Rekursion",
      divisors: "Teilersummen",
      rademacher: "Rademachers Reihe",
    },
    number: {
      presets: "Beispiele",
      answer: "Die Anzahl der Partitionen",
      copy: "Alle Ziffern kopieren",
      allDigits: "Alle Ziffern",
      digits: "Ziffern",
      roughly: "Kurz",
      time: "Berechnet in",
      estimate: "Hardy–Ramanujan",
      tooHigh: (share) => `${share} % zu hoch`,
      allOfThem: (count) => (count === 1 ? "Hier ist sie." : "Hier sind sie alle."),
      someOfThem: "Hier sind zehn davon, zufällig gezogen.",
      browse: "In der Liste blättern",
      summary: (n, size, digits) =>
        `p(${whole(n)}) ist ${size} und hat ${counted(digits, "Ziffer", "Ziffern")}.`,
    },
    race: {
      title: "Vier Wege zum Ziel",
      method: "Verfahren",
      milliseconds: "Millisekunden",
      start: "Wettlauf starten",
      watch: "Schritt für Schritt ansehen",
      onlyUpTo: (limit) => `nur bis ${whole(limit)}`,
      hint: "Keiner zählt auch nur eine Partition auf. Welcher ist für dieses n der schnellste?",
      agree: (count) =>
        count === 1
          ? "So weit kommt nur ein Verfahren."
          : `Alle ${count} finden dieselbe Zahl, Ziffer für Ziffer. Die Zeiten wurden auf diesem Gerät gemessen.`,
      disagree: "Die Verfahren widersprechen sich, also hat das Programm einen Fehler.",
    },
    triangle: {
      label: "Das Dreieck der P(n,k). Mit den Pfeiltasten wählst du ein Feld.",
      everything: "Ganze Rekursion",
      summary: (n, k, count, parents) =>
        `${n} hat ${counted(count, "Partition", "Partitionen")} in ${counted(k, "Teil", "Teile")}${parents.length > 0 ? `: ${parents.map(whole).join(" plus ")}` : ""}.`,
      endInOne: (count) => `${counted(count, "endet", "enden")} auf eine 1`,
      noOne: (count) => `${counted(count, "hat", "haben")} keine 1`,
      appended: (n, k) => `Die Liste $\\mathrm{PL}(${n},${k})$ mit angehängter 1.`,
      raised: (n, k) => `Die Liste $\\mathrm{PL}(${n},${k})$, jeder Teil um 1 erhöht.`,
      more: (count) => `und ${whole(count)} weitere`,
      tooManyParts: (n, k) =>
        `Jeder Teil ist mindestens 1, also lässt sich ${n} nicht in ${k} Teile zerlegen.`,
      bijection: "Sieh die Kästchen wandern",
    },
    growth: {
      curves: {
        logCount: "$p(n)$",
        logEstimate: "Hardy–Ramanujan",
        logFibonacci: "Fibonacci $F(n+1)$",
        logCompositions: "Kompositionen $2^{n-1}$",
      },
      label: (n) =>
        `p(n) bis ${whole(n)}. Es bleibt weit unter den Fibonacci-Zahlen und den Zweierpotenzen und knapp unter der Schätzung von Hardy und Ramanujan.`,
      scale: "Skala",
      scales: { log: "Logarithmisch", linear: "Linear" },
      captions: {
        log: "Auf dieser Skala ist exponentielles Wachstum eine Gerade. p(n) biegt immer weiter davon ab.",
        linear: "p(n) schießt in die Höhe, aber beide Schranken verlassen das Bild noch früher.",
      },
      range: "Größtes n",
      at: (n) => `Bei n = ${whole(n)}`,
      errorTitle: "Relativer Fehler der Schätzung",
      errorAt: (n, share) => `Bei n = ${whole(n)} liegt die Schätzung um ${share} zu hoch.`,
    },
    remainders: {
      title: (modulus) => `Der Rest von p(n) beim Teilen durch ${modulus}`,
      keys: "Mit den Pfeiltasten wählst du ein Feld.",
      modulus: "Teilen durch",
      period: "Zeilen",
      found: (names, modulus) =>
        `Lauter Nullen: Jedes gezeigte ${listed(names)} ist durch ${modulus} teilbar.`,
      nothing: "Keine Zeile besteht nur aus Nullen. Probiere einen anderen Teiler.",
      leaves: (modulus, remainder) =>
        remainder === 0
          ? `ist durch ${modulus} teilbar.`
          : `lässt beim Teilen durch ${modulus} den Rest ${remainder}.`,
      piles: (modulus) =>
        `Verteile die Partitionen auf ${modulus} Stapel, nach dem Rest ihres Dyson-Rangs: größter Teil minus Anzahl der Teile.`,
      pilesLabel: "Stapel nach Dyson-Rang",
      pile: "Stapel",
      partitions: "Partitionen",
      even: (modulus) => `✓ ${modulus} gleich große Stapel.`,
      uneven: "Die Stapel sind nicht gleich groß.",
    },
  },
);
