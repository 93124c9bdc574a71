import type en from "../../en/count/view";
import { counted, listed, whole } from "../../format";

export default {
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
} satisfies typeof en;
