export default {
  title: "How fast p(n) grows",
  summary:
    "Build the counts from smaller ones, race them against the powers of 2, and spot Ramanujan’s pattern.",
  steps: {
    million: {
      title: "A first guess",
      text: "$p(n)$ is the number of partitions of $n$: the ways to write it as a sum, ignoring order. It starts gently: $1, 2, 3, 5, 7, 11, 15, 22, 30, 42$.",
      predict: "For which $n$ will $p(n)$ first pass a million?",
      explore: "Try values of $n$. Halve the range each time to get there quickly.",
      task: "What is the smallest $n$ with more than a million partitions?",
      hint: "It lies between 50 and 70.",
      because: "The count grows fast, but how fast? The next steps pin it down.",
    },
    compositions: {
      title: "A ceiling",
      text: "If order does matter, so that $1+3$ and $3+1$ differ, a sum is called a **composition**. These are easy to count: write $n$ ones in a row, and put a plus or a comma in each gap.",
      predict: "3 has four compositions. How many has 4?",
      explore: "Press Play to see a composition turn into pluses and commas.",
      task: "How many compositions does 8 have?",
      hint: "Eight ones have seven gaps, and each gap has two choices.",
      because:
        "Every partition is a composition too, so $p(n) \\le 2^{n-1}$ for $n \\ge 1$. For 8 the ceiling is already far above $p(8) = 22$.",
    },
    trace: {
      title: "The triangle",
      text: "Let $P(n,k)$ count the partitions of $n$ into exactly $k$ parts. Either the last part is 1, and you can drop it; or every part is at least 2, and you can take 1 from each. So $$P(n,k) = P(n-1,k-1) + P(n-k,k).$$",
      predict: "Which two entries add up to $P(18,5)$?",
      explore: "Follow the arrows from $(12,4)$. Then select $(18,5)$ and tick “Whole recursion”.",
      task: "Trace $(18,5)$: what are the two entries that add up to it, and their sum?",
      hint: "One is a row up and a column to the left. The other is five rows straight up.",
      because: "Adding up a whole row of the triangle gives $p(n)$.",
      labels: ["$P(17,4)$", "$P(13,5)$", "$P(18,5)$"],
    },
    build: {
      title: "Building the lists",
      text: "The same rule builds the partitions themselves. The list $PL(n,k)$ is $PL(n-1,k-1)$ with a 1 appended to each, together with $PL(n-k,k)$ with every part raised by 1.",
      predict: "Which of the two lists will give more of $PL(15,5)$?",
      explore: "Select $(14,4)$ and $(10,5)$ to see the two lists you need.",
      task: "Build $PL(15,5)$: all partitions of 15 into exactly five parts.",
      hint: "$11+1+1+1$ becomes $11+1+1+1+1$, and $6+1+1+1+1$ becomes $7+2+2+2+2$.",
      because:
        "23 come from the first list and 7 from the second. None comes from both, since only the first kind has a 1.",
    },
    digits: {
      title: "Slower than doubling",
      text: "A number that keeps doubling gains digits at a steady rate, so on a logarithmic plot it is a straight line. Hardy and Ramanujan found what $p(n)$ does instead. The sign $\\sim$ means that the ratio of the two sides tends to 1: $$p(n) \\sim \\frac{e^{\\pi\\sqrt{2n/3}}}{4n\\sqrt{3}}$$",
      predict:
        "Make $n$ a hundred times larger. By what factor does the number of digits of $p(n)$ grow?",
      explore:
        "See how $p(n)$ bends away from the straight lines. Then look up the two values under “The number”.",
      task: "How many digits do these have?",
      hint: "The exponent holds $\\sqrt{n}$, and the square root of 100 is 10.",
      because:
        "A hundred times the number gives only about ten times the digits. By the formula, which we do not prove here, $p(n)$ beats every polynomial but loses to all exponential growth.",
      labels: ["$p(100)$", "$p(10\\,000)$"],
    },
    misprint: {
      title: "Find the misprint",
      text: "The **coin table** finds $p(n)$ by allowing one more size of part in each round. A handout starts the table as all ones, then runs the rounds for the parts $1, 2, 3, \\dots$",
      predict: "Can a table that starts as all ones be right?",
      explore: "Press “Play again”. Then untick “Start with all ones” and compare.",
      task: "Which claim is wrong?",
      hint: "A row of ones already counts the ways that use only 1s. What does the round for the part 1 do then?",
      because:
        "The handout lets in the 1s twice. The table must start as $1, 0, 0, \\dots$, or else skip the round for 1.",
      labels: ["$p(0) = 1$", "$p(8) = 67$", "$p(10) < 2^9$"],
    },
    ramanujan: {
      title: "A hidden pattern",
      text: "Reading a table of $p(n)$, Ramanujan noticed that $p(4) = 5$, $p(9) = 30$ and $p(14) = 135$ are all multiples of 5. So is every $p(5k+4)$.",
      predict: "Will there be such a pattern for 2 or 3? For 7?",
      explore: "Find the unbroken line of zeros for 5. Then set “Divide by” to 7, and to 11.",
      task: "For which remainder $r$ is $p(7k+r)$ always a multiple of 7, and $p(11k+r)$ of 11?",
      hint: "Look for the first $p(n)$ that is 7, and the first that is 11.",
      because:
        "Ramanujan proved all three patterns. No other prime has one of this simple kind. The proofs are too hard for this lesson.",
      labels: ["For 7", "For 11"],
    },
  },
};
