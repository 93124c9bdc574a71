import { counted, whole } from "../../format";

export default {
  page: {
    question: "Can different rules give equal counts?",
    intro:
      "Two sets of rules can pick out quite different partitions and still pick equally many, for every $n$. That is an **identity**. Look at the famous ones, then change the rules and hunt for your own.",
    why: [
      "One $n$ with different counts refutes an identity. No number of agreements proves one: that takes a reason, such as a way to pair the two families off. The Bijections view shows such pairings for the first four identities here.",
      "Generating functions give another reason. Since $1+q^r=(1-q^{2r})/(1-q^r)$, the even factors cancel in $$\\prod_{r\\ge1}(1+q^r)=\\prod_{r\\text{ odd}}\\frac1{1-q^r}.$$ The left side counts partitions into distinct parts, the right side those into odd parts.",
      "Being self-conjugate is a property of the whole diagram, not of its parts, so it is a family of its own. To choose it, remove all rules from one side.",
    ],
    misprints: [
      "Some handouts say that $\\prod(1+x^k)$ generates $p(n)$. It counts only partitions into distinct parts: 6 for $n=8$, not 22.",
    ],
    tryThis: [
      "Select “Distinct parts” in B and allow each part three times. Which remainders must A allow to keep up?",
      "Start from Rogers–Ramanujan and forbid the part 1 in A. Find the two remainders mod 5 that match.",
      "Compare “at most 3 parts” with a rule about the size of the parts.",
      "Find two families that agree for as long as possible, but not for ever.",
    ],
  },
  pair: "Example",
  pairs: {
    euler: "Euler: odd, distinct",
    glaisher: "Glaisher: no multiple of 3, no triples",
    "self-conjugate": "Self-conjugate, distinct and odd",
    conjugate: "4 parts, largest part 4",
    "rogers-ramanujan": "Rogers–Ramanujan: gaps of 2",
    "near-miss": "A near miss: gaps of 3",
  },
  own: "Your own pair",
  theorems: {
    euler: "Euler proved that they always do.",
    glaisher: "Glaisher proved that they always do.",
    "self-conjugate": "They always do: unfold the hooks.",
    conjugate: "They always do: flip the diagram.",
    "rogers-ramanujan": "Rogers and Ramanujan proved that they always do. We only check cases.",
  },
  upTo: "Count up to",
  family: (letter: string) => `Family ${letter}`,
  rulesOf: (letter: string) => `Rules of family ${letter}`,
  selfConjugate: "Self-conjugate",
  agree: (last: number) => `The counts agree for every n from 1 to ${whole(last)}.`,
  predict: "Which family is larger? Does that depend on n?",
  noProof: "That is evidence, not yet a proof.",
  bothEmpty: (last: number) => `Both families are empty for every n from 1 to ${whole(last)}.`,
  differ: (n: number, left: string, right: string) =>
    `They first differ at n = ${whole(n)}: A has ${left}, B has ${right}.`,
  chart: "Bars for the counts of both families, A left of B, on a logarithmic scale.",
  table: "The counts of both families",
  comparison: "Comparison",
  members: (count: bigint, n: number) =>
    `${counted(count, "partition", "partitions")} of ${whole(n)}`,
  more: (count: string) => `And ${count} more.`,
  seeAll: "See them all",
};
