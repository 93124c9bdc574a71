import type { ViewText } from "../../viewText";

export const PENTAGONAL =
  "$$(1-q)(1-q^2)(1-q^3)\\cdots = 1 - q - q^2 + q^5 + q^7 - q^{12} - q^{15} + \\cdots$$";

const words: ViewText = {
  question: "How can multiplying out count for you?",
  intro:
    "In how many ways can your stamps make a postage? Write one bracket (factor) for each kind, with a power of $q$ for every amount that it can contribute. Multiply out, and the [[coefficient|coefficient]] of $q^n$ is the answer for $n$.",
  why: [
    "To multiply out, you take one term from each bracket, in every possible way. Taking $q^{15}$ from the bracket of the 5s means using three 5s, and taking the 1 means using none. Exponents add, so each choice lands on the power of its total, and the coefficient of $q^n$ counts the choices that make $n$. The product is their [[generating|generating function]]. We never put a number in for $q$; it only carries the exponents.",
    "A part $r$ that may be used once has the factor $1+q^r$. Up to $d$ times gives $1+q^r+\\dots+q^{dr}$. With no limit it is $1+q^r+q^{2r}+\\cdots = 1/(1-q^r)$, and the product of these for all $r$ has the coefficients $p(n)$. Factors with $r > n$ cannot change the coefficient of $q^n$, so a finite product is always enough.",
    "Give every part a $z$ as well, and the exponent of $z$ counts the parts. With your own exponents, each term other than 1 is one part.",
    `Now put $z = -1$, so that ways with an even and an odd number of parts cancel each other. For distinct parts, almost nothing survives: ${PENTAGONAL} The exponents are the generalised pentagonal numbers $k(3k \\mp 1)/2$. Franklin’s move shows which ways cancel which.`,
    "The stamp problem is from Jochen Ziegenbalg’s course (2024).",
  ],
  misprints: [
    "Some lists of the ways to make 85 contain $50+10+5+5+5+5$. That is only 80: it needs five 5s.",
    "Some handouts say that $(1+q)(1+q^2)(1+q^3)\\cdots$ generates $p(n)$. It counts only the partitions into distinct parts: 6 for $n = 8$, not 22.",
  ],
  tryThis: [
    "The stamps’ bars are symmetric: 85 and 66 have equally many ways. Why?",
    "With parts up to 8, find the coefficient of $q^8$ for distinct parts, for at most two and three copies, and with no limit.",
    "Compare distinct parts with odd parts. What do you notice?",
    "Under Partitions, choose Unlimited with parts up to 85, and read off $p(85)$.",
    "Choose distinct parts up to 26 and $z = -1$, then press Play. Which powers survive?",
    "Give two factors the exponents 1 to 6: they are two dice. Which total is the most common? And with three dice?",
  ],
};

export default words;
