import type en from "../../en/count/view";
import { counted, listed, whole } from "../../format";

export default {
  tabs: {
    number: "Die Zahl",
    steps: "Schritt für Schritt",
    triangle: "Dreieck",
    growth: "Wachstum",
    remainders: "Reste",
  },
  outOfRange: (least, most) => `Hier geht n von ${least} bis ${whole(most)}.`,
  methods: {
    coins: "Münztabelle",
    euler: "Eulers Rekursion",
    divisors: "Teilersummen",
    rademacher: "Rademachers Reihe",
  },
  number: {
    presets: "Beispiele",
    race: "Wettlauf",
    copy: "Alle Ziffern kopieren",
    allDigits: "Alle Ziffern",
    digits: "Ziffern",
    time: "Berechnet in",
    estimate: "Hardy–Ramanujan",
    tooHigh: (share) => `${share} % zu hoch`,
    allOfThem: "Hier ist jede einzelne.",
    someOfThem: "Hier sind zehn davon, zufällig gezogen.",
    everyDigit: (digits) => `Das sind alle ${whole(digits)} Ziffern.`,
    ask: "Wie viele Ziffern erwartest du?",
    browse: "In der Liste blättern",
    summary: (n, size, digits) =>
      `p(${whole(n)}) ist ${size} und hat ${counted(digits, "Ziffer", "Ziffern")}.`,
  },
  race: {
    lanes: ["Münzen", "Euler", "Teiler", "Rademacher"],
    method: "Verfahren",
    milliseconds: "Millisekunden",
    watch: "Wie machen sie das?",
    hint: "Vier Verfahren, und keines zählt Partitionen auf. Welches ist am schnellsten?",
    agree: (count) =>
      count === 1
        ? "So weit kommt nur ein Verfahren."
        : `Alle ${count} finden dieselbe Zahl, auf diesem Gerät in diesen Zeiten.`,
    disagree: "Die Verfahren widersprechen sich, also hat das Programm einen Fehler.",
  },
  triangle: {
    label: "Das Dreieck der P(n,k). Mit den Pfeiltasten wählst du ein Feld.",
    everything: "Ganze Rekursion",
    summary: (n, k, count, parents) =>
      `${n} hat ${counted(count, "Partition", "Partitionen")} in ${counted(k, "Teil", "Teile")}${parents.length > 0 ? `: ${parents.map(whole).join(" plus ")}` : ""}.`,
    ask: (n, k) => `Wie groß ist P(${n},${k})?`,
    kinds: { first: "mit einer 1", second: "ohne 1" },
    first: (n, k) => `PL(${n},${k}) mit angehängter 1`,
    second: (n, k) => `PL(${n},${k}), jeder Teil plus 1`,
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
    scale: "Darstellung",
    scales: { log: "Logarithmisch", linear: "Linear", error: "Fehler" },
    captions: {
      log: "Auf dieser Skala ist exponentielles Wachstum eine Gerade. p(n) biegt immer weiter davon ab.",
      linear: "p(n) schießt in die Höhe, aber beide Schranken verlassen das Bild noch früher.",
    },
    range: "Größtes n",
    ask: "Wo verläuft p(n), und wie nah kommt eine Formel heran? Skizziere deine Vermutung.",
    tooHighBy: "zu hoch um",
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
    ask: "Findest du ein Muster? Was würde es über p(n) sagen?",
    nothing: "Keine Zeile besteht nur aus Nullen. Probiere einen anderen Teiler.",
    leaves: (modulus, remainder) =>
      remainder === 0
        ? `ist durch ${modulus} teilbar.`
        : `lässt beim Teilen durch ${modulus} den Rest ${remainder}.`,
    piles: (modulus) => `Nach [[dyson|Dyson-Rang]] mod ${modulus} verteilt:`,
    even: "✓ gleich große Stapel",
    uneven: "ungleiche Stapel",
  },
} satisfies typeof en;
