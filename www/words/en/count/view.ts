import { counted, listed, whole } from "../../format";

export default {
  tabs: {
    number: "The number",
    steps: "Step by step",
    triangle: "Triangle",
    growth: "Growth",
    remainders: "Remainders",
  },
  outOfRange: (least: number, most: number) => `Here n goes from ${least} to ${whole(most)}.`,
  methods: {
    coins: "Coin table",
    euler: "Euler’s recurrence",
    divisors: "Divisor sums",
    rademacher: "Rademacher’s series",
  },
  number: {
    presets: "Examples",
    race: "Race",
    copy: "Copy all digits",
    allDigits: "All digits",
    digits: "Digits",
    time: "Worked out in",
    estimate: "Hardy–Ramanujan",
    tooHigh: (share: string) => `${share}% too high`,
    allOfThem: "Here is every one.",
    someOfThem: "Here are ten of them, drawn at random.",
    everyDigit: (digits: number) => `These are all ${whole(digits)} digits.`,
    ask: "How many digits do you expect?",
    browse: "Browse the list",
    summary: (n: number, size: string, digits: number) =>
      `p(${whole(n)}) is ${size}, with ${counted(digits, "digit", "digits")}.`,
  },
  race: {
    lanes: ["Coins", "Euler", "Divisors", "Rademacher"],
    method: "Method",
    milliseconds: "Milliseconds",
    watch: "How do they work?",
    hint: "Four methods, and none lists a partition. Which is the fastest?",
    agree: (count: number) =>
      count === 1
        ? "Only one method gets this far."
        : `All ${count} found the same number, in these times on this device.`,
    disagree: "The methods disagree, so the program has a fault.",
  },
  triangle: {
    label: "The triangle of P(n,k). The arrow keys choose a cell.",
    everything: "Whole recursion",
    summary: (n: number, k: number, count: number, parents: number[]) =>
      `${n} has ${counted(count, "partition", "partitions")} into ${counted(k, "part", "parts")}${parents.length > 0 ? `: ${parents.map(whole).join(" plus ")}` : ""}.`,
    ask: (n: number, k: number) => `What is P(${n},${k})?`,
    kinds: { first: "with a 1", second: "without a 1" },
    first: (n: number, k: number) => `PL(${n},${k}), with a 1 appended`,
    second: (n: number, k: number) => `PL(${n},${k}), each part plus 1`,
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
    scale: "Plot",
    scales: { log: "Logarithmic", linear: "Linear", error: "Error" },
    captions: {
      log: "On this scale exponential growth is a straight line. p(n) keeps bending away from it.",
      linear: "p(n) shoots up, but both upper bounds leave the picture sooner.",
    },
    range: "Largest n",
    ask: "Where does p(n) run, and how close can a formula come? Sketch your guess.",
    tooHighBy: "too high by",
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
    ask: "Can you find a pattern? What would it say about p(n)?",
    nothing: "No row is all zeros. Try another divisor.",
    leaves: (modulus: number, remainder: number) =>
      remainder === 0
        ? `is divisible by ${modulus}.`
        : `leaves ${remainder} when divided by ${modulus}.`,
    piles: (modulus: number) => `Dealt by [[dyson|Dyson rank]] mod ${modulus}:`,
    even: "✓\u00a0equal\u00a0piles",
    uneven: "unequal piles",
  },
};
