// What the four methods say as they are stepped.
import { counted, whole } from "../../format";

export const EULER = "p(n) = p(n-1) + p(n-2) - p(n-5) - p(n-7) + p(n-12) + p(n-15) - \\cdots";
export const DIVISORS =
  "n \\cdot p(n) = \\sigma(1)\\,p(n-1) + \\sigma(2)\\,p(n-2) + \\cdots + \\sigma(n)\\,p(0)";

export default {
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
    wrong: (n: number) => `That is not p(${n}): the 1s were counted twice.`,
    misprintSwitch: "Start with all ones",
  },
  euler: {
    formula: EULER,
    label: "Arcs lead to each p(n) from the numbers 1, 2, 5, 7, 12 and 15 places before it.",
    back: "back by",
    weight: "sign",
  },
  divisors: {
    formula: DIVISORS,
    label: "Arcs lead to each p(n) from all numbers before it, each weighted by a sum of divisors.",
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
};
