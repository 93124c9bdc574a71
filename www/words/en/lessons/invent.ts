export default {
  title: "Invent a fair sampler",
  summary:
    "Change a tiny program and get a proof, then make the walk fair by hand. You need not have programmed before.",
  aim: "Students read and change a sampler, tell a proof from a test, and see what fairness costs: restarts or counts. Best after lesson 5.",
  ask: "After 2: would ticks up to 20 prove it for every n? (No.) After 5: why does this bent coin do no harm? (Every partition has n cells, but not equally many rows.) After 8: which price would you pay?",
  openQuestion:
    "Coins need restarts, and the fair walk needs $p(n)$. Is there a simple fair sampler that needs neither? We know of none. Try your own.",
  steps: {
    read: {
      title: "Read a program",
      text: "A **program** is a recipe, read from the top. `roll(4)` rolls a die with 4 sides; `while` repeats the lines in { } as long as cells are left. Here $n$ is 4.",
      predict: "Which partition will come most often?",
      outcome: "3+1, in a third of the draws.",
      explore: "Play it on paper, then press Run.",
      paper:
        "`rest = n; while (rest > 0) { part = roll(rest); parts.push(part); rest = rest - part; }` Here `push` writes the part down.",
      task: "How many different sequences of rolls can happen?",
      hint: "After a 1, three cells are left and the die has 3 sides. List them all: 4; 3, 1; 2, 2; …",
      because:
        "Each sequence is a **path** through the program. To 3+1 there are two: 3 then 1, and 1 then 3. With so few, a computer can follow them all.",
      replies: {
        4: "The first roll has 4 results. Unless it is a 4, more rolls follow.",
        5: "There are 5 partitions. But 3 then 1, and 1 then 3, are two sequences.",
        24: "The die does not lose one side a roll. It loses as many as you rolled.",
      },
    },
    proof: {
      title: "A proof, not a test",
      text: "Run follows **every** path and adds up exact fractions, for each $n$ in turn. So its ✓ for [[fair|fair]] is a proof, but only for that $n$.",
      predict: "Is it fair for $n$ = 2?",
      outcome: "Yes. 2 and 1+1 have 1/2 each.",
      explore: "Run, then tap an $n$ above the table.",
      paper: "Multiply the chances along each path, for $n$ = 2 and 3.",
      task: "Where does it first fail, and how rare is a draw of only 1s there?",
      hint: "Tap the first $n$ with a cross. To get only 1s, every roll must be a 1.",
      because:
        "Three 1s have 1/3 · 1/2 = 1/6, while two paths give 2+1 the chance 1/2. Fair at 2 says nothing about 3.",
      labels: ["First biased $n$", "Only 1s: once in"],
      replies: { 3: "1/3 is just the first 1. The next roll must be a 1 too." },
    },
    bent: {
      title: "Bend the coin",
      text: "Algorithm 5 is fair, but it often [[restart|restarts]]. Would rarer heads help? `coin(1, 3)` shows heads 1 time in 3: the row grows. Tails begins a new row.",
      predict: "Does a bent coin stay fair?",
      outcome: "No. Only 1 in 2 is fair.",
      explore: "In line 4, change the 3 to 4. Run.",
      paper: "Start with one cell and toss for each further one, with heads 1 time in 4.",
      task: "Work out for $n = 5$: five 1s come how many times as often as 5?",
      hint: "One takes only tails, the other only heads: how many? With `coin(1, 4)`, tails is 3 times as likely as heads.",
      because:
        "Each new row is 3 times as likely as a longer one: $3^4$. Partitions differ in their number of rows, so every bent coin is biased.",
      replies: {
        27: "That is for $n$ = 4. A fifth cell takes one more toss.",
        8: "That is for `coin(1, 3)` and $n$ = 4. Make it `coin(1, 4)`, and think one cell further.",
        16: "That is the answer for `coin(1, 3)`. Make it `coin(1, 4)`, and Run again.",
        243: "The first cell needs no toss, so there are four.",
        3: "That is the factor for one toss. There are four.",
        12: "The four factors of 3 are multiplied, not added.",
        256: "Heads 1 time in 4 leaves 3 for tails, not 4.",
      },
    },
    sorted: {
      title: "Sort, don’t restart",
      text: "Back to the even coin. Line 7 throws an attempt away if a row outgrows the one above. Why not keep it? Without that line, the rows just get sorted.",
      predict: "Is it still fair?",
      outcome: "No. One partition comes 4 times as often as the single row.",
      explore: "Delete line 7, Run, and tap a row.",
      paper: "Four tosses give 16 lists of rows, such as 1, 3, 1. Sort each.",
      task: "Which partition of 5 is the likeliest?",
      hint: "Is line 7 gone? In how many orders can each partition’s rows come?",
      because:
        "The 2 can be any of four rows, so 4 of the 16 paths end there. The restart kept just one order of each partition: that made it fair.",
    },
    fristedt: {
      title: "Fristedt’s coins",
      text: "For each size 1, 2, 3, …, this adds parts while all their cells win a toss. It restarts unless the sum is $n$.",
      predict: "Will a bent coin spoil this too?",
      outcome: "No. Any coin that can win and lose will do.",
      explore: "Run. In line 2, change the 2 to 3. Run again.",
      paper:
        "A cell wins 1 time in 2, or bent, 1 in 3. Most attempts fall short of $n$ = 4. How many wins do 4 and 2+1+1 need?",
      task: "With the bent coin, it is…",
      hint: "Read the verdict and the restarts under the table, before and after.",
      because:
        "Every partition of $n$ takes $n$ winning cells, and one lost try for each size. So all are equally likely, with no $p(n)$ needed. The coin sets only the cost: try 2 out of 3.",
      labels: ["biased", "fair, fewer restarts", "fair, more restarts"],
      replies: {
        1: "Look at the ticks. This coin counts cells, not rows, and every partition of 4 has 4.",
        2: "Fair, yes. But with rarer wins, more attempts fall short of 4 cells.",
      },
    },
    "level-3": {
      title: "Mend the walk",
      text: "A walker adds one cell at a time and never restarts. You may give its steps **weights**: 2 and 1 mean the chances 2/3 and 1/3.",
      predict: "Why does 2+1 get too much?",
      outcome: "Two lines lead to it, and only one to each of the others.",
      explore: "Tap a diagram, then change its weights.",
      paper: "Draw the diagrams of 1, 2 and 3 cells. Join those that differ by one cell.",
      task: "Give each diagram of 3 cells the chance 1/3.",
      hint: "The row of 2 has the chance 1/2. What share of that makes 1/3? Then do the same for the column.",
      because:
        "The row of 3 can be fed only by the row of 2, and 1/2 · 2/3 = 1/3. The column is alike. Unequal steps can give a fair result.",
    },
    "level-4": {
      title: "One level higher",
      text: "Each diagram of 3 cells now has 1/3 to pass on. Leave the lower weights as they are, and begin where only one line leads.",
      predict: "Will 2 and 1 work again?",
      outcome: "No. Each level needs weights of its own.",
      explore: "Change weights. Check tells you what is amiss.",
      paper: "Add the five diagrams of 4 cells to your drawing.",
      task: "Give each diagram of 4 cells the chance 1/5.",
      hint: "3/5 of 1/3 is 1/5, and weights 3 and 2 give 3/5. The square can be reached only from 2+1.",
      because:
        "Row, column and square each need 3/5 of the one diagram below. What is left fits exactly: 3+1 gets 2/15 + 1/15 = 1/5.",
    },
    price: {
      title: "The price of fairness",
      text: "The computer has mended every level, and the walkers spread evenly. Where do its weights come from? Level 6 holds 11 diagrams.",
      predict: "Can it do without counting?",
      outcome: "No. The counts are in the weights.",
      explore: "Tap the one-row diagrams, on the right.",
      paper: "Rows of 2, 3 and 4 cells grow longer with the chances 2/3, 3/5 and 5/7.",
      task: "With what chance must a row of 5 grow longer?",
      hint: "A row of 5 has the chance 1/7, and a row of 6 must get 1/11. Give the fraction in lowest terms.",
      because:
        "It is $p(5)/p(6)$, since 1/7 · 7/11 = 1/11. A walk that is fair on every level spells out all the partition numbers.",
      labels: ["Numerator", "Denominator"],
      replies: {
        5: "5/7 belongs to the row of 4. Each denominator is the next numerator.",
        1: "1/11 is the chance that the row of 6 must get in all. The row of 5 has only 1/7 to pass on.",
      },
    },
  },
};
