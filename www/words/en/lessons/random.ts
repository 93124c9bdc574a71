export default {
  title: "What “at random” means",
  summary:
    "Five honest-looking ways to pick a partition. Find out which are fair, and why the others are not.",
  steps: {
    fair: {
      title: "A fair pick",
      text: "A **partition** of 6 writes it as a sum, ignoring order: $4+2$, say, or $3+1+1+1$. A way of picking one is fair, or **uniform**, if every partition has the same chance, like the faces of a die.",
      predict: "Invent a way to pick a partition of 6 at random. Is it fair?",
      explore: "Here are all the partitions of 6.",
      task: "A fair method picks $4+2$ once in how many draws, on average?",
      hint: "How many faces would the die need?",
      because:
        "That is about 9.1% each. For 6 we could draw from a hat, but 100 has over 190 million partitions. We need a method.",
    },
    slice: {
      title: "Cutting off pieces",
      text: "**Algorithm 1**: roll a die and cut off that many cells as a part. From what is left, again cut off a random number of cells, each equally likely, until nothing is left.",
      predict: "Which partition of 6 will this give most often? Which least?",
      explore: "Compare the bars with the dashed line, the fair share. Draw more if two are close.",
      task: "Which partition of 6 is the most likely under Algorithm 1?",
      hint: "Rolling a 6 settles everything, with the chance $1/6$. Which other roll leaves no choice? Its partition can also be cut in a second order.",
      because:
        "Cutting 5 first already has the chance $1/6$, and 1 then 5 adds $1/30$. That makes $1/5$, while six 1s have only $1/720$. Every cut was fair, and the result is far from it.",
    },
    walk: {
      title: "Growing at the corners",
      text: "**Algorithm 2**: start with nothing and add one cell at a time, each at a random free corner of the diagram.",
      predict: "Is this fair? If not, which shapes will it favour?",
      explore: "Send one walker, then 10,000. Select diagrams on the top row to see their paths.",
      task: "How many paths lead to each of these diagrams?",
      hint: "Selecting a diagram shows its paths, and how many there are.",
      because:
        "A shape with many corners can be built in many orders, so far more walkers end there.",
      labels: ["$6$", "$3+2+1$"],
    },
    misprint: {
      title: "Find the misprint",
      text: "Below are three chances under Algorithm 2 for $n = 6$. One of them is a misprint that has really appeared in a text.",
      predict: "Which entry below cannot be right, given what you saw in the last step?",
      explore:
        "Select $3+2+1$, $5+1$ and $6$ on the top row, and compare their chances with these three.",
      task: "Which entry is the misprint?",
      hint: "To stay a single row, the walker must choose the same one of two corners five times running.",
      because: "That chance is $1/2^5 = 0.03125$. The misprint lost a zero.",
      labels: [
        "$3+2+1$ has the chance 0.185.",
        "$5+1$ has the chance 0.084.",
        "$6$ has the chance 0.313.",
      ],
    },
    coins: {
      title: "Fair by starting over",
      text: "**Algorithm 5**: start with one cell. For each further cell toss a coin: heads extends the last row, tails begins a new one. If a row outgrows the one above, start over. Now each partition comes from exactly one sequence of tosses.",
      predict: "For $n = 6$, will more or fewer than half of the attempts succeed?",
      explore: "Send single walkers until one falls off. Then send 10,000.",
      task: "For $n = 10$ there are 512 sequences of nine tosses. How many of them succeed?",
      hint: "One for each partition of 10.",
      because:
        "Fair, but wasteful: for $n = 100$ only about one attempt in $3 \\cdot 10^{21}$ succeeds.",
    },
    judge: {
      title: "Judging by experiment",
      text: "Algorithms 3 and 4 use unequal chances at each step, worked out from how many partitions can still follow. Even a fair method gives uneven counts, so the question is whether the unevenness shrinks as the draws pile up.",
      predict: "Are 100 draws enough to tell fair from unfair?",
      explore: "Look at the table after 100 draws, then after 10,000, then after a million.",
      task: "Which algorithms are fair?",
      hint: "In the chart, a fair method’s distance from uniform keeps falling, while an unfair one levels off.",
      because:
        "Unequal steps can give a fair result, just as fair steps gave an unfair one. An experiment can only say “consistent with uniform”; it takes a proof to be sure.",
      labels: ["Only 5", "2, 3 and 5", "3, 4 and 5", "All five"],
    },
    shape: {
      title: "Randomness with a shape",
      text: "Now draw a single partition of a huge number, and shrink its diagram to fit the page.",
      predict: "Will two random partitions of a million look alike?",
      explore:
        "Slide $n$ up to a million, and draw again a few times. Then tick Algorithm 1 as well.",
      task: "Which method does not settle on a curve?",
      hint: "Watch the largest part of each as you draw again.",
      because:
        "The other two become predictable, each with a curve of its own: two deep theorems, not proved here. So “a random partition” means nothing until you say how it was picked.",
      labels: ["Algorithm 1", "Algorithm 2", "A uniform draw"],
    },
  },
};
