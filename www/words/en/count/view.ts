import { counted, listed, whole } from "../../format";

export default {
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
    errorAt: (n: number, share: string) => `At n = ${whole(n)} the estimate is ${share} too high.`,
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
};
