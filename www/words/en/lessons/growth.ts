export default {
  title: "How fast p(n) grows",
  summary:
    "Build the counts from smaller ones, race them against the powers of 2, and spot Ramanujan’s pattern.",
  aim: "Students bound $p(n)$, use the recurrence for exactly $k$ parts, and get a feel for growth slower than doubling.",
  ask: "After 1: who needed the fewest tries, and how? (By halving.) After 4: why does none arise twice? (Only one kind has a 1.) After 7: how many cases would make a proof? (No number of them.)",
  openQuestion: "Is $p(n)$ even about half the time? It looks so, and nobody has proved it.",
  steps: {
    million: {
      title: "A first guess",
      text: "$p(n)$ is the number of [[partition|partitions]] of $n$. It starts gently: 1, 2, 3, 5, 7, 11, 15, 22, 30, 42.",
      predict: "At which $n$ will it pass a million?",
      outcome: "Soon after 60.",
      explore: "Hunt for it in as few tries as you can.",
      paper: "$p(57)$ = 614,154 and $p(58)$ = 715,220. Around here each step adds about 16%.",
      task: "Which is the first $n$ with over a million partitions?",
      hint: "Find one $n$ that is too small and one too large, then try halfway between them.",
      because: "$p(60)$ is just under a million. The count grows fast, but how fast?",
    },
    compositions: {
      title: "A ceiling",
      text: "If order does matter, so that 1+3 and 3+1 differ, a sum is a **composition**. To make one, write $n$ ones in a row, and put a plus or a comma in each gap.",
      predict: "3 has four compositions. How many does 4 have?",
      outcome: "Eight.",
      explore: "Play the example.",
      paper: "For example, 1+1, 1, 1+1+1 stands for 2+1+3.",
      task: "How many compositions does 8 have?",
      hint: "How many gaps lie between eight ones, and how many choices are there at each?",
      because:
        "Every partition is a composition too, so $p(n) \\le 2^{n-1}$ for $n \\ge 1$. That is far above $p(8) = 22$.",
      replies: {
        256: "That is two choices at eight places. But how many gaps lie between eight ones?",
        22: "22 counts the partitions. Here each order counts separately.",
        14: "Each gap doubles the possibilities, so multiply; do not add.",
      },
    },
    "trace-on": {
      title: "The triangle",
      text: "$P(n,k)$ counts the partitions of $n$ into $k$ parts. Either the last part is 1: drop it. Or all are larger: take 1 from each. So $P(n,k) = P(n-1,k-1) + P(n-k,k)$.",
      predict: "Which rows will you need for $P(18,5)$?",
      outcome: "Rows 17 and 13.",
      explore: "The triangle ends at row 17.",
      paper:
        "For $k$ = 3, 4, 5, row 13 has 14, 18, 18; row 14 has 16, 23, 23; row 17 has 24, 39, 47.",
      task: "What is $P(18,5)$?",
      hint: "One entry is a row up and a column to the left. The other is five rows straight up.",
      because: "$P(17,4) + P(13,5) = 39 + 18$. A whole row adds up to $p(n)$.",
      replies: {
        86: "39 + 47 is the rule of Pascal’s triangle. Here the second entry is $k$ rows up.",
        39: "39 end in a 1. Add those that have no 1.",
        18: "18 have no 1. Add those that end in a 1.",
      },
    },
    "build-raised": {
      title: "Building the lists",
      text: "The same rule builds the partitions themselves. Take those of 15 into five parts. 23 of them have a 1 as their last part, and come from 14 in four parts. The others come from 10 in five parts.",
      predict: "Can two of these lead to the same one?",
      outcome: "Each leads to its own.",
      explore: "Here are those of 10.",
      paper: "List those first, starting with 6+1+1+1+1.",
      task: "Find all partitions of 15 into five parts with no 1.",
      hint: "Add one cell to every row: 6+1+1+1+1 becomes 7+2+2+2+2.",
      because: "So $P(15,5) = 23 + 7$. None is counted twice, since only the first kind has a 1.",
    },
    "digits-ahead": {
      title: "Slower than doubling",
      text: "On this scale, equal steps up mean equally many more digits, so doubling is a straight line. $p(100)$ has 9 digits, and $p$ of ten thousand has 107.",
      predict: "Does $p(n)$ keep pace with doubling?",
      outcome: "It falls ever further behind.",
      explore: "The thick curve is $p(n)$; the others are bounds and an estimate.",
      task: "About how many digits does $p$ of a million have?",
      hint: "From 100 to ten thousand, $n$ grew 100-fold. By roughly what factor did the digits grow?",
      because:
        "The exact number is 1,108. Hardy and Ramanujan proved, though we do not, that the digits grow like $\\sqrt{n}$.",
      labels: ["200", "1,100", "11,000"],
      replies: {
        1: "That adds about 100 digits again. But the digits were multiplied: 9 became 107.",
        3: "100 times the digits would be a straight line, like doubling. Did 9 digits become 900?",
      },
    },
    misprint: {
      title: "Find the misprint",
      text: "The **coin table** finds $p(n)$ by allowing one more size of part in each round. A handout starts it as all ones, then runs the rounds for the parts 1, 2, 3, …",
      predict: "Can such a start be right?",
      outcome: "Only if round 1 is skipped.",
      explore: "Step through round 1.",
      paper:
        "Round $r$ goes from left to right, and adds to each entry the one $r$ places before it.",
      task: "Which of its claims is wrong?",
      hint: "After round 1, the table should count the ways that use only 1s. How many has each number?",
      because:
        "The handout lets in the 1s twice. The table must start as 1, 0, 0, …, and then gives $p(8) = 22$.",
      labels: ["$p(0) = 1$", "$p(8) = 67$", "$p(10) < 2^9$"],
      replies: {
        1: "Look for the false claim. This one holds: 0 has one partition, the empty one.",
        3: "Look for the false claim. This one holds: $2^9$ counts the compositions of 10, and those are more.",
      },
    },
    ramanujan: {
      title: "A hidden pattern",
      text: "Ramanujan noticed that $p(4) = 5$, $p(9) = 30$ and $p(14) = 135$ are multiples of 5, and so is every $p(5k+4)$. In the grid of remainders that is a line of zeros.",
      predict: "Is there such a line for 2 or 3?",
      outcome: "For neither.",
      explore: "Divide by other numbers.",
      paper:
        "From $p(0)$ on: 1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 56, 77, 101, 135, 176, 231, 297, 385, 490.",
      task: "For which smallest $r$ does 7 divide every $p(7k+r)$, and 11 every $p(11k+r)$?",
      hint: "Look for the line that holds nothing but zeros. At which $n$ does it start?",
      because:
        "Ramanujan proved all three patterns; the proofs are too hard for this lesson. No other prime has one of this simple kind.",
      labels: ["For 7", "For 11"],
    },
  },
};
