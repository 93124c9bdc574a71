// Each tab's question, introduction and folded parts.
import type { ViewText } from "../../viewText";

export const ESTIMATE = "$$p(n) \\sim \\frac{e^{\\pi\\sqrt{2n/3}}}{4n\\sqrt{3}}$$";
export const TERM =
  "$$\\frac{4\\,S_k}{24n-1}\\left(\\cosh x - \\frac{\\sinh x}{x}\\right),\\qquad x = \\frac{\\pi\\sqrt{24n-1}}{6k}$$";

export const COSINES = "$S_k = \\sum (-1)^l \\cos\\frac{(6l+1)\\pi}{6k}$";

const words: Record<"number" | "steps" | "triangle" | "growth" | "remainders", ViewText> = {
  number: {
    question: "How many partitions does a number have?",
    intro:
      "The answer is called $p(n)$. It is 7 for $n = 5$, and soon there are far too many to write down. Yet we can count them to the last digit: type an $n$, even a billion. Or let four methods race for the answer.",
    why: [
      "The coin table counts the partitions with only 1s, then with parts up to 2, up to 3 and so on. The divisor sums build each of $p(1), p(2), \\dots$ from the earlier ones. Both take about $n^2/2$ steps. Euler’s recurrence skips most earlier numbers and needs only about $n\\sqrt{n}$.",
      "Rademacher’s series jumps straight to $p(n)$, with fewer than $\\sqrt{n}$ terms when $n$ is large. Its terms are not whole numbers, so the program keeps track of how far off it can be, counting both the terms it leaves out and its own rounding. It answers only when that is less than ½.",
    ],
    tryThis: [
      "Guess $p(10)$, $p(20)$ and $p(50)$ before you look. Were you too high or too low?",
      "Find the first $n$ with more than a million partitions.",
      "Compare the number of digits at 100, 10,000 and 1,000,000. How many do you expect at 100,000,000?",
      "Race the methods at 1,000, 2,000 and 4,000. What does doubling $n$ do to each time?",
    ],
  },
  steps: {
    question: "How do you count without listing?",
    intro:
      "Four very different methods arrive at the same number $p(n)$. Three build it from smaller answers; the fourth closes in on it with a series. Press Play, or go one step at a time.",
    why: [
      "**Coin table.** A partition of $n$ is a way to pay $n$ with coins worth $1, 2, 3, \\dots$ Allow one kind after another. A way to pay either does without the newest coin (the entry above), or uses one and pays the rest (an entry further left in the same row).",
      "**Euler’s recurrence.** The series of the $p(n)$ is 1 divided by $(1-q)(1-q^2)(1-q^3)\\cdots$, and that product is $1 - q - q^2 + q^5 + q^7 - \\cdots$, as Franklin’s move shows. Multiply the two series and everything but the 1 must cancel, which is the recurrence. The distances 1, 2, 5, 7, 12, 15 are the generalised pentagonal numbers $k(3k \\mp 1)/2$.",
      "**Divisor sums.** $\\sigma(m)$ adds up the divisors of $m$, so $\\sigma(6) = 1+2+3+6 = 12$. All diagrams of $n$ together have $n \\cdot p(n)$ cells. Count them again by rows: $p(n - jd)$ partitions have at least $j$ rows of length $d$; in each, count the $d$ cells of the $j$-th such row. Collecting the cases with $jd = m$ gives $\\sigma(m)\\,p(n-m)$.",
      `**Rademacher’s series.** Its $k$-th term is ${TERM} Here ${COSINES} runs over those $l$ from 0 to $2k-1$ for which $k$ divides $n + l(3l+1)/2$. It is often 0; otherwise the term has about $1/k$ of the first one’s digits. Rademacher also bounded what all later terms can add; once that is below ½, rounding gives $p(n)$ exactly. We prove neither the series nor the bound here.`,
    ],
    misprints: [
      "Some handouts start the coin table as all ones and then begin with the coin 1. That gives 67 for $n = 8$ instead of 22. A switch above the table lets you watch it go wrong.",
    ],
    tryThis: [
      "Stop the coin table halfway and predict the next entry.",
      "Work out $p(13)$ by Euler’s recurrence on paper, then check.",
      "The divisor sums always divide evenly by $n$. Check that for $n = 5$ by hand.",
      "How many of Rademacher’s terms does $p(200)$ really need, and how many does it take to be sure?",
    ],
  },
  triangle: {
    question: "How many partitions have exactly $k$ parts?",
    intro:
      "That number is $P(n,k)$, in row $n$ and column $k$. As in Pascal’s triangle, each entry is the sum of two earlier ones, and each row adds up to $p(n)$. Select any entry to see where it comes from, and its list $\\mathrm{PL}(n,k)$.",
    why: [
      "Write $\\mathrm{PL}(n,k)$ for the list of the partitions of $n$ into $k$ parts. Some end in a 1: drop it, and you have $\\mathrm{PL}(n-1,k-1)$. In the others every part is at least 2: lower each by 1, and you have $\\mathrm{PL}(n-k,k)$. Both steps can be undone, so $$P(n,k) = P(n-1,k-1) + P(n-k,k).$$",
      "Follow the arrows on and on, and you end in the first column or on the diagonal, where there is just one partition. Each route stands for one partition.",
      "Flipping a diagram swaps the number of parts with the largest part, so $P(n,k)$ also counts the partitions with largest part $k$. Those of $n$ whose parts are all at most $k$ number $P(n+k,k)$.",
      "The triangle and its lists follow Jochen Ziegenbalg’s course (2024).",
    ],
    tryThis: [
      "Trace $(18,5)$ back with a finger, then switch on the whole recursion.",
      "Build $\\mathrm{PL}(15,5)$ on paper from its two parent lists. You should get 30.",
      "Find a formula for the second column.",
      "Read a long row from its right end: 1, 1, 2, 3, 5, 7, … Why do these numbers turn up, and where do they stop?",
    ],
  },
  growth: {
    question: "How fast do the partition numbers grow?",
    intro:
      "Faster than any power of $n$, yet slower than anything that keeps doubling. Two easy bounds are far too high. Hardy and Ramanujan found a formula whose relative error shrinks to nothing.",
    why: [
      "If order mattered, each of the $n-1$ gaps between $n$ ones could be a plus or a comma. That makes $2^{n-1}$ **compositions**, and from $n = 3$ on there are more of them than partitions.",
      "The partitions of $n$ with a 1 number $p(n-1)$. Those without one number at most $p(n-2)$: replace the smallest part $k$ by $k-2$ ones. So $p(n) \\le p(n-1) + p(n-2)$, and $p(n)$ never passes the **Fibonacci** number $F(n+1)$, where $F(1) = F(2) = 1$.",
      `In 1918 Hardy and Ramanujan proved that ${ESTIMATE} in the sense that the ratio of the two sides tends to 1. We do not prove that here. It means that the number of digits of $p(n)$ grows like $\\sqrt{n}$.`,
    ],
    tryThis: [
      "$p(n)$ begins 1, 2, 3, 5, like Fibonacci. Where do the two part ways?",
      "From which $n$ on is the estimate within 5%? Within 1%?",
      "Multiply $n$ by 4. What happens to the relative error? And to the absolute error?",
    ],
  },
  remainders: {
    question: "Is there a pattern in the remainders?",
    intro:
      "Divide $p(0), p(1), p(2), \\dots$ by one number and write the remainders down the columns. Mostly they look random, but Ramanujan noticed rows with nothing but zeros. Here is one; two more hide behind small primes.",
    why: [
      "Ramanujan proved that $p(5k+4)$ is divisible by 5, $p(7k+5)$ by 7 and $p(11k+6)$ by 11, for every $k$. The grid can only suggest that: twenty zeros are evidence, not a proof.",
      "Dyson guessed a reason that you can see. Sort the partitions by the remainder of their **rank**, the largest part minus the number of parts. For $5k+4$ you get five equal piles, and for $7k+5$ seven; Atkin and Swinnerton-Dyer proved it, and we only check cases. For 11 the rank fails, and it took until 1988 to find a measure that works, the crank.",
    ],
    tryThis: [
      "Find the two other primes below 13 that have a row of zeros. Does 13 have one?",
      "Choose $p(6) = 11$ and divide by 11. Are the piles equal?",
      "Try 25, 35 and 49. Can you predict the row for 35 from those for 5 and 7?",
      "Divide by 7 but use 5 rows. Why is the pattern so hard to see now?",
    ],
  },
};

export default words;
